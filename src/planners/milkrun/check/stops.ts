/** Who is collected and delivered where, and in what sequence. */
import { lookUp } from '../../../core/collections.ts';
import type { MilkrunProblem, Order } from '../model.ts';
import type { Route } from '../plan.ts';
import type { Report } from './violation.ts';

/** An order is aboard on leaving stops `from` to `to - 1`. */
export interface OrderRide {
  order: Order;
  from: number;
  to: number;
}

export const areAboardTogether = (one: OrderRide, other: OrderRide): boolean =>
  one.from < other.to && other.from < one.to;

export function checkStops(problem: MilkrunProblem, route: Route, report: Report): OrderRide[] {
  const rides: OrderRide[] = [];
  const aboard = new Map<string, OrderRide>();
  route.stops.forEach(({ place, pickup, deliver }, stop) => {
    if (pickup.length + deliver.length === 0) report('idle-stop', { stop }, { place });
    for (const id of deliver) {
      const expected = lookUp(problem.orders, id).destination.id;
      if (place !== expected) report('wrong-destination', { stop, order: id }, { place, expected });
      const ride = aboard.get(id);
      if (ride) ride.to = stop;
      else report('not-aboard', { stop, order: id });
      aboard.delete(id);
    }
    for (const id of pickup) {
      const order = lookUp(problem.orders, id);
      if (place !== order.supplier.id)
        report('wrong-supplier', { stop, order: id }, { place, expected: order.supplier.id });
      const ride = { order, from: stop, to: route.stops.length };
      rides.push(ride);
      aboard.set(id, ride);
    }
  });
  for (const order of aboard.keys()) report('not-delivered', { order });
  if (problem.settings.collect_first) checkCollectFirst(problem, route, report);
  return rides;
}

function checkCollectFirst({ orders }: MilkrunProblem, route: Route, report: Report): void {
  const hasGoods = (ids: string[]): boolean => ids.some((id) => !lookUp(orders, id).empties);
  const collectedAt = new Set<string>();
  const deliveredAt = new Set<string>();
  route.stops.forEach(({ place, pickup, deliver }, stop) => {
    const visit = (visited: Set<string>): void => {
      if (visited.has(place)) report('repeat-visit', { stop }, { place });
      visited.add(place);
    };
    if (hasGoods(deliver)) visit(deliveredAt);
    if (hasGoods(pickup)) visit(collectedAt);
    if (hasGoods(pickup) && deliveredAt.size > 0) report('collect-first', { stop }, { place });
  });
}
