/** The three objectives, from the rows of the tables. */
import { groupBy, sum } from '../../../core/collections.ts';
import type { Values } from '../plan.ts';
import type { FloorProblem } from '../problem.ts';
import { NEUTRAL_SCORE } from '../tables.ts';
import { capacityOf, type Stand } from './stands.ts';

/** By retailer, then location. */
type Scores = Map<unknown, Map<unknown, number>>;

/** There may be a row for every pair, and a front has hundreds of plans. */
const knownScores = new WeakMap<FloorProblem, Scores>();

function scoresOf(problem: FloorProblem): Scores {
  let scores = knownScores.get(problem);
  if (scores) return scores;
  knownScores.set(problem, (scores = new Map()));
  for (const [retailer, rows] of groupBy(problem.rows.preferences, (row) => row.retailer)) {
    const own = new Map<unknown, number>();
    for (const { location, score } of rows) own.set(location, score as number);
    scores.set(retailer, own);
  }
  return scores;
}

export function objectivesOf(problem: FloorProblem, stands: Iterable<Stand>): Values {
  const { crate_share } = problem.settings;
  const scores = scoresOf(problem);
  const mostPicks = new Map<string, number>();
  const inUse = new Map<string, number>();
  let [distance, demand, satisfaction] = [0, 0, 100];
  for (const { retailer, run } of stands) {
    for (const location of run) {
      mostPicks.set(location.cluster, Math.max(retailer.picks, mostPicks.get(location.cluster) ?? 0));
      inUse.set(location.id, capacityOf(location));
    }
    const score = sum(run, ({ id }) => scores.get(retailer.id)?.get(id) ?? NEUTRAL_SCORE) / run.length;
    satisfaction = Math.min(satisfaction, score);
    distance += (retailer.shipped_pallets * sum(run, (location) => location.shipping_m)) / run.length;
    demand += retailer.demand_pallets;
  }
  for (const { id, carton_m, crate_m } of problem.rows.clusters)
    distance += (mostPicks.get(id) ?? 0) * (carton_m * (1 - crate_share) + crate_m * crate_share);
  const capacity = sum(inUse.values(), (pallets) => pallets);
  return { distance, emptyPercent: capacity > 0 ? 100 * (1 - demand / capacity) : 0, satisfaction };
}
