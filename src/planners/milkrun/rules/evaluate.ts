/**
 * The one reading of a tour's rules, beside the checker's: its load, times, cost and the rules that it breaks. The
 * searches ask it millions of times, so without a log it stops at the first broken rule.
 */
import { brokenCompany } from './company-rules.ts';
import { NONE } from './company.ts';
import { tripCost, wagesFor } from './cost.ts';
import { packDeck, type Ride } from './deck-packing.ts';
import { keepsLocks } from './locks.ts';
import { goesOn, type Log } from './log.ts';
import { pickSetOff } from './set-off.ts';
import { type GivenTimes, NO_YARD, Times, walk, type Yard } from './timing.ts';
import type { Tour } from './tour.ts';
import { type CompiledType, SLACK } from './vehicle-type.ts';

export class Evaluation {
  /** Infinite if the evaluator stopped at a broken rule; the other fields then mean nothing. */
  cost = Infinity;
  /** Before the minimum charge. */
  bill = 0;
  /** From the shift's start, and from the time that the truck sets off. The second has stops only under clock rules. */
  readonly early: Times;
  readonly chosen: Times;
  /** By stop: the deck in use on leaving. It is kept only where the instance is not phased. */
  readonly metres: Float64Array;
  /** By trip: the deck that all its orders would need at once, and its legs' cost or the price that stands for them. */
  readonly tripMetres: Float64Array;
  readonly tripLegs: Float64Array;

  constructor({ place, firstStop }: Tour) {
    this.early = new Times(place.length);
    this.chosen = new Times(place.length);
    this.metres = new Float64Array(place.length);
    this.tripMetres = new Float64Array(firstStop.length);
    this.tripLegs = new Float64Array(firstStop.length);
  }
}

/** What a tour is judged under, beside its instance. */
export interface Circumstances extends Yard {
  /** A group of orders that ride together, and that a search is putting on one by one. */
  growing: number;
}

export const ALONE: Circumstances = { ...NO_YARD, growing: NONE };

export function evaluate(
  tour: Tour,
  type: CompiledType,
  result: Evaluation,
  around = ALONE,
  log?: Log,
  given?: GivenTimes,
): void {
  const holds =
    fits(tour, type, result, around.growing, log) &&
    drives(tour, type, result, around, log, given) &&
    packs(tour, type, result, log);
  result.cost = holds ? price(tour, type, result) : Infinity;
}

/** The rules that need no clock. In a phased instance, the sequence of a trip's stops makes no difference to them. */
export function fits(tour: Tour, type: CompiledType, result: Evaluation, growing = NONE, log?: Log): boolean {
  const { instance, orders, orderCount, tripCount, firstStop, tripKg } = tour;
  const { deckMetres, payload, maxStops, maxTrips, metres: orderMetres } = type;
  const { tripMetres } = result;
  if (tripCount > maxTrips && !goesOn(log, 'max-trips', 0, tripCount, maxTrips)) return false;
  for (let trip = 0; trip < tripCount; trip++) tripMetres[trip] = 0;
  for (let at = 0; at < orderCount; at++) tripMetres[tour.trip[at]] += orderMetres[orders[at]];
  let isAllowed = true;
  let isRoomy = true;
  for (let trip = 0; trip < tripCount; trip++) {
    const stops = firstStop[trip + 1] - firstStop[trip];
    if (stops > maxStops && !goesOn(log, 'max-stops', 0, stops, maxStops)) return false;
    if (tripMetres[trip] === Infinity) isAllowed = false;
    if (tripMetres[trip] > deckMetres || tripKg[trip] > payload) isRoomy = false;
  }
  if (instance.locks && !keepsLocks(instance.locks, orders, orderCount) && !goesOn(log, 'locks')) return false;
  const broken = instance.company && brokenCompany(tour, instance.company, growing);
  if (broken && !goesOn(log, broken)) return false;
  if (!isAllowed) return goesOn(log, 'vehicle-type');
  // A hand edit may deliver early, and only a walk along the stops then finds the fullest.
  return instance.isPhased && !log ? isRoomy : fitsAtEachStop(tour, type, result, log);
}

