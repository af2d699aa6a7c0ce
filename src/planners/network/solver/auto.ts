/** The default method: a race of sets of sites, annealing inside each, and HiGHS over the routes that it met. */
import { Budget } from '../../../toolkit/budget.ts';
import type { Outcome, SolverContext } from '../../../toolkit/solver.ts';
import type { NetworkProblem } from '../model.ts';
import type { NetworkPlan } from '../plan.ts';
import { modelSize } from '../rules/limits.ts';
import { Designer } from './designer.ts';
import { prove, recombine } from './exact/choose.ts';
import { Run } from './run.ts';

/** Up to this size of the whole model, a proof is likely. */
const MOST_VARIABLES_TO_PROVE = 4000;
/** For each line of demand. With less, the routes gain more from the time than the choice of sites does. */
const ITERATIONS_AT_EASE = 1500;

export async function solveAuto(problem: NetworkProblem, context: SolverContext<NetworkPlan>): Promise<Outcome> {
  const { budget, worker, workers } = context;
  const started = Date.now();
  const run = new Run(problem, context);
  if (run.isTrivial) return run.finish();
  const designer = new Designer(run, context);
  designer.construct();
  await run.share();
  const isLast = worker === workers - 1;
  if (isLast) run.findBound(budget.part(0.15));

  const isProvable =
    run.shortages.length === 0 && modelSize(problem, MOST_VARIABLES_TO_PROVE) <= MOST_VARIABLES_TO_PROVE;
  const search = budget.part(isProvable && isLast ? 0.3 : 1, enoughFor(run, isProvable));
  const isAtEase = isProvable || search.affords(ITERATIONS_AT_EASE * run.instance.demandCount);
  await designer.race(search.part(isAtEase ? 0.35 : 0.17));
  await designer.tryNeighbours(search.part(isAtEase ? 0.12 : 0.08));
  if (isAtEase) await designer.polish(search.part(0.4), true);
  await designer.polish(search.part(isAtEase ? 0.65 : 0.85), !isAtEase);
  if (!isProvable && run.best.unmet === 0 && isLast) {
    run.report();
    const turn = search.part(0.6);
    // HiGHS would use all the time that a small case has left over.
    const end = Math.min(turn.deadline, Date.now() + (Date.now() - started) / 4);
    await recombine(run, designer.pool.bestFirst(), turn.isRepeatable ? turn : new Budget(end, null));
  }
  await designer.revisitRivals(search);
  await run.share();
  if (isProvable && isLast) {
    run.report();
    await prove(run, budget);
  }
  return run.finish();
}

/** A small case stops once more search is futile, and so does one that is known to have no complete plan. */
function enoughFor({ instance: { demandCount, nodeCount }, shortages }: Run, isProvable: boolean): number {
  return shortages.length > 0
    ? 20_000 + 100 * demandCount
    : 10_000 + (isProvable ? 50 : 100) * (demandCount + nodeCount) ** 2;
}
