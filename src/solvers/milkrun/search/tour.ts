/** One route under search, with the sums that let an insertion be judged in constant time for each position. */
import { packDeck, type Ride } from '../../../domain/milkrun/deck-packing.ts';
import type { DraftRoute } from '../draft.ts';
import { type Call, suitsDriver } from '../driver.ts';
import type { Instance, Vehicle } from '../instance.ts';

/**
 * Where an order goes. A slot is `2 * stop` to join that stop, or `2 * stop + 1` for a new stop right after it.
 * Both slots count the stops as they were before the insertion.
 */
export interface Insertion {
  vehicle: number;
  pickupSlot: number;
  deliverySlot: number;
  /** What the insertion adds to the tour's cost. */
  delta: number;
}

/** The tour as one vehicle type would drive it. */
export class Drive {
  /** Infinite if this vehicle cannot drive the tour; the other fields then mean nothing. */
  cost = Infinity;
  /** Fixed cost and legs, before the metal factor. */
  baseCost = 0;
  /** The deck that all the orders would need at once. */
  totalMetres = 0;
  /** By stop: the earliest departure, the latest beginning that keeps the rest on time, the deck in use on leaving. */
  readonly leave: Float64Array;
  readonly latestBegin: Float64Array;
  readonly metres: Float64Array;

  constructor(stops: number) {
    this.leave = new Float64Array(stops);
    this.latestBegin = new Float64Array(stops);
    this.metres = new Float64Array(stops);
  }
}

const FIRST_CAPACITY = 16;

export class Tour {
  readonly instance: Instance;
  vehicle = 0;
  orderCount = 0;
  /** Stop 0 is the vehicle's start and stop `stopCount + 1` its end. */
  stopCount = 0;
  /** With `collectFirst`, the stops up to this one collect and the others deliver. */
  lastPickupStop = 0;
  totalKg = 0;
  hasMetal = false;
  /** By position in the tour's list of orders, which has no meaningful order. */
  orders = new Int32Array(0);
  pickupStop = new Int32Array(0);
  deliveryStop = new Int32Array(0);
  /** By stop. `kg` is aboard on leaving. */
  place = new Int32Array(0);
  earliest = new Float64Array(0);
  latest = new Float64Array(0);
  workMinutes = new Float64Array(0);
  kg = new Float64Array(0);
  /** By vehicle. */
  drives: Drive[] = [];

  constructor(instance: Instance) {
    this.instance = instance;
    this.reserve(FIRST_CAPACITY);
  }

  get cost(): number {
    return this.orderCount === 0 ? 0 : this.drives[this.vehicle].cost;
  }

  /** Like every change, it must be followed by `refresh`. */
  copyFrom(other: Tour | DraftRoute): void {
    const count = other instanceof Tour ? other.orderCount : other.orders.length;
    this.reserve(count);
    this.vehicle = other.vehicle;
    this.orderCount = count;
    this.stopCount = 0;
    for (let at = 0; at < count; at++) {
      this.orders[at] = other.orders[at];
      this.pickupStop[at] = other.pickupStop[at];
      this.deliveryStop[at] = other.deliveryStop[at];
      if (other.deliveryStop[at] > this.stopCount) this.stopCount = other.deliveryStop[at];
    }
  }

  clear(): void {
    this.orderCount = 0;
    this.stopCount = 0;
  }

  insert(order: number, { vehicle, pickupSlot, deliverySlot }: Insertion): void {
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
    this.vehicle = vehicle;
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
    this.dropIdleStops();
    this.sumStops();
    const { vehicles } = this.instance;
    for (let vehicle = 0; vehicle < vehicles.length; vehicle++) {
      if (only < 0 || vehicle === only) this.sumDrive(vehicles[vehicle], this.drives[vehicle]);
    }
  }

  private rides(vehicle: Vehicle): Ride[] {
    const rides: Ride[] = [];
    for (let at = 0; at < this.orderCount; at++) {
      rides.push({ metres: vehicle.metres[this.orders[at]], from: this.pickupStop[at], to: this.deliveryStop[at] });
    }
    return rides;
  }

  private calls(): Call[] {
    const calls: Call[] = [];
    for (let stop = 1; stop <= this.stopCount; stop++) {
      calls.push({
        place: this.place[stop],
        earliest: this.earliest[stop],
        latest: this.latest[stop],
        minutes: this.workMinutes[stop],
      });
    }
    return calls;
  }

