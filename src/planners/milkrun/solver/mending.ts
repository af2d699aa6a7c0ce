import { Budget } from '../../../toolkit/budget.ts';
import { Random } from '../../../toolkit/random.ts';
import { isWithinThePaper } from '../methods.ts';
import type { MilkrunProblem } from '../model.ts';
import type { Instance } from '../rules/instance.ts';
import type { IndexedPlan } from './indexed-plan.ts';
import { Annealing } from './search/annealing.ts';

/** For the papers' methods on a day that they do not model: times their tours into the docks, and inserts what is left. */
export function mendingFor(problem: MilkrunProblem, instance: Instance): (plan: IndexedPlan) => IndexedPlan {
  if (isWithinThePaper(problem)) return (plan) => plan;
  const annealing = new Annealing(instance, new Random(1));
  return (plan) => annealing.complete(plan, new Budget(null, null));
}
