/** The three objectives of any layout, written plainly. The searches and the checker have their own reckoning. */
import { lookUp, sum } from '../../../core/collections.ts';
import type { Values } from '../plan.ts';
import type { FloorProblem, Location, Retailer, Runs } from '../problem.ts';
import { tidy } from './runs.ts';

const meanOf = (run: readonly Location[], valueOf: (location: Location) => number): number =>
  sum(run, valueOf) / run.length;

export const scoreOf = (retailer: Retailer, run: readonly Location[]): number =>
  meanOf(run, ({ index }) => retailer.scores[index]);

/** The metres walked to each cluster in use. */
export function clusterWalks({ retailers, visitMetres }: FloorProblem, runs: Runs): Map<string, number> {
  const walks = new Map<string, number>();
  for (const [id, run] of runs)
    for (const { cluster } of run)
      walks.set(cluster, Math.max(walks.get(cluster) ?? 0, lookUp(retailers, id).picks * lookUp(visitMetres, cluster)));
  return walks;
}

export function valuesOf(problem: FloorProblem, runs: Runs): Values {
  const placed = [...runs].map(([id, run]) => ({ retailer: lookUp(problem.retailers, id), run }));
  const shipping = sum(
    placed,
    ({ retailer, run }) => retailer.shipped_pallets * meanOf(run, (each) => each.shipping_m),
  );
  const room = sum(new Set([...runs.values()].flat()), (location) => location.room);
  const demand = sum(placed, ({ retailer }) => retailer.demand_pallets);
  return {
    distance: tidy(sum(clusterWalks(problem, runs).values(), (metres) => metres) + shipping),
    emptyPercent: room > 0 ? tidy(100 * (1 - demand / room)) : 0,
    satisfaction: tidy(Math.min(100, ...placed.map(({ retailer, run }) => scoreOf(retailer, run)))),
  };
}
