/** Improves a large plan a few neighbouring tours at a time: by column generation, or by annealing where tours are long. */
import { range, sum } from '../../../core/collections.ts';
import type { Budget } from '../../../toolkit/budget.ts';
import type { Highs } from '../../../toolkit/highs.ts';
import type { Random } from '../../../toolkit/random.ts';
import type { Stay } from '../rules/docks.ts';
import { type Instance, isLarge } from '../rules/instance.ts';
import { restrict } from '../rules/restrict.ts';
import { isBetter } from '../rules/score.ts';
import { ColumnGeneration } from './exact/column-generation.ts';
import { type IndexedPlan, indexedPlanOf, type IndexedTour } from './indexed-plan.ts';
import { PARAMETERS } from './parameters.ts';
import { Annealing } from './search/annealing.ts';
import { SearchTour } from './search/search-tour.ts';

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

  improve(plan: IndexedPlan, budget: Budget, hasShortTours: boolean): IndexedPlan {
    const { instance } = this;
    const centre = this.centreOf(plan);
    const distance = this.distanceFrom(centre);
    const inside = this.nearest(plan, distance);
    const outside = plan.tours.filter((tour) => !inside.includes(tour));
    const orders = [...inside.flatMap((tour) => tour.orders), ...this.someUnplanned(plan, distance)];
    const localOf = new Map(orders.map((order, local) => [order, local]));
    const spare = instance.types.map(
      ({ count }, typeIndex) => count - sum(outside, (tour) => Number(tour.typeIndex === typeIndex)),
    );
    const region = restrict(instance, orders, spare, this.staysOf(outside));
    const before = indexedPlanOf(
      region,
      inside.map((tour) => ({ ...tour, orders: tour.orders.map((order) => localOf.get(order) as number) })),
    );
    // On a large day the time may not last for one sweep, and annealing gets most of the gain sooner.
    const isFirstSweep = isLarge(instance.orders.length) && this.visits[centre] === 0;
    const after =
      hasShortTours && !isFirstSweep
        ? this.solve(region, before, budget)
        : new Annealing(region, this.random).improve(
            before,
            budget.part(1, REGIONS.annealingIterationsPerOrder * orders.length),
          );
    for (const order of orders) this.visits[order]++;
    if (!isBetter(after, before)) return plan;
    return indexedPlanOf(instance, [
      ...outside,
      ...after.tours.map((tour) => ({ ...tour, orders: tour.orders.map((local) => orders[local]) })),
    ]);
  }

  private staysOf(tours: IndexedTour[]): Stay[] {
    if (!this.instance.docks) return [];
    const searched = new SearchTour(this.instance);
    return tours.flatMap((tour) => {
      searched.copyFrom(tour);
      searched.sumStops();
      return searched.stays(tour.times);
    });
  }

  /** When the fleet is short, these compete for the region's trucks. */
  private someUnplanned({ tours }: IndexedPlan, distance: Distance): number[] {
    if (sum(tours, ({ orders }) => orders.length) === this.instance.orders.length) return [];
    const planned = new Set(tours.flatMap((tour) => tour.orders));
    const waiting = range(this.instance.orders.length).filter((order) => !planned.has(order));
    const near = waiting
      .map((order) => ({ order, away: distance(order) }))
      .sort((one, other) => one.away - other.away)
      .slice(0, REGIONS.unplanned.near);
    return this.random.shuffle(near.map(({ order }) => order)).slice(0, REGIONS.unplanned.taken);
  }

  private solve(region: Instance, before: IndexedPlan, budget: Budget): IndexedPlan {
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

  /** An order of the tour that has been looked at least. */
  private centreOf({ tours }: IndexedPlan): number {
    const { random, visits } = this;
    const staleness = tours.map(
      (tour) => sum(tour.orders, (order) => visits[order]) / tour.orders.length + random.next(),
    );
    return random.pick(tours[staleness.indexOf(Math.min(...staleness))].orders);
  }

  private distanceFrom(centre: number): Distance {
    const { supplier, destination, stride, types } = this.instance;
    const { legMinutes } = types[0];
    return (order) =>
      legMinutes[supplier[centre] * stride + supplier[order]] +
      legMinutes[destination[centre] * stride + destination[order]];
  }

  private nearest({ tours }: IndexedPlan, distance: Distance): IndexedTour[] {
    const { random } = this;
    const ranked = tours
      .map((tour) => ({
        tour,
        away: Math.min(...tour.orders.map(distance)) * (1 + random.next()) + 1e-6 * random.next(),
      }))
      .sort((one, other) => one.away - other.away);
    let orderCount = 0;
    return ranked
      .map(({ tour }) => tour)
      .filter((tour) => (orderCount += tour.orders.length) - tour.orders.length < REGIONS.orders);
  }
}
