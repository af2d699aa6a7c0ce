/** Plans again from an earlier plan, keeping what has begun and what the dispatcher has set. */
import type { ReviseRequest } from '../../../core/desk.ts';
import { Random } from '../../../toolkit/random.ts';
import type { Outcome, Solver, SolverContext } from '../../../toolkit/solver.ts';
import { carryOver, withRushBatches } from '../desk/repair.ts';
import type { Order, PickingProblem } from '../model.ts';
import type { PickingPlan } from '../plan.ts';
import { firstComeBatches } from '../rules/baseline.ts';
import { searchFront, solveAuto } from './auto.ts';
import { Instance } from './instance.ts';
import { keptOf, NOTHING_KEPT } from './kept.ts';
import { PARAMETERS } from './parameters.ts';
import { CostAnnealing } from './search/cost-annealing.ts';
import { growBatches } from './search/first-batches.ts';
import { SearchState } from './search/search-state.ts';

const { cheapEnd: CHEAP_END, rush: RUSH } = PARAMETERS;

export function revisePicking(
  problem: PickingProblem,
  { goal, now, from }: ReviseRequest<PickingPlan>,
  context: SolverContext<PickingPlan>,
  solve: Solver<PickingProblem, PickingPlan>,
): Promise<Outcome> {
  // `now` is a time of day, and a plan counts from the start of picking.
  const elapsed =
    now === undefined ? from.notBefore : Math.max(0, (now ?? 0) - problem.settings.wave_start) || undefined;
  const { plan, fresh } = carryOver(problem, {
    ...(goal === 'afresh' ? withoutEdits(from) : from),
    notBefore: elapsed,
  });
  if (goal === 'add') return Promise.resolve(addRush(problem, plan, fresh, context));
  const kept = keptOf(plan);
  const isFree = kept.batches.length === 0 && elapsed === undefined;
  // The exact methods know nothing of what is kept.
  return isFree && solve !== solveAuto ? solve(problem, context) : searchFront(new Instance(problem, kept), context);
}

function withoutEdits(plan: PickingPlan): PickingPlan {
  return {
    ...plan,
    batches: plan.batches.map((batch) => ({ ...batch, edited: undefined })),
    tours: plan.tours.map((tour) => ({ ...tour, keepsPicker: undefined, keepsSequence: undefined })),
  };
}

function addRush(
  problem: PickingProblem,
  plan: PickingPlan,
  fresh: Order[],
  context: SolverContext<PickingPlan>,
): Outcome {
  if (context.worker > 0) return { settled: false };
  const report = (groups: Order[][]): void =>
    context.report({ plans: [withRushBatches(problem, plan, groups)], chosen: 0 });
  context.budget.enter('rush batches');
  const firstCome = firstComeBatches(fresh, problem.settings);
  report(firstCome);
  if (firstCome.length > 1) {
    const state = new SearchState(new Instance(problem, NOTHING_KEPT, fresh), new Random(context.seed));
    const budget = context.budget.part(RUSH.share, RUSH.iterationsPerOrder * fresh.length);
    const batches = new CostAnnealing(state).run(
      growBatches(state, problem.settings.batch_orders),
      budget,
      CHEAP_END.heat.hot,
    );
    report(batches.map((items) => items.map((item) => fresh[item])));
  }
  return { settled: true };
}
