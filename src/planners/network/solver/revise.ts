import type { ReviseRequest } from '../../../core/desk.ts';
import type { Outcome, Solver, SolverContext } from '../../../toolkit/solver.ts';
import type { NetworkProblem } from '../model.ts';
import type { NetworkPlan } from '../plan.ts';

/** The earlier plan's sites stay open, as far as they may, and the routes are planned afresh. */
export function revise(
  problem: NetworkProblem,
  { from }: ReviseRequest<NetworkPlan>,
  context: SolverContext<NetworkPlan>,
  solve: Solver<NetworkProblem, NetworkPlan>,
): Promise<Outcome> {
  const sites = new Map(problem.sites);
  let room = problem.settings.max_crossdocks - [...sites.values()].filter(({ status }) => status === 'open').length;
  for (const id of from.open) {
    const site = sites.get(id);
    if (site?.status === null && room-- > 0) sites.set(id, { ...site, status: 'open' });
  }
  // What is proven with those sites open says nothing of plans without them.
  const dropProofs = (plan: NetworkPlan): NetworkPlan => ({
    ...plan,
    lowerBound: null,
    shortages: plan.shortages.map((shortage) => ({ ...shortage, proven: false })),
  });
  return solve(
    { ...problem, sites },
    { ...context, report: (result) => context.report({ ...result, plans: result.plans.map(dropProofs) }) },
  );
}
