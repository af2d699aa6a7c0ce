/** Divides an earlier plan into what stays as it is and what a search may change. */
import { byId, lookUp } from '../../../core/collections.ts';
import type { ReviseRequest } from '../../../core/desk.ts';
import { TOLERANCE } from '../../../core/planner.ts';
import { checkOneRoute } from '../check/index.ts';
import { adopt } from '../desk/adopt.ts';
import { isInService } from '../desk/crew.ts';
import {
  numberRoutes,
  type NumberedRoute,
  ordersOn,
  rebuildRoute,
  setOffOf,
  spareCount,
  startingAt,
} from '../desk/routes.ts';
import type { MilkrunProblem } from '../model.ts';
import type { MilkrunPlan, Route } from '../plan.ts';
import { compile } from '../rules/instance.ts';
import { indexedTourOf } from './to-plan.ts';

export interface Scope {
  /** The earlier plan, fitted to the input. */
  plan: MilkrunPlan;
  /** The problem with no truck setting off in the past. */
  today: MilkrunProblem;
  /** What is left of that beside the frozen routes and the orders held back. */
  open: MilkrunProblem;
  frozen: NumberedRoute[];
  /** All the other routes, and those of them that a search can start from. */
  loose: NumberedRoute[];
  start: NumberedRoute[];
  locked: Set<string>;
}

export function scopeOf(problem: MilkrunProblem, revise: ReviseRequest<MilkrunPlan>): Scope {
  const { goal } = revise;
  const plan = prepare(problem, revise);
  const types = [...problem.vehicleTypes.values()].map((type) => startingAt(type, plan.notBefore));
  const today: MilkrunProblem = { ...problem, vehicleTypes: byId(types) };
  const locksOf = (route: Route): string[] => (goal === 'add' ? ordersOn(route) : (route.lockedOrders ?? []));
  const isFixed = (route: Route): boolean =>
    Boolean(route.locked || route.departed || (route.edited && goal !== 'add'));

  const routes = numberRoutes(plan);
  const frozen = routes.filter(isFixed);
  const start: NumberedRoute[] = [];
  // Where the fleet has shrunk, the routes that come last here are given up.
  const claim = (route: Route): number =>
    Number(locksOf(route).length > 0) * 2 + Number(route.fleetTruck !== undefined);
  for (const route of routes.filter((each) => !isFixed(each)).sort((a, b) => claim(b) - claim(a))) {
    const hasTruck =
      spareCount(problem, lookUp(problem.vehicleTypes, route.vehicleType), plan, [...frozen, ...start]) > 0;
    if (hasTruck && canStart(today, route)) start.push(route);
    else if (locksOf(route).length > 0) frozen.push(route);
  }
  // A route that was frozen late may have taken the truck of one that was let in before it.
  for (const route of start.toReversed()) {
    if (spareCount(problem, lookUp(problem.vehicleTypes, route.vehicleType), plan, [...frozen, ...start]) >= 0)
      continue;
    start.splice(start.indexOf(route), 1);
    if (locksOf(route).length > 0) frozen.push(route);
  }

  const settled = new Set([
    ...frozen.flatMap(ordersOn),
    ...plan.unplanned.flatMap((entry) => (entry.held ? entry.order : [])),
  ]);
  const open: MilkrunProblem = {
    ...problem,
    orders: byId([...problem.orders.values()].filter((order) => !settled.has(order.id))),
    vehicleTypes: byId(types.map((type) => ({ ...type, count: Math.max(0, spareCount(problem, type, plan, frozen)) }))),
  };
  const loose = routes.filter((route) => !frozen.includes(route));
  return { plan, today, open, frozen, loose, start, locked: new Set(start.flatMap(locksOf)) };
}

function prepare(problem: MilkrunProblem, { from, goal, now }: ReviseRequest<MilkrunPlan>): MilkrunPlan {
  const notBefore = now === undefined ? from.notBefore : (now ?? undefined);
  const isOverdue = (route: Route): boolean => {
    const isKnown = problem.vehicleTypes.has(route.vehicleType) && problem.places.has(route.stops[0]?.place);
    return isKnown && setOffOf(problem, route) < (notBefore ?? 0) - TOLERANCE;
  };
  // By the times that the drivers were given, before a cancellation shifts them.
  const given = from.routes.map((route) =>
    now !== undefined && isOverdue(route) ? { ...route, departed: true } : route,
  );
  const plan = adopt(problem, { ...from, notBefore, routes: given });
  const routes = plan.routes.map((route): Route => {
    if (route.departed || route.locked) return route;
    const truck = problem.fleetTrucks.get(route.fleetTruck ?? '');
    const marked = {
      ...route,
      ...(goal === 'afresh' && { edited: undefined, deckOrder: undefined }),
      ...(goal !== 'add' && !(truck && isInService(problem, plan, truck)) && { fleetTruck: undefined }),
    };
    return isOverdue(route) || (goal === 'afresh' && route.deckOrder)
      ? rebuildRoute(problem, marked, route.stops, notBefore)
      : marked;
  });
  return { ...plan, routes, unplanned: goal === 'afresh' ? [] : plan.unplanned };
}

function canStart(today: MilkrunProblem, route: Route): boolean {
  if (checkOneRoute(today, route).length > 0) return false;
  const orders = ordersOn(route).map((id) => lookUp(today.orders, id));
  return (
    indexedTourOf(compile(today, orders, [lookUp(today.vehicleTypes, route.vehicleType)]), [route], today) !== null
  );
}
