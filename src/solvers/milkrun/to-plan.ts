import { sum } from '../../domain/collections.ts';
import type { MilkrunProblem } from '../../domain/milkrun/model.ts';
import type { MilkrunPlan, Route, Visit } from '../../domain/milkrun/plan.ts';
import { buildRoute } from '../../domain/milkrun/schedule.ts';
import { explainUnplanned } from '../../domain/milkrun/unplanned.ts';
import { inEnglish } from '../../domain/text/i18n.ts';
import type { DirectShipping } from './direct.ts';
import type { Draft, DraftRoute } from './draft.ts';
import type { Instance } from './instance.ts';

export function toPlan(
  problem: MilkrunProblem,
  instance: Instance,
  draft: Draft,
  direct: DirectShipping,
  lowerBound: number | null,
): MilkrunPlan {
  const routes = draft.routes
    .map((route) => toRoute(problem, instance, route))
    .sort((one, other) => one.stops[0].begin - other.stops[0].begin || other.cost - one.cost);
  const shipments = draft.routes.map((route) => ({
    cost: route.cost,
    orders: route.orders.map((order) => instance.orders[order]),
  }));
  const planned = new Set(shipments.flatMap(({ orders }) => orders));
  const cost = sum(routes, (route) => route.cost);
  return {
    cost,
    ...direct.costs(planned, shipments),
    // A bound within rounding of the cost is a proof, and says so by being equal.
    lowerBound: lowerBound !== null && Math.abs(lowerBound - cost) <= 1e-9 * cost ? cost : lowerBound,
    unplanned: instance.orders
      .filter((order) => !planned.has(order))
      .map((order) => {
        const why = explainUnplanned(problem, order);
        return { order: order.id, reason: inEnglish(why.key, why.params), why };
      }),
    routes,
  };
}

function toRoute(problem: MilkrunProblem, instance: Instance, route: DraftRoute): Route {
  const visits: Visit[] = [];
  const visitAt = (stop: number, place: string): Visit => (visits[stop - 1] ??= { place, pickup: [], deliver: [] });
  for (const index of route.orders.toSorted((one, other) => one - other)) {
    const { id, supplier, destination } = instance.orders[index];
    const at = route.orders.indexOf(index);
    visitAt(route.pickupStop[at], supplier.id).pickup.push(id);
    visitAt(route.deliveryStop[at], destination.id).deliver.push(id);
  }
  return buildRoute(problem, instance.vehicles[route.vehicle].truck, visits);
}
