/** A trip under search, evaluated on every vehicle type, with what lets an insertion be judged in constant time. */
import { evaluate, Evaluation } from '../../rules/evaluate.ts';
import { Trip } from '../../rules/trip.ts';
import { SLACK, type CompiledType } from '../../rules/vehicle-type.ts';
import type { IndexedTrip } from '../indexed-plan.ts';

/**
 * Where an order goes. A slot is `2 * stop` to join that stop, or `2 * stop + 1` for a new stop right after it.
 * Both slots count the stops as they were before the insertion.
 */
export interface Insertion {
  typeIndex: number;
  pickupSlot: number;
  deliverySlot: number;
  /** What the insertion adds to the trip's cost. */
  delta: number;
}

/** The trip as one vehicle type would drive it. */
export class TypeEvaluation extends Evaluation {
  /** By stop: no later beginning keeps the rest on time. It knows of no optional rule, so it errs on the late side. */
  readonly latestBegin = new Float64Array(this.leave.length);
}

export class SearchTrip extends Trip {
  typeIndex = 0;
  /** By vehicle type. */
  evaluations: TypeEvaluation[] = [];

  get cost(): number {
    return this.orderCount === 0 ? 0 : this.evaluations[this.typeIndex].cost;
  }

  /** Like every change, it must be followed by `refresh`. */
  copyFrom(other: SearchTrip | IndexedTrip): void {
    this.typeIndex = other.typeIndex;
    this.setRides(other, other instanceof SearchTrip ? other.orderCount : other.orders.length);
  }

  clear(): void {
    this.orderCount = 0;
    this.stopCount = 0;
  }

  insert(order: number, { typeIndex, pickupSlot, deliverySlot }: Insertion): void {
    this.reserve(this.orderCount + 1);
    const { pickupStop, deliveryStop, orderCount } = this;
    const pickupIsNew = pickupSlot & 1;
    const deliveryIsNew = deliverySlot & 1;
    const shiftAfterPickup = pickupIsNew ? pickupSlot >> 1 : this.stopCount;
    const shiftAfterDelivery = deliveryIsNew ? deliverySlot >> 1 : this.stopCount;
    for (let at = 0; at < orderCount; at++) {
      pickupStop[at] += +(pickupStop[at] > shiftAfterPickup) + +(pickupStop[at] > shiftAfterDelivery);
      deliveryStop[at] += +(deliveryStop[at] > shiftAfterPickup) + +(deliveryStop[at] > shiftAfterDelivery);
    }
    this.orders[orderCount] = order;
    pickupStop[orderCount] = (pickupSlot >> 1) + pickupIsNew;
    deliveryStop[orderCount] = (deliverySlot >> 1) + pickupIsNew + deliveryIsNew;
    this.orderCount++;
    this.stopCount += pickupIsNew + deliveryIsNew;
    this.typeIndex = typeIndex;
  }

  /** The last order takes the position. Stops left idle go at the next `refresh`. */
  removeAt(at: number): void {
    const last = --this.orderCount;
    this.orders[at] = this.orders[last];
    this.pickupStop[at] = this.pickupStop[last];
    this.deliveryStop[at] = this.deliveryStop[last];
  }

  positionOf(order: number): number {
    let at = 0;
    while (this.orders[at] !== order) at++;
    return at;
  }

  /** For every vehicle type, or for `only` that one. */
  refresh(only = -1): void {
    const { types } = this.instance;
    if (this.evaluations[0]?.leave.length !== this.place.length)
      this.evaluations = types.map(() => new TypeEvaluation(this));
    this.dropIdleStops();
    this.sumStops();
    for (let typeIndex = 0; typeIndex < types.length; typeIndex++) {
      if (only >= 0 && typeIndex !== only) continue;
      const evaluation = this.evaluations[typeIndex];
      evaluate(this, types[typeIndex], evaluation);
      if (evaluation.cost < Infinity) this.findLatestBegins(types[typeIndex], evaluation);
    }
  }

  toIndexed(typeIndex = this.typeIndex): IndexedTrip {
    const trip: IndexedTrip = {
      typeIndex,
      cost: this.evaluations[typeIndex].cost,
      orders: [],
      pickupStop: [],
      deliveryStop: [],
    };
    for (let at = 0; at < this.orderCount; at++) {
      trip.orders.push(this.orders[at]);
      trip.pickupStop.push(this.pickupStop[at]);
      trip.deliveryStop.push(this.deliveryStop[at]);
    }
    return trip;
  }

  private dropIdleStops(): void {
    // `place` is about to be rewritten, so it serves to renumber the stops.
    const { place: renumbered, pickupStop, deliveryStop, orderCount, stopCount } = this;
    for (let stop = 1; stop <= stopCount; stop++) renumbered[stop] = 0;
    for (let at = 0; at < orderCount; at++) renumbered[pickupStop[at]] = renumbered[deliveryStop[at]] = 1;
    let kept = 0;
    for (let stop = 1; stop <= stopCount; stop++) renumbered[stop] = kept += renumbered[stop];
    if (kept === stopCount) return;
    for (let at = 0; at < orderCount; at++) {
      pickupStop[at] = renumbered[pickupStop[at]];
      deliveryStop[at] = renumbered[deliveryStop[at]];
    }
    this.stopCount = kept;
  }

  private findLatestBegins({ legMinutes, shiftEnd }: CompiledType, { latestBegin }: TypeEvaluation): void {
    const { place, latest, workMinutes, stopCount } = this;
    const { stride } = this.instance;
    let time = (latestBegin[stopCount + 1] = shiftEnd + SLACK);
    for (let stop = stopCount; stop >= 1; stop--) {
      time -= legMinutes[place[stop] * stride + place[stop + 1]] + workMinutes[stop];
      if (time > latest[stop] + SLACK) time = latest[stop] + SLACK;
      latestBegin[stop] = time;
    }
  }
}
