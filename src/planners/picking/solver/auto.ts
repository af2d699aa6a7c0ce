/** The default method: both ends of the front first, on separate processes where there are two, then what lies between. */
import { Random } from '../../../toolkit/random.ts';
import type { Outcome, SolverContext } from '../../../toolkit/solver.ts';
import { offered, resultOf } from '../choice.ts';
import type { PickingProblem } from '../model.ts';
import type { PickingPlan } from '../plan.ts';
import { type Aim, FrontSearch } from './front-search.ts';
import { Instance } from './instance.ts';
import { MOVES_AN_ITERATION } from './search/workshop.ts';
import { PlanWriter } from './to-plan.ts';

const AIMS: Aim[] = ['recommended', 'fastest', 'any', 'recommended', 'any', 'cheapest', 'any', 'any'];
/** Between two reports, at least; and as a multiple of what a report takes. */
const REPORT_GAP = { ms: 700, times: 10 };

export function solveAuto(problem: PickingProblem, context: SolverContext<PickingPlan>): Promise<Outcome> {
  return searchFront(new Instance(problem), context);
}

/** More moves than this would find nothing new. */
const mostMoves = (orders: number): number => 50_000 + 4000 * orders ** 3;

/** The shares of a process's time for the cheap end and for the fast end. */
function endShares(timeWeight: number, { worker, workers }: SolverContext<PickingPlan>): [number, number] {
  if (timeWeight === 0) return [0.88, 0.03];
  if (timeWeight === 1) return [0.15, 0.7];
  return workers === 1 ? [0.35, 0.25] : worker % 2 === 0 ? [0.65, 0] : [0.15, 0.5];
}

export async function searchFront(instance: Instance, context: SolverContext<PickingPlan>): Promise<Outcome> {
  const { problem, items } = instance;
  const search = new FrontSearch(instance, new Random(context.seed, context.worker));
  const { archive } = search;
  const writer = new PlanWriter(instance);
  let last = { version: -1, at: -Infinity, ms: 0 };
  async function report(isDue: boolean): Promise<void> {
    const started = Date.now();
    const isEarly = started - last.at < Math.max(REPORT_GAP.ms, REPORT_GAP.times * last.ms);
    if (archive.version === last.version || (isEarly && !isDue)) return;
    const plans = offered(archive.drafts, problem).map((draft) => writer.planOf(draft));
    context.report(resultOf(plans, problem));
    await context.flush?.();
    last = { version: archive.version, at: Date.now(), ms: Date.now() - started };
  }

  search.offerFirstCome();
  await report(true);
  if (items.length === 0) return { settled: true };
  const budget = context.budget.sparing(1.5 * last.ms, Math.ceil(mostMoves(items.length) / MOVES_AN_ITERATION));
  search.offerSizes(budget.part(0.25));
  await report(!budget.isOver());

  const [cheap, fast] = items.length <= 12 ? [0.05, 0] : endShares(problem.settings.time_weight, context);
  await search.cheapen(budget.part(cheap));
  await report(false);
  if (fast > 0) search.refine('fastest', budget.part(fast / (1 - cheap)), true);
  const rounds = Math.round(Math.min(240, Math.max(6, 2400 / items.length)));
  for (let round = 0; round < rounds && !budget.isOver(); round++) {
    for (const drafts of await context.exchange(offered(archive.drafts, problem)))
      for (const draft of drafts) archive.offer(draft);
    await report(false);
    search.refine(AIMS[(round + 3 * context.worker) % AIMS.length], budget.part(1 / (rounds - round)));
  }
  await report(true);
  return { settled: false };
}
