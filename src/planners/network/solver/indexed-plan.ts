/** A plan in the instance's indices: plain data, which the processes can send each other. */
import { sum } from '../../../core/collections.ts';
import type { Instance } from './instance.ts';

export interface IndexedRoute {
  site: number;
  type: number;
  stops: number[];
  /** Lines of demand or of supply, and the units of each that the route carries. */
  lines: number[];
  units: number[];
}

export interface IndexedPlan {
  /** Ascending: the sites that have a route or are forced open. */
  open: number[];
  routes: IndexedRoute[];
  cost: number;
  /** The volume of demand that it does not meet. */
  unmet: number;
}

export const isPickup = (instance: Instance, { stops }: Pick<IndexedRoute, 'stops'>): boolean =>
  stops[0] >= instance.firstSupplier;

export const sortUnique = (sites: Iterable<number>): number[] => [...new Set(sites)].sort((one, other) => one - other);

export const keyOf = (sites: readonly number[]): string => sites.join();

/** By line. */
export function unitsCarried(instance: Instance, routes: readonly IndexedRoute[]): Float64Array {
  const carried = new Float64Array(instance.lines.length);
  for (const { lines, units } of routes) lines.forEach((line, lot) => (carried[line] += units[lot]));
  return carried;
}

export function indexedPlanOf(instance: Instance, routes: IndexedRoute[]): IndexedPlan {
  const open = sortUnique([...instance.forced, ...routes.map((route) => route.site)]);
  const carried = unitsCarried(instance, routes);
  let unmet = 0;
  for (let line = 0; line < instance.demandCount; line++)
    unmet += (instance.quantity[line] - carried[line]) * instance.unitVolume[line];
  const cost =
    sum(open, (site) => instance.sites[site].openCost) +
    sum(routes, ({ site, type, stops }) => instance.routeCost(site, type, stops));
  return { open, routes, cost, unmet };
}

/** Below 0 if `one` is better: it meets more demand, or as much for less. */
export function comparePlans(one: IndexedPlan, other: IndexedPlan): number {
  const more = one.unmet - other.unmet;
  return Math.abs(more) > 1e-12 * (one.unmet + other.unmet) ? more : one.cost - other.cost;
}
