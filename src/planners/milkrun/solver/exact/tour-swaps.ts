/** Quick pricing: from a known tour, add, drop or swap one order for as long as that lowers the reduced cost. */
import { range } from '../../../../core/collections.ts';
import type { Budget } from '../../../../toolkit/budget.ts';
import { Random } from '../../../../toolkit/random.ts';
import type { Instance } from '../../rules/instance.ts';
import { isLocked } from '../../rules/locks.ts';
import type { IndexedTour } from '../indexed-plan.ts';
import { InsertionFinder } from '../search/insertion.ts';
import { type Insertion, SearchTour } from '../search/search-tour.ts';
import { type Prices, CutCounter } from './prices.ts';

const NONE = -1;

export class TourSwaps {
  private readonly instance: Instance;
  private readonly finder: InsertionFinder;
  private readonly trial: SearchTour;
  private readonly isAboard: Uint8Array;
  /** The best change to the present tour so far. */
  private reduced = Infinity;
  private dropped = NONE;
  private added = NONE;
  private insertion: Insertion | null = null;

  constructor(instance: Instance) {
    this.instance = instance;
    this.finder = new InsertionFinder(instance, new Random(0));
    this.trial = new SearchTour(instance);
    this.isAboard = new Uint8Array(instance.orders.length);
  }

  /** The tours on the way down from each start, on every vehicle type, whose reduced cost is under `limit`. */
  descend(starts: readonly IndexedTour[], prices: Prices, limit: number, budget: Budget): IndexedTour[] {
    const cuts = new CutCounter(prices);
    const { prizes } = prices;
    const richestFirst = Int32Array.from(
      range(prizes.length).filter((order) => prizes[order] > 0 && !isLocked(this.instance, order)),
    ).sort((one, other) => prizes[other] - prizes[one]);
    const found: IndexedTour[] = [];
    // Descents from different starts soon meet, and then have the same reduced cost.
    const seen = new Set<number>();
    for (const start of starts) {
      for (let typeIndex = 0; typeIndex < this.instance.types.length; typeIndex++) {
        this.reduced = Infinity;
        for (let tour: IndexedTour | null = { ...start, typeIndex }; tour;) {
          budget.spend(1);
          tour = this.bestChange(tour, richestFirst, prices, cuts);
          if (!tour) break;
          const key = tour.orders.reduce((total, order) => total + Math.sqrt(order + 2), this.reduced);
          if (seen.has(key)) break;
          seen.add(key);
          if (this.reduced < limit) found.push(tour);
        }
      }
      if (budget.isOver()) break;
    }
    return found;
  }

  /** Null if nothing lowers `reduced`. */
  private bestChange(tour: IndexedTour, candidates: Int32Array, prices: Prices, cuts: CutCounter): IndexedTour | null {
    const before = this.reduced;
    for (const order of tour.orders) this.isAboard[order] = 1;
    for (let dropped = NONE; dropped < tour.orders.length; dropped++) {
      if (this.load(tour, dropped)) this.tryAdditions(dropped, candidates, prices, cuts);
    }
    for (const order of tour.orders) this.isAboard[order] = 0;
    if (this.reduced === before) return null;
    const { trial } = this;
    this.load(tour, this.dropped);
    if (this.insertion) {
      trial.insert(this.added, this.insertion);
      trial.refresh();
    }
    return trial.cost < Infinity ? trial.toIndexed() : null;
  }

  /** Returns whether the tour without that position can be driven. */
  private load(tour: IndexedTour, dropped: number): boolean {
    const { trial } = this;
    trial.copyFrom(tour);
    if (dropped !== NONE) trial.removeAt(dropped);
    trial.dropIdle();
    trial.refresh();
    return trial.cost < Infinity;
  }

  /** Tries the tour as it is, and with each candidate. */
  private tryAdditions(dropped: number, candidates: Int32Array, { prizes, typeDuals }: Prices, cuts: CutCounter): void {
    const { trial, finder, isAboard } = this;
    let reduced = trial.cost + typeDuals[trial.typeIndex];
    for (let at = 0; at < trial.orderCount; at++) {
      reduced += cuts.cutDualFor(trial.orders[at]) - prizes[trial.orders[at]];
      cuts.add(trial.orders[at]);
    }
    // The margin keeps rounding from making a tour better than itself.
    const margin = 1e-9 * (trial.cost + Math.abs(reduced));
    if (trial.orderCount > 0 && reduced + margin < this.reduced) this.keep(reduced, dropped, NONE, null);
    for (let rank = 0; rank < candidates.length; rank++) {
      const order = candidates[rank];
      if (reduced + margin - prizes[order] >= this.reduced) break;
      if (isAboard[order]) continue;
      const beforeDetour = reduced + cuts.cutDualFor(order) - prizes[order];
      finder.reset(this.reduced - margin - beforeDetour);
      finder.consider(trial, order, trial.typeIndex);
      const { best } = finder;
      if (best) this.keep(beforeDetour + best.delta, dropped, order, { ...best });
    }
    for (let at = 0; at < trial.orderCount; at++) cuts.add(trial.orders[at], -1);
  }

  private keep(reduced: number, dropped: number, added: number, insertion: Insertion | null): void {
    this.reduced = reduced;
    this.dropped = dropped;
    this.added = added;
    this.insertion = insertion;
  }
}
