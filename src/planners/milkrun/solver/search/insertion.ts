/**
 * Finds the cheapest place for an order in a trip. It changes nothing: `SearchTrip.insert` applies what it finds.
 * Windows and sums of load rule most positions out in constant time. The evaluator has the last word on the rest.
 */
import type { Random } from '../../../../toolkit/random.ts';
import { tripCost } from '../../rules/cost.ts';
import { needsEvaluation } from '../../rules/evaluate.ts';
import type { Instance } from '../../rules/instance.ts';
import { SLACK } from '../../rules/vehicle-type.ts';
import { type Insertion, SearchTrip } from './search-trip.ts';

const ROUNDING = 1e-9;

/** `Math.max` also minds NaN and signed zeros, which shows in the innermost loop. */
const larger = (one: number, other: number): number => (one > other ? one : other);

/** Holds the best insertion over all the trips that it has been shown since `reset`. */
export class InsertionFinder implements Insertion {
  typeIndex = 0;
  pickupSlot = 0;
  deliverySlot = 0;
  delta = Infinity;
  trip: SearchTrip | null = null;
  /** The chance of overlooking a better position, which varies a greedy choice. */
  blinkRate = 0;
  /** Puts the evaluator off until `confirm`, which asks it about the winner alone. */
  defersEvaluation = false;
  private isUnchecked = false;
  private readonly instance: Instance;
  private readonly random: Random;
  private readonly trial: SearchTrip;

  constructor(instance: Instance, random: Random) {
    this.instance = instance;
    this.random = random;
    this.trial = new SearchTrip(instance);
  }

  /** Only an insertion that adds less than `limit` will be found. */
  reset(limit = Infinity): void {
    this.delta = limit;
    this.trip = null;
  }

  /** False if the winner breaks a rule after all, or costs more than it seemed to. */
  confirm(order: number): boolean {
    const { trip } = this;
    if (!trip || !this.isUnchecked) return true;
    return this.evaluatedCost(trip, order, this) <= (trip.cost + this.delta) * (1 + ROUNDING);
  }

