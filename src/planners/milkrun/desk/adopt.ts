/** Brings a plan into line with an input that has changed, leaving every order that it can on its truck. */
import { lookUp } from '../../../core/collections.ts';
import { checkOneRoute } from '../check/index.ts';
import type { MilkrunProblem } from '../model.ts';
import type { MilkrunPlan, UntimedStop } from '../plan.ts';
import { insertOrder } from './insertion.ts';
import {
  numberRoutes,
  type NumberedRoute,
  ordersOn,
  rebuildRoute,
  setOffOf,
  unplannedEntry,
  without,
  withRoutes,
} from './routes.ts';

export function adopt(problem: MilkrunProblem, plan: MilkrunPlan): MilkrunPlan {
  const placed = new Set<string>();
  const routes = numberRoutes(plan).flatMap((route) => {
    const kept = adoptRoute(problem, route, placed, plan.notBefore);
    for (const id of kept ? ordersOn(kept) : []) placed.add(id);
    return kept ?? [];
  });
  const known = new Map(plan.unplanned.map((entry) => [entry.order, entry]));
  const unplanned = [...problem.orders.keys()]
    .filter((id) => !placed.has(id))
    .map((id) => known.get(id) ?? unplannedEntry(id, { key: 'milkrun.why.waiting' }));
  const adopted = withRoutes({ ...plan, directCost: null }, routes, unplanned);
  return unplanned.length === 0 ? { ...adopted, directCost: adopted.plannedDirectCost } : adopted;
}

/** Null if nothing is left of it. `placed` are on earlier routes, which only a plan from elsewhere can cause. */
function adoptRoute(
  problem: MilkrunProblem,
  route: NumberedRoute,
  placed: Set<string>,
  notBefore?: number,
): NumberedRoute | null {
  const type = problem.vehicleTypes.get(route.vehicleType);
  if (!type) return null;
  const ids = ordersOn(route);
  const staying = [...new Set(ids)].filter((id) => problem.orders.has(id) && !placed.has(id));
  if (staying.length === ids.length && checkOneRoute(problem, route).length === 0) return route;

  const isInPlace = (id: string): boolean => {
    const { supplier, destination } = lookUp(problem.orders, id);
    const [from, to] = (['pickup', 'deliver'] as const).map((work) =>
      route.stops.flatMap((stop, index) => stop[work].filter((other) => other === id).map(() => index)),
    );
    const isOneRide = from.length === 1 && to.length === 1 && from[0] < to[0];
    return isOneRide && route.stops[from[0]].place === supplier.id && route.stops[to[0]].place === destination.id;
  };
  const inPlace = new Set(staying.filter(isInPlace));
  const isWhole = route.stops.every(
    ({ pickup, deliver }) =>
      pickup.length + deliver.length > 0 && [...pickup, ...deliver].every((id) => inPlace.has(id)),
  );
  let stops: UntimedStop[] = isWhole ? route.stops : without(route.stops, (id) => !inPlace.has(id));
  const hasSameStart = stops[0]?.place === route.stops[0]?.place;
  for (const id of staying) if (!inPlace.has(id)) stops = insertOrder(problem, type, stops, lookUp(problem.orders, id));
  if (stops.length === 0) return null;
  if (!route.departed) return rebuildRoute(problem, route, stops, notBefore);
  // What is aboard a truck that has gone stays where it stands.
  const retimed = rebuildRoute(problem, route, stops, hasSameStart ? setOffOf(problem, route) : route.stops[0].begin);
  const asLoaded = { ...retimed, pallets: route.pallets.filter(({ order }) => staying.includes(order)) };
  return checkOneRoute(problem, asLoaded).length <= checkOneRoute(problem, retimed).length ? asLoaded : retimed;
}
