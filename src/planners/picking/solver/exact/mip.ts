/** The whole model on HiGHS: the payoff table, the recommended plan, and with the time that is left the rest of the front. */
import type { Outcome, SolverContext } from '../../../../toolkit/solver.ts';
import type { PickingProblem } from '../../model.ts';
import type { PickingPlan } from '../../plan.ts';
import { PARAMETERS } from '../parameters.ts';
import { runExact, STEP } from './exact-run.ts';

export function solveMip(problem: PickingProblem, context: SolverContext<PickingPlan>): Promise<Outcome> {
  const { budget } = context;
  return runExact(problem, context, (run) => {
    const payoff = run.solvePayoffTable(budget.part(PARAMETERS.exact.payoffShare.mip));
    budget.enter('recommended plan');
    const model = run.wholeModel();
    run.aimAtMaxMin(model, payoff);
    run.solve(model, budget);
    run.details = { isProven: run.isExact };
    run.report();
    budget.enter('front');
    const step = STEP * run.units.cost;
    let cost = payoff.worst.cost;
    while (run.isExact && !budget.isOver() && cost - step > payoff.best.cost) {
      const limits = { cost: cost - step, deliveryTime: payoff.worst.deliveryTime };
      cost = Math.min(cost - step, run.solveLexicographic('deliveryTime', budget, limits)?.cost ?? -Infinity);
    }
  });
}
