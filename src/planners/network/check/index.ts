/** The authority on whether a plan keeps the rules. It shares no evaluation code with the searches. */
import { groupBy, sum } from '../../../core/collections.ts';
import { agrees, TOLERANCE, type Violation } from '../../../core/planner.ts';
import type { Params } from '../../../core/text/message.ts';
import type { NetworkProblem } from '../model.ts';
import type { NetworkPlan, Route } from '../plan.ts';
import type { networkText } from '../text/en.ts';

type Report = (rule: keyof typeof networkText.rule, params: Params) => void;

/** What one route hands over of one product at one place. */
interface Transfer {
  site: string;
  place: string;
  product: string;
  units: number;
}

export function checkPlan(problem: NetworkProblem, plan: NetworkPlan): Violation[] {
  const violations: Violation[] = [];
  const report: Report = (rule, params) => violations.push({ rule, message: { key: `network.rule.${rule}`, params } });
  checkOpen(problem, plan, report);
  plan.routes.forEach((route, index) => {
    const reportHere: Report = (rule, params) => report(rule, { route: index + 1, ...params });
    if (!plan.open.includes(route.crossdock)) reportHere('site-not-open', { site: route.crossdock });
    checkStops(problem, route, reportHere);
    checkVehicle(problem, route, reportHere);
  });
  const [pickups, deliveries] = [transfersOf(plan, 'pickup'), transfersOf(plan, 'delivery')];
  checkDemand(problem, plan, deliveries, report);
  checkSupply(problem, pickups, deliveries, report);
  checkSites(problem, plan, deliveries, report);

  const opening = sum(new Set(plan.open), (id) => problem.sites.get(id)?.openCost ?? 0);
  const actual = opening + sum(plan.routes, (route) => route.cost);
  if (!agrees(plan.cost, actual)) report('total-cost', { stated: plan.cost, actual });
  const bound = plan.unplanned.length === 0 ? plan.lowerBound : null;
  if (bound !== null && bound > actual && !agrees(bound, actual)) report('lower-bound', { stated: bound, actual });
  return violations;
}

function checkOpen({ sites, settings }: NetworkProblem, { open }: NetworkPlan, report: Report): void {
  for (const [site, mentions] of groupBy(open, (id) => id)) {
    if (!sites.has(site)) report('unknown-site', { site });
    if (mentions.length > 1) report('site-repeated', { site });
  }
  for (const [site, { status }] of sites) {
    if (status === 'open' && !open.includes(site)) report('forced-open', { site });
    if (status === 'closed' && open.includes(site)) report('forced-closed', { site });
  }
  const used = new Set(open).size;
  if (used > settings.max_crossdocks) report('max-crossdocks', { used, limit: settings.max_crossdocks });
}

function checkStops({ places, products, supply }: NetworkProblem, { stops, kind }: Route, report: Report): void {
  if (stops.length === 0) report('empty-route', {});
  if (kind === 'pickup' && !supply) report('no-pickups', {});
  for (const [place, visits] of groupBy(stops, (stop) => stop.place)) {
    if (!places.has(place)) report('unknown-place', { place });
    if (visits.length > 1) report('place-repeated', { place });
  }
  for (const { place, quantities } of stops) {
    if (!Object.values(quantities).some((units) => units > 0)) report('idle-stop', { place });
    for (const [product, units] of Object.entries(quantities)) {
      if (!products.has(product)) report('unknown-product', { place, product });
      if (!Number.isInteger(units) || units < 0) report('whole-quantity', { place, product, units });
    }
  }
}

function checkVehicle(problem: NetworkProblem, route: Route, report: Report): void {
  const vehicle = problem.vehicles.get(route.vehicleType);
  if (!vehicle) return report('unknown-vehicle', { vehicle: route.vehicleType });
  const cargo = route.stops.flatMap((stop) => Object.entries(stop.quantities)).filter(([, units]) => units > 0);
  for (const product of new Set(cargo.map(([id]) => id))) {
    if (problem.products.has(product) && !vehicle.carries.has(product))
      report('vehicle-product', { vehicle: vehicle.id, product });
  }
  const load = sum(cargo, ([id, units]) => units * (problem.products.get(id)?.volume ?? 0));
  if (load > vehicle.volume + TOLERANCE) report('vehicle-volume', { load, limit: vehicle.volume });

  const ids = [route.crossdock, ...route.stops.map((stop) => stop.place), route.crossdock];
  const path = ids.flatMap((id) => problem.places.get(id) ?? []);
  if (path.length < ids.length) return;
  let [cost, minutes] = [vehicle.fixed_cost + vehicle.cost_per_trip, sum(path.slice(1, -1), (place) => place.stop_min)];
  for (let at = 1; at < path.length; at++) {
    const leg = problem.roads.findLeg(vehicle, path[at - 1], path[at]);
    if (!leg) return report('unknown-leg', { from: ids[at - 1], to: ids[at] });
    cost += leg.cost;
    minutes += leg.minutes;
  }
  const limit = problem.settings.max_route_min;
  if (minutes > limit + TOLERANCE) report('route-minutes', { minutes, limit });
  if (!agrees(route.cost, cost)) report('route-cost', { stated: route.cost, actual: cost });
}

