import { sum } from '../../../../core/collections.ts';
import type { Budget } from '../../../../toolkit/budget.ts';
import type { Highs } from '../../../../toolkit/highs.ts';
import type { Instance } from '../../rules/instance.ts';
import type { Incumbent } from '../incumbent.ts';
import { indexedPlanOf, type IndexedTour } from '../indexed-plan.ts';
import { PARAMETERS } from '../parameters.ts';
import { fixedCostsDominate } from '../search/acceptance.ts';
import { SearchTour } from '../search/search-tour.ts';
import { Master } from './master.ts';
import { valueOf } from './objective.ts';
import { partition } from './partition.ts';
import { rankByReducedCost } from './prices.ts';

const POOL = PARAMETERS.pool;

/** Looks for a better plan among tours that the search has met in different plans. It knows no docks. Returns the tours worth keeping. */
export function recombine(
  highs: Highs,
  whole: Instance,
  pool: IndexedTour[],
  best: Incumbent,
  budget: Budget,
): IndexedTour[] {
  // Where trucks are dear, the relaxation would care for nothing but saving a fraction of one. So the fleet is held as
  // it is, and only the driving is priced.
  const holdsFleet = whole.types.length === 1 && fixedCostsDominate(whole, best.plan);
  const sunk = holdsFleet ? whole.types[0].fixedCost : 0;
  const instance = holdsFleet
    ? { ...whole, types: [{ ...whole.types[0], fixedCost: 0, count: best.plan.tours.length }] }
    : whole;
  const priced = (tour: IndexedTour): IndexedTour & { real: IndexedTour } => ({
    ...tour,
    cost: tour.cost - sunk,
    real: tour,
  });
  const [start, tours] = [best.plan.tours.map(priced), pool.map(priced)];

  const master = new Master(highs, instance);
  const { objective } = master;
  try {
    master.add(start);
    let isRetyped = whole.types.length === 1;
    // Pricing the pool into a small model is much quicker than solving one with all of it.
    for (let relaxed = master.solve(budget); relaxed; relaxed = master.solve(budget)) {
      const { prices } = relaxed;
      const profitable = rankByReducedCost(tours, prices, -objective.noise).slice(0, 2 * instance.orders.length);
      if (master.add(profitable.map(({ load }) => load)) > 0) continue;
      const ranked = rankByReducedCost(tours, prices);
      if (!isRetyped) {
        const likely = [...start, ...ranked.slice(0, POOL.retyped).map(({ load }) => load)];
        for (const tour of onOtherTypes(whole, likely, tours)) tours.push(priced(tour));
        isRetyped = true;
        continue;
      }
      const gap = valueOf(indexedPlanOf(instance, start), objective) - relaxed.value;
      const promising = ranked.filter(({ reduced }) => reduced < gap).map(({ load }) => load);
      const onChoice = (chosen: typeof start): void =>
        best.offer(
          indexedPlanOf(
            whole,
            chosen.map(({ real }) => real),
          ),
        );
      if (gap > objective.noise)
        partition(highs, instance, promising.slice(0, POOL.inTheModel), budget, { start, onChoice });
      return ranked.slice(0, POOL.kept).map(({ load }) => load.real);
    }
    return [];
  } finally {
    master.dispose();
  }
}

/** The same stops on each other vehicle type that can drive them, but for what is `known` at no higher cost. */
function onOtherTypes(instance: Instance, tours: IndexedTour[], known: IndexedTour[]): IndexedTour[] {
  const loadOf = ({ orders }: IndexedTour): number => sum(orders, (order) => Math.round(1e6 * Math.sqrt(order + 2)));
  const keyOf = (tour: IndexedTour, typeIndex: number): number => loadOf(tour) * instance.types.length + typeIndex;
  const costs = new Map(known.map((tour) => [keyOf(tour, tour.typeIndex), tour.cost]));
  const trial = new SearchTour(instance);
  return tours.flatMap((tour) => {
    trial.copyFrom(tour);
    trial.refresh();
    return instance.types.flatMap((_, typeIndex) => {
      const [{ cost }, key] = [trial.evaluationOn(typeIndex), keyOf(tour, typeIndex)];
      if (cost >= (costs.get(key) ?? Infinity)) return [];
      costs.set(key, cost);
      return { ...tour, typeIndex, cost };
    });
  });
}
