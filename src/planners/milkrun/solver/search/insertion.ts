/**
 * Finds the cheapest place for an order in a tour. It changes nothing: `Tour.insert` applies what it finds.
 * Windows and sums of load rule most positions out in constant time. The evaluator has the last word on the rest.
 */
import type { Random } from '../../../../toolkit/random.ts';
import { tripCost } from '../../rules/cost.ts';
import { needsEvaluation } from '../../rules/evaluate.ts';
import type { Instance } from '../../rules/instance.ts';
import { SLACK } from '../../rules/vehicle.ts';
import { type Insertion, Tour } from './tour.ts';

const ROUNDING = 1e-9;

/** Holds the best insertion over all the tours that it has been shown since `reset`. */
export class InsertionFinder implements Insertion {
  vehicle = 0;
  pickupSlot = 0;
  deliverySlot = 0;
  delta = Infinity;
  tour: Tour | null = null;
  /** The chance of overlooking a better position, which varies a greedy choice. */
  blinkRate = 0;
  /** Puts the evaluator off until `confirm`, which asks it about the winner alone. */
  defersEvaluation = false;
  private isUnchecked = false;
  private readonly instance: Instance;
  private readonly random: Random;
  private readonly trial: Tour;

  constructor(instance: Instance, random: Random) {
    this.instance = instance;
    this.random = random;
    this.trial = new Tour(instance);
  }

  /** Only an insertion that adds less than `limit` will be found. */
  reset(limit = Infinity): void {
    this.delta = limit;
    this.tour = null;
  }

  /** False if the winner breaks a rule after all, or costs more than it seemed to. */
  confirm(order: number): boolean {
    const { tour } = this;
    if (!tour || !this.isUnchecked) return true;
    return this.evaluatedCost(tour, order, this) <= (tour.cost + this.delta) * (1 + ROUNDING);
  }

  /** Tries every position with the tour driven by `vehicleIndex`. */
  consider(tour: Tour, order: number, vehicleIndex: number): void {
    const { instance } = this;
    const vehicle = instance.vehicles[vehicleIndex];
    const drive = tour.drives[vehicleIndex];
    const orderMetres = vehicle.metres[order];
    if (drive.cost === Infinity || orderMetres === Infinity) return;
    const kgRoom = vehicle.payload - instance.kg[order];
    const metresRoom = vehicle.deckMetres - orderMetres;
    const mayOverload = tour.totalKg > kgRoom || drive.totalMetres > metresRoom;
    const { collectFirst, stride } = instance;
    if (collectFirst && mayOverload) return;

    const factor = Math.max(tour.costFactor, instance.costFactor[order]);
    const deltaBeforeDetour = tripCost(vehicle, drive.driving, factor, tour.stopCount) - tour.cost;
    // Detours are rarely negative, and a search loses little by assuming that they never are.
    let detourLimit = (this.delta - deltaBeforeDetour) / factor;
    if (detourLimit <= 0) return;

    const { place, earliest, latest, workMinutes, kg, stopCount } = tour;
    const { leave, latestBegin, metres } = drive;
    const { legCost, legMinutes } = vehicle;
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
      const { lastPickupStop } = tour;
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

    for (let pickupSlot = firstPickupSlot; pickupSlot <= lastPickupSlot; pickupSlot++) {
      const pickupAt = pickupSlot >> 1;
      let time: number;
      let pickupDetour = 0;
      if (pickupSlot & 1) {
        if (leave[pickupAt] > pickupBy) break;
        if (latestBegin[pickupAt + 1] < pickupFrom) continue;
        const before = place[pickupAt] * stride;
        const after = place[pickupAt + 1];
        time = Math.max(leave[pickupAt] + legMinutes[before + supplier], pickupFrom);
        if (time > pickupBy) continue;
        time += instance.stopMinutes[supplier] + loadMinutes;
        pickupDetour = legCost[before + supplier] + legCost[supplier * stride + after] - legCost[before + after];
        if (pickupDetour >= detourLimit) continue;
      } else {
        if (place[pickupAt] !== supplier) continue;
        time = Math.max(leave[pickupAt] - workMinutes[pickupAt], pickupFrom);
        if (time > pickupBy || time > latest[pickupAt] + SLACK) continue;
        time += workMinutes[pickupAt] + loadMinutes;
      }

      // Carry the order along the tour. `time` is when the truck leaves `here`, and the next stop is `stop + 1`.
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
            const begin = Math.max(time + legMinutes[here + destination], deliverFrom);
            if (
              begin <= deliverBy &&
              begin + newDeliveryMinutes + legMinutes[onward] <= nextLatest &&
              this.take(tour, order, vehicleIndex, pickupSlot, 2 * stop + 1, detour, factor)
            ) {
              detourLimit = (this.delta - deltaBeforeDetour) / factor;
            }
          }
        }
        if (stop === stopCount) break;
        time = Math.max(time + legMinutes[here + next], earliest[stop + 1]);
        if (time > latest[stop + 1] + SLACK) break;
        here = next * stride;
        if (next === destination && stop + 1 >= firstJoinedDelivery && pickupDetour < detourLimit) {
          const begin = Math.max(time, deliverFrom);
          const end = begin + workMinutes[stop + 1] + unloadMinutes;
          if (
            begin <= deliverBy &&
            begin <= latest[stop + 1] + SLACK &&
            end + legMinutes[here + place[stop + 2]] <= latestBegin[stop + 2] &&
            this.take(tour, order, vehicleIndex, pickupSlot, 2 * stop + 2, pickupDetour, factor)
          ) {
            detourLimit = (this.delta - deltaBeforeDetour) / factor;
          }
        }
        time += workMinutes[stop + 1];
      }
    }
  }

  private take(
    tour: Tour,
    order: number,
    vehicle: number,
    pickupSlot: number,
    deliverySlot: number,
    detour: number,
    factor: number,
  ): boolean {
    const type = this.instance.vehicles[vehicle];
    const { driving, totalMetres } = tour.drives[vehicle];
    const stops = tour.stopCount + (pickupSlot & 1) + (deliverySlot & 1);
    let delta = tripCost(type, driving + detour, factor, stops) - tour.cost;
    if (delta >= this.delta || (tour.orderCount > 0 && this.random.chance(this.blinkRate))) return false;
    const sharesDeck = totalMetres + type.metres[order] > type.deckMetres;
    const isInDoubt = sharesDeck || needsEvaluation(this.instance, type, order);
    if (isInDoubt && !this.defersEvaluation) {
      delta = this.evaluatedCost(tour, order, { vehicle, pickupSlot, deliverySlot, delta }) - tour.cost;
      if (delta >= this.delta) return false;
    }
    this.isUnchecked = isInDoubt && this.defersEvaluation;
    this.tour = tour;
    this.vehicle = vehicle;
    this.pickupSlot = pickupSlot;
    this.deliverySlot = deliverySlot;
    this.delta = delta;
    return true;
  }

  private evaluatedCost(tour: Tour, order: number, insertion: Insertion): number {
    const { trial } = this;
    trial.copyFrom(tour);
    trial.insert(order, insertion);
    trial.refresh(insertion.vehicle);
    return trial.cost;
  }
}
