/**
 * The one reading of a trip's rules, beside the checker's: its load, times, cost and the rules that it breaks. The
 * searches ask it millions of times, so without a log it allocates nothing and stops at the first broken rule.
 */
import { withBreaks } from './breaks.ts';
import { tripCost } from './cost.ts';
import { packDeck, type Ride } from './deck-packing.ts';
import type { Instance } from './instance.ts';
import { isLocked, keepsLocks } from './locks.ts';
import type { Trip } from './trip.ts';
import { SLACK, type CompiledType } from './vehicle-type.ts';

export type TimeRule = 'window' | 'shift-end' | 'shift-length';
export type LoadRule = 'locks' | 'vehicle-type' | 'deck-length' | 'payload' | 'unbroken-deck' | 'max-stops';

export interface Breach {
  rule: TimeRule | LoadRule;
  /** From 1; 0 for the trip as a whole. */
  stop: number;
  /** What the trip comes to, and what it may. A rule that has no measure comes to 2 of 1. */
  value: number;
  limit: number;
}

/** With one, the evaluator goes on past broken rules, and notes what a search has no use for. */
export interface Log {
  breaches: Breach[];
  /** Each stop, and last the end. `travel` is the leg into it, with its breaks. */
  stops: { travel: number; arrive: number; begin: number }[];
}

export class Evaluation {
  /** Infinite if the evaluator stopped at a broken rule; the other fields then mean nothing. */
  cost = Infinity;
  /** The fixed cost and the legs. */
  driving = 0;
  /** The deck that all the orders would need at once. */
  totalMetres = 0;
  /** With a longest shift: the latest start that finishes no later. Otherwise the shift's start. */
  setOff = 0;
  /** By stop: the earliest departure, and the deck in use on leaving. */
  readonly leave: Float64Array;
  readonly metres: Float64Array;

  constructor({ place }: Trip) {
    this.leave = new Float64Array(place.length);
    this.metres = new Float64Array(place.length);
  }
}

export function evaluate(trip: Trip, type: CompiledType, result: Evaluation, log?: Log): void {
  const holds = fits(trip, type, result, log) && drive(trip, type, result, log) && packs(trip, type, result, log);
  result.cost = holds ? tripCost(type, result.driving, trip.costFactor, trip.stopCount) : Infinity;
}

/** Whether a trip that takes `order` on can break a rule, or pay a price, that no search's filter knows of. */
export function needsEvaluation(instance: Instance, type: CompiledType, order: number): boolean {
  return type.hasOptionalRules || isLocked(instance, order);
}

/** Notes a broken rule, and says whether to go on. */
function goesOn(log: Log | undefined, rule: Breach['rule'], stop = 0, value = 2, limit = 1): boolean {
  log?.breaches.push({ rule, stop, value, limit });
  return log !== undefined;
}

/** The rules that need no clock. With `collectFirst`, the sequence of the stops makes no difference to them. */
export function fits(trip: Trip, type: CompiledType, result: Evaluation, log?: Log): boolean {
  const { instance, orders, pickupStop, deliveryStop, orderCount, stopCount, kg } = trip;
  const { deckMetres, payload, metres: orderMetres } = type;
  let total = 0;
  for (let at = 0; at < orderCount; at++) total += orderMetres[orders[at]];
  result.totalMetres = total;
  if (instance.locks && !keepsLocks(instance.locks, orders, orderCount) && !goesOn(log, 'locks')) return false;
  const mostStops = type.hasOptionalRules ? (type.row.max_stops ?? Infinity) : Infinity;
  if (stopCount > mostStops && !goesOn(log, 'max-stops', 0, stopCount, mostStops)) return false;
  if (total === Infinity) return goesOn(log, 'vehicle-type');
  // A hand edit may deliver early, and only a walk along the stops then finds the fullest.
  if (instance.collectFirst && !log) return total <= deckMetres && trip.totalKg <= payload;
  const { metres } = result;
  for (let stop = 0; stop <= stopCount + 1; stop++) metres[stop] = 0;
  for (let at = 0; at < orderCount; at++) {
    const needed = orderMetres[orders[at]];
    metres[pickupStop[at]] += needed;
    metres[deliveryStop[at]] -= needed;
  }
  for (let stop = 1, inUse = 0; stop <= stopCount; stop++) {
    metres[stop] = inUse += metres[stop];
    if (inUse > deckMetres && !goesOn(log, 'deck-length', stop, inUse, deckMetres)) return false;
    if (kg[stop] > payload && !goesOn(log, 'payload', stop, kg[stop], payload)) return false;
  }
  return true;
}

/** From the shift's start, with all work begun as soon as it may be. */
function drive(trip: Trip, type: CompiledType, result: Evaluation, log?: Log): boolean {
  const { place, earliest, latest, workMinutes, stopCount } = trip;
  const { stride } = trip.instance;
  const { legCost, legMinutes, row, hasOptionalRules, shiftStart, shiftEnd } = type;
  const { leave } = result;
  let driving = type.fixedCost;
  let time = (leave[0] = shiftStart);
  let driven = 0;
  let waited = 0;
  /** By how much setting off can be put off before a window is missed. */
  let leeway = Infinity;
  for (let stop = 1; stop <= stopCount + 1; stop++) {
    const leg = place[stop - 1] * stride + place[stop];
    const travel = hasOptionalRules ? withBreaks(row, driven, legMinutes[leg]) : legMinutes[leg];
    const arrive = time + travel;
    const begin = arrive < earliest[stop] ? earliest[stop] : arrive;
    if (begin > latest[stop] + SLACK && !goesOn(log, 'window', stop, begin, latest[stop])) return false;
    if (hasOptionalRules) {
      driven += legMinutes[leg];
      waited += begin - arrive;
      leeway = Math.min(leeway, waited + Math.max(0, latest[stop] - begin));
    }
    log?.stops.push({ travel, arrive, begin });
    driving += legCost[leg];
    leave[stop] = time = begin + workMinutes[stop];
  }
  result.driving = driving;
  result.setOff = shiftStart;
  if (time > shiftEnd + SLACK && !goesOn(log, 'shift-end', 0, time, shiftEnd)) return false;
  if (!hasOptionalRules || row.max_shift_min === null) return true;
  result.setOff += Math.min(waited, leeway);
  const length = time - result.setOff;
  return length <= row.max_shift_min + SLACK || goesOn(log, 'shift-length', 0, length, row.max_shift_min);
}

/** Each order needs one unbroken stretch of deck. It is slow to find, so it comes last, and only if all else holds. */
function packs(trip: Trip, type: CompiledType, result: Evaluation, log?: Log): boolean {
  if (result.totalMetres <= type.deckMetres || log?.breaches.length) return true;
  const rides: Ride[] = [];
  for (let at = 0; at < trip.orderCount; at++)
    rides.push({ metres: type.metres[trip.orders[at]], from: trip.pickupStop[at], to: trip.deliveryStop[at] });
  return packDeck(rides, type.row.length_m) !== null || goesOn(log, 'unbroken-deck');
}
