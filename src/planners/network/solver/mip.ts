/** The whole model on HiGHS. */
import type { Outcome, SolverContext } from '../../../toolkit/solver.ts';
import type { NetworkProblem } from '../model.ts';
import type { NetworkPlan } from '../plan.ts';
import { prove } from './exact/choose.ts';
import { PARAMETERS } from './parameters.ts';
import { Run } from './run.ts';
import { SiteSearch } from './site-search.ts';

const { mip: MIP } = PARAMETERS;

/** A brief search gives HiGHS a plan to beat, and stands in until it has. */
export async function solveMip(problem: NetworkProblem, context: SolverContext<NetworkPlan>): Promise<Outcome> {
  // HiGHS uses one core.
  if (context.worker > 0) return { settled: false };
  const run = new Run(problem, context);
  if (run.isTrivial) return run.finish();
  const siteSearch = new SiteSearch(run, { ...context, workers: 1 });
  siteSearch.construct(context.budget);
  await siteSearch.race(context.budget.part(MIP.start.share, MIP.start.iterations));
  run.findBound(context.budget.part(MIP.boundShare));
  run.report();
  if (run.shortages.length === 0) await prove(run, context.budget);
  return run.finish();
}
