/** A whole plan under search. Changes since the last `commit` can be rolled back, and neither allocates. */
import type { Instance } from '../../rules/instance.ts';
import { isLocked } from '../../rules/locks.ts';
import type { Score } from '../../rules/score.ts';
import { type IndexedPlan, indexedPlanOf } from '../indexed-plan.ts';
import { type Insertion, SearchTrip } from './search-trip.ts';

export const UNPLANNED = -1;

export class Solution implements Score {
  readonly instance: Instance;
  /** By slot. Some are empty. */
  readonly trips: SearchTrip[] = [];
  /** By order: its trip's slot, or `UNPLANNED`. */
  readonly slotOf: Int32Array;
  /** The orders on no trip. */
  readonly waiting: number[] = [];
  /** By vehicle type: the trips that it drives. */
  readonly used: Int32Array;
  /** The slots changed since the last commit. */
  readonly changed: number[] = [];
  /** These four are as of the last `tally`. */
  unplannedLocked = 0;
  cost = 0;
  unplanned = 0;
  tripCount = 0;
  /** By slot: the trip as it was at the last commit, if it has changed since. */
  private readonly committed: (SearchTrip | null)[] = [];
  private readonly committedWaiting: number[] = [];
  private readonly spare: SearchTrip[] = [];

  constructor(instance: Instance) {
    this.instance = instance;
    this.slotOf = new Int32Array(instance.orders.length);
    this.used = new Int32Array(instance.types.length);
    this.load(indexedPlanOf(instance, []));
  }

  load(plan: IndexedPlan): void {
    this.commit();
    this.spare.push(...this.trips.splice(0));
    this.committed.length = 0;
    this.slotOf.fill(UNPLANNED);
    for (const trip of plan.trips) {
      const slot = this.addSlot();
      this.trips[slot].copyFrom(trip);
      this.trips[slot].refresh();
      for (const order of trip.orders) this.slotOf[order] = slot;
    }
    this.waiting.length = 0;
    this.slotOf.forEach((slot, order) => slot === UNPLANNED && this.waiting.push(order));
    this.tally();
    this.commit();
  }

  toIndexed(): IndexedPlan {
    const trips = this.trips.filter((trip) => trip.orderCount > 0).map((trip) => trip.toIndexed());
    return indexedPlanOf(this.instance, trips);
  }

  emptySlot(): number {
    const { trips } = this;
    for (let slot = 0; slot < trips.length; slot++) if (trips[slot].orderCount === 0) return slot;
    return this.addSlot();
  }

  hasSpare(typeIndex: number): boolean {
    return this.used[typeIndex] < this.instance.types[typeIndex].count;
  }

  /** Starts a change to a trip, which `close` ends. In between, only the trip's orders and stop numbers hold. */
  open(slot: number): SearchTrip {
    const trip = this.trips[slot];
    if (trip.orderCount > 0) this.used[trip.typeIndex]--;
    if (this.committed[slot]) return trip;
    const copy = this.spare.pop() ?? new SearchTrip(this.instance);
    copy.copyFrom(trip);
    this.committed[slot] = trip;
    this.changed.push(slot);
    return (this.trips[slot] = copy);
  }

  close(trip: SearchTrip): void {
    trip.refresh();
    // Without the triangle inequality, a trip can be late for having lost a stop.
    if (trip.cost === Infinity) {
      while (trip.orderCount > 0) this.unplan(trip, 0);
      trip.refresh();
    }
    if (trip.orderCount > 0) this.used[trip.typeIndex]++;
  }

  /** Takes the order at position `at` off an open trip. */
  unplan(trip: SearchTrip, at: number): void {
    this.slotOf[trip.orders[at]] = UNPLANNED;
    this.waiting.push(trip.orders[at]);
    trip.removeAt(at);
  }

  emptyTrip(slot: number): void {
    const trip = this.open(slot);
    while (trip.orderCount > 0) this.unplan(trip, 0);
    this.close(trip);
  }

  /** The caller has taken `order` out of `waiting`. */
  insert(slot: number, order: number, insertion: Insertion): void {
    const trip = this.open(slot);
    trip.insert(order, insertion);
    this.slotOf[order] = slot;
    this.close(trip);
  }

  /** Gives each changed trip the cheapest vehicle type that is free. */
  rightSizeChanged(): void {
    if (this.used.length === 1) return;
    for (const slot of this.changed) {
      const trip = this.trips[slot];
      if (trip.orderCount === 0) continue;
      this.used[trip.typeIndex]--;
      for (let typeIndex = 0; typeIndex < this.used.length; typeIndex++) {
        if (trip.evaluations[typeIndex].cost < trip.cost && this.hasSpare(typeIndex)) trip.typeIndex = typeIndex;
      }
      this.used[trip.typeIndex]++;
    }
  }

  tally(): void {
    const { trips, used } = this;
    let cost = 0;
    let tripCount = 0;
    for (let typeIndex = 0; typeIndex < used.length; typeIndex++) used[typeIndex] = 0;
    for (let slot = 0; slot < trips.length; slot++) {
      const trip = trips[slot];
      if (trip.orderCount === 0) continue;
      cost += trip.cost;
      tripCount++;
      used[trip.typeIndex]++;
    }
    this.cost = cost;
    this.tripCount = tripCount;
    this.unplanned = this.waiting.length;
    if (this.instance.locks)
      this.unplannedLocked = this.waiting.filter((order) => isLocked(this.instance, order)).length;
  }

  commit(): void {
    while (this.changed.length > 0) {
      const slot = this.changed.pop() as number;
      this.spare.push(this.committed[slot] as SearchTrip);
      this.committed[slot] = null;
    }
    refill(this.committedWaiting, this.waiting);
  }

  rollBack(): void {
    while (this.changed.length > 0) {
      const slot = this.changed.pop() as number;
      const trip = this.committed[slot] as SearchTrip;
      this.spare.push(this.trips[slot]);
      this.trips[slot] = trip;
      this.committed[slot] = null;
      for (let at = 0; at < trip.orderCount; at++) this.slotOf[trip.orders[at]] = slot;
    }
    refill(this.waiting, this.committedWaiting);
    for (const order of this.waiting) this.slotOf[order] = UNPLANNED;
    this.tally();
  }

  private addSlot(): number {
    const trip = this.spare.pop() ?? new SearchTrip(this.instance);
    trip.clear();
    trip.refresh();
    this.committed.push(null);
    return this.trips.push(trip) - 1;
  }
}

/** Popping keeps an array's memory, where setting its length to 0 gives it away. */
export function refill(target: number[], source: readonly number[]): void {
  while (target.length > source.length) target.pop();
  for (let index = 0; index < source.length; index++) target[index] = source[index];
}
