/** The (1+λ) grouping evolution strategy of Najafian, Husseinzadeh Kashan, Mohammaditabar and Akbari, with their parameters. */
import { range } from '../../../core/collections.ts';
import { Budget } from '../../../toolkit/budget.ts';
import { Random } from '../../../toolkit/random.ts';
import type { Outcome, SolverContext } from '../../../toolkit/solver.ts';
import type { MilkrunProblem } from '../model.ts';
import type { MilkrunPlan } from '../plan.ts';
import { type Instance, isLarge } from '../rules/instance.ts';
import { isBetter } from '../rules/score.ts';
import { BestFit } from './best-fit.ts';
import { type IndexedPlan, indexedPlanOf } from './indexed-plan.ts';
import { mendingFor } from './mending.ts';
import { PARAMETERS } from './parameters.ts';
import { Run } from './run.ts';

const GES = PARAMETERS.ges;

/** Each process makes one independent run. `--iterations` counts generations. */
export async function solveGes(problem: MilkrunProblem, context: SolverContext<MilkrunPlan>): Promise<Outcome> {
  const run = new Run(problem, context);
  const { instance, best } = run;
  if (!run.isTrivial) {
    const random = new Random(context.seed, context.worker);
    const bestFit = new BestFit(instance, random);
    const mend = mendingFor(problem, instance);
    const { deadline, isRepeatable, iterations } = context.budget;
    const budget = new Budget(deadline, isRepeatable ? iterations : GES.generations, null, context.budget.statistics);
    // Best fit may take longer than the time limit.
    if (isLarge(instance.orders.length)) {
      run.offerWithDirect(best.plan);
      await context.flush?.();
    }
    let parent = bestFit.assign([], random.shuffle(range(instance.orders.length)));
    let record = parent;
    run.offerWithDirect(mend(parent));
    await run.proveDirect();
    budget.enter('generations');
    for (let alpha = GES.firstAlpha; !budget.isOver(); budget.spend(1)) {
      const family = [parent, ...range(GES.children).map(() => childOf(instance, parent, alpha, bestFit, random))];
      const fittest = family.reduce((one, other) => (isBetter(other, one) ? other : one));
      const next = random.chance(GES.randomParentRate) ? random.pick(family) : fittest;
      alpha = isBetter(next, parent) ? alpha / GES.alphaFactor : alpha * GES.alphaFactor;
      parent = next;
      best.offer(isBetter(fittest, record) ? mend((record = fittest)) : best.plan);
    }
  }
  return run.finish();
}

/** One truck keeps some of its orders, and the rest are fitted again, with any that the parent left out. */
function childOf(
  instance: Instance,
  parent: IndexedPlan,
  alpha: number,
  bestFit: BestFit,
  random: Random,
): IndexedPlan {
  if (parent.tours.length === 0) return indexedPlanOf(instance, []);
  const truck = random.pick(parent.tours);
  // With β = 1, a Beta(α, β) number is a uniform one to the power 1 / α.
  const keeps = Math.min(truck.orders.length - 1, Math.floor((1 - random.next() ** (1 / alpha)) * truck.orders.length));
  const ranked = random.shuffle([...truck.orders]);
  if (random.chance(0.5)) ranked.sort((one, other) => instance.kg[other] - instance.kg[one]);
  const others = parent.tours.filter((tour) => tour !== truck);
  const kept = bestFit.tourFor(ranked.slice(0, keeps), others);
  const tours = kept ? [...others, kept] : others;
  const planned = new Set(parent.unplanned > 0 ? parent.tours.flatMap((tour) => tour.orders) : []);
  const leftOut = parent.unplanned > 0 ? range(instance.orders.length).filter((order) => !planned.has(order)) : [];
  return bestFit.assign(tours, random.shuffle([...ranked.slice(kept ? keeps : 0), ...leftOut]));
}
