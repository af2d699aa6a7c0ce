/** A whole plan under search. Changes since the last `commit` can be rolled back, and neither allocates. */
import type { Instance } from '../../rules/instance.ts';
import { isLocked } from '../../rules/locks.ts';
import type { Score } from '../../rules/score.ts';
import { type Draft, draftOf } from '../draft.ts';
import { type Insertion, Tour } from './tour.ts';

export const UNPLANNED = -1;

export class Solution implements Score {
  readonly instance: Instance;
  /** By slot. Some are empty. */
  readonly tours: Tour[] = [];
  /** By order: its tour's slot, or `UNPLANNED`. */
  readonly slotOf: Int32Array;
  /** The orders on no tour. */
  readonly waiting: number[] = [];
  /** By vehicle: the tours that it drives. */
  readonly used: Int32Array;
  /** The slots changed since the last commit. */
  readonly changed: number[] = [];
  /** These four are as of the last `tally`. */
  unplannedLocked = 0;
  cost = 0;
  unplanned = 0;
  tourCount = 0;
  /** By slot: the tour as it was at the last commit, if it has changed since. */
  private readonly committed: (Tour | null)[] = [];
  private readonly committedWaiting: number[] = [];
  private readonly spare: Tour[] = [];

  constructor(instance: Instance) {
    this.instance = instance;
    this.slotOf = new Int32Array(instance.orders.length);
    this.used = new Int32Array(instance.vehicles.length);
    this.load(draftOf(instance, []));
  }

  load(draft: Draft): void {
    this.commit();
    this.spare.push(...this.tours.splice(0));
    this.committed.length = 0;
    this.slotOf.fill(UNPLANNED);
    for (const route of draft.routes) {
      const slot = this.addSlot();
      this.tours[slot].copyFrom(route);
      this.tours[slot].refresh();
      for (const order of route.orders) this.slotOf[order] = slot;
    }
    this.waiting.length = 0;
    this.slotOf.forEach((slot, order) => slot === UNPLANNED && this.waiting.push(order));
    this.tally();
    this.commit();
  }

  toDraft(): Draft {
    const routes = this.tours.filter((tour) => tour.orderCount > 0).map((tour) => tour.toDraft());
    return draftOf(this.instance, routes);
  }

  emptySlot(): number {
    const { tours } = this;
    for (let slot = 0; slot < tours.length; slot++) if (tours[slot].orderCount === 0) return slot;
    return this.addSlot();
  }

  hasSpare(vehicle: number): boolean {
    return this.used[vehicle] < this.instance.vehicles[vehicle].count;
  }

  /** Starts a change to a tour, which `close` ends. In between, only the tour's orders and stop numbers hold. */
  open(slot: number): Tour {
    const tour = this.tours[slot];
    if (tour.orderCount > 0) this.used[tour.vehicle]--;
    if (this.committed[slot]) return tour;
    const copy = this.spare.pop() ?? new Tour(this.instance);
    copy.copyFrom(tour);
    this.committed[slot] = tour;
    this.changed.push(slot);
    return (this.tours[slot] = copy);
  }

  close(tour: Tour): void {
    tour.refresh();
    // Without the triangle inequality, a tour can be late for having lost a stop.
    if (tour.cost === Infinity) {
      while (tour.orderCount > 0) this.unplan(tour, 0);
      tour.refresh();
    }
    if (tour.orderCount > 0) this.used[tour.vehicle]++;
  }

  /** Takes the order at position `at` off an open tour. */
  unplan(tour: Tour, at: number): void {
    this.slotOf[tour.orders[at]] = UNPLANNED;
    this.waiting.push(tour.orders[at]);
    tour.removeAt(at);
  }

  emptyTour(slot: number): void {
    const tour = this.open(slot);
    while (tour.orderCount > 0) this.unplan(tour, 0);
    this.close(tour);
  }

  /** The caller has taken `order` out of `waiting`. */
  insert(slot: number, order: number, insertion: Insertion): void {
    const tour = this.open(slot);
    tour.insert(order, insertion);
    this.slotOf[order] = slot;
    this.close(tour);
  }

  /** Gives each changed tour the cheapest vehicle that is free. */
  rightSizeChanged(): void {
    if (this.used.length === 1) return;
    for (const slot of this.changed) {
      const tour = this.tours[slot];
      if (tour.orderCount === 0) continue;
      this.used[tour.vehicle]--;
      for (let vehicle = 0; vehicle < this.used.length; vehicle++) {
        if (tour.drives[vehicle].cost < tour.cost && this.hasSpare(vehicle)) tour.vehicle = vehicle;
      }
      this.used[tour.vehicle]++;
    }
  }

  tally(): void {
    const { tours, used } = this;
    let cost = 0;
    let tourCount = 0;
    for (let vehicle = 0; vehicle < used.length; vehicle++) used[vehicle] = 0;
    for (let slot = 0; slot < tours.length; slot++) {
      const tour = tours[slot];
      if (tour.orderCount === 0) continue;
      cost += tour.cost;
      tourCount++;
      used[tour.vehicle]++;
    }
    this.cost = cost;
    this.tourCount = tourCount;
    this.unplanned = this.waiting.length;
    if (this.instance.locks)
      this.unplannedLocked = this.waiting.filter((order) => isLocked(this.instance, order)).length;
  }

  commit(): void {
    while (this.changed.length > 0) {
      const slot = this.changed.pop() as number;
      this.spare.push(this.committed[slot] as Tour);
      this.committed[slot] = null;
    }
    refill(this.committedWaiting, this.waiting);
  }

  rollBack(): void {
    while (this.changed.length > 0) {
      const slot = this.changed.pop() as number;
      const tour = this.committed[slot] as Tour;
      this.spare.push(this.tours[slot]);
      this.tours[slot] = tour;
      this.committed[slot] = null;
      for (let at = 0; at < tour.orderCount; at++) this.slotOf[tour.orders[at]] = slot;
    }
    refill(this.waiting, this.committedWaiting);
    for (const order of this.waiting) this.slotOf[order] = UNPLANNED;
    this.tally();
  }

  private addSlot(): number {
    const tour = this.spare.pop() ?? new Tour(this.instance);
    tour.clear();
    tour.refresh();
    this.committed.push(null);
    return this.tours.push(tour) - 1;
  }
}

/** Popping keeps an array's memory, where setting its length to 0 gives it away. */
export function refill(target: number[], source: readonly number[]): void {
  while (target.length > source.length) target.pop();
  for (let index = 0; index < source.length; index++) target[index] = source[index];
}
