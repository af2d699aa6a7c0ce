/** The default method: a race of sets of sites, annealing inside each, and HiGHS over the routes that it met. */
import { modelSize } from '../../domain/network/limits.ts';
import type { NetworkProblem } from '../../domain/network/model.ts';
import type { NetworkPlan } from '../../domain/network/plan.ts';
import type { Outcome, SolverContext } from '../toolkit/solver.ts';
import { Designer } from './designer.ts';
import { prove, recombine } from './exact/choose.ts';
import { Run } from './run.ts';

/** Up to this size of the whole model, a proof is likely. */
const MOST_VARIABLES_TO_PROVE = 4000;
const POOLED_ROUTES = 3000;

export async function solveAuto(problem: NetworkProblem, context: SolverContext<NetworkPlan>): Promise<Outcome> {
  const { budget, worker, workers } = context;
  const run = new Run(problem, context);
  if (run.isTrivial) return run.finish();
  const { demandCount, nodeCount } = run.instance;
  const designer = new Designer(run, context);
  designer.construct();
  const isLast = worker === workers - 1;
  if (isLast) run.findBound(budget.part(0.15));

  const isProvable =
    run.shortages.length === 0 && modelSize(problem, MOST_VARIABLES_TO_PROVE) <= MOST_VARIABLES_TO_PROVE;
  // A small case stops once more search is futile, and so does one that is known to have no complete plan.
  const enough =
    run.shortages.length > 0
      ? 20_000 + 100 * demandCount
      : 10_000 + (isProvable ? 50 : 100) * (demandCount + nodeCount) ** 2;
  const search = budget.part(isProvable && isLast ? 0.3 : 1, enough);
  await designer.race(search.part(0.35));
  await designer.tryNeighbours(search.part(0.12));
  await designer.polish(search.part(0.4), true);
  await designer.polish(search.part(0.6), false);
  if (!isProvable && run.best.unmet === 0 && isLast) {
    run.report();
    await recombine(run, designer.pool.best(POOLED_ROUTES), search.part(0.6));
  }
  designer.revisitRivals(search);
  await run.share();
  if (isProvable && isLast) {
    run.report();
    await prove(run, budget);
  }
  return run.finish();
}
