/** A whole plan under search. Changes since the last `commit` can be rolled back. No dock is ever overbooked. */
import { NONE } from '../../rules/company.ts';
import { DockBook, NO_STAYS } from '../../rules/docks.ts';
import type { Instance } from '../../rules/instance.ts';
import { OPTIONAL, type Score } from '../../rules/score.ts';
import { type IndexedPlan, indexedPlanOf, type IndexedTour } from '../indexed-plan.ts';
import { SearchTour } from './search-tour.ts';

export const UNPLANNED = -1;

const NO_TOUR: IndexedTour = { typeIndex: 0, cost: 0, orders: [], pickupStop: [], deliveryStop: [] };
const ROUNDING = 1e-12;

export class Solution implements Score {
  readonly instance: Instance;
  /** By slot. Some are empty. */
  readonly tours: SearchTour[] = [];
  /** By order: its tour's slot, or `UNPLANNED`. */
  readonly slotOf: Int32Array;
  /** The orders on no tour: first those that were so at the last commit. */
  readonly waiting: number[] = [];
  readonly committedWaiting: number[] = [];
  /** By vehicle type: the tours that it drives. */
  readonly used: Int32Array;
  /** The slots changed since the last commit. */
  readonly changed: number[] = [];
  /** These are as of the last `tally`. An order that is left to a courier is not unplanned, and counts in the cost. */
  readonly left: number[];
  cost = 0;
  unplanned = 0;
  tourCount = 0;
  tripCount = 0;
  /** By slot: the tour as it was at the last commit, if it has changed since. */
  private readonly committed: (SearchTour | null)[] = [];
  private readonly spare: SearchTour[] = [];
  private book: DockBook | null = null;

  constructor(instance: Instance) {
    this.instance = instance;
    this.slotOf = new Int32Array(instance.orders.length);
    this.used = new Int32Array(instance.types.length);
    this.left = Array.from({ length: instance.rankCount }, () => 0);
    this.load(indexedPlanOf(instance, []));
  }

  get hasLostLocked(): boolean {
    return this.instance.locks !== null && this.left[0] > 0;
  }

  /** Where docks are few, each tour is timed anew unless that costs more, and one that finds no docks is given up. */
  load(plan: IndexedPlan): void {
    const { tours, instance } = this;
    this.commit();
    this.spare.push(...tours.splice(0));
    this.committed.length = this.waiting.length = 0;
    this.slotOf.fill(UNPLANNED);
    this.book = instance.docks && new DockBook(instance.docks);
    for (const tour of plan.tours) {
      const slot = this.addSlot(tour);
      for (const order of tour.orders) this.slotOf[order] = slot;
    }
    this.slotOf.forEach((slot, order) => slot === UNPLANNED && this.waiting.push(order));
    if (this.book) this.shareDocks(this.book, plan.tours);
    else for (const tour of tours) this.settle(tour);
    this.tally();
    this.commit();
  }

  private shareDocks(book: DockBook, indexed: IndexedTour[]): void {
    const kept = indexed.map(({ times }, slot) => {
      const tour = this.tours[slot];
      const stays = times && tour.stays(times);
      if (!stays || !book.hasRoomFor(stays)) return undefined;
      book.book((tour.held = stays));
      return times;
    });
    this.tours.forEach((tour, slot) => {
      tour.refresh();
      if (kept[slot] && tour.cost > indexed[slot].cost * (1 + ROUNDING)) tour.refresh(kept[slot]);
      this.settle(tour);
    });
  }

  toIndexed(): IndexedPlan {
    const tours = this.tours.filter((tour) => tour.orderCount > 0).map((tour) => tour.toIndexed());
    return indexedPlanOf(this.instance, tours);
  }

  emptySlot(): number {
    const { tours } = this;
    for (let slot = 0; slot < tours.length; slot++) if (tours[slot].orderCount === 0) return slot;
    return this.addSlot(NO_TOUR);
  }

  hasSpare(typeIndex: number): boolean {
    return this.used[typeIndex] < this.instance.types[typeIndex].count;
  }

  /** Starts a change to a tour, which `close` ends. In between, only the tour's orders and stop numbers hold. */
  open(slot: number): SearchTour {
    const tour = this.tours[slot];
    if (tour.orderCount > 0) this.used[tour.typeIndex]--;
    if (this.committed[slot]) return tour;
    const copy = this.spare.pop() ?? new SearchTour(this.instance);
    copy.copyFrom(tour);
    this.committed[slot] = tour;
    this.changed.push(slot);
    return (this.tours[slot] = copy);
  }

  close(tour: SearchTour): void {
    tour.dropIdle();
    tour.refresh();
    this.settle(tour);
    if (tour.orderCount > 0) this.used[tour.typeIndex]++;
  }

  /** Gives an evaluated tour its docks. Without the triangle inequality, one can be late for having lost a stop. */
  private settle(tour: SearchTour): void {
    if (tour.cost === Infinity) {
      while (tour.orderCount > 0) this.unplan(tour, 0);
      tour.dropIdle();
      tour.refresh();
    }
    if (!this.book) return;
    this.book.release(tour.held);
    this.book.book((tour.held = tour.stays()));
  }

  /** Takes the order at position `at` off an open tour. */
  unplan(tour: SearchTour, at: number): void {
    this.slotOf[tour.orders[at]] = UNPLANNED;
    this.waiting.push(tour.orders[at]);
    tour.removeAt(at);
  }

  emptyTour(slot: number): void {
    const tour = this.open(slot);
    while (tour.orderCount > 0) this.unplan(tour, 0);
    this.close(tour);
  }

