import type { MilkrunProblem } from '../../domain/milkrun/model.ts';
import type { MilkrunPlan } from '../../domain/milkrun/plan.ts';
import { Random } from '../toolkit/random.ts';
import type { Outcome, SolverContext } from '../toolkit/solver.ts';
import { DirectShipping } from './direct.ts';
import { type Draft, draftOf, isBetter } from './draft.ts';
import { compile } from './instance.ts';
import { Annealing } from './search/annealing.ts';
import { toPlan } from './to-plan.ts';

const MS_BETWEEN_REPORTS = 200;

export async function solveAuto(problem: MilkrunProblem, context: SolverContext<MilkrunPlan>): Promise<Outcome> {
  const instance = compile(problem);
  const direct = new DirectShipping(problem);
  let reported = draftOf(instance, []);
  let reportedAt = 0;
  const report = (draft: Draft): void => {
    context.report({ plans: [toPlan(problem, instance, draft, direct, null)], chosen: 0 });
    [reported, reportedAt] = [draft, Date.now()];
  };
  if (instance.orders.length === 0 || instance.vehicles.length === 0) {
    report(reported);
    return { settled: true };
  }
  const search = new Annealing(instance, new Random(context.seed, context.worker));
  report(search.construct());
  const budget = context.budget.part(1, 500 * instance.orders.length ** 2);
  report(
    search.improve(reported, budget, (best) => {
      if (isBetter(best, reported) && Date.now() > reportedAt + MS_BETWEEN_REPORTS) report(best);
    }),
  );
  return { settled: false };
}
