import { loadHighs } from '../../../toolkit/highs.ts';
import { fitExactly, solveEnds } from './exact/ends.ts';
import { EpsilonConstraint } from './exact/epsilon.ts';
import { floorSolver, type Run } from './run.ts';
import { fit } from './search/fit.ts';
import { ParetoSearch } from './search/pareto.ts';

/** In runs, over all retailers. Up to these sizes HiGHS is likely to prove the whole front, or to help with its ends. */
const MOST_RUNS_FOR_FRONT = 200;
const MOST_RUNS_FOR_ENDS = 1500;

export const solveAuto = floorSolver(async (run) => {
  const { budget, instance, context } = run;
  run.construct();
  const runs = instance.last.reduce((count, last) => count + Number(last >= 0), 0);
  const ownsHighs = context.worker === context.workers - 1;
  if (ownsHighs && runs <= MOST_RUNS_FOR_FRONT && (await solveSmall(run))) return;

  await fit(run, budget.part(0.7));
  const search = new ParetoSearch(run);
  // Roughly first, so that an early Stop gets a whole front.
  await search.sweep(budget.part(0.1), 150);
  await search.sweep(budget.part(0.5));
  if (ownsHighs && runs <= MOST_RUNS_FOR_ENDS && budget.affords(100_000))
    solveEnds(await loadHighs(), run, budget.part(0.25));
  await search.refine(budget);
});

/** A short search first, since HiGHS is quicker to prove a layout best than to find it. */
async function solveSmall(run: Run): Promise<boolean> {
  const { budget, instance } = run;
  const loading = loadHighs();
  await fit(run, budget.part(0.1, 100 * instance.retailers));
  const highs = await loading;
  if (!fitExactly(highs, run, budget.part(0.2))) return false;
  await new ParetoSearch(run).refine(budget.part(0.1, 150 * instance.retailers));
  run.report();
  const isExact = new EpsilonConstraint(highs, run).sweep(budget.part(0.7), 1 / 3, { givesUp: true });
  if (isExact) run.settle(true);
  return isExact;
}
