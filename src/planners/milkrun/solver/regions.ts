/** Improves a large plan a few neighbouring trips at a time: by column generation, or by annealing where trips are long. */
import { range, sum } from '../../../core/collections.ts';
import type { Budget } from '../../../toolkit/budget.ts';
import type { Highs } from '../../../toolkit/highs.ts';
import type { Random } from '../../../toolkit/random.ts';
import { type Instance, isLarge, restrict } from '../rules/instance.ts';
import { isBetter } from '../rules/score.ts';
import { ColumnGeneration } from './exact/column-generation.ts';
import { type IndexedPlan, indexedPlanOf, type IndexedTrip } from './indexed-plan.ts';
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

  improve(plan: IndexedPlan, budget: Budget, hasShortTrips: boolean): IndexedPlan {
    const { instance } = this;
    const centre = this.centreOf(plan);
    const distance = this.distanceFrom(centre);
    const inside = this.nearest(plan, distance);
    const outside = plan.trips.filter((trip) => !inside.includes(trip));
    const orders = [...inside.flatMap((trip) => trip.orders), ...this.someUnplanned(plan, distance)];
    const localOf = new Map(orders.map((order, local) => [order, local]));
    const spare = instance.types.map(
      ({ count }, typeIndex) => count - sum(outside, (trip) => Number(trip.typeIndex === typeIndex)),
    );
    const region = restrict(instance, orders, spare);
    const before = indexedPlanOf(
      region,
      inside.map((trip) => ({ ...trip, orders: trip.orders.map((order) => localOf.get(order) as number) })),
    );
    // On a large day the time may not last for one sweep, and annealing gets most of the gain sooner.
    const isFirstSweep = isLarge(instance.orders.length) && this.visits[centre] === 0;
    const after =
      hasShortTrips && !isFirstSweep
        ? this.solve(region, before, budget)
        : new Annealing(region, this.random).improve(
            before,
            budget.part(1, REGIONS.annealingIterationsPerOrder * orders.length),
          );
    for (const order of orders) this.visits[order]++;
    if (!isBetter(after, before)) return plan;
    return indexedPlanOf(instance, [
      ...outside,
      ...after.trips.map((trip) => ({ ...trip, orders: trip.orders.map((local) => orders[local]) })),
    ]);
  }

  /** When the fleet is short, these compete for the region's trucks. */
  private someUnplanned({ trips, unplanned }: IndexedPlan, distance: Distance): number[] {
    if (unplanned === 0) return [];
    const planned = new Set(trips.flatMap((trip) => trip.orders));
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

  /** An order of the trip that has been looked at least. */
  private centreOf({ trips }: IndexedPlan): number {
    const { random, visits } = this;
    const staleness = trips.map(
      (trip) => sum(trip.orders, (order) => visits[order]) / trip.orders.length + random.next(),
    );
    return random.pick(trips[staleness.indexOf(Math.min(...staleness))].orders);
  }

  private distanceFrom(centre: number): Distance {
    const { supplier, destination, stride, types } = this.instance;
    const { legMinutes } = types[0];
    return (order) =>
      legMinutes[supplier[centre] * stride + supplier[order]] +
      legMinutes[destination[centre] * stride + destination[order]];
  }

  private nearest({ trips }: IndexedPlan, distance: Distance): IndexedTrip[] {
    const { random } = this;
    const ranked = trips
      .map((trip) => ({
        trip,
        away: Math.min(...trip.orders.map(distance)) * (1 + random.next()) + 1e-6 * random.next(),
      }))
      .sort((one, other) => one.away - other.away);
    let orderCount = 0;
    return ranked
      .map(({ trip }) => trip)
      .filter((trip) => (orderCount += trip.orders.length) - trip.orders.length < REGIONS.orders);
  }
}
