/** Finds loads that are worth more than they cost at given prices, and proves that there are no others. */
import { sum } from '../../../../core/collections.ts';
import type { Budget } from '../../../../toolkit/budget.ts';
import type { Instance } from '../../rules/instance.ts';
import type { IndexedTour } from '../indexed-plan.ts';
import { relax, sequencerFor } from '../sequencing/relaxation.ts';
import { type Sequencer, UNDECIDED } from '../sequencing/sequencer.ts';
import { LoadCosts } from './load-costs.ts';
import { LoadTree, type TreeVisitor } from './load-tree.ts';
import { type Load, type Prices, worthOf } from './prices.ts';

export class Pricing {
  private readonly instance: Instance;
  private readonly sequencer: Sequencer;
  private readonly costs: LoadCosts;
  /** Null if relaxing changes nothing. */
  private readonly relaxedCosts: LoadCosts | null;
  private readonly tree: LoadTree;
  private workCharged = 0;

  constructor(instance: Instance) {
    const relaxed = relax(instance);
    this.instance = instance;
    this.sequencer = sequencerFor(instance, () => relaxed);
    this.costs = new LoadCosts(instance, this.sequencer);
    this.relaxedCosts =
      relaxed === instance
        ? null
        : new LoadCosts(
            relaxed,
            sequencerFor(relaxed, () => relaxed),
          );
    this.tree = new LoadTree(relaxed, this.relaxedCosts ?? this.costs);
  }

  /** Null if the vehicle type cannot take the orders, or there are too many to sequence. */
  tour({ orders, typeIndex }: Omit<Load, 'cost'>): IndexedTour | null {
    const cost = this.sequencer.cheapest(orders, orders.length, typeIndex);
    return cost === UNDECIDED || cost === Infinity ? null : this.sequencer.tour();
  }

  /**
   * The most profitable loads, and a lower bound on any plan's value; null if the search was cut short. The tree meets
   * each load under one of its orders, and a plan has at most one load under each, so the bound holds at any prices.
   */
  search(
    prices: Prices,
    noise: number,
    nodesForAnOrder: number,
    budget: Budget,
  ): { tours: IndexedTour[]; bound: number | null } {
    const profits = new Float64Array(prices.prizes.length);
    const loads: Load[] = [];
    const isComplete = this.walk(
      prices,
      budget,
      { wantsEveryLoad: this.relaxedCosts !== null, nodesForAnOrder },
      (first) => -profits[first],
      (load, reduced) => {
        profits[load.orders[0]] = -reduced;
        if (reduced < -noise) loads.push(load);
      },
    );
    return {
      tours: loads.flatMap((load) => this.tour(load) ?? []),
      bound: isComplete ? worthOf(prices, this.instance) - sum(profits, (profit) => profit) : null,
    };
  }

  /** Every load with a reduced cost under `limit`. If that is more than `most`, the limit is lowered until it is not. */
  list(prices: Prices, limit: number, most: number, budget: Budget): { loads: Load[]; limit: number } | null {
    let found: { load: Load; reduced: number }[] = [];
    const trim = (): void => {
      if (found.length <= most) return;
      limit = found.sort((one, other) => one.reduced - other.reduced)[most].reduced;
      found = found.filter(({ reduced }) => reduced < limit);
    };
    const isComplete = this.walk(
      prices,
      budget,
      { wantsEveryLoad: true, nodesForAnOrder: Infinity },
      () => limit,
      (load, reduced) => {
        if (found.push({ load, reduced }) > 1.25 * most) trim();
      },
    );
    trim();
    return isComplete ? { loads: found.map(({ load }) => load), limit } : null;
  }

  /** Visits, at their real costs, the loads under the limit. */
  private walk(
    prices: Prices,
    budget: Budget,
    scope: Pick<TreeVisitor, 'wantsEveryLoad' | 'nodesForAnOrder'>,
    limitUnder: (first: number) => number,
    visit: (load: Load, reduced: number) => void,
  ): boolean {
    let isDecided = true;
    const visitReal = (load: Load, relaxedReduced: number): void => {
      const cost = this.relaxedCosts ? this.costs.of(load.orders, load.orders.length, load.typeIndex) : load.cost;
      const reduced = relaxedReduced + cost - load.cost;
      if (cost === UNDECIDED) isDecided = false;
      else if (reduced < limitUnder(load.orders[0])) visit({ ...load, cost }, reduced);
    };
    const visitor = { ...scope, limitUnder, visit: visitReal, shouldStop: () => this.isOver(budget) };
    // Small vehicle types first: they are quick, and what they find tightens the limit for the large ones.
    const types = [...this.instance.types.entries()].sort(([, one], [, other]) => one.deckMetres - other.deckMetres);
    return types.map(([typeIndex]) => this.tree.search(typeIndex, prices, visitor)).every(Boolean) && isDecided;
  }

  /** Charges the work done so far, in units of about one ruin-and-recreate iteration. */
  private isOver(budget: Budget): boolean {
    const work = (this.tree.nodes + this.costs.misses + (this.relaxedCosts?.misses ?? 0)) / 10;
    budget.spend(work - this.workCharged);
    this.workCharged = work;
    return budget.isOver();
  }
}
