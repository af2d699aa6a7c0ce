/** The default method: annealing and column generation on every core, and a proof on one of them. */
import { sum } from '../../../core/collections.ts';
import type { Budget } from '../../../toolkit/budget.ts';
import { loadHighs } from '../../../toolkit/highs.ts';
import type { Outcome, SolverContext } from '../../../toolkit/solver.ts';
import type { MilkrunProblem } from '../model.ts';
import type { MilkrunPlan } from '../plan.ts';
import { canProve, prove } from './exact/proof.ts';
import { relaxedBound } from './exact/relaxed-bound.ts';
import { Improver } from './improver.ts';
import { tripCountOf } from './indexed-plan.ts';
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
  const { instance } = run;
  if (run.isTrivial) return run.finish();
  const orderCount = instance.orders.length;
  const improver = new Improver(run, context);

  improver.construct(context.budget.part(AUTO.firstPlanShare));
  const budget = context.budget.sparing(run.reportMs);
  await run.proveDirect();
  await improver.warmUp(budget);
  if (worker === workers - 1) await bound(run, improver, budget, workers > 1 ? 'helped' : 'alone');
  await improver.improve(
    budget.part(1, AUTO.futile.iterations + AUTO.futile.iterationsPerOrderSquared * orderCount ** 2),
  );
  await improver.share();
  return run.finish();
}

/** A proof where tours are short enough for one, and else a bound, if it comes quickly. */
async function bound(run: Run, improver: Improver, budget: Budget, help: 'helped' | 'alone'): Promise<void> {
  const { instance, best } = run;
  const orderCount = instance.orders.length;
  if (!budget.affords(PROOF.iterationsPerOrderSquared * orderCount ** 2)) return;
  const isSmall = orderCount <= PROOF.smallOrders;
  const trips = sum(best.plan.tours, tripCountOf);
  if (!isSmall && orderCount > PROOF.mostOrdersOnATrip * trips && !improver.hasShortTours()) return;
  if (!canProve(instance, best.plan)) {
    if (orderCount > (instance.collectFirst ? PROOF.likelyOrders : PROOF.mostOrders.interleaved) || instance.locks)
      return;
    budget.enter('bound');
    const found = relaxedBound(await loadHighs(), instance, budget.part(PROOF.boundShare[isSmall ? 'helped' : help]));
    return found ? best.raiseBound(found) : undefined;
  }
  const isPromising = isSmall || improver.hasShortTours();
  if (!isPromising && orderCount > PROOF.likelyOrders) return;
  const isProofLikely = isPromising && orderCount <= PROOF.likelyOrders;
  const { share, iterationsPerOrder } = PROOF.searchFirst;
  if (isPromising && (!isProofLikely || help === 'alone'))
    await improver.improve(budget.part(isProofLikely ? share.likely : share.unlikely, iterationsPerOrder * orderCount));
  budget.enter('proof');
  const proofBudget = budget.part((isPromising ? PROOF.share : PROOF.boundShare)[help]);
  const proving = prove(await loadHighs(), instance, best, proofBudget, orderCount <= PROOF.likelyOrders);
  while (!proving.next().done) {
    await improver.share();
    run.report();
  }
}
