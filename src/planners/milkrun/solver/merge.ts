import { groupBy, range, sum } from '../../../core/collections.ts';
import type { Instance } from '../rules/instance.ts';
import { isBetter } from '../rules/score.ts';
import { type IndexedPlan, indexedPlanOf, type IndexedTour, scoreAmong } from './indexed-plan.ts';
import { withinDocks } from './search/solution.ts';

/**
 * The best of both plans, part by part. Orders that share a tour in either plan form a part, and each part can be
 * taken from either plan without touching the rest. So two processes that improve different corners keep both gains.
 */
export function merge(instance: Instance, one: IndexedPlan, other: IndexedPlan): IndexedPlan {
  const [base, donor] = isBetter(other, one) ? [other, one] : [one, other];
  const leader = range(instance.orders.length);
  const partOf = (order: number): number => {
    while (leader[order] !== order) order = leader[order] = leader[leader[order]];
    return order;
  };
  for (const { orders } of [...base.tours, ...donor.tours])
    for (const order of orders) leader[partOf(order)] = partOf(orders[0]);
  const parts = groupBy(base.tours, (tour) => partOf(tour.orders[0]));
  const used = (tours: IndexedTour[], typeIndex: number): number =>
    sum(tours, (tour) => Number(tour.typeIndex === typeIndex));
  let spare = instance.types.map(({ count }, typeIndex) => count - used(base.tours, typeIndex));
  for (const [part, offered] of groupBy(donor.tours, (tour) => partOf(tour.orders[0]))) {
    const held = parts.get(part) ?? [];
    const spareAfter = spare.map((count, typeIndex) => count + used(held, typeIndex) - used(offered, typeIndex));
    const orders = new Set([...offered, ...held].flatMap((tour) => tour.orders));
    if (
      !isBetter(scoreAmong(instance, orders, offered), scoreAmong(instance, orders, held)) ||
      spareAfter.some((count) => count < 0)
    )
      continue;
    parts.set(part, offered);
    spare = spareAfter;
  }
  const merged = withinDocks(instance, indexedPlanOf(instance, [...parts.values()].flat()));
  return isBetter(base, merged) ? base : merged;
}