  /** Tries every position with the trip driven by `typeIndex`. */
  consider(trip: SearchTrip, order: number, typeIndex: number): void {
    const { instance } = this;
    const type = instance.types[typeIndex];
    const evaluation = trip.evaluations[typeIndex];
    const orderMetres = type.metres[order];
    if (evaluation.cost === Infinity || orderMetres === Infinity) return;
    const kgRoom = type.payload - instance.kg[order];
    const metresRoom = type.deckMetres - orderMetres;
    const mayOverload = trip.totalKg > kgRoom || evaluation.totalMetres > metresRoom;
    const { collectFirst, stride } = instance;
    if (collectFirst && mayOverload) return;

    const factor = larger(trip.costFactor, instance.costFactor[order]);
    const deltaBeforeDetour = tripCost(type, evaluation.driving, factor, trip.stopCount) - trip.cost;
    // Detours are rarely negative, and a search loses little by assuming that they never are.
    let detourLimit = (this.delta - deltaBeforeDetour) / factor;
    if (detourLimit <= 0) return;

    const { place, earliest, latest, workMinutes, kg, stopCount } = trip;
    const { leave, latestBegin, metres } = evaluation;
    const { legCost, legMinutes } = type;
    const supplier = instance.supplier[order];
    const destination = instance.destination[order];
    const pickupFrom = instance.pickupFrom[order];
    const pickupBy = instance.pickupBy[order] + SLACK;
    const deliverFrom = instance.deliverFrom[order];
    const deliverBy = instance.deliverBy[order] + SLACK;
    const loadMinutes = instance.loadMinutes[order];
    const unloadMinutes = instance.unloadMinutes[order];
    const newDeliveryMinutes = instance.stopMinutes[destination] + unloadMinutes;

    let firstPickupSlot = 1;
    let lastPickupSlot = 2 * stopCount + 1;
    let firstNewDelivery = 0;
    let firstJoinedDelivery = 0;
    if (collectFirst) {
      const { lastPickupStop } = trip;
      lastPickupSlot = 2 * lastPickupStop + 1;
      firstNewDelivery = lastPickupStop;
      firstJoinedDelivery = lastPickupStop + 1;
      for (let stop = 1; stop <= lastPickupStop; stop++) {
        if (place[stop] === supplier) firstPickupSlot = lastPickupSlot = 2 * stop;
      }
      for (let stop = lastPickupStop + 1; stop <= stopCount; stop++) {
        if (place[stop] === destination) firstNewDelivery = stopCount + 1;
      }
    }

    // The stops that must begin before the order is ready all come first.
    let lastTooEarly = 0;
    while (lastTooEarly <= stopCount && latestBegin[lastTooEarly + 1] < pickupFrom) lastTooEarly++;
    if (firstPickupSlot <= 2 * lastTooEarly) firstPickupSlot = 2 * lastTooEarly + 1;

    for (let pickupSlot = firstPickupSlot; pickupSlot <= lastPickupSlot; pickupSlot++) {
      const pickupAt = pickupSlot >> 1;
      let time: number;
      let pickupDetour = 0;
      if (pickupSlot & 1) {
        if (leave[pickupAt] > pickupBy) break;
        const before = place[pickupAt] * stride;
        const after = place[pickupAt + 1];
        time = larger(leave[pickupAt] + legMinutes[before + supplier], pickupFrom);
        if (time > pickupBy) continue;
        time += instance.stopMinutes[supplier] + loadMinutes;
        pickupDetour = legCost[before + supplier] + legCost[supplier * stride + after] - legCost[before + after];
        if (pickupDetour >= detourLimit) continue;
      } else {
        if (place[pickupAt] !== supplier) continue;
        time = larger(leave[pickupAt] - workMinutes[pickupAt], pickupFrom);
        if (time > pickupBy || time > latest[pickupAt] + SLACK) continue;
        time += workMinutes[pickupAt] + loadMinutes;
      }

      // Carry the order along the trip. `time` is when the truck leaves `here`, and the next stop is `stop + 1`.
      let here = supplier * stride;
      for (let stop = pickupAt; time <= deliverBy; stop++) {
        if (mayOverload && (kg[stop] > kgRoom || metres[stop] > metresRoom)) break;
        const next = place[stop + 1];
        const nextLatest = latestBegin[stop + 1];
        if (time > nextLatest) break;
        if (stop >= firstNewDelivery) {
          const onward = destination * stride + next;
          const detour = pickupDetour + legCost[here + destination] + legCost[onward] - legCost[here + next];
          if (detour < detourLimit) {
            const begin = larger(time + legMinutes[here + destination], deliverFrom);
            if (
              begin <= deliverBy &&
              begin + newDeliveryMinutes + legMinutes[onward] <= nextLatest &&
              this.take(trip, order, typeIndex, pickupSlot, 2 * stop + 1, detour, factor)
            ) {
              detourLimit = (this.delta - deltaBeforeDetour) / factor;
            }
          }
        }
        if (stop === stopCount) break;
        time = larger(time + legMinutes[here + next], earliest[stop + 1]);
        if (time > latest[stop + 1] + SLACK) break;
        here = next * stride;
        if (next === destination && stop + 1 >= firstJoinedDelivery && pickupDetour < detourLimit) {
          const begin = larger(time, deliverFrom);
          const end = begin + workMinutes[stop + 1] + unloadMinutes;
          if (
            begin <= deliverBy &&
            begin <= latest[stop + 1] + SLACK &&
            end + legMinutes[here + place[stop + 2]] <= latestBegin[stop + 2] &&
            this.take(trip, order, typeIndex, pickupSlot, 2 * stop + 2, pickupDetour, factor)
          ) {
            detourLimit = (this.delta - deltaBeforeDetour) / factor;
          }
        }
        time += workMinutes[stop + 1];
      }
    }
  }

  private take(
    trip: SearchTrip,
    order: number,
    typeIndex: number,
    pickupSlot: number,
    deliverySlot: number,
    detour: number,
    factor: number,
  ): boolean {
    const type = this.instance.types[typeIndex];
    const { driving, totalMetres } = trip.evaluations[typeIndex];
    const stops = trip.stopCount + (pickupSlot & 1) + (deliverySlot & 1);
    let delta = tripCost(type, driving + detour, factor, stops) - trip.cost;
    if (delta >= this.delta || (trip.orderCount > 0 && this.random.chance(this.blinkRate))) return false;
    const sharesDeck = totalMetres + type.metres[order] > type.deckMetres;
    const isInDoubt = sharesDeck || needsEvaluation(this.instance, type, order);
    if (isInDoubt && !this.defersEvaluation) {
      delta = this.evaluatedCost(trip, order, { typeIndex, pickupSlot, deliverySlot, delta }) - trip.cost;
      if (delta >= this.delta) return false;
    }
    this.isUnchecked = isInDoubt && this.defersEvaluation;
    this.trip = trip;
    this.typeIndex = typeIndex;
    this.pickupSlot = pickupSlot;
    this.deliverySlot = deliverySlot;
    this.delta = delta;
    return true;
  }

  private evaluatedCost(trip: SearchTrip, order: number, insertion: Insertion): number {
    const { trial } = this;
    trial.copyFrom(trip);
    trial.insert(order, insertion);
    trial.refresh(insertion.typeIndex);
    return trial.cost;
  }
}
