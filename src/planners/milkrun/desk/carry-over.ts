/** Gives the routes that a search found the numbers, locks and crews of the routes that they take after. */
import { sum } from '../../../core/collections.ts';
import { checkOneRoute } from '../check/index.ts';
import type { MilkrunProblem } from '../model.ts';
import type { MilkrunPlan, Route } from '../plan.ts';
import { highestNumber, type NumberedRoute, ordersOn, rebuildRoute, workKey } from './routes.ts';

/** Outweighs any number of shared orders. */
const LOCK_WEIGHT = 1e6;

export function carryOver(
  problem: MilkrunProblem,
  plan: MilkrunPlan,
  earlier: NumberedRoute[],
  found: Route[],
): NumberedRoute[] {
  const pairs = found.flatMap((route) => {
    const aboard = new Set(ordersOn(route));
    return earlier.map((old) => {
      const shared = ordersOn(old).filter((id) => aboard.has(id));
      return { route, old, likeness: sum(shared, (id) => (old.lockedOrders?.includes(id) ? LOCK_WEIGHT : 1)) };
    });
  });
  const predecessors = new Map<Route, NumberedRoute>();
  const taken = new Set<NumberedRoute>();
  for (const { route, old } of pairs.filter((pair) => pair.likeness > 0).sort((a, b) => b.likeness - a.likeness)) {
    if (predecessors.has(route) || taken.has(old)) continue;
    predecessors.set(route, old);
    taken.add(old);
  }
  let highest = highestNumber(plan);
  return found.map((route) => {
    const old = predecessors.get(route);
    return old ? inheritMarks(problem, old, route, plan.notBefore) : { ...route, number: ++highest };
  });
}

function inheritMarks(problem: MilkrunProblem, old: NumberedRoute, route: Route, notBefore?: number): NumberedRoute {
  const keepsRules = (candidate: Route): boolean => checkOneRoute(problem, candidate).length === 0;
  if (workKey(old) === workKey(route) && keepsRules(old)) return old;
  const crew = old.vehicleType === route.vehicleType ? {} : { driver: undefined, fleetTruck: undefined };
  const marked = { ...old, ...route, ...crew, number: old.number };
  if (!old.deckOrder) return marked;
  const withRowsKept = rebuildRoute(problem, marked, route.stops, notBefore);
  return keepsRules(withRowsKept) ? withRowsKept : { ...marked, deckOrder: undefined };
}