function fitsAtEachStop(tour: Tour, type: CompiledType, { metres }: Evaluation, log?: Log): boolean {
  const { orders, pickupStop, deliveryStop, orderCount, stopCount, kg } = tour;
  const { deckMetres, payload, metres: orderMetres } = type;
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

function drives(
  tour: Tour,
  type: CompiledType,
  result: Evaluation,
  yard: Yard,
  log?: Log,
  given?: GivenTimes,
): boolean {
  const { early, chosen } = result;
  if (type.legKm) {
    const [km, limit] = [alongLegs(tour, type.legKm, 0, tour.stopCount + 1), type.row.max_km ?? Infinity];
    if (km > limit + SLACK && !goesOn(log, 'max-km', 0, km, limit)) return false;
  }
  const unheard: Log | undefined = log && { breaches: [], stops: [] };
  if (!walk(tour, type, yard, given?.setOff ?? type.shiftStart, early, unheard, given)) return false;
  if (type.picksSetOff && !given) pickSetOff(tour, type, yard, early, chosen, Boolean(unheard?.breaches.length));
  else {
    chosen.setOff = early.setOff;
    chosen.finish = early.finish;
    chosen.driven = early.driven;
  }
  if (log || given) walk(tour, type, yard, chosen.setOff, chosen, log, given);
  const length = chosen.finish - chosen.setOff;
  const { maxShift, maxDriving } = type;
  if (chosen.driven > maxDriving + SLACK && !goesOn(log, 'max-driving', 0, chosen.driven, maxDriving)) return false;
  return length <= maxShift + SLACK || goesOn(log, 'shift-length', 0, length, maxShift);
}

/** The cost of the legs that lead into the stops after `from`, up to `to`; or whatever else `legs` holds. */
function alongLegs({ place, instance }: Tour, legs: Float64Array, from: number, to: number): number {
  const { stride } = instance;
  let total = 0;
  for (let stop = from; stop < to; stop++) total += legs[place[stop] * stride + place[stop + 1]];
  return total;
}

/** Each order needs one unbroken stretch of deck. It is slow to find, so it comes last, and only if all else holds. */
function packs(tour: Tour, type: CompiledType, { tripMetres }: Evaluation, log?: Log): boolean {
  if (log?.breaches.length) return true;
  for (let trip = 0; trip < tour.tripCount; trip++) {
    if (tripMetres[trip] <= type.deckMetres) continue;
    const rides: Ride[] = [];
    for (let at = 0; at < tour.orderCount; at++) {
      if (tour.trip[at] === trip)
        rides.push({ metres: type.metres[tour.orders[at]], from: tour.pickupStop[at], to: tour.deliveryStop[at] });
    }
    if (packDeck(rides, type.row.length_m) === null) return goesOn(log, 'unbroken-deck');
  }
  return true;
}

/** A trip has the leg into its first stop, and the last trip the one to the end. */
function price(tour: Tour, type: CompiledType, result: Evaluation): number {
  const { firstStop, tripCount, tripFactor, orders } = tour;
  const { tripLegs, chosen } = result;
  const { lanePrice, legCost } = type;
  for (let trip = 0; trip < tripCount; trip++) {
    const last = firstStop[trip + 1] - (trip + 1 < tripCount ? 1 : 0);
    tripLegs[trip] = lanePrice ? 0 : alongLegs(tour, legCost, firstStop[trip] - 1, last);
  }
  for (let at = 0; lanePrice && at < tour.orderCount; at++)
    tripLegs[tour.trip[at]] = Math.max(tripLegs[tour.trip[at]], lanePrice[orders[at]]);
  let bill = type.costPerTruck * tour.costFactor;
  for (let trip = 0; trip < tripCount; trip++)
    bill += tripCost(type, tripLegs[trip], tripFactor[trip], firstStop[trip + 1] - firstStop[trip]);
  if (type.mindsDuration) bill += wagesFor(type, chosen.finish - chosen.setOff);
  result.bill = bill;
  return bill < type.minCharge ? type.minCharge : bill;
}
