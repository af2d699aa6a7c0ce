/** Improves a large plan a few neighbouring routes at a time: by column generation, or by annealing where routes are long. */
import { range, sum } from '../../../core/collections.ts';
import type { Budget } from '../../../toolkit/budget.ts';
import type { Highs } from '../../../toolkit/highs.ts';
import type { Random } from '../../../toolkit/random.ts';
import { type Instance, isLarge, restrict } from '../rules/instance.ts';
import { isBetter } from '../rules/score.ts';
import { type Draft, draftOf, type DraftRoute } from './draft.ts';
import { ColumnGeneration } from './exact/column-generation.ts';
import { PARAMETERS } from './parameters.ts';
import { Annealing } from './search/annealing.ts';

const REGIONS = PARAMETERS.regions;
const { cool } = PARAMETERS.annealing.temperatures;

type Distance = (order: number) => number;

export class Regions {
  private readonly highs: Highs;
  private readonly instance: Instance;
  private readonly random: Random;
  /** By order: how often it has been in a region. */
  private readonly visits: Int32Array;

  constructor(highs: Highs, instance: Instance, random: Random) {
    this.highs = highs;
    this.instance = instance;
    this.random = random;
    this.visits = new Int32Array(instance.orders.length);
  }

  improve(draft: Draft, budget: Budget, hasShortRoutes: boolean): Draft {
    const { instance } = this;
    const centre = this.centreOf(draft);
    const distance = this.distanceFrom(centre);
    const inside = this.nearest(draft, distance);
    const outside = draft.routes.filter((route) => !inside.includes(route));
    const orders = [...inside.flatMap((route) => route.orders), ...this.someUnplanned(draft, distance)];
    const localOf = new Map(orders.map((order, local) => [order, local]));
    const spare = instance.vehicles.map(
      ({ count }, vehicle) => count - sum(outside, (route) => Number(route.vehicle === vehicle)),
    );
    const region = restrict(instance, orders, spare);
    const before = draftOf(
      region,
      inside.map((route) => ({ ...route, orders: route.orders.map((order) => localOf.get(order) as number) })),
    );
    // On a large day the time may not last for one sweep, and annealing gets most of the gain sooner.
    const isFirstSweep = isLarge(instance.orders.length) && this.visits[centre] === 0;
    const after =
      hasShortRoutes && !isFirstSweep
        ? this.solve(region, before, budget)
        : new Annealing(region, this.random).improve(
            before,
            budget.part(1, REGIONS.annealingIterationsPerOrder * orders.length),
          );
    for (const order of orders) this.visits[order]++;
    if (!isBetter(after, before)) return draft;
    return draftOf(instance, [
      ...outside,
      ...after.routes.map((route) => ({ ...route, orders: route.orders.map((local) => orders[local]) })),
    ]);
  }

  /** When the fleet is short, these compete for the region's trucks. */
  private someUnplanned({ routes, unplanned }: Draft, distance: Distance): number[] {
    if (unplanned === 0) return [];
    const planned = new Set(routes.flatMap((route) => route.orders));
    const waiting = range(this.instance.orders.length).filter((order) => !planned.has(order));
    const near = waiting
      .map((order) => ({ order, away: distance(order) }))
      .sort((one, other) => one.away - other.away)
      .slice(0, REGIONS.unplanned.near);
    return this.random.shuffle(near.map(({ order }) => order)).slice(0, REGIONS.unplanned.taken);
  }

  private solve(region: Instance, before: Draft, budget: Budget): Draft {
    const generation = new ColumnGeneration(this.highs, region, before);
    try {
      generation.descend(budget, REGIONS.leastGain);
      const rounded = generation.dive(budget);
      const polish = budget.part(1, REGIONS.polishIterationsPerOrder * region.orders.length);
      return new Annealing(region, this.random).improve(rounded, polish, undefined, { temperature: cool });
    } finally {
      generation.master.dispose();
    }
  }

  /** An order of the route that has been looked at least. */
  private centreOf({ routes }: Draft): number {
    const { random, visits } = this;
    const staleness = routes.map(
      (route) => sum(route.orders, (order) => visits[order]) / route.orders.length + random.next(),
    );
    return random.pick(routes[staleness.indexOf(Math.min(...staleness))].orders);
  }

  private distanceFrom(centre: number): Distance {
    const { supplier, destination, stride, vehicles } = this.instance;
    const { legMinutes } = vehicles[0];
    return (order) =>
      legMinutes[supplier[centre] * stride + supplier[order]] +
      legMinutes[destination[centre] * stride + destination[order]];
  }

  private nearest({ routes }: Draft, distance: Distance): DraftRoute[] {
    const { random } = this;
    const ranked = routes
      .map((route) => ({
        route,
        away: Math.min(...route.orders.map(distance)) * (1 + random.next()) + 1e-6 * random.next(),
      }))
      .sort((one, other) => one.away - other.away);
    let orderCount = 0;
    return ranked
      .map(({ route }) => route)
      .filter((route) => (orderCount += route.orders.length) - route.orders.length < REGIONS.orders);
  }
}
