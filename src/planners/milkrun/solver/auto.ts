/** The default method: annealing and column generation on every core, and a proof on one of them. */
import { loadHighs } from '../../../toolkit/highs.ts';
import type { Outcome, SolverContext } from '../../../toolkit/solver.ts';
import type { MilkrunProblem } from '../model.ts';
import type { MilkrunPlan } from '../plan.ts';
import { canProve, prove } from './exact/proof.ts';
import { Improver } from './improver.ts';
import { PARAMETERS } from './parameters.ts';
import { Run, type Start } from './run.ts';

const { auto: AUTO, proof: PROOF } = PARAMETERS;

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

  improver.construct(context.budget.part(AUTO.firstPlanShare));
  const budget = context.budget.sparing(run.reportMs);
  await run.proveDirect();
  await improver.warmUp(budget);
  if (
    worker === workers - 1 &&
    canProve(instance, best.plan) &&
    budget.affords(PROOF.iterationsPerOrderSquared * orderCount ** 2)
  ) {
    const isProofLikely = orderCount <= PROOF.likelyOrders;
    const { share, iterationsPerOrder } = PROOF.searchFirst;
    if (!isProofLikely || workers === 1)
      await improver.improve(
        budget.part(isProofLikely ? share.likely : share.unlikely, iterationsPerOrder * orderCount),
      );
    budget.enter('proof');
    const proofBudget = budget.part(workers > 1 ? PROOF.share.helped : PROOF.share.alone);
    const proving = prove(await loadHighs(), instance, best, proofBudget, isProofLikely);
    while (!proving.next().done) {
      await improver.share();
      run.report();
    }
  }
  await improver.improve(
    budget.part(1, AUTO.futile.iterations + AUTO.futile.iterationsPerOrderSquared * orderCount ** 2),
  );
  await improver.share();
  return run.finish();
}
