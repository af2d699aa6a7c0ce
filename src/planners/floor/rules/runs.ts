/** Where a retailer may stand, and how retailers that share locations divide their pallets. */
import { lookUp, sum } from '../../../core/collections.ts';
import { TOLERANCE } from '../../../core/planner.ts';
import type { Assignment } from '../plan.ts';
import type { FloorProblem, Location, Runs } from '../problem.ts';

/** What a retailer has at least in each location of its run. */
export const leastShare = (demand: number): number => Math.min(1, demand);

/** The index of the last location of the one run that the rules allow from `first` on, or -1. */
export function runEnd(sequence: readonly Location[], first: number, demand: number): number {
  let room = 0;
  for (let last = first; last < sequence.length; last++) {
    const location = sequence[last];
    if ((last > first && !location.followsOn) || location.room < leastShare(demand)) break;
    room += location.room;
    if (room < demand - TOLERANCE) continue;
    if (last === first) return last;
    const needsFirst = room - sequence[first].room < demand - TOLERANCE;
    return needsFirst && last - first + 1 <= demand ? last : -1;
  }
  return -1;
}

export function runFrom({ sequence }: FloorProblem, first: number, demand: number): Location[] | null {
  const last = first in sequence ? runEnd(sequence, first, demand) : -1;
  return last < 0 ? null : sequence.slice(first, last + 1);
}

/** Of the runs through `location`, the one that has it most nearly `offset` places from its start. */
export function runThrough(problem: FloorProblem, location: Location, demand: number, offset = 0): Location[] | null {
  let best: Location[] | null = null;
  for (let back = 0; problem.sequence[location.index - back]?.lane === location.lane; back++) {
    if (best && back > offset) break;
    const run = runFrom(problem, location.index - back, demand);
    if (run && run.length > back) best = run;
  }
  return best;
}

export function isSameRun(one: readonly Location[] = [], other: readonly Location[] = []): boolean {
  return one.length === other.length && one.every((location, at) => location.id === other[at].id);
}

/**
 * Gives each location's room first to the run that ends soonest, which fits everything if any division does.
 * What does not fit overfills the last location of its run.
 */
export function sharePallets(problem: FloorProblem, runs: Runs): Assignment[] {
  const free = problem.sequence.map((location) => location.room);
  const shares = [...problem.retailers.values()]
    .filter(({ id }) => runs.get(id)?.length)
    .map(({ id, demand_pallets: demand }) => {
      const run = lookUp(runs, id);
      const least = Math.min(1, demand / run.length);
      for (const { index } of run) free[index] -= least;
      return { id, demand, run, last: run[run.length - 1], pallets: run.map(() => least) };
    });
  const byEnd = shares.toSorted((one, other) => one.last.index - other.last.index || one.run.length - other.run.length);
  for (const { demand, run, last, pallets } of byEnd) {
    let left = demand - sum(pallets, (count) => count);
    run.forEach((location, at) => {
      const taken = location === last ? left : Math.max(0, Math.min(left, free[location.index]));
      free[location.index] -= taken;
      pallets[at] += taken;
      left -= taken;
    });
  }
  return shares.flatMap(({ id, run, pallets }) =>
    run.map((location, at) => ({ retailer: id, location: location.id, pallets: tidy(pallets[at]) })),
  );
}

/** Drops the noise of floating point from a figure that people will read in a file. */
export const tidy = (value: number): number => Math.round(value * 1e9) / 1e9;

/** The retailers that stand elsewhere than today. One that either layout lacks has not moved. */
export function movedFromToday({ today }: FloorProblem, runs: Runs): string[] {
  return [...runs].flatMap(([id, run]) => (today.has(id) && !isSameRun(today.get(id), run) ? id : []));
}

/** "A01–A03" */
export function runName(run: readonly Location[]): string {
  const isUnbroken = run.every(
    (location, at) => at === 0 || (location.followsOn && location.index === run[at - 1].index + 1),
  );
  return run.length > 1 && isUnbroken ? `${run[0].id}–${run[run.length - 1].id}` : run.map(({ id }) => id).join(', ');
}
