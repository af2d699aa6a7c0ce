import { loadHighs } from '../../../toolkit/highs.ts';
import { fitExactly, solveEnds } from './exact/ends.ts';
import { EpsilonConstraint } from './exact/epsilon.ts';
import { PARAMETERS } from './parameters.ts';
import { floorSolver } from './run.ts';
import { fit } from './search/fit.ts';

const { mip: MIP } = PARAMETERS;

/** The first process takes the ends and then the whole front. Each other one starts higher up in satisfaction. */
export const solveMip = floorSolver(async (run) => {
  const { budget, context } = run;
  run.construct();
  // On a tight floor, HiGHS alone may not find a layout to start from.
  await fit(run, budget.part(MIP.fitting.share, MIP.fitting.iterationsPerRetailer * run.instance.retailers));
  const highs = await loadHighs();
  const isFullest = fitExactly(highs, run, budget.part(MIP.exactFittingShare));
  if (context.worker === 0) solveEnds(highs, run, budget.part(MIP.endsShare));
  const method = new EpsilonConstraint(highs, run);
  let skipped = context.worker / context.workers;
  const { first, growth } = MIP.modelShare;
  for (let share = first; !budget.isOver(); share = Math.min(1, growth * share), skipped = 0) {
    if (method.sweep(budget, share, { skipped })) return run.settle(isFullest);
    budget.spend(1);
  }
});
