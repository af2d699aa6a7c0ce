/** Quick pricing: from a known route, add, drop or swap one order for as long as that lowers the reduced cost. */
import { range } from '../../../../core/collections.ts';
import type { Budget } from '../../../../toolkit/budget.ts';
import { Random } from '../../../../toolkit/random.ts';
import type { Instance } from '../../rules/instance.ts';
import { isLocked } from '../../rules/locks.ts';
import type { DraftRoute } from '../draft.ts';
import { InsertionFinder } from '../search/insertion.ts';
import { type Insertion, Tour } from '../search/tour.ts';
import { type Prices, TollMeter } from './prices.ts';

const NONE = -1;

export class RouteSwaps {
  private readonly instance: Instance;
  private readonly finder: InsertionFinder;
  private readonly tour: Tour;
  private readonly isAboard: Uint8Array;
  /** The best change to the present route so far. */
  private reduced = Infinity;
  private dropped = NONE;
  private added = NONE;
  private insertion: Insertion | null = null;

  constructor(instance: Instance) {
    this.instance = instance;
    this.finder = new InsertionFinder(instance, new Random(0));
    this.tour = new Tour(instance);
    this.isAboard = new Uint8Array(instance.orders.length);
  }

  /** The routes on the way down from each start, on every vehicle, whose reduced cost is under `limit`. */
  descend(starts: readonly DraftRoute[], prices: Prices, limit: number, budget: Budget): DraftRoute[] {
    const meter = new TollMeter(prices);
    const { prizes } = prices;
    const richestFirst = Int32Array.from(
      range(prizes.length).filter((order) => prizes[order] > 0 && !isLocked(this.instance, order)),
    ).sort((one, other) => prizes[other] - prizes[one]);
    const found: DraftRoute[] = [];
    // Descents from different starts soon meet, and then have the same reduced cost.
    const seen = new Set<number>();
    for (const start of starts) {
      for (let vehicle = 0; vehicle < this.instance.vehicles.length; vehicle++) {
        this.reduced = Infinity;
        for (let route: DraftRoute | null = { ...start, vehicle }; route;) {
          budget.spend(1);
          route = this.bestChange(route, richestFirst, prices, meter);
          if (!route) break;
          const key = route.orders.reduce((total, order) => total + Math.sqrt(order + 2), this.reduced);
          if (seen.has(key)) break;
          seen.add(key);
          if (this.reduced < limit) found.push(route);
        }
      }
      if (budget.isOver()) break;
    }
    return found;
  }

  /** Null if nothing lowers `reduced`. */
  private bestChange(route: DraftRoute, candidates: Int32Array, prices: Prices, meter: TollMeter): DraftRoute | null {
    const before = this.reduced;
    for (const order of route.orders) this.isAboard[order] = 1;
    for (let dropped = NONE; dropped < route.orders.length; dropped++) {
      if (this.load(route, dropped)) this.tryAdditions(dropped, candidates, prices, meter);
    }
    for (const order of route.orders) this.isAboard[order] = 0;
    if (this.reduced === before) return null;
    const { tour } = this;
    this.load(route, this.dropped);
    if (this.insertion) {
      tour.insert(this.added, this.insertion);
      tour.refresh(route.vehicle);
    }
    return tour.cost < Infinity ? tour.toDraft() : null;
  }

  /** Returns whether the route without that position can be driven. */
  private load(route: DraftRoute, dropped: number): boolean {
    const { tour } = this;
    tour.copyFrom(route);
    if (dropped !== NONE) tour.removeAt(dropped);
    tour.refresh(route.vehicle);
    return tour.cost < Infinity;
  }

  /** Tries the tour as it is, and with each candidate. */
  private tryAdditions(dropped: number, candidates: Int32Array, { prizes, rents }: Prices, meter: TollMeter): void {
    const { tour, finder, isAboard } = this;
    let reduced = tour.cost + rents[tour.vehicle];
    for (let at = 0; at < tour.orderCount; at++) {
      reduced += meter.tollFor(tour.orders[at]) - prizes[tour.orders[at]];
      meter.add(tour.orders[at]);
    }
    // The margin keeps rounding from making a route better than itself.
    const margin = 1e-9 * (tour.cost + Math.abs(reduced));
    if (tour.orderCount > 0 && reduced + margin < this.reduced) this.keep(reduced, dropped, NONE, null);
    for (let rank = 0; rank < candidates.length; rank++) {
      const order = candidates[rank];
      if (reduced + margin - prizes[order] >= this.reduced) break;
      if (isAboard[order]) continue;
      const beforeDetour = reduced + meter.tollFor(order) - prizes[order];
      finder.reset(this.reduced - margin - beforeDetour);
      finder.consider(tour, order, tour.vehicle);
      if (!finder.tour) continue;
      const { vehicle, pickupSlot, deliverySlot, delta } = finder;
      this.keep(beforeDetour + delta, dropped, order, { vehicle, pickupSlot, deliverySlot, delta });
    }
    for (let at = 0; at < tour.orderCount; at++) meter.add(tour.orders[at], -1);
  }

  private keep(reduced: number, dropped: number, added: number, insertion: Insertion | null): void {
    this.reduced = reduced;
    this.dropped = dropped;
    this.added = added;
    this.insertion = insertion;
  }
}
