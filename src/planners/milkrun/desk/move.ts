/** Moving one order, and what each choice would cost. */
import { leastBy, lookUp, nameOf, sum } from '../../../core/collections.ts';
import { refuse } from '../../../core/fault.ts';
import type { Message } from '../../../core/text/message.ts';
import type { MilkrunProblem, Order } from '../model.ts';
import type { MilkrunPlan } from '../plan.ts';
import { insertOrder } from './insertion.ts';
import {
  highestNumber,
  numberRoutes,
  type NumberedRoute,
  ordersOn,
  rebuildRoute,
  spareCount,
  startingAt,
  unplannedEntry,
  without,
  withRoutes,
} from './routes.ts';
import { ruleWarnings } from './warnings.ts';

/** A truck's number, or one of the two other places that an order can go. */
export type Target = number | 'new' | 'unplanned';

export interface MoveOption {
  /** What the plan's cost would rise by. */
  delta: number;
  /** The first rule that the truck would break. */
  warning: Message | null;
  vehicleType: string | null;
}

/** Refuses a truck that has gone. */
export function routeToChange(plan: MilkrunPlan, number: number): NumberedRoute {
  const route = routeNumbered(plan, number);
  return route.departed ? refuse('milkrun.fault.departed', { number }) : route;
}

export function routeNumbered(plan: MilkrunPlan, number: number): NumberedRoute {
  return numberRoutes(plan).find((route) => route.number === number) ?? refuse('milkrun.fault.noSuchTruck', { number });
}

export function moveOrder(problem: MilkrunProblem, plan: MilkrunPlan, id: string, to: Target): MilkrunPlan {
  const order = problem.orders.get(id) ?? refuse('desk.fault.noSuchOrder', { order: id });
  const source = numberRoutes(plan).find((route) => ordersOn(route).includes(id));
  if (source?.number === to) return plan;
  const others = takenOff(problem, plan, id);
  const unplanned = plan.unplanned.filter((entry) => entry.order !== id);
  if (to === 'unplanned')
    return withRoutes(plan, others, [...unplanned, unplannedEntry(id, { key: 'milkrun.why.held' }, true)]);
  const target =
    to === 'new' ? onNewTruck(problem, plan, others, order) : putOn(problem, plan, routeToChange(plan, to), order);
  // A lock follows its order.
  if (source?.lockedOrders?.includes(id)) target.lockedOrders = [...(target.lockedOrders ?? []), id];
  return withRoutes(plan, [...others.filter((route) => route.number !== to), target], unplanned);
}

/** The order's own truck and those that have gone are no options. */
export function moveOptions(problem: MilkrunProblem, plan: MilkrunPlan, id: string): Map<Target, MoveOption> {
  const order = lookUp(problem.orders, id);
  const others = takenOff(problem, plan, id);
  const takingOff = sum(others, (route) => route.cost) - plan.cost;
  const option = (route: NumberedRoute, oldCost: number): MoveOption => ({
    delta: takingOff + route.cost - oldCost,
    warning: ruleWarnings(problem, route)[0]?.message ?? null,
    vehicleType: route.vehicleType,
  });
  const options = new Map<Target, MoveOption>();
  for (const route of numberRoutes(plan)) {
    if (route.departed || ordersOn(route).includes(id)) continue;
    options.set(route.number, option(putOn(problem, plan, route, order), route.cost));
  }
  const alone = onNewTruck(problem, plan, others, order);
  const type = lookUp(problem.vehicleTypes, alone.vehicleType);
  const onNew = option(alone, 0);
  if (spareCount(problem, type, plan, others) <= 0)
    onNew.warning ??= { key: 'milkrun.warning.noneSpare', params: { truck: nameOf(type) } };
  options.set('new', onNew);
  if (!plan.unplanned.some((entry) => entry.order === id))
    options.set('unplanned', { delta: takingOff, warning: null, vehicleType: null });
  return options;
}

function takenOff(problem: MilkrunProblem, plan: MilkrunPlan, id: string): NumberedRoute[] {
  return numberRoutes(plan).flatMap((route) => {
    if (!ordersOn(route).includes(id)) return route;
    const stops = without(routeToChange(plan, route.number).stops, (other) => other === id);
    return stops.length === 0 ? [] : rebuildRoute(problem, { ...route, edited: true }, stops, plan.notBefore);
  });
}

function putOn(problem: MilkrunProblem, plan: MilkrunPlan, route: NumberedRoute, order: Order): NumberedRoute {
  const type = startingAt(lookUp(problem.vehicleTypes, route.vehicleType), plan.notBefore);
  return rebuildRoute(
    problem,
    { ...route, edited: true },
    insertOrder(problem, type, route.stops, order),
    plan.notBefore,
  );
}

/** Of the types that break the fewest rules, the cheapest. */
function onNewTruck(problem: MilkrunProblem, plan: MilkrunPlan, others: NumberedRoute[], order: Order): NumberedRoute {
  const number = highestNumber(plan) + 1;
  const choices = [...problem.vehicleTypes.values()].map((type) => {
    const route = putOn(problem, plan, { number, vehicleType: type.id, cost: 0, stops: [], pallets: [] }, order);
    return {
      route,
      faults: 2 * ruleWarnings(problem, route).length + (spareCount(problem, type, plan, others) > 0 ? 0 : 1),
    };
  });
  const fewest = Math.min(...choices.map(({ faults }) => faults));
  return leastBy(choices, ({ route, faults }) => (faults === fewest ? route.cost : Infinity)).route;
}
