import type { Budget } from '../../toolkit/budget.ts';
import type { Highs } from '../../toolkit/highs.ts';
import { draftOf, type DraftRoute } from '../draft.ts';
import type { Incumbent } from '../incumbent.ts';
import type { Instance } from '../instance.ts';
import { Master } from './master.ts';
import { valueOf } from './objective.ts';
import { partition } from './partition.ts';
import { rankByReducedCost } from './prices.ts';

const MOST_ROUTES = 1500;

/** Looks for a better plan among routes that the search has met in different plans. */
export function recombine(
  highs: Highs,
  instance: Instance,
  routes: DraftRoute[],
  best: Incumbent,
  budget: Budget,
): void {
  const master = new Master(highs, instance);
  const { objective } = master;
  try {
    master.add(best.draft.routes);
    // Pricing the pool into a small model is much quicker than solving one with all of it.
    for (let relaxed = master.solve(budget); relaxed; relaxed = master.solve(budget)) {
      const ranked = rankByReducedCost(routes, relaxed.prices);
      const profitable = ranked
        .slice(0, 2 * instance.orders.length)
        .filter(({ reduced }) => reduced < -objective.noise);
      if (master.add(profitable.map(({ load }) => load)) > 0) continue;
      const gap = valueOf(best.draft, objective) - relaxed.value;
      if (gap <= objective.noise) return;
      const promising = ranked.slice(0, MOST_ROUTES).filter(({ reduced }) => reduced < gap);
      const onChoice = (chosen: DraftRoute[]): void => best.offer(draftOf(instance, chosen));
      partition(
        highs,
        instance,
        promising.map(({ load }) => load),
        budget,
        { start: best.draft.routes, onChoice },
      );
      return;
    }
  } finally {
    master.dispose();
  }
}