  /**
   * Puts an evaluated copy of the slot's tour in its place, and returns a tour to be used instead of that copy. The
   * orders from position `from` on are new to it; they stay in `waiting` until `tally`.
   */
  replace(slot: number, tour: SearchTour, from: number): SearchTour {
    const old = this.tours[slot];
    if (old.orderCount > 0) this.used[old.typeIndex]--;
    if (tour.orderCount > 0) this.used[tour.typeIndex]++;
    for (let at = from; at < tour.orderCount; at++) this.slotOf[tour.orders[at]] = slot;
    this.tours[slot] = tour;
    tour.growing = NONE;
    this.settle(tour);
    if (this.committed[slot]) return old;
    this.committed[slot] = old;
    this.changed.push(slot);
    return this.spare.pop() ?? new SearchTour(this.instance);
  }

  /** What `rightSizeChanged` could save at most. */
  rightSizingGain(): number {
    const { used, changed } = this;
    let gain = 0;
    for (let index = 0; used.length > 1 && index < changed.length; index++) {
      const tour = this.tours[changed[index]];
      if (tour.orderCount > 0) gain += tour.cost - tour.evaluationOn(this.cheapestTypeFor(tour)).cost;
    }
    return gain;
  }

  private cheapestTypeFor(tour: SearchTour): number {
    const { types, isPhased } = this.instance;
    let cheapest = tour.typeIndex;
    let least = tour.cost;
    for (let typeIndex = 0; typeIndex < types.length; typeIndex++) {
      if (typeIndex === tour.typeIndex || !this.hasSpare(typeIndex)) continue;
      if (types[typeIndex].fixedCost >= least || (isPhased && tour.tripKg[0] > types[typeIndex].payload)) continue;
      const { cost } = tour.evaluationOn(typeIndex);
      if (cost >= least) continue;
      cheapest = typeIndex;
      least = cost;
    }
    return cheapest;
  }

  /** Gives each changed tour the cheapest vehicle type that is free. */
  rightSizeChanged(): void {
    const { used } = this;
    for (let index = 0; used.length > 1 && index < this.changed.length; index++) {
      const tour = this.tours[this.changed[index]];
      const cheapest = tour.orderCount > 0 ? this.cheapestTypeFor(tour) : tour.typeIndex;
      if (cheapest === tour.typeIndex) continue;
      this.open(this.changed[index]).typeIndex = cheapest;
      this.close(tour);
    }
  }

  tally(): void {
    const { tours, used, waiting, left, slotOf } = this;
    const { rank, skipCost } = this.instance;
    let cost = 0;
    let tourCount = 0;
    let tripCount = 0;
    let unplanned = 0;
    let stillWaiting = 0;
    for (let typeIndex = 0; typeIndex < used.length; typeIndex++) used[typeIndex] = 0;
    for (let slot = 0; slot < tours.length; slot++) {
      const tour = tours[slot];
      if (tour.orderCount === 0) continue;
      cost += tour.cost;
      tourCount++;
      tripCount += tour.tripCount;
      used[tour.typeIndex]++;
    }
    for (let each = 0; each < left.length; each++) left[each] = 0;
    for (let index = 0; index < waiting.length; index++) {
      const order = waiting[index];
      if (slotOf[order] !== UNPLANNED) continue;
      // One that was put on a tour and taken off again stands twice.
      slotOf[order] = UNPLANNED - 1;
      waiting[stillWaiting++] = order;
      if (rank[order] === OPTIONAL) cost += skipCost[order];
      else {
        left[rank[order]]++;
        unplanned++;
      }
    }
    while (waiting.length > stillWaiting) waiting.pop();
    for (let index = 0; index < stillWaiting; index++) slotOf[waiting[index]] = UNPLANNED;
    this.cost = cost;
    this.tourCount = tourCount;
    this.tripCount = tripCount;
    this.unplanned = unplanned;
  }

  commit(): void {
    while (this.changed.length > 0) {
      const slot = this.changed.pop() as number;
      this.spare.push(this.committed[slot] as SearchTour);
      this.committed[slot] = null;
    }
    refill(this.committedWaiting, this.waiting);
  }

  rollBack(): void {
    while (this.changed.length > 0) {
      const slot = this.changed.pop() as number;
      const tour = this.committed[slot] as SearchTour;
      this.book?.release(this.tours[slot].held);
      this.book?.book(tour.held);
      this.spare.push(this.tours[slot]);
      this.tours[slot] = tour;
      this.committed[slot] = null;
      for (let at = 0; at < tour.orderCount; at++) this.slotOf[tour.orders[at]] = slot;
    }
    refill(this.waiting, this.committedWaiting);
    for (const order of this.waiting) this.slotOf[order] = UNPLANNED;
    this.tally();
  }

  private addSlot(indexed: IndexedTour): number {
    const tour = this.spare.pop() ?? new SearchTour(this.instance);
    tour.copyFrom(indexed);
    tour.refresh();
    tour.book = this.book;
    tour.held = NO_STAYS;
    this.committed.push(null);
    return this.tours.push(tour) - 1;
  }
}

/** A plan whose tours were timed apart, or beside others that have since changed. It may lose tours. */
export function withinDocks(instance: Instance, plan: IndexedPlan): IndexedPlan {
  if (!instance.docks) return plan;
  const solution = new Solution(instance);
  solution.load(plan);
  return solution.toIndexed();
}

/** Popping keeps an array's memory, where setting its length to 0 gives it away. */
export function refill(target: number[], source: readonly number[]): void {
  while (target.length > source.length) target.pop();
  for (let index = 0; index < source.length; index++) target[index] = source[index];
}
