/** Which orders are collected and delivered at which stops, and what that makes of each stop on any vehicle type. */
import type { Instance } from './instance.ts';

/** For each of `orders`, the stop where it is collected and where it is delivered, counted from 1. */
export interface Rides<List extends ArrayLike<number> = number[]> {
  orders: List;
  pickupStop: List;
  deliveryStop: List;
}

const FIRST_CAPACITY = 16;

export class Trip implements Rides<Int32Array> {
  readonly instance: Instance;
  orderCount = 0;
  /** Stop 0 is the vehicle's start and stop `stopCount + 1` its end. */
  stopCount = 0;
  /** With `collectFirst`, the stops up to this one collect and the others deliver. */
  lastPickupStop = 0;
  totalKg = 0;
  costFactor = 1;
  /** By position in the trip's list of orders, which has no meaningful order. */
  orders = new Int32Array(0);
  pickupStop = new Int32Array(0);
  deliveryStop = new Int32Array(0);
  /** By stop. `kg` is aboard on leaving. */
  place = new Int32Array(0);
  earliest = new Float64Array(0);
  latest = new Float64Array(0);
  workMinutes = new Float64Array(0);
  kg = new Float64Array(0);

  constructor(instance: Instance) {
    this.instance = instance;
    this.reserve(FIRST_CAPACITY);
  }

  /** Like every change, it must be followed by `sumStops`. */
  setRides(rides: Rides<ArrayLike<number>>, count = rides.orders.length): void {
    this.reserve(count);
    this.orderCount = count;
    this.stopCount = 0;
    for (let at = 0; at < count; at++) {
      this.orders[at] = rides.orders[at];
      this.pickupStop[at] = rides.pickupStop[at];
      this.deliveryStop[at] = rides.deliveryStop[at];
      if (rides.deliveryStop[at] > this.stopCount) this.stopCount = rides.deliveryStop[at];
    }
  }

  sumStops(): void {
    const { instance, place, earliest, latest, workMinutes, kg, stopCount } = this;
    const { orders, pickupStop, deliveryStop, orderCount } = this;
    const { supplier, destination, pickupFrom, pickupBy, deliverFrom, deliverBy, loadMinutes, unloadMinutes } =
      instance;
    const { kg: orderKg, costFactor, stopMinutes } = instance;
    for (let stop = 0; stop <= stopCount + 1; stop++) {
      earliest[stop] = workMinutes[stop] = kg[stop] = 0;
      latest[stop] = Infinity;
    }
    place[0] = instance.start;
    place[stopCount + 1] = instance.end;
    let totalKg = 0;
    let factor = 1;
    let lastPickupStop = 0;
    for (let at = 0; at < orderCount; at++) {
      const order = orders[at];
      const pickup = pickupStop[at];
      const delivery = deliveryStop[at];
      place[pickup] = supplier[order];
      place[delivery] = destination[order];
      if (pickupFrom[order] > earliest[pickup]) earliest[pickup] = pickupFrom[order];
      if (deliverFrom[order] > earliest[delivery]) earliest[delivery] = deliverFrom[order];
      if (pickupBy[order] < latest[pickup]) latest[pickup] = pickupBy[order];
      if (deliverBy[order] < latest[delivery]) latest[delivery] = deliverBy[order];
      workMinutes[pickup] += loadMinutes[order];
      workMinutes[delivery] += unloadMinutes[order];
      kg[pickup] += orderKg[order];
      kg[delivery] -= orderKg[order];
      totalKg += orderKg[order];
      if (costFactor[order] > factor) factor = costFactor[order];
      if (pickup > lastPickupStop) lastPickupStop = pickup;
    }
    for (let stop = 1; stop <= stopCount; stop++) {
      workMinutes[stop] += stopMinutes[place[stop]];
      kg[stop] += kg[stop - 1];
    }
    this.totalKg = totalKg;
    this.costFactor = factor;
    this.lastPickupStop = lastPickupStop;
  }

  /** Makes room for so many orders. What the stops held is lost if it has to grow. */
  reserve(orderCount: number): void {
    if (orderCount <= this.orders.length) return;
    const capacity = Math.max(orderCount, 2 * this.orders.length);
    const grown = (old: Int32Array): Int32Array<ArrayBuffer> => {
      const array = new Int32Array(capacity);
      array.set(old);
      return array;
    };
    this.orders = grown(this.orders);
    this.pickupStop = grown(this.pickupStop);
    this.deliveryStop = grown(this.deliveryStop);
    const stops = 2 * capacity + 2;
    this.place = new Int32Array(stops);
    this.earliest = new Float64Array(stops);
    this.latest = new Float64Array(stops);
    this.workMinutes = new Float64Array(stops);
    this.kg = new Float64Array(stops);
  }
}
