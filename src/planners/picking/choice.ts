/** Which plans of a front are offered, and which one is recommended. */
import { leastBy, sum } from '../../core/collections.ts';
import { matchesOrDominates, maxMinChoice, nonDominated, type Objectives } from '../../core/front.ts';
import type { Result } from '../../core/planner.ts';
import type { PickingProblem } from './model.ts';
import type { PickingPlan } from './plan.ts';
import { baselineOf } from './rules/baseline.ts';

type Figures = Pick<PickingPlan, 'deliveryTime' | 'cost'>;

export const objectivesOf = ({ deliveryTime, cost }: Figures): Objectives => [deliveryTime, cost];

/** Every plan lists every line, so a large day gets fewer plans. */
const PLANS = { most: 200, lines: 24_000, usualFewest: 12, mostLines: 180_000, fewest: 4 };

function mostPlans({ orders }: PickingProblem): number {
  const lines = sum(orders.values(), (order) => order.lines.length);
  const wanted = Math.max(PLANS.usualFewest, Math.min(PLANS.most, PLANS.lines / lines));
  return Math.max(PLANS.fewest, Math.min(wanted, PLANS.mostLines / lines));
}

export function recommend(front: readonly Figures[], { settings }: PickingProblem): number {
  return maxMinChoice(front.map(objectivesOf), [settings.time_weight, 1 - settings.time_weight]);
}

/**
 * The non-dominated ones, fastest first. Of too many, those go that add least. The ends stay, the recommended one, and
 * the best against the baseline.
 */
export function selectOffered<Item extends Figures>(
  items: readonly Item[],
  problem: PickingProblem,
  most = mostPlans(problem),
): Item[] {
  const front = nonDominated(items, objectivesOf);
  const staying = [recommend(front, problem), bestAgainstBaseline(front, problem) ?? 0].map((index) => front[index]);
  // By ratios, since the slow end may be many times slower than all the plans that anyone would choose.
  const worth = (index: number): number =>
    index === 0 || index === front.length - 1 || staying.includes(front[index])
      ? Infinity
      : Math.log(front[index + 1].deliveryTime / front[index].deliveryTime) *
        (front[index - 1].cost - front[index].cost);
  while (front.length > most) front.splice(leastBy([...front.keys()], worth), 1);
  return front;
}

export function resultOf(
  plans: readonly PickingPlan[],
  problem: PickingProblem,
  details?: unknown,
): Result<PickingPlan> {
  const front = selectOffered(plans, problem);
  return { plans: front, chosen: recommend(front, problem), details };
}

export function beatsBaseline(plan: Figures, problem: PickingProblem): boolean {
  return matchesOrDominates(objectivesOf(plan), objectivesOf(baselineOf(problem)));
}

/** Of the plans that beat the baseline in both objectives, the place of the one whose savings add up to most. */
export function bestAgainstBaseline(plans: readonly Figures[], problem: PickingProblem): number | null {
  const { deliveryTime, cost } = baselineOf(problem);
  const better = [...plans.keys()].filter((index) => beatsBaseline(plans[index], problem));
  const shares = (index: number): number =>
    plans[index].deliveryTime / (deliveryTime || 1) + plans[index].cost / (cost || 1);
  return better.length > 0 ? leastBy(better, shares) : null;
}