  toDraft(vehicle = this.vehicle): DraftRoute {
    const route: DraftRoute = {
      vehicle,
      cost: this.drives[vehicle].cost,
      orders: [],
      pickupStop: [],
      deliveryStop: [],
    };
    for (let at = 0; at < this.orderCount; at++) {
      route.orders.push(this.orders[at]);
      route.pickupStop.push(this.pickupStop[at]);
      route.deliveryStop.push(this.deliveryStop[at]);
    }
    return route;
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

  private sumStops(): void {
    const { instance, place, earliest, latest, workMinutes, kg, stopCount } = this;
    for (let stop = 0; stop <= stopCount + 1; stop++) {
      earliest[stop] = workMinutes[stop] = kg[stop] = 0;
      latest[stop] = Infinity;
    }
    place[0] = instance.start;
    place[stopCount + 1] = instance.end;
    let totalKg = 0;
    let metal = 0;
    let lastPickupStop = 0;
    for (let at = 0; at < this.orderCount; at++) {
      const order = this.orders[at];
      const pickup = this.pickupStop[at];
      const delivery = this.deliveryStop[at];
      place[pickup] = instance.supplier[order];
      place[delivery] = instance.destination[order];
      if (instance.pickupFrom[order] > earliest[pickup]) earliest[pickup] = instance.pickupFrom[order];
      if (instance.deliverFrom[order] > earliest[delivery]) earliest[delivery] = instance.deliverFrom[order];
      if (instance.pickupBy[order] < latest[pickup]) latest[pickup] = instance.pickupBy[order];
      if (instance.deliverBy[order] < latest[delivery]) latest[delivery] = instance.deliverBy[order];
      workMinutes[pickup] += instance.loadMinutes[order];
      workMinutes[delivery] += instance.unloadMinutes[order];
      kg[pickup] += instance.kg[order];
      kg[delivery] -= instance.kg[order];
      totalKg += instance.kg[order];
      metal |= instance.isMetal[order];
      if (pickup > lastPickupStop) lastPickupStop = pickup;
    }
    for (let stop = 1; stop <= stopCount; stop++) {
      workMinutes[stop] += instance.stopMinutes[place[stop]];
      kg[stop] += kg[stop - 1];
    }
    this.totalKg = totalKg;
    this.hasMetal = metal === 1;
    this.lastPickupStop = lastPickupStop;
  }

  private sumDrive(vehicle: Vehicle, drive: Drive): void {
    drive.cost = Infinity;
    if (!this.sumDeck(vehicle, drive)) return;
    const { place, earliest, latest, workMinutes, stopCount } = this;
    const { leave, latestBegin } = drive;
    const { legCost, legMinutes } = vehicle;
    const { stride } = this.instance;
    let cost = vehicle.fixedCost;
    let time = (leave[0] = vehicle.shiftStart);
    for (let stop = 1; stop <= stopCount + 1; stop++) {
      const leg = place[stop - 1] * stride + place[stop];
      cost += legCost[leg];
      time += legMinutes[leg];
      if (time < earliest[stop]) time = earliest[stop];
      if (time > latest[stop]) return;
      leave[stop] = time += workMinutes[stop];
    }
    if (time > vehicle.shiftEnd) return;
    time = latestBegin[stopCount + 1] = vehicle.shiftEnd;
    for (let stop = stopCount; stop >= 1; stop--) {
      time -= legMinutes[place[stop] * stride + place[stop + 1]] + workMinutes[stop];
      if (time > latest[stop]) time = latest[stop];
      latestBegin[stop] = time;
    }
    if (vehicle.hasDriverLimits && !suitsDriver(this.instance, vehicle, this.calls())) return;
    if (drive.totalMetres > vehicle.deckMetres && !packDeck(this.rides(vehicle), vehicle.truck.length_m)) return;
    drive.baseCost = cost;
    drive.cost = this.hasMetal ? cost * this.instance.metalFactor : cost;
  }

  /** Whether the load is within the deck's length and the payload on leaving every stop. */
  private sumDeck(vehicle: Vehicle, drive: Drive): boolean {
    const { orders, orderCount, stopCount, kg } = this;
    let total = 0;
    for (let at = 0; at < orderCount; at++) total += vehicle.metres[orders[at]];
    drive.totalMetres = total;
    if (this.instance.collectFirst) return total <= vehicle.deckMetres && this.totalKg <= vehicle.payload;
    if (total === Infinity) return false;
    const { metres } = drive;
    for (let stop = 0; stop <= stopCount + 1; stop++) metres[stop] = 0;
    for (let at = 0; at < orderCount; at++) {
      metres[this.pickupStop[at]] += vehicle.metres[orders[at]];
      metres[this.deliveryStop[at]] -= vehicle.metres[orders[at]];
    }
    for (let stop = 1; stop <= stopCount; stop++) {
      metres[stop] += metres[stop - 1];
      if (metres[stop] > vehicle.deckMetres || kg[stop] > vehicle.payload) return false;
    }
    return true;
  }

  private reserve(orderCount: number): void {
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
    this.drives = this.instance.vehicles.map(() => new Drive(stops));
  }
}
