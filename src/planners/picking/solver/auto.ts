/** The default method: both ends of the front first, on separate processes where there are two, then what lies between. */
import { Random } from '../../../toolkit/random.ts';
import type { Outcome, SolverContext } from '../../../toolkit/solver.ts';
import { selectOffered, resultOf } from '../choice.ts';
import type { PickingProblem } from '../model.ts';
import type { PickingPlan } from '../plan.ts';
import { type Aim, FrontSearch } from './front-search.ts';
import { Instance } from './instance.ts';
import { PARAMETERS } from './parameters.ts';
import { PlanWriter } from './to-plan.ts';

const { auto: AUTO, reports: REPORTS } = PARAMETERS;

const AIMS: Aim[] = ['recommended', 'fastest', 'any', 'recommended', 'any', 'cheapest', 'any', 'any'];

export function solveAuto(problem: PickingProblem, context: SolverContext<PickingPlan>): Promise<Outcome> {
  return searchFront(new Instance(problem), context);
}

const mostMoves = (orders: number): number => AUTO.futile.moves + AUTO.futile.movesPerOrderCubed * orders ** 3;

/** The shares of a process's time for the cheap end and for the fast end. */
function endShares({ problem, items }: Instance, { worker, workers }: SolverContext<PickingPlan>): number[] {
  const shares = AUTO.endShares;
  const timeWeight = problem.settings.time_weight;
  if (items.length <= PARAMETERS.tinyDayOrders) return shares.tinyDay;
  if (timeWeight === 0) return shares.costOnly;
  if (timeWeight === 1) return shares.timeOnly;
  return workers === 1 ? shares.alone : worker % 2 === 0 ? shares.evenWorker : shares.oddWorker;
}

export async function searchFront(instance: Instance, context: SolverContext<PickingPlan>): Promise<Outcome> {
  const { problem, items } = instance;
  const search = new FrontSearch(instance, new Random(context.seed, context.worker));
  const { archive } = search;
  const writer = new PlanWriter(instance);
  let last = { version: -1, at: -Infinity, ms: 0 };
  async function report(isDue: boolean): Promise<void> {
    const started = Date.now();
    const isEarly = started - last.at < Math.max(REPORTS.msBetween, REPORTS.searchRatio * last.ms);
    if (archive.version === last.version || (isEarly && !isDue)) return;
    const plans = selectOffered(archive.plans, problem).map((plan) => writer.planOf(plan));
    context.report(resultOf(plans, problem));
    await context.flush?.();
    last = { version: archive.version, at: Date.now(), ms: Date.now() - started };
  }

  context.budget.enter('first plan');
  search.offerFirstCome();
  await report(true);
  if (items.length === 0) return { settled: true };
  const budget = context.budget.sparing(
    REPORTS.reserveRatio * last.ms,
    Math.ceil(mostMoves(items.length) / PARAMETERS.annealing.movesPerIteration),
  );
  budget.enter('batch sizes');
  search.offerSizes(budget.part(AUTO.sizesShare));
  await report(!budget.isOver());

  const [cheap, fast] = endShares(instance, context);
  await search.minimiseCost(budget.part(cheap));
  await report(false);
  if (fast > 0) {
    budget.enter('fast end');
    search.refine('fastest', budget.part(fast / (1 - cheap)), true);
  }
  budget.enter('front');
  const rounds = Math.round(
    Math.min(AUTO.rounds.most, Math.max(AUTO.rounds.least, AUTO.rounds.timesOrders / items.length)),
  );
  for (let round = 0; round < rounds && !budget.isOver(); round++) {
    for (const plans of await context.exchange(selectOffered(archive.plans, problem)))
      for (const plan of plans) archive.offer(plan);
    await report(false);
    search.refine(
      AIMS[(round + AUTO.aimsBetweenWorkers * context.worker) % AIMS.length],
      budget.part(1 / (rounds - round)),
    );
  }
  await report(true);
  return { settled: false };
}
