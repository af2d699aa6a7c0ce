import { groupBy, range, sum } from '../../../core/collections.ts';
import type { Instance } from '../rules/instance.ts';
import { isBetter } from '../rules/score.ts';
import { type IndexedPlan, indexedPlanOf, type IndexedTrip } from './indexed-plan.ts';

/**
 * The best of both plans, part by part. Orders that share a trip in either plan form a part, and each part can be
 * taken from either plan without touching the rest. So two processes that improve different corners keep both gains.
 */
export function merge(instance: Instance, one: IndexedPlan, other: IndexedPlan): IndexedPlan {
  const [base, donor] = isBetter(other, one) ? [other, one] : [one, other];
  const leader = range(instance.orders.length);
  const partOf = (order: number): number => {
    while (leader[order] !== order) order = leader[order] = leader[leader[order]];
    return order;
  };
  for (const { orders } of [...base.trips, ...donor.trips])
    for (const order of orders) leader[partOf(order)] = partOf(orders[0]);
  const parts = groupBy(base.trips, (trip) => partOf(trip.orders[0]));
  const used = (trips: IndexedTrip[], typeIndex: number): number =>
    sum(trips, (trip) => Number(trip.typeIndex === typeIndex));
  let spare = instance.types.map(({ count }, typeIndex) => count - used(base.trips, typeIndex));
  for (const [part, offered] of groupBy(donor.trips, (trip) => partOf(trip.orders[0]))) {
    const held = parts.get(part) ?? [];
    const spareAfter = spare.map((count, typeIndex) => count + used(held, typeIndex) - used(offered, typeIndex));
    if (
      !isBetter(indexedPlanOf(instance, offered), indexedPlanOf(instance, held)) ||
      spareAfter.some((count) => count < 0)
    )
      continue;
    parts.set(part, offered);
    spare = spareAfter;
  }
  return indexedPlanOf(instance, [...parts.values()].flat());
}
