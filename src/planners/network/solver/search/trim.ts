/** Takes off what a site collects or delivers in excess. */
import type { IndexedRoute } from '../indexed-plan.ts';
import type { Instance } from '../instance.ts';
import type { Route } from './route.ts';
import { Solution } from './solution.ts';

function lotWith({ lineProduct }: Instance, route: Route, product: number): number {
  for (let lot = 0; lot < route.lots; lot++) if (lineProduct[route.lines[lot]] === product) return lot;
  return -1;
}

/** Of those that carry `product`, if one is named. There must be one. */
export function emptiestPickup({ pickups, instance }: Solution, site: number, product = -1): Route {
  let least = Infinity;
  let found = pickups[site][0];
  for (const route of pickups[site]) {
    if (route.load >= least || (product >= 0 && lotWith(instance, route, product) < 0)) continue;
    least = route.load;
    found = route;
  }
  return found;
}

/** Drops what arrives of a product beyond what leaves, from the emptiest vehicles first. */
export function trimPickups(solution: Solution, site: number, product: number): void {
  const { instance, inbound, outbound } = solution;
  const at = site * instance.products.length + product;
  while (inbound[at] > outbound[at]) {
    const route = emptiestPickup(solution, site, product);
    const lot = lotWith(instance, route, product);
    solution.unload(route, lot, Math.min(route.units[lot], inbound[at] - outbound[at]));
  }
}

/** Leaves out deliveries until every site is within its capacity and collects just what it delivers. */
export function trimToLimits(instance: Instance, routes: readonly IndexedRoute[]): IndexedRoute[] {
  const solution = new Solution(instance, routes);
  const { outbound, inbound, siteLoad, capacity } = solution;
  const { products, lineProduct, unitVolume, hasPickups } = instance;
  solution.deliveries.forEach((deliveries, site) => {
    const uncollected = (line: number): number => {
      const at = site * products.length + lineProduct[line];
      return hasPickups ? outbound[at] - inbound[at] : 0;
    };
    const overflow = (line: number): number => Math.ceil((siteLoad[site] - capacity[site]) / unitVolume[line]);
    // Without one of its stops a pickup may take too long, and then goes altogether.
    do {
      for (const tooMany of [uncollected, overflow]) {
        for (const route of deliveries.toSorted((one, other) => one.load - other.load)) {
          for (let lot = route.lots - 1; lot >= 0; lot = Math.min(lot, route.lots) - 1) {
            const [line, units] = [route.lines[lot], route.units[lot]];
            const over = Math.min(units, tooMany(line));
            if (over > 0) solution.unload(route, lot, instance.isSplittable(line) ? over : units);
          }
        }
      }
      products.forEach((_, product) => trimPickups(solution, site, product));
    } while (
      hasPickups &&
      products.some(
        (_, product) => outbound[site * products.length + product] > inbound[site * products.length + product],
      )
    );
  });
  return solution.routes().map((route) => route.toIndexed());
}
