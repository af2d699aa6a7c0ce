/** A plan joined with its problem: what screens, sheets and workbooks show. */
import { groupBy, lookUp, sum } from '../../core/collections.ts';
import type { Place } from '../../core/legs.ts';
import { truckColour } from '../../core/palette.ts';
import { agrees } from '../../core/planner.ts';
import { costOfSending, type Line, type NetworkProblem, type Site, type Vehicle, volumeOf } from './model.ts';
import type { Alternative, NetworkPlan, Route } from './plan.ts';
import { type Lack, lackOf } from './rules/idle-sites.ts';

export interface StopView {
  place: Place;
  cargo: Line[];
  volume: number;
  /** Minutes from leaving the cross-dock. */
  arrive: number;
}

export interface RouteView {
  /** Its place in the plan, from 1. */
  number: number;
  kind: Route['kind'];
  site: Site;
  /** Its site's. */
  colour: string;
  vehicle: Vehicle;
  stops: StopView[];
  cost: number;
  km: number | null;
  minutes: number;
  volume: number;
  fill: number;
}

export interface SiteView extends Site {
  colour: string;
  isOpen: boolean;
  /** Why no plan can use it. */
  lack: Lack | null;
  routes: RouteView[];
  volume: number;
  /** Null if its capacity has no limit. */
  fill: number | null;
  customers: number;
  /** Of opening it and of its routes. */
  cost: number;
}

export interface AlternativeView extends Alternative {
  /** What it costs more, and that as a share of the plan's cost. */
  extra: number;
  share: number;
  /** Against the plan's own sites. */
  opens: Place[];
  closes: Place[];
}

export type CostPart = 'opening' | 'vehicles' | 'driving';
export const COST_PARTS: readonly CostPart[] = ['opening', 'vehicles', 'driving'];

export interface PlanView extends Record<CostPart, number> {
  problem: NetworkProblem;
  plan: NetworkPlan;
  /** Every candidate. */
  sites: SiteView[];
  open: SiteView[];
  routes: RouteView[];
  /** The share of the cost that a better plan could save at most. */
  gap: number | null;
  meanFill: number;
  unplanned: Line[];
  alternatives: AlternativeView[];
}

export function viewPlan(problem: NetworkProblem, plan: NetworkPlan): PlanView {
  const colourOf = (site: string): string => truckColour(Math.max(0, plan.open.indexOf(site)) + 1);
  const routes = plan.routes.map((route, index) => viewRoute(problem, route, index + 1, colourOf(route.crossdock)));
  const routesOf = groupBy(routes, (route) => route.site);
  const sites = [...problem.sites.values()].map((site) => ({
    ...viewSite(site, colourOf(site.place.id), plan.open.includes(site.place.id), routesOf.get(site) ?? []),
    lack: lackOf(problem, site),
  }));
  const open = sites.filter((site) => site.isOpen);
  const onlyIn = (ids: string[], others: string[]): Place[] =>
    ids.filter((id) => !others.includes(id)).map((id) => lookUp(problem.places, id));
  const { cost } = plan;
  return {
    problem,
    plan,
    sites,
    open,
    routes,
    ...costsOf(problem, plan),
    gap: gapOf(plan),
    meanFill: sum(routes, (route) => route.fill) / Math.max(1, routes.length),
    unplanned: plan.unplanned.map(({ customer, product, quantity }) => ({
      place: lookUp(problem.places, customer),
      product: lookUp(problem.products, product),
      quantity,
    })),
    alternatives: plan.alternatives.map((other) => ({
      ...other,
      extra: other.cost - cost,
      share: cost > 0 ? other.cost / cost - 1 : 0,
      opens: onlyIn(other.open, plan.open),
      closes: onlyIn(plan.open, other.open),
    })),
  };
}

function gapOf({ cost, lowerBound }: NetworkPlan): number | null {
  if (lowerBound === null) return null;
  if (lowerBound < cost) return 1 - lowerBound / cost;
  return agrees(lowerBound, cost) ? 0 : null;
}

export function costsOf({ sites, vehicles }: NetworkProblem, { open, routes }: NetworkPlan): Record<CostPart, number> {
  const fixedCost = (route: Route): number => costOfSending(lookUp(vehicles, route.vehicleType));
  return {
    opening: sum(open, (id) => lookUp(sites, id).openCost),
    vehicles: sum(routes, fixedCost),
    driving: sum(routes, (route) => route.cost - fixedCost(route)),
  };
}

function viewSite(site: Site, colour: string, isOpen: boolean, routes: RouteView[]): Omit<SiteView, 'lack'> {
  const deliveries = routes.filter((route) => route.kind === 'delivery');
  const volume = sum(deliveries, (route) => route.volume);
  return {
    ...site,
    colour,
    isOpen,
    routes,
    volume,
    fill: site.capacity === Infinity ? null : volume && volume / site.capacity,
    customers: new Set(deliveries.flatMap((route) => route.stops.map((stop) => stop.place))).size,
    cost: (isOpen ? site.openCost : 0) + sum(routes, (route) => route.cost),
  };
}

function viewRoute(problem: NetworkProblem, route: Route, number: number, colour: string): RouteView {
  const site = lookUp(problem.sites, route.crossdock);
  const vehicle = lookUp(problem.vehicles, route.vehicleType);
  let [here, minutes, km]: [Place, number, number | null] = [site.place, 0, 0];
  const driveTo = (place: Place): void => {
    const leg = problem.roads.leg(vehicle, here, place);
    [here, minutes, km] = [place, minutes + leg.minutes, km === null || leg.km === null ? null : km + leg.km];
  };
  const stops = route.stops.map((stop): StopView => {
    const place = lookUp(problem.places, stop.place);
    driveTo(place);
    const arrive = minutes;
    minutes += place.stop_min;
    const cargo = Object.entries(stop.quantities).map(([id, quantity]) => ({
      place,
      product: lookUp(problem.products, id),
      quantity,
    }));
    return { place, cargo, volume: sum(cargo, volumeOf), arrive };
  });
  driveTo(site.place);
  const volume = sum(stops, (stop) => stop.volume);
  const { kind, cost } = route;
  return { number, kind, site, colour, vehicle, stops, cost, km, minutes, volume, fill: volume / vehicle.volume };
}

export const pathOf = ({ site, stops }: RouteView): Place[] => [
  site.place,
  ...stops.map((stop) => stop.place),
  site.place,
];

/** The legs of one site's pickups or deliveries. */
export interface Bundle extends Pick<RouteView, 'kind' | 'colour'> {
  legs: [Place, Place][];
}

/** Each leg stands once whichever way it is driven, since dashes that are drawn over each other run together. */
export function bundlesOf(routes: readonly RouteView[]): Bundle[] {
  return [...groupBy(routes, ({ kind, site }) => `${kind} ${site.place.id}`).values()].map((same) => {
    const legs = same.map(pathOf).flatMap((path) => path.slice(1).map((to, at): [Place, Place] => [path[at], to]));
    const distinct = new Map(
      legs.map((leg) => [
        leg
          .map(({ id }) => id)
          .sort()
          .join('\n'),
        leg,
      ]),
    );
    return { kind: same[0].kind, colour: same[0].colour, legs: [...distinct.values()] };
  });
}

/** What the routes carry, added up by product. */
export function totalsOf(routes: readonly RouteView[]): Omit<Line, 'place'>[] {
  const cargo = routes.flatMap((route) => route.stops.flatMap((stop) => stop.cargo));
  return [...groupBy(cargo, (line) => line.product)].map(([product, lines]) => ({
    product,
    quantity: sum(lines, (line) => line.quantity),
  }));
}
