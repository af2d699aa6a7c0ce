/** Between a search's tours and a plan's routes. */
import { groupBy, sum } from '../../../core/collections.ts';
import { unplannedEntry } from '../desk/routes.ts';
import type { MilkrunProblem } from '../model.ts';
import type { MilkrunPlan, Route, Truck, UntimedStop } from '../plan.ts';
import type { Instance } from '../rules/instance.ts';
import { buildTruck, scheduleAsPlanned } from '../rules/schedule.ts';
import { type NumberedRoute, truckOf } from '../rules/trucks.ts';
import { explainUnplanned } from '../rules/unplanned.ts';
import type { DirectShipping } from './direct.ts';
import type { IndexedPlan, IndexedTour } from './indexed-plan.ts';
import { SearchTour } from './search/search-tour.ts';
import { withinDocks } from './search/solution.ts';
import { straighten } from './straighten.ts';

interface Written {
  truck: Truck;
  routes: NumberedRoute[];
}

export class PlanWriter {
  private readonly problem: MilkrunProblem;
  private readonly instance: Instance;
  private readonly direct: DirectShipping;
  /** Those of the last plan. Placing pallets is slow, and most tours stay from one plan to the next. */
  private written = new Map<string, Written>();

  constructor(problem: MilkrunProblem, instance: Instance, direct: DirectShipping) {
    this.problem = problem;
    this.instance = instance;
    this.direct = direct;
  }

  planOf(indexed: IndexedPlan, lowerBound: number | null): MilkrunPlan {
    const { problem, instance } = this;
    const hasFlatPrices = instance.types.map(
      ({ row, lanePrice }) => lanePrice !== null || problem.roads.hasTariffs(row),
    );
    const written = this.write(straighten(instance, indexed, hasFlatPrices));
    const routes = written.flatMap((each) => each.routes);
    const shipments = indexed.tours.map((tour) => ({
      cost: tour.cost,
      orders: tour.orders.map((order) => instance.orders[order]),
    }));
    const carried = new Set(shipments.flatMap(({ orders }) => orders));
    const left = instance.orders.filter((order) => !carried.has(order));
    const skipped = left.flatMap(({ id, skip_cost }) => (skip_cost === null ? [] : { order: id, cost: skip_cost }));
    const cost = sum([...routes, ...skipped], (each) => each.cost);
    const planned = new Set(instance.orders.filter((order) => carried.has(order) || order.skip_cost !== null));
    return {
      cost,
      ...this.direct.costs(planned, shipments),
      // A bound within rounding of the cost is a proof, and says so by being equal.
      lowerBound: lowerBound !== null && Math.abs(lowerBound - cost) <= 1e-9 * cost ? cost : lowerBound,
      unplanned: left
        .filter((order) => order.skip_cost === null)
        .map((order) => unplannedEntry(order.id, explainUnplanned(problem, order, routes))),
      routes,
      trucks: written.map((each) => each.truck),
      skipped,
    };
  }

  /** For a revision, in which no truck's stops change without a reason. */
  routesOf(indexed: IndexedPlan): NumberedRoute[] {
    return this.write(withinDocks(this.instance, indexed)).flatMap((each) => each.routes);
  }

  /** Numbered from 1, the earliest first. */
  private write(indexed: IndexedPlan): Written[] {
    const { problem, instance } = this;
    this.written = new Map(
      indexed.tours.map((tour) => {
        const { typeIndex, orders, pickupStop, deliveryStop, trip, times } = tour;
        const key = [typeIndex, orders, pickupStop, deliveryStop, trip, times?.setOff, times?.begins].join(' ');
        return [key, this.written.get(key) ?? writeTour(problem, instance, tour)];
      }),
    );
    const beginOf = ({ routes }: Written): number => routes[0].stops[0].begin;
    return [...this.written.values()]
      .sort((one, other) => beginOf(one) - beginOf(other) || other.truck.cost - one.truck.cost)
      .map(({ truck, routes }, index) => ({
        truck: { ...truck, number: index + 1 },
        routes: routes.map((route) => ({ ...route, number: index + 1 })),
      }));
  }
}

function writeTour(problem: MilkrunProblem, instance: Instance, tour: IndexedTour): Written {
  const stops: (UntimedStop & { trip: number })[] = [];
  for (const index of tour.orders.toSorted((one, other) => one - other)) {
    const { id, supplier, destination } = instance.orders[index];
    const at = tour.orders.indexOf(index);
    const stopAt = (stop: number, place: string): UntimedStop =>
      (stops[stop - 1] ??= { place, pickup: [], deliver: [], trip: tour.trip?.[at] ?? 0 });
    stopAt(tour.pickupStop[at], supplier.id).pickup.push(id);
    stopAt(tour.deliveryStop[at], destination.id).deliver.push(id);
  }
  const trips = [...groupBy(stops, (stop) => stop.trip).values()];
  const built = buildTruck(problem, instance.types[tour.typeIndex].row, trips, { given: tour.times });
  const routes = built.map((route) => ({ ...route, number: 1 }));
  return { routes, truck: truckOf(problem, routes) };
}

/** One truck's routes as a tour. Null if the search holds that it cannot be driven. */
export function indexedTourOf(
  instance: Instance,
  routes: readonly Route[],
  problem: MilkrunProblem,
): IndexedTour | null {
  const stops = routes.flatMap((route) => route.stops);
  const ids = stops.flatMap((stop) => stop.pickup);
  const stopsOf = (work: 'pickup' | 'deliver'): number[] =>
    ids.map((id) => 1 + stops.findIndex((stop) => stop[work].includes(id)));
  const tour = new SearchTour(instance);
  tour.copyFrom({
    typeIndex: instance.types.findIndex(({ row }) => row.id === routes[0].vehicleType),
    cost: 0,
    orders: ids.map((id) => instance.orders.findIndex((order) => order.id === id)),
    pickupStop: stopsOf('pickup'),
    deliveryStop: stopsOf('deliver'),
    trip: routes.flatMap((route, trip) => route.stops.flatMap((stop) => stop.pickup.map(() => trip))),
  });
  const times = instance.docks
    ? { setOff: scheduleAsPlanned(problem, routes).setOff, begins: stops.map((stop) => stop.begin) }
    : undefined;
  tour.refresh(times);
  return tour.cost < Infinity ? { ...tour.toIndexed(), times } : null;
}
