/** The default method: a race of sets of sites, annealing inside each, and HiGHS over the routes that it met. */
import { Budget } from '../../../toolkit/budget.ts';
import type { Outcome, SolverContext } from '../../../toolkit/solver.ts';
import type { NetworkProblem } from '../model.ts';
import type { NetworkPlan } from '../plan.ts';
import { modelSize } from '../rules/limits.ts';
import { prove, recombine } from './exact/choose.ts';
import { PARAMETERS } from './parameters.ts';
import { Run } from './run.ts';
import { SiteSearch } from './site-search.ts';

const { auto: AUTO } = PARAMETERS;

export async function solveAuto(problem: NetworkProblem, context: SolverContext<NetworkPlan>): Promise<Outcome> {
  const { budget, worker, workers } = context;
  const started = Date.now();
  const run = new Run(problem, context);
  if (run.isTrivial) return run.finish();
  const siteSearch = new SiteSearch(run, context);
  siteSearch.construct(budget);
  await run.share();
  const isLast = worker === workers - 1;
  if (isLast) run.findBound(budget.part(AUTO.boundShare));

  const isProvable =
    run.shortages.length === 0 && modelSize(problem, AUTO.proof.mostVariables) <= AUTO.proof.mostVariables;
  const search = budget.part(isProvable && isLast ? AUTO.proof.searchShare : 1, enoughFor(run, isProvable));
  const hasAmpleTime = isProvable || search.affords(AUTO.ampleIterationsPerLine * run.instance.demandCount);
  const shares = hasAmpleTime ? AUTO.shares.ample : AUTO.shares.scarce;
  await siteSearch.race(search.part(shares.race));
  await siteSearch.tryNeighbours(search.part(shares.neighbours));
  if (hasAmpleTime) await siteSearch.polish(search.part(AUTO.rivalPolishShare), true);
  await siteSearch.polish(search.part(shares.polish), !hasAmpleTime);
  if (!isProvable && run.best.unmet === 0 && isLast) {
    run.report();
    const turn = search.part(AUTO.recombination.share);
    // HiGHS would use all the time that a small case has left over.
    const end = Math.min(turn.deadline, Date.now() + (Date.now() - started) * AUTO.recombination.ofElapsed);
    await recombine(
      run,
      siteSearch.pool.bestFirst(),
      turn.isRepeatable ? turn : new Budget(end, null, null, budget.statistics),
    );
  }
  await siteSearch.revisitRivals(search);
  await run.share();
  if (isProvable && isLast) {
    run.report();
    await prove(run, budget);
  }
  return run.finish();
}

/** A small case stops once more search is futile, and so does one that is known to have no complete plan. */
function enoughFor({ instance: { demandCount, nodeCount }, shortages }: Run, isProvable: boolean): number {
  const { short, complete } = AUTO.futile;
  return shortages.length > 0
    ? short.iterations + short.perLine * demandCount
    : complete.iterations + complete.perSizeSquared[isProvable ? 'provable' : 'other'] * (demandCount + nodeCount) ** 2;
}
