import { sum } from '../../../core/collections.ts';
import { unplannedEntry } from '../desk/routes.ts';
import type { MilkrunProblem } from '../model.ts';
import type { MilkrunPlan, Route, Visit } from '../plan.ts';
import type { Instance } from '../rules/instance.ts';
import { buildRoute } from '../rules/schedule.ts';
import { explainUnplanned } from '../rules/unplanned.ts';
import type { DirectShipping } from './direct.ts';
import type { Draft, DraftRoute } from './draft.ts';

export class PlanWriter {
  private readonly problem: MilkrunProblem;
  private readonly instance: Instance;
  private readonly direct: DirectShipping;
  /** Those of the last plan. Placing pallets is slow, and most routes stay from one plan to the next. */
  private written = new Map<string, Route>();

  constructor(problem: MilkrunProblem, instance: Instance, direct: DirectShipping) {
    this.problem = problem;
    this.instance = instance;
    this.direct = direct;
  }

  planOf(draft: Draft, lowerBound: number | null): MilkrunPlan {
    const { problem, instance } = this;
    const routes = this.routesOf(draft);
    const shipments = draft.routes.map((route) => ({
      cost: route.cost,
      orders: route.orders.map((order) => instance.orders[order]),
    }));
    const planned = new Set(shipments.flatMap(({ orders }) => orders));
    const cost = sum(routes, (route) => route.cost);
    return {
      cost,
      ...this.direct.costs(planned, shipments),
      // A bound within rounding of the cost is a proof, and says so by being equal.
      lowerBound: lowerBound !== null && Math.abs(lowerBound - cost) <= 1e-9 * cost ? cost : lowerBound,
      unplanned: instance.orders
        .filter((order) => !planned.has(order))
        .map((order) => unplannedEntry(order.id, explainUnplanned(problem, order))),
      routes,
    };
  }

  routesOf({ routes }: Draft): Route[] {
    const keyOf = (route: DraftRoute): string =>
      [route.vehicle, route.orders, route.pickupStop, route.deliveryStop].join(' ');
    this.written = new Map(
      routes.map((route) => {
        const key = keyOf(route);
        return [key, this.written.get(key) ?? toRoute(this.problem, this.instance, route)];
      }),
    );
    return [...this.written.values()].sort(
      (one, other) => one.stops[0].begin - other.stops[0].begin || other.cost - one.cost,
    );
  }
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
