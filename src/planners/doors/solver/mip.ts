/** The paper's exact model on HiGHS, once for each number of doors. */
import type { Outcome, SolverContext } from '../../../toolkit/solver.ts';
import type { DoorsProblem } from '../model.ts';
import { type DoorsPlan, type Marks, NO_MARKS } from '../plan.ts';
import { prove } from './exact.ts';
import { Frontier } from './frontier.ts';
import { buildInstance } from './instance.ts';
import { Search } from './search.ts';

/** A schedule by rule of thumb stands in at each point until HiGHS has a better one. */
export async function solveMip(
  problem: DoorsProblem,
  context: SolverContext<DoorsPlan>,
  marks: Marks = NO_MARKS,
): Promise<Outcome> {
  const { seed, worker, workers } = context;
  const frontier = new Frontier(buildInstance(problem, marks));
  const search = new Search(frontier, context);
  await search.start();
  const own = frontier.unsettledPoints().filter((_, index) => index % workers === worker);
  await prove(search, own, search.budget(), { isSequential: false, seed });
  return { settled: false };
}
