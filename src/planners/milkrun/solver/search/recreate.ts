/** Puts the waiting orders back one by one, each where it adds least. */
import type { Random } from '../../../../toolkit/random.ts';
import { NONE } from '../../rules/company.ts';
import type { Instance } from '../../rules/instance.ts';
import { OPTIONAL } from '../../rules/score.ts';
import { PARAMETERS } from '../parameters.ts';
import { GroupInsertion } from './groups.ts';
import { InsertionFinder } from './insertion.ts';
import { rankingsOf, sortBy } from './rankings.ts';
import type { SearchTour } from './search-tour.ts';
import { refill, type Solution, UNPLANNED } from './solution.ts';

const INSERTION = PARAMETERS.insertion;

export interface Limits {
  mostTours: number;
  /** Of the tours and the penalties together. */
  cost: number;
  /** For each order that is left out. */
  penalty: number;
  /** Often, the orders that are lowest here go first. */
  priority: Float64Array | null;
}

export const NO_LIMITS: Readonly<Limits> = { mostTours: Infinity, cost: Infinity, penalty: 0, priority: null };

export class GreedyInsertion {
  private readonly instance: Instance;
  private readonly random: Random;
  private readonly finder: InsertionFinder;
  private readonly groups: GroupInsertion | null;
  /** Ways to rank the orders, lowest first. */
  private readonly rankings: Float64Array[];
  /** By order: the more important first, and last those that a courier may take. Null if all are alike. */
  private readonly importance: Float64Array | null;
  private readonly shortlistSize: number;
  private readonly hasSeveralTrips: boolean;
  private readonly queue: number[] = [];

  constructor(instance: Instance, random: Random, blinkRate = INSERTION.blinkRate) {
    const { company, types, rank, rankCount } = instance;
    this.instance = instance;
    this.random = random;
    this.finder = new InsertionFinder(instance, random);
    this.finder.blinkRate = blinkRate;
    this.groups = company?.groupSizes.length ? new GroupInsertion(instance, company, random) : null;
    this.rankings = rankingsOf(instance);
    const importance = Float64Array.from(rank, (own) => (own === OPTIONAL ? rankCount : own));
    this.importance = importance.some((own) => own !== importance[0]) ? importance : null;
    this.shortlistSize = types.some((type) => type.hasClockRules) ? INSERTION.shortlist : 1;
    this.hasSeveralTrips = types.some((type) => type.maxTrips > 1);
  }

  /** Puts on all of `orders` that it can, whatever a courier would take for them. */
  complete(solution: Solution, orders: readonly number[]): void {
    refill(this.queue, orders);
    this.arrange(null, true);
    for (const order of this.queue) this.place(solution, order, Infinity, false);
    solution.rightSizeChanged();
    solution.tally();
  }

  /** Returns false, with the plan half made, as soon as it is plain that it will cost more than `limits.cost`. */
  recreate(solution: Solution, limits: Limits = NO_LIMITS): boolean {
    const { queue, random } = this;
    const { types, rank, skipCost } = this.instance;
    const { mostTours, priority } = limits;
    const wasShort = solution.unplanned > 0;
    solution.tally();
    this.pickWaiting(solution);
    this.arrange(priority, wasShort && random.chance(INSERTION.importanceRate));
    // A truck may pay for several orders where it does not for one.
    const mindsCouriers = !random.chance(INSERTION.courierTrustRate);
    let room = limits.cost - solution.cost;
    for (const order of queue) if (rank[order] === OPTIONAL) room += skipCost[order];
    for (let index = 0; index < queue.length; index++) {
      const order = queue[index];
      let added = index === 0 ? this.placeOnTrust(solution, order, mostTours) : Infinity;
      if (added === Infinity) added = this.place(solution, order, mostTours, mindsCouriers);
      if (added === Infinity) added = rank[order] === OPTIONAL ? skipCost[order] : limits.penalty;
      // With several vehicle types, a smaller truck may yet make up for it.
      if ((room -= added) < 0 && types.length === 1) return false;
    }
    solution.rightSizeChanged();
    solution.tally();
    return true;
  }

  /** All that have just been taken off, and a few of those that were out before. */
  private pickWaiting({ waiting, committedWaiting }: Solution): void {
    const { queue, random } = this;
    refill(queue, waiting);
    for (let old = committedWaiting.length; old > INSERTION.mostRetried; old--) {
      queue[random.below(old)] = queue[old - 1];
      queue[old - 1] = queue[queue.length - 1];
      queue.pop();
    }
  }

