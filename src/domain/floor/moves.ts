/** The way from today's layout to another. */
import { groupBy, leastBy, sum } from '../collections.ts';
import { TOLERANCE } from '../planner.ts';
import type { Assignment } from './plan.ts';
import type { FloorProblem, Location, Retailer, Runs } from './problem.ts';
import { isSameRun, sharePallets } from './runs.ts';

/** `from` is empty for a retailer that is new, and `to` for one that gets no room. */
export interface Move {
  retailer: Retailer;
  from: readonly Location[];
  to: readonly Location[];
  /** Where retailers trade places, one must be set aside until these have left. */
  waitsFor: string[];
}

/** In an order in which, as far as can be, each finds its new place cleared. Empty if today's is not recorded. */
export function movesTo(problem: FloorProblem, runs: Runs): Move[] {
  const { today, retailers, locations } = problem;
  if (today.size === 0) return [];
  const left = new Set(
    [...retailers.values()]
      .map((retailer) => ({ retailer, from: today.get(retailer.id) ?? [], to: runs.get(retailer.id) ?? [] }))
      .filter(({ from, to }) => !isSameRun(from, to)),
  );
  const [before, after] = [today, runs].map((each) => sharePallets(problem, each));
  const [leaving, arriving] = [before, after].map((each) => groupBy(each, (share) => share.retailer));
  const movers = new Set([...left].map(({ retailer }) => retailer.id));
  const standing = groupBy(
    [
      ...before.filter(({ retailer }) => movers.has(retailer)),
      ...after.filter(({ retailer }) => !movers.has(retailer)),
    ],
    (share) => share.location,
  );
  const others = ({ location, retailer }: Assignment): Assignment[] =>
    (standing.get(location) ?? []).filter((share) => share.retailer !== retailer);
  const lacking = (share: Assignment): number =>
    Math.max(
      0,
      share.pallets +
        sum(others(share), (each) => each.pallets) -
        (locations.get(share.location)?.room ?? 0) -
        TOLERANCE,
    );

  const moves: Move[] = [];
  while (left.size > 0) {
    const open = [...left];
    const isClear = ({ retailer }: (typeof open)[number]): boolean =>
      sum(arriving.get(retailer.id) ?? [], lacking) === 0;
    // In a deadlock, the one with the fewest pallets is set aside.
    const move = open.find(isClear) ?? leastBy(open, ({ retailer }) => retailer.demand_pallets);
    const { id } = move.retailer;
    const shares = arriving.get(id) ?? [];
    const blockers = shares.filter((share) => lacking(share) > 0).flatMap(others);
    movers.delete(id);
    moves.push({
      ...move,
      waitsFor: [...new Set(blockers.map((share) => share.retailer))].filter((each) => movers.has(each)),
    });
    for (const share of leaving.get(id) ?? []) standing.set(share.location, others(share));
    for (const share of shares) standing.set(share.location, [...others(share), share]);
    left.delete(move);
  }
  return moves;
}
