/** Puts the waiting orders back one by one, each where it adds least. */
import type { Random } from '../../../../toolkit/random.ts';
import { NONE } from '../../rules/company.ts';
import type { Instance } from '../../rules/instance.ts';
import { OPTIONAL } from '../../rules/score.ts';
import { PARAMETERS } from '../parameters.ts';
import { GroupInsertion } from './groups.ts';
import { Placement } from './placement.ts';
import { rankingsOf, sortBy } from './rankings.ts';
import { refill, type Solution, UNPLANNED } from './solution.ts';

const INSERTION = PARAMETERS.insertion;

export interface Limits {
  mostTours: number;
  /** Of the tours and the penalties together. */
  cost: number;
  /** For each order that is left out, times its weight. */
  penalty: number;
  weights: Float64Array | null;
  /** Often, the orders that are lowest here go first. */
  priority: Float64Array | null;
}

export const NO_LIMITS: Readonly<Limits> = {
  mostTours: Infinity,
  cost: Infinity,
  penalty: 0,
  weights: null,
  priority: null,
};

export const penaltyOf = ({ penalty, weights }: Limits, order: number): number =>
  penalty * (weights ? weights[order] : 1);

export class GreedyInsertion {
  readonly placement: Placement;
  private readonly instance: Instance;
  private readonly random: Random;
  private readonly groups: GroupInsertion | null;
  /** Ways to rank the orders, lowest first. */
  private readonly rankings: Float64Array[];
  /** By order: the more important first, and last those that a courier may take. Null if all are alike. */
  private readonly importance: Float64Array | null;
  private readonly queue: number[] = [];

  constructor(instance: Instance, random: Random, blinkRate = INSERTION.blinkRate) {
    const { company, rank, rankCount } = instance;
    this.instance = instance;
    this.random = random;
    this.placement = new Placement(instance, random, blinkRate);
    this.groups = company?.groupSizes.length ? new GroupInsertion(instance, company, random) : null;
    this.rankings = rankingsOf(instance);
    const importance = Float64Array.from(rank, (own) => (own === OPTIONAL ? rankCount : own));
    this.importance = importance.some((own) => own !== importance[0]) ? importance : null;
  }

  /** Puts on all of `orders` that it can, whatever a courier would take for them. */
  complete(solution: Solution, orders: readonly number[]): void {
    refill(this.queue, orders);
    this.arrange(null, true);
    for (const order of this.queue) {
      if (this.isInGroup(order)) this.placeGroup(solution, order, Infinity, false);
      else this.placement.anywhere(solution, order, Infinity, Infinity);
    }
    solution.rightSizeChanged();
    solution.tally();
  }

  /** Returns false, with the plan half made, as soon as it is plain that it will cost more than `limits.cost`. */
  recreate(solution: Solution, limits: Limits = NO_LIMITS): boolean {
    const { queue, random, placement } = this;
    const { rank, skipCost } = this.instance;
    const { mostTours, priority } = limits;
    const wasShort = solution.unplanned > 0;
    solution.tally();
    this.pickWaiting(solution);
    this.arrange(priority, wasShort && random.chance(INSERTION.importanceRate));
    // A truck may pay for several orders where it does not for one.
    const mindsCouriers = !random.chance(INSERTION.courierTrustRate);
    const looksNearby = solution.tripCount > INSERTION.near.leastTrips && !random.chance(INSERTION.near.farRate);
    let room = limits.cost - solution.cost;
    for (const order of queue) if (rank[order] === OPTIONAL) room += skipCost[order];
    for (let index = 0; index < queue.length; index++) {
      const order = queue[index];
      const limit = mindsCouriers ? skipCost[order] : Infinity;
      let added = Infinity;
      if (this.isInGroup(order)) added = this.placeGroup(solution, order, mostTours, mindsCouriers);
      else {
        if (index === 0) added = placement.onTrust(solution, order, mostTours === Infinity);
        if (added === Infinity && looksNearby) added = placement.nearby(solution, order, limit);
        if (added === Infinity) added = placement.anywhere(solution, order, limit, mostTours);
      }
      if (added === Infinity) added = rank[order] === OPTIONAL ? skipCost[order] : penaltyOf(limits, order);
      if ((room -= added) < 0 && room + solution.rightSizingGain() < 0) return false;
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

  private isInGroup(order: number): boolean {
    return this.groups !== null && this.instance.company?.groupOf[order] !== NONE;
  }

  /** Returns 0, which is no more than it adds, or infinite if the order stays out. */
  private placeGroup(solution: Solution, order: number, mostTours: number, mindsCouriers: boolean): number {
    const mayOpenTour = solution.tours.filter((tour) => tour.orderCount > 0).length < mostTours;
    if (solution.slotOf[order] === UNPLANNED) this.groups?.insert(solution, order, mayOpenTour, mindsCouriers);
    return solution.slotOf[order] === UNPLANNED ? Infinity : 0;
  }
}
