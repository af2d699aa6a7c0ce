/** A changed truck costs a new sheet and a few phone calls, so a change that saves next to nothing is taken back. */
import { sum } from '../../../core/collections.ts';
import { ordersOn } from '../desk/routes.ts';
import type { MilkrunProblem } from '../model.ts';
import type { Route } from '../plan.ts';
import { PARAMETERS } from './parameters.ts';

/** Earlier routes and the new ones that share out their orders. */
interface Exchange {
  earlier: Route[];
  found: Route[];
}

export function withoutIdleChanges(open: MilkrunProblem, start: Route[], found: Route[]): Route[] {
  const cost = (routes: Route[]): number => sum(routes, (route) => route.cost);
  const fitsFleet = (routes: Route[]): boolean =>
    [...open.vehicleTypes.values()].every(
      ({ id, count }) => routes.filter((route) => route.vehicleType === id).length <= count,
    );
  let kept = found;
  for (const exchange of exchangesOf(start, found)) {
    const wasCarried = new Set(exchange.earlier.flatMap(ordersOn));
    const isNeeded = exchange.found.flatMap(ordersOn).some((id) => !wasCarried.has(id));
    if (isNeeded || cost(exchange.found) < cost(exchange.earlier) * (1 - PARAMETERS.revise.leastSaving)) continue;
    const undone = [...kept.filter((route) => !exchange.found.includes(route)), ...exchange.earlier];
    if (fitsFleet(undone)) kept = undone;
  }
  return kept;
}

function exchangesOf(earlier: Route[], found: Route[]): Exchange[] {
  let exchanges: Exchange[] = earlier.map((route) => ({ earlier: [route], found: [] }));
  for (const route of found) {
    const aboard = new Set(ordersOn(route));
    const touched = exchanges.filter((exchange) => exchange.earlier.flatMap(ordersOn).some((id) => aboard.has(id)));
    const joined = {
      earlier: touched.flatMap((each) => each.earlier),
      found: [...touched.flatMap((each) => each.found), route],
    };
    exchanges = [...exchanges.filter((exchange) => !touched.includes(exchange)), joined];
  }
  return exchanges;
}