  private arrange(priority: Float64Array | null, mindsImportance: boolean): void {
    const { queue, random, importance } = this;
    random.shuffle(queue);
    if (priority && random.chance(INSERTION.priorityRate)) sortBy(queue, priority);
    else if (!random.chance(INSERTION.randomSequenceRate)) sortBy(queue, random.pick(this.rankings));
    if (importance && mindsImportance) sortBy(queue, importance);
  }

  /** A new truck or trip pays only once it is full, which no single insertion shows. Returns as `place` does. */
  private placeOnTrust(solution: Solution, order: number, mostTours: number): number {
    const { finder, random } = this;
    const { types, company } = this.instance;
    if (company && company.groupOf[order] !== NONE) return Infinity;
    finder.reset(Infinity, 1);
    if (types.length > 1 && mostTours === Infinity && random.chance(INSERTION.newTruckRate)) {
      const typeIndex = random.below(types.length);
      if (solution.hasSpare(typeIndex)) finder.consider(solution.tours[solution.emptySlot()], order, typeIndex);
    } else if (this.hasSeveralTrips && random.chance(INSERTION.newTripRate)) {
      const { tours } = solution;
      for (let count = 0, first = random.below(tours.length); count < tours.length; count++) {
        const tour = tours[(first + count) % tours.length];
        if (tour.orderCount > 0) finder.considerNewTrips(tour, order, tour.typeIndex);
      }
    }
    return this.apply(solution, order, Infinity);
  }

  /** Returns what it adds, or less; infinite if the order stays out. */
  private place(solution: Solution, order: number, mostTours: number, mindsCouriers: boolean): number {
    const { finder, groups, shortlistSize } = this;
    const group = this.instance.company?.groupOf[order] ?? NONE;
    if (groups && group !== NONE) {
      const mayOpenTour = solution.tours.filter((tour) => tour.orderCount > 0).length < mostTours;
      if (solution.slotOf[order] === UNPLANNED) groups.insert(solution, group, mayOpenTour, mindsCouriers);
      return solution.slotOf[order] === UNPLANNED ? Infinity : 0;
    }
    const limit = mindsCouriers ? this.instance.skipCost[order] : Infinity;
    finder.reset(limit, shortlistSize);
    this.findPlace(solution, order, mostTours);
    const added = this.apply(solution, order, limit);
    if (added < Infinity || finder.shortlist.count < shortlistSize) return added;
    // All that seemed best break a rule after all.
    finder.reset(limit);
    this.findPlace(solution, order, mostTours);
    return this.apply(solution, order, limit);
  }

  private apply(solution: Solution, order: number, limit: number): number {
    const { shortlist } = this.finder;
    const best = shortlist.settle(order, limit);
    if (!best) return Infinity;
    const { changed } = shortlist;
    shortlist.changed = solution.replace(
      solution.tours.indexOf(best.tour as SearchTour),
      changed,
      changed.orderCount - 1,
    );
    return best.delta;
  }

  private findPlace(solution: Solution, order: number, mostTours: number): void {
    const { finder } = this;
    const { tours } = solution;
    const { types } = this.instance;
    let tourCount = 0;
    // Ties go to the first, so any tour may be that.
    for (let count = 0, slot = this.random.below(tours.length); count < tours.length; count++) {
      const tour = tours[slot];
      if (++slot === tours.length) slot = 0;
      if (tour.orderCount === 0) continue;
      tourCount++;
      finder.consider(tour, order, tour.typeIndex);
      for (let typeIndex = 0; types.length > 1 && typeIndex < types.length; typeIndex++) {
        if (typeIndex === tour.typeIndex || !solution.hasSpare(typeIndex)) continue;
        // A cheaper vehicle type waits for the end: the room in this one may yet be wanted.
        const more = tour.evaluationOn(typeIndex).cost - tour.cost;
        if (more >= 0 && more < finder.limit) finder.consider(tour, order, typeIndex);
      }
    }
    if (tourCount < mostTours) {
      const empty = tours[solution.emptySlot()];
      for (let typeIndex = 0; typeIndex < types.length; typeIndex++) {
        if (solution.hasSpare(typeIndex)) finder.considerNewTrips(empty, order, typeIndex);
      }
    }
  }
}
