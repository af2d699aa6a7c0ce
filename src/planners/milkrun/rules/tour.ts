/** A truck's day: which orders are collected and delivered at which stops, and what that makes of each stop and trip. */
import type { Instance } from './instance.ts';

/** For each of `orders`, the stop where it is collected and where it is delivered, counted from 1 through the whole tour. */
export interface Rides<List extends ArrayLike<number> = number[]> {
  orders: List;
  pickupStop: List;
  deliveryStop: List;
  /** From 0. If absent, there is one trip. */
  trip?: List;
}

/** What a stop does with orders that are no empties, as bits. */
export const COLLECTS = 1;
export const DELIVERS = 2;

const FIRST_CAPACITY = 16;
const NO_LAST_DAY = 2 ** 30;

export class Tour implements Rides<Int32Array> {
  readonly instance: Instance;
  orderCount = 0;
  /** Stop 0 is the vehicle's start and stop `stopCount + 1` its end. */
  stopCount = 0;
  tripCount = 0;
  /** The highest of all its orders. */
  costFactor = 1;
  /** By position in the tour's list of orders, which has no meaningful order. */
  orders = new Int32Array(0);
  pickupStop = new Int32Array(0);
  deliveryStop = new Int32Array(0);
  trip = new Int32Array(0);
  /** By stop. `kg` is aboard on leaving, and `reloads` is 1 where another trip follows. */
  place = new Int32Array(0);
  earliest = new Float64Array(0);
  latest = new Float64Array(0);
  workMinutes = new Float64Array(0);
  kg = new Float64Array(0);
  reloads = new Int32Array(0);
  calls = new Int32Array(0);
  /** The last day whose opening hours the stop may use. Only kept where the instance has such days. */
  lastDay = new Int32Array(0);
  /** By trip, and `firstStop` for one more. The pickups and deliveries that are meant are those of `calls`. */
  firstStop = new Int32Array(0);
  lastPickupStop = new Int32Array(0);
  firstDeliveryStop = new Int32Array(0);
  tripKg = new Float64Array(0);
  tripFactor = new Float64Array(0);

  constructor(instance: Instance) {
    this.instance = instance;
    this.reserve(FIRST_CAPACITY);
  }

  /** Like every change, it must be followed by `sumStops`. */
  setRides({ orders, pickupStop, deliveryStop, trip }: Rides<ArrayLike<number>>, count = orders.length): void {
    this.reserve(count);
    let stopCount = 0;
    let lastTrip = -1;
    for (let at = 0; at < count; at++) {
      const own = trip ? trip[at] : 0;
      this.orders[at] = orders[at];
      this.pickupStop[at] = pickupStop[at];
      this.deliveryStop[at] = deliveryStop[at];
      this.trip[at] = own;
      if (deliveryStop[at] > stopCount) stopCount = deliveryStop[at];
      if (own > lastTrip) lastTrip = own;
    }
    this.orderCount = count;
    this.stopCount = stopCount;
    this.tripCount = lastTrip + 1;
  }

  sumStops(): void {
    const { instance, place, earliest, latest, workMinutes, kg, calls, reloads, stopCount } = this;
    const { orders, pickupStop, deliveryStop, orderCount, tripCount, firstStop, tripKg, tripFactor } = this;
    const { supplier, destination, pickupFrom, pickupBy, deliverFrom, deliverBy, loadMinutes, unloadMinutes } =
      instance;
    const { kg: orderKg, costFactor, stopMinutes, isEmpties } = instance;
    for (let stop = 0; stop <= stopCount + 1; stop++) {
      earliest[stop] = workMinutes[stop] = kg[stop] = 0;
      calls[stop] = reloads[stop] = 0;
      latest[stop] = Infinity;
    }
    for (let trip = 0; trip <= tripCount; trip++) {
      firstStop[trip] = stopCount + 1;
      tripKg[trip] = 0;
      tripFactor[trip] = 1;
    }
    place[0] = instance.start;
    place[stopCount + 1] = instance.end;
    for (let at = 0; at < orderCount; at++) {
      const order = orders[at];
      const pickup = pickupStop[at];
      const delivery = deliveryStop[at];
      const trip = this.trip[at];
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
      tripKg[trip] += orderKg[order];
      if (costFactor[order] > tripFactor[trip]) tripFactor[trip] = costFactor[order];
      if (pickup < firstStop[trip]) firstStop[trip] = pickup;
      if (!isEmpties[order]) {
        calls[pickup] |= COLLECTS;
        calls[delivery] |= DELIVERS;
      }
    }
    this.costFactor = 1;
    for (let trip = 0; trip < tripCount; trip++) {
      const next = firstStop[trip + 1];
      let lastPickup = firstStop[trip] - 1;
      let firstDelivery = next;
      if (trip > 0) reloads[lastPickup] = 1;
      for (let stop = firstStop[trip]; stop < next; stop++) {
        workMinutes[stop] += stopMinutes[place[stop]];
        kg[stop] += kg[stop - 1];
        if (calls[stop] & COLLECTS) lastPickup = stop;
        if (calls[stop] & DELIVERS && stop < firstDelivery) firstDelivery = stop;
      }
      this.lastPickupStop[trip] = lastPickup;
      this.firstDeliveryStop[trip] = firstDelivery;
      if (tripFactor[trip] > this.costFactor) this.costFactor = tripFactor[trip];
    }
    if (instance.hasLaterDays) this.findLastDays();
  }

  private findLastDays(): void {
    const { lastDay, orders, pickupStop, deliveryStop } = this;
    const { pickupDay, deliveryDay } = this.instance;
    lastDay.fill(NO_LAST_DAY, 0, this.stopCount + 1);
    for (let at = 0; at < this.orderCount; at++) {
      lastDay[pickupStop[at]] = Math.min(lastDay[pickupStop[at]], pickupDay[orders[at]]);
      lastDay[deliveryStop[at]] = Math.min(lastDay[deliveryStop[at]], deliveryDay[orders[at]]);
    }
  }

  /** Makes room for so many orders. What the stops and trips held is lost if it has to grow. */
  reserve(orderCount: number): void {
    if (orderCount <= this.orders.length) return;
    const capacity = Math.max(orderCount, 2 * this.orders.length);
    for (const list of ['orders', 'pickupStop', 'deliveryStop', 'trip'] as const) {
      const grown = new Int32Array(capacity);
      grown.set(this[list]);
      this[list] = grown;
    }
    const [stops, trips] = [2 * capacity + 2, capacity + 1];
    for (const list of ['place', 'reloads', 'calls', 'lastDay'] as const) this[list] = new Int32Array(stops);
    for (const list of ['earliest', 'latest', 'workMinutes', 'kg'] as const) this[list] = new Float64Array(stops);
    for (const list of ['firstStop', 'lastPickupStop', 'firstDeliveryStop'] as const)
      this[list] = new Int32Array(trips);
    for (const list of ['tripKg', 'tripFactor'] as const) this[list] = new Float64Array(trips);
  }
}
