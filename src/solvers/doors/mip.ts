/** The paper's exact model on HiGHS, once for each number of doors. */
import type { DoorsProblem } from '../../domain/doors/model.ts';
import { type DoorsPlan, type Marks, NO_MARKS } from '../../domain/doors/plan.ts';
import type { Outcome, SolverContext } from '../toolkit/solver.ts';
import { solveExactly } from './exact.ts';
import { Frontier } from './frontier.ts';
import { buildInstance } from './instance.ts';
import { Search } from './search.ts';

/** A schedule by rule of thumb stands in at each point until HiGHS has a better one. */
export async function solveMip(
  problem: DoorsProblem,
  context: SolverContext<DoorsPlan>,
  marks: Marks = NO_MARKS,
): Promise<Outcome> {
  const { budget, seed, worker, workers } = context;
  const frontier = new Frontier(buildInstance(problem, marks));
  const search = new Search(frontier, context);
  search.start();
  const options = { isSequential: false, seed, onSchedule: () => search.post() };
  let open = frontier.unsettled().filter((_, index) => index % workers === worker);
  // What the easy points leave of their time goes to the hard ones.
  for (let round = 0; round < 2; round++) {
    const unfinished: typeof open = [];
    for (const [index, point] of open.entries()) {
      const share = budget.part(1 / (open.length - index));
      for (const goal of ['makespan', 'lateness'] as const) {
        if (!frontier.goalsOf(point).includes(goal)) continue;
        if (!share.isOver() && (await solveExactly(frontier, point, goal, share, options))) continue;
        unfinished.push(point);
        break;
      }
      search.post();
    }
    open = unfinished;
  }
  return { settled: false };
}