function transfersOf({ routes }: NetworkPlan, kind: Route['kind']): Transfer[] {
  return routes
    .filter((route) => route.kind === kind)
    .flatMap(({ crossdock: site, stops }) =>
      stops.flatMap(({ place, quantities }) =>
        Object.entries(quantities).map(([product, units]) => ({ site, place, product, units })),
      ),
    )
    .filter(({ units }) => units !== 0);
}

const keyOf = (place: string, product: string): string => `${place}\n${product}`;
const byPlace = (transfers: Transfer[]): Map<string, Transfer[]> =>
  groupBy(transfers, ({ place, product }) => keyOf(place, product));
const bySite = (transfers: Transfer[]): Map<string, Transfer[]> =>
  groupBy(transfers, ({ site, product }) => keyOf(site, product));
const unitsOf = (transfers: Transfer[] = []): number => sum(transfers, ({ units }) => units);
const distinct = (ids: string[]): string[] => [...new Set(ids)];

function checkDemand(problem: NetworkProblem, plan: NetworkPlan, deliveries: Transfer[], report: Report): void {
  const needed = byPlace(
    problem.demand.map(({ place, product, quantity }) => ({
      site: '',
      place: place.id,
      product: product.id,
      units: quantity,
    })),
  );
  const left = byPlace(
    plan.unplanned.map(({ customer, product, quantity }) => ({
      site: '',
      place: customer,
      product,
      units: Math.max(0, quantity),
    })),
  );
  const brought = byPlace(deliveries);
  for (const [key, [{ place, product }]] of new Map([...needed, ...left, ...brought])) {
    const visits = brought.get(key) ?? [];
    const [units, due] = [unitsOf(visits), unitsOf(needed.get(key)) - unitsOf(left.get(key))];
    if (units !== due) report('demand', { place, product, units, due });
    const sites = distinct(visits.map(({ site }) => site));
    if (sites.length > 1) report('single-crossdock', { place, product, sites: sites.join(', ') });
    if (visits.length > 1 && !problem.settings.split_deliveries)
      report('split-delivery', { place, product, times: visits.length });
  }
}

function checkSupply(
  { supply, settings }: NetworkProblem,
  pickups: Transfer[],
  deliveries: Transfer[],
  report: Report,
): void {
  if (!supply) return;
  const offered = new Map(supply.map(({ place, product, quantity }) => [keyOf(place.id, product.id), quantity]));
  for (const [key, visits] of byPlace(pickups)) {
    const [{ place, product }] = visits;
    const [units, limit] = [unitsOf(visits), offered.get(key) ?? 0];
    if (units > limit) report('supply', { place, product, units, limit });
  }
  const [arriving, leaving] = [bySite(pickups), bySite(deliveries)];
  for (const [key, [{ site, product }]] of new Map([...arriving, ...leaving])) {
    const [inbound, outbound] = [unitsOf(arriving.get(key)), unitsOf(leaving.get(key))];
    if (inbound !== outbound) report('balance', { site, product, inbound, outbound });
    const suppliers = distinct((arriving.get(key) ?? []).map(({ place }) => place));
    if (suppliers.length > 1 && settings.single_supplier)
      report('single-supplier', { site, product, suppliers: suppliers.join(', ') });
  }
}

function checkSites(
  { sites, products }: NetworkProblem,
  plan: NetworkPlan,
  deliveries: Transfer[],
  report: Report,
): void {
  const leaving = groupBy(deliveries, ({ site }) => site);
  const routes = groupBy(plan.routes, (route) => route.crossdock);
  for (const [site, { capacity, fleet }] of sites) {
    const load = sum(leaving.get(site) ?? [], ({ product, units }) => units * (products.get(product)?.volume ?? 0));
    if (load > capacity + TOLERANCE) report('capacity', { site, load, limit: capacity });
    for (const [vehicle, { length: used }] of groupBy(routes.get(site) ?? [], (route) => route.vehicleType)) {
      const limit = fleet.get(vehicle) ?? Infinity;
      if (used > limit) report('fleet-count', { site, vehicle, used, limit });
    }
  }
}
