import type { Budget } from '../../../../toolkit/budget.ts';
import type { Highs } from '../../../../toolkit/highs.ts';
import type { Instance } from '../../rules/instance.ts';
import type { Incumbent } from '../incumbent.ts';
import { indexedPlanOf, type IndexedTrip } from '../indexed-plan.ts';
import { PARAMETERS } from '../parameters.ts';
import { fixedCostsDominate } from '../search/acceptance.ts';
import { Master } from './master.ts';
import { valueOf } from './objective.ts';
import { partition } from './partition.ts';
import { rankByReducedCost } from './prices.ts';

const POOL = PARAMETERS.pool;

/** Looks for a better plan among trips that the search has met in different plans. Returns those worth keeping. */
export function recombine(
  highs: Highs,
  whole: Instance,
  pool: IndexedTrip[],
  best: Incumbent,
  budget: Budget,
): IndexedTrip[] {
  // Where trucks are dear, the relaxation would care for nothing but saving a fraction of one. So the fleet is held as
  // it is, and only the driving is priced.
  const holdsFleet = whole.types.length === 1 && fixedCostsDominate(whole, best.plan);
  const sunk = holdsFleet ? whole.types[0].fixedCost : 0;
  const instance = holdsFleet
    ? { ...whole, types: [{ ...whole.types[0], fixedCost: 0, count: best.plan.trips.length }] }
    : whole;
  const priced = (trip: IndexedTrip): IndexedTrip & { real: IndexedTrip } => ({
    ...trip,
    cost: trip.cost - sunk,
    real: trip,
  });
  const [start, trips] = [best.plan.trips.map(priced), pool.map(priced)];

  const master = new Master(highs, instance);
  const { objective } = master;
  try {
    master.add(start);
    // Pricing the pool into a small model is much quicker than solving one with all of it.
    for (let relaxed = master.solve(budget); relaxed; relaxed = master.solve(budget)) {
      const ranked = rankByReducedCost(trips, relaxed.prices);
      const profitable = ranked
        .slice(0, 2 * instance.orders.length)
        .filter(({ reduced }) => reduced < -objective.noise);
      if (master.add(profitable.map(({ load }) => load)) > 0) continue;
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
