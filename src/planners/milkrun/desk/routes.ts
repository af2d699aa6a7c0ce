/** The small steps that hand edits and revisions are made of. None of them changes its arguments. */
import { lookUp, sum } from '../../../core/collections.ts';
import type { Message } from '../../../core/text/message.ts';
import { isAway, type MilkrunProblem, type VehicleType } from '../model.ts';
import type { MilkrunPlan, Route, Unplanned, UntimedStop } from '../plan.ts';
import { DriverClock } from '../rules/breaks.ts';
import { buildRoute, legsOf } from '../rules/schedule.ts';
import { inEnglish } from '../text/reasons.ts';

export type NumberedRoute = Route & { number: number };

export const numberRoutes = (plan: MilkrunPlan): NumberedRoute[] =>
  plan.routes.map((route, index) => ({ ...route, number: route.number ?? index + 1 }));

/** A number is not given twice in a day, since its sheet may be in a driver's hands. */
export const highestNumber = (plan: MilkrunPlan): number =>
  Math.max(plan.highestNumber ?? 0, ...numberRoutes(plan).map((route) => route.number));

export const ordersOn = (route: Pick<Route, 'stops'>): string[] => route.stops.flatMap((stop) => stop.pickup);

/** Equal for two routes on which the same type of truck does the same work in the same sequence. */
export function workKey({ vehicleType, stops }: Route): string {
  return JSON.stringify([
    vehicleType,
    stops.map((stop) => [stop.place, stop.pickup.toSorted(), stop.deliver.toSorted()]),
  ]);
}

export function setOffOf(problem: MilkrunProblem, route: Route): number {
  if (route.setOff !== undefined) return route.setOff;
  const type = lookUp(problem.vehicleTypes, route.vehicleType);
  const clock = new DriverClock();
  clock.start(type);
  return route.stops[0].begin - clock.drive(0, legsOf(problem, type, route.stops.slice(0, 1))[0].minutes, null);
}

export const startingAt = (type: VehicleType, time: number | undefined): VehicleType =>
  time === undefined ? type : { ...type, shift_start: Math.max(type.shift_start, time) };

/** How many of a type are left, beside those out of service and those that `routes` use. May be negative. */
export function spareCount(
  problem: MilkrunProblem,
  type: VehicleType,
  plan: MilkrunPlan,
  routes: readonly Route[] = plan.routes,
): number {
  const lost = plan.outOfService?.filter(({ fleetTruck }) => !isAway(problem, fleetTruck)) ?? [];
  return type.count - [...routes, ...lost].filter((use) => use.vehicleType === type.id).length;
}

/** Drops the stops that are left with no work, and joins neighbours that do the same at the same place. */
export function tidy(stops: readonly UntimedStop[]): UntimedStop[] {
  const kept: UntimedStop[] = [];
  for (const { place, pickup, deliver } of stops) {
    const last = kept.at(-1);
    if (pickup.length + deliver.length === 0) continue;
    // A stop unloads before it loads, so a delivery cannot join an earlier pickup.
    const isSameWork =
      last && (deliver.length === 0 ? last.deliver.length === 0 : pickup.length + last.pickup.length === 0);
    if (last?.place === place && isSameWork) {
      kept[kept.length - 1] = { place, pickup: [...last.pickup, ...pickup], deliver: [...last.deliver, ...deliver] };
    } else kept.push({ place, pickup, deliver });
  }
  return kept;
}

export function without(stops: readonly UntimedStop[], isLeaving: (order: string) => boolean): UntimedStop[] {
  const stay = (ids: string[]): string[] => ids.filter((id) => !isLeaving(id));
  return tidy(stops.map(({ place, pickup, deliver }) => ({ place, pickup: stay(pickup), deliver: stay(deliver) })));
}

/** The route with new times, cost and pallets for `visits`, and its marks kept. */
export function rebuildRoute<Marked extends Omit<Route, 'cost' | 'stops' | 'pallets'>>(
  problem: MilkrunProblem,
  route: Marked,
  stops: readonly UntimedStop[],
  notBefore: number | undefined,
): Marked & Route {
  const aboard = new Set(stops.flatMap((stop) => stop.pickup));
  const [lockedOrders, deckOrder] = [route.lockedOrders, route.deckOrder].map((ids) =>
    ids?.filter((id) => aboard.has(id)),
  );
  const type = startingAt(lookUp(problem.vehicleTypes, route.vehicleType), notBefore);
  return { ...route, lockedOrders, deckOrder, ...buildRoute(problem, type, stops, deckOrder) };
}

export function unplannedEntry(order: string, why: Message, held?: true): Unplanned {
  return { order, reason: inEnglish(why.key, why.params), why, held };
}

/** The plan with other routes. Its bound is forgotten, and so is a baseline that was for other orders. */
export function withRoutes(plan: MilkrunPlan, routes: NumberedRoute[], unplanned = plan.unplanned): MilkrunPlan {
  const carried = (some: Route[]): string => JSON.stringify(some.flatMap(ordersOn).sort());
  const otherBaseline = unplanned.length === 0 ? plan.directCost : null;
  return {
    ...plan,
    cost: sum(routes, (route) => route.cost),
    plannedDirectCost: carried(routes) === carried(plan.routes) ? plan.plannedDirectCost : otherBaseline,
    lowerBound: null,
    trucks: undefined,
    highestNumber: Math.max(highestNumber(plan), ...routes.map((route) => route.number)),
    unplanned,
    routes: routes.toSorted((one, other) => one.number - other.number),
  };
}
