import { loadHighs } from '../../../toolkit/highs.ts';
import { fitExactly, solveEnds } from './exact/ends.ts';
import { EpsilonConstraint } from './exact/epsilon.ts';
import { PARAMETERS } from './parameters.ts';
import { floorSolver, type Run } from './run.ts';
import { fit } from './search/fit.ts';
import { ParetoSearch } from './search/pareto.ts';

const { auto: AUTO } = PARAMETERS;

export const solveAuto = floorSolver(async (run) => {
  const { budget, instance, context } = run;
  run.construct();
  const runs = instance.last.reduce((count, last) => count + Number(last >= 0), 0);
  const ownsHighs = context.worker === context.workers - 1;
  if (ownsHighs && runs <= AUTO.mostRuns.front && (await solveSmall(run))) return;

  await fit(run, budget.part(AUTO.fittingShare));
  const search = new ParetoSearch(run);
  for (const { share, drawsPerRetailer } of [AUTO.roughSweep, AUTO.sweep])
    await search.sweep(budget.part(share), drawsPerRetailer);
  if (ownsHighs && runs <= AUTO.mostRuns.ends && budget.affords(AUTO.ends.leastIterations))
    solveEnds(await loadHighs(), run, budget.part(AUTO.ends.share));
  await search.refine(budget);
});

/** A short search first, since HiGHS is quicker to prove a layout best than to find it. */
async function solveSmall(run: Run): Promise<boolean> {
  const { budget, instance } = run;
  const { fitting, exactFittingShare, search, proof } = AUTO.small;
  const loading = loadHighs();
  await fit(run, budget.part(fitting.share, fitting.iterationsPerRetailer * instance.retailers));
  const highs = await loading;
  if (!fitExactly(highs, run, budget.part(exactFittingShare))) return false;
  await new ParetoSearch(run).refine(budget.part(search.share, search.iterationsPerRetailer * instance.retailers));
  run.report();
  const isExact = new EpsilonConstraint(highs, run).sweep(budget.part(proof.share), proof.modelShare, {
    givesUp: true,
  });
  if (isExact) run.settle(true);
  return isExact;
}
