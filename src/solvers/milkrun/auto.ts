/** The default method: annealing and column generation on every core, and a proof on one of them. */
import type { MilkrunProblem } from '../../domain/milkrun/model.ts';
import type { MilkrunPlan } from '../../domain/milkrun/plan.ts';
import { loadHighs } from '../toolkit/highs.ts';
import type { Outcome, SolverContext } from '../toolkit/solver.ts';
import { canProve, prove } from './exact/proof.ts';
import { Improver } from './improver.ts';
import { Run, type Start } from './run.ts';

/** Work that a first bound takes, for each order squared. */
const ITERATIONS_FOR_A_BOUND = 3;
/** Up to this many orders a proof is likely, and worth a whole core. */
const MOST_ORDERS_TO_PROVE = 130;

export async function solveAuto(
  problem: MilkrunProblem,
  context: SolverContext<MilkrunPlan>,
  start?: Start,
): Promise<Outcome> {
  const { worker, workers } = context;
  const run = new Run(problem, context, start);
  const { instance, best } = run;
  if (run.isTrivial) return run.finish();
  const orderCount = instance.orders.length;
  const improver = new Improver(run, context);

  improver.construct(context.budget.part(0.5));
  const budget = context.budget.sparing(run.reportMs);
  await run.proveDirect();
  await improver.warmUp(budget);
  if (
    worker === workers - 1 &&
    canProve(instance, best.draft) &&
    budget.affords(ITERATIONS_FOR_A_BOUND * orderCount ** 2)
  ) {
    const isProofLikely = orderCount <= MOST_ORDERS_TO_PROVE;
    if (!isProofLikely || workers === 1)
      await improver.improve(budget.part(isProofLikely ? 0.1 : 0.2, 300 * orderCount));
    const proving = prove(await loadHighs(), instance, best, budget.part(workers > 1 ? 0.9 : 0.6), isProofLikely);
    while (!proving.next().done) {
      await improver.share();
      run.report();
    }
  }
  // A small case that has no proof still stops once more search is futile.
  await improver.improve(budget.part(1, 20_000 + 500 * orderCount ** 2));
  await improver.share();
  return run.finish();
}
