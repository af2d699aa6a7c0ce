/** The paper's exact model, on HiGHS. */
import { range } from '../../../core/collections.ts';
import { loadHighs } from '../../../toolkit/highs.ts';
import { Random } from '../../../toolkit/random.ts';
import type { Outcome, SolverContext } from '../../../toolkit/solver.ts';
import { isWithinThePaper } from '../methods.ts';
import type { MilkrunProblem } from '../model.ts';
import type { MilkrunPlan } from '../plan.ts';
import type { Instance } from '../rules/instance.ts';
import { ArcModel } from './arc-model.ts';
import { BestFit } from './best-fit.ts';
import { objectiveOf } from './exact/objective.ts';
import { indexedPlanOf, type IndexedTour } from './indexed-plan.ts';
import { mendingFor } from './mending.ts';
import { Run } from './run.ts';
import { SearchTour } from './search/search-tour.ts';
import { CollectFirstSequencer } from './sequencing/collect-first.ts';

/** The model starts empty-handed, so the paper's best-fit plan stands in until HiGHS has a better one. */
export async function solveMip(problem: MilkrunProblem, context: SolverContext<MilkrunPlan>): Promise<Outcome> {
  // HiGHS uses one core.
  if (context.worker > 0) return { settled: false };
  const run = new Run(problem, context);
  const { instance, best } = run;
  if (!run.isTrivial) {
    const highs = await loadHighs();
    const mend = mendingFor(problem, instance);
    run.offerWithDirect(
      mend(new BestFit(instance, new Random(context.seed)).assign([], range(instance.orders.length))),
    );
    await run.proveDirect();
    context.budget.enter('arc model');
    const objective = objectiveOf(instance);
    // A plan that beats the one in hand cannot pay for more trucks than this.
    const affordable = (fixedCost: number): number =>
      best.plan.unplanned > 0 || fixedCost === 0 ? Infinity : Math.floor(best.plan.cost / fixedCost + 1e-9);
    const model = new ArcModel(
      instance,
      instance.types.map(({ count, fixedCost }) => Math.min(count, affordable(fixedCost))),
      objective,
    );
    const take = (values: Float64Array): void => {
      const tours = model.routesIn(values).flatMap((tour) => evaluateOrResequence(instance, tour) ?? []);
      best.offer(mend(indexedPlanOf(instance, tours)));
      run.report();
    };
    const isModelled = isWithinThePaper(problem);
    const raise = (bound: number): void => {
      if (isModelled) best.raiseBound({ value: bound * objective.unit, penalty: objective.penalty });
    };
    const settings = { random_seed: context.seed % 2 ** 31, mip_feasibility_tolerance: 1e-9 };
    const { values, bound } = model.mip.solve(highs, context.budget, { onSolution: take, onBound: raise }, settings);
    if (values) take(values);
    raise(bound);
  }
  return run.finish();
}

/** The tour with its cost. Where it breaks a rule that the model lacks, another sequence may keep it. */
function evaluateOrResequence(instance: Instance, tour: IndexedTour): IndexedTour | null {
  const trial = new SearchTour(instance);
  trial.copyFrom(tour);
  trial.refresh();
  if (trial.cost < Infinity) return trial.toIndexed();
  const sequencer = new CollectFirstSequencer(instance);
  const cost = sequencer.cheapest(tour.orders, tour.orders.length, tour.typeIndex);
  return cost >= 0 && cost < Infinity ? sequencer.tour() : null;
}
