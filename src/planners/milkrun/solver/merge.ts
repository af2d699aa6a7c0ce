import { groupBy, range, sum } from '../../../core/collections.ts';
import type { Instance } from '../rules/instance.ts';
import { isBetter } from '../rules/score.ts';
import { type Draft, draftOf, type DraftRoute } from './draft.ts';

/**
 * The best of both plans, part by part. Orders that share a route in either plan form a part, and each part can be
 * taken from either plan without touching the rest. So two processes that improve different corners keep both gains.
 */
export function merge(instance: Instance, one: Draft, other: Draft): Draft {
  const [base, donor] = isBetter(other, one) ? [other, one] : [one, other];
  const leader = range(instance.orders.length);
  const partOf = (order: number): number => {
    while (leader[order] !== order) order = leader[order] = leader[leader[order]];
    return order;
  };
  for (const { orders } of [...base.routes, ...donor.routes])
    for (const order of orders) leader[partOf(order)] = partOf(orders[0]);
  const parts = groupBy(base.routes, (route) => partOf(route.orders[0]));
  const used = (routes: DraftRoute[], vehicle: number): number =>
    sum(routes, (route) => Number(route.vehicle === vehicle));
  let spare = instance.vehicles.map(({ count }, vehicle) => count - used(base.routes, vehicle));
  for (const [part, offered] of groupBy(donor.routes, (route) => partOf(route.orders[0]))) {
    const held = parts.get(part) ?? [];
    const spareAfter = spare.map((count, vehicle) => count + used(held, vehicle) - used(offered, vehicle));
    if (!isBetter(draftOf(instance, offered), draftOf(instance, held)) || spareAfter.some((count) => count < 0))
      continue;
    parts.set(part, offered);
    spare = spareAfter;
  }
  return draftOf(instance, [...parts.values()].flat());
}
