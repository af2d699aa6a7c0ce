import { sum } from '../../../core/collections.ts';
import { unplannedEntry } from '../desk/routes.ts';
import type { MilkrunProblem } from '../model.ts';
import type { MilkrunPlan, Route, UntimedStop } from '../plan.ts';
import type { Instance } from '../rules/instance.ts';
import { buildRoute } from '../rules/schedule.ts';
import { explainUnplanned } from '../rules/unplanned.ts';
import type { DirectShipping } from './direct.ts';
import type { IndexedPlan, IndexedTrip } from './indexed-plan.ts';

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

  planOf(indexed: IndexedPlan, lowerBound: number | null): MilkrunPlan {
    const { problem, instance } = this;
    const routes = this.routesOf(indexed);
    const shipments = indexed.trips.map((route) => ({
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

  routesOf({ trips }: IndexedPlan): Route[] {
    const keyOf = (trip: IndexedTrip): string =>
      [trip.typeIndex, trip.orders, trip.pickupStop, trip.deliveryStop].join(' ');
    this.written = new Map(
      trips.map((trip) => {
        const key = keyOf(trip);
        return [key, this.written.get(key) ?? toRoute(this.problem, this.instance, trip)];
      }),
    );
    return [...this.written.values()].sort(
      (one, other) => one.stops[0].begin - other.stops[0].begin || other.cost - one.cost,
    );
  }
}

function toRoute(problem: MilkrunProblem, instance: Instance, route: IndexedTrip): Route {
  const stops: UntimedStop[] = [];
  const visitAt = (stop: number, place: string): UntimedStop =>
    (stops[stop - 1] ??= { place, pickup: [], deliver: [] });
  for (const index of route.orders.toSorted((one, other) => one - other)) {
    const { id, supplier, destination } = instance.orders[index];
    const at = route.orders.indexOf(index);
    visitAt(route.pickupStop[at], supplier.id).pickup.push(id);
    visitAt(route.deliveryStop[at], destination.id).deliver.push(id);
  }
  return buildRoute(problem, instance.types[route.typeIndex].row, stops);
}
