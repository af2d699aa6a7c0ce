import { sum } from '../../../core/collections.ts';
import type { Alternative, NetworkPlan, Route } from '../plan.ts';
import { type IndexedPlan, type IndexedRoute, isPickup, unitsCarried } from './indexed-plan.ts';
import type { Instance } from './instance.ts';

/** Routes stand site by site, pickups first. */
export function toPlan(instance: Instance, { open, routes, cost }: IndexedPlan): NetworkPlan {
  const carried = unitsCarried(instance, routes);
  const rank = (route: IndexedRoute): number => 2 * route.site + (isPickup(instance, route) ? 0 : 1);
  return {
    cost,
    lowerBound: null,
    open: open.map((site) => instance.places[site].id),
    routes: routes
      .toSorted((one, other) => rank(one) - rank(other) || one.stops[0] - other.stops[0])
      .map((route) => toRoute(instance, route)),
    unplanned: instance.problem.demand.flatMap(({ place, product, quantity }, line) =>
      carried[line] < quantity ? { customer: place.id, product: product.id, quantity: quantity - carried[line] } : [],
    ),
    shortages: [],
    alternatives: [],
  };
}

function toRoute(instance: Instance, route: IndexedRoute): Route {
  const { site, type, stops, lines, units } = route;
  const lots = [...lines.keys()].sort((one, other) => lines[one] - lines[other]);
  return {
    crossdock: instance.places[site].id,
    vehicleType: instance.types[type].vehicle.id,
    kind: isPickup(instance, route) ? 'pickup' : 'delivery',
    cost: instance.routeCost(site, type, stops),
    stops: stops.map((node) => ({
      place: instance.places[node].id,
      quantities: Object.fromEntries(
        lots
          .filter((lot) => instance.lineNode[lines[lot]] === node)
          .map((lot) => [instance.lines[lines[lot]].product.id, units[lot]]),
      ),
    })),
  };
}

export function alternativeOf({ places, sites, types }: Instance, { open, routes, cost }: IndexedPlan): Alternative {
  const opening = sum(open, (site) => sites[site].openCost);
  const vehicles = sum(routes, ({ type }) => types[type].fixedCost);
  return {
    open: open.map((site) => places[site].id),
    cost,
    opening,
    vehicles,
    driving: Math.max(0, cost - opening - vehicles),
  };
}
