/** The whole model on HiGHS. */
import type { NetworkProblem } from '../../domain/network/model.ts';
import type { NetworkPlan } from '../../domain/network/plan.ts';
import type { Outcome, SolverContext } from '../toolkit/solver.ts';
import { Designer } from './designer.ts';
import { prove } from './exact/choose.ts';
import { Run } from './run.ts';

/** A greedy plan stands in until HiGHS has a better one. */
export async function solveMip(problem: NetworkProblem, context: SolverContext<NetworkPlan>): Promise<Outcome> {
  // HiGHS uses one core.
  if (context.worker > 0) return { settled: false };
  const run = new Run(problem, context);
  if (run.isTrivial) return run.finish();
  new Designer(run, context).construct();
  run.findBound(context.budget.part(0.1));
  run.report();
  if (run.shortages.length === 0) await prove(run, context.budget);
  return run.finish();
}
