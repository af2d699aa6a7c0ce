/** Where annealing alone gets stuck, a cooling of a slightly different day gives it another plan to start from. */
import { sum } from '../../../core/collections.ts';
import type { Budget } from '../../../toolkit/budget.ts';
import type { Random } from '../../../toolkit/random.ts';
import type { Instance } from '../rules/instance.ts';
import { OPTIONAL } from '../rules/score.ts';
import { type IndexedPlan, indexedPlanOf } from './indexed-plan.ts';
import { PARAMETERS } from './parameters.ts';
import { Annealing } from './search/annealing.ts';

const { couriers: COURIERS } = PARAMETERS.auto.otherStarts;

/** Returns that day; null if the plan is not stuck in this way. */
type Variant = (instance: Instance, plan: IndexedPlan) => Instance | null;

/** Rough tours lose to couriers, and once the orders are with couriers, no small change pays for a truck. */
const withDearCouriers: Variant = (instance, { tours, cost }) =>
  sum(tours, (tour) => tour.cost) < (1 - COURIERS.leastShare) * cost
    ? { ...instance, skipCost: instance.skipCost.map((price) => price * COURIERS.markup) }
    : null;

/** Making room for an important order takes steps that lose lesser ones, which annealing never accepts. */
const withoutLesserOrders: Variant = (instance, { left }) => {
  const short = left.findIndex((count) => count > 0);
  if (short < 0 || short === instance.rankCount - 1) return null;
  const rank = instance.rank.map((own) => (own > short ? OPTIONAL : own));
  const skipCost = instance.skipCost.map((price, order) => (instance.rank[order] > short ? 0 : price));
  return { ...instance, rank, skipCost, rankCount: short + 1 };
};

export const VARIANTS = [withDearCouriers, withoutLesserOrders];

/** A plan for `instance`, by way of `variant`. */
export function startFrom(
  instance: Instance,
  variant: Instance,
  plan: IndexedPlan,
  budget: Budget,
  random: Random,
): IndexedPlan {
  const annealing = new Annealing(variant, random);
  const { tours } = annealing.improve(annealing.complete(plan, budget), budget);
  return indexedPlanOf(instance, tours);
}
