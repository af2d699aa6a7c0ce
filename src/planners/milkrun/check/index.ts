/** The authority on whether a plan keeps the rules. It shares no evaluation code with the searches or the scheduler. */
import { groupBy, sum } from '../../../core/collections.ts';
import { agrees } from '../../../core/planner.ts';
import { isAway, type MilkrunProblem } from '../model.ts';
import type { MilkrunPlan, Route } from '../plan.ts';
import { checkLoad } from './load.ts';
import { checkStops } from './stops.ts';
import { checkTrip } from './times-and-cost.ts';
import type { MilkrunViolation, Report } from './violation.ts';

export function checkPlan(problem: MilkrunProblem, plan: MilkrunPlan): MilkrunViolation[] {
  const violations: MilkrunViolation[] = [];
  const report = reporter(violations, (index) => plan.routes[index].number ?? index + 1);
  checkEveryOrderOnce(problem, plan, report);
  checkFleet(problem, plan, report);
  plan.routes.forEach((route, index) => {
    checkRoute(problem, route, (rule, where, params) => report(rule, { route: index, ...where }, params));
  });
  const total = sum(plan.routes, (route) => route.cost);
  if (!agrees(plan.cost, total)) report('total-cost', {}, { stated: plan.cost, actual: total });
  if (plan.lowerBound !== null && plan.lowerBound > total && !agrees(plan.lowerBound, total)) {
    report('lower-bound', {}, { stated: plan.lowerBound, actual: total });
  }
  return violations;
}

/** The rules that one route can break by itself. */
export function checkOneRoute(problem: MilkrunProblem, route: Route): MilkrunViolation[] {
  const violations: MilkrunViolation[] = [];
  const report = reporter(violations, () => route.number ?? 1);
  checkRoute(problem, route, (rule, where, params) => report(rule, { route: 0, ...where }, params));
  return violations;
}

function reporter(violations: MilkrunViolation[], numberOf: (route: number) => number): Report {
  return (rule, where, params) => {
    const route = where.route === undefined ? 0 : numberOf(where.route);
    const place = { route, stop: (where.stop ?? 0) + 1, order: where.order ?? '' };
    violations.push({ rule, ...where, message: { key: `milkrun.rule.${rule}`, params: { ...place, ...params } } });
  };
}

function checkEveryOrderOnce(problem: MilkrunProblem, plan: MilkrunPlan, report: Report): void {
  const collected = plan.routes.flatMap((route) => route.stops.flatMap((stop) => stop.pickup));
  const mentions = groupBy([...collected, ...plan.unplanned.map((entry) => entry.order)], (id) => id);
  for (const order of problem.orders.keys()) {
    const times = mentions.get(order)?.length ?? 0;
    if (times === 0) report('order-missing', { order });
    if (times > 1) report('order-repeated', { order }, { times });
  }
  for (const { order } of plan.unplanned) if (!problem.orders.has(order)) report('unknown-order', { order });
}

function checkFleet(problem: MilkrunProblem, plan: MilkrunPlan, report: Report): void {
  for (const type of problem.vehicleTypes.values()) {
    const used = plan.routes.filter((route) => route.vehicleType === type.id).length;
    const lost = plan.outOfService?.filter(
      ({ vehicleType, fleetTruck }) => vehicleType === type.id && !isAway(problem, fleetTruck),
    );
    const limit = Math.max(0, type.count - (lost?.length ?? 0));
    if (used > limit) report('fleet-count', {}, { truck: type.id, used, limit });
  }
}

function checkRoute(problem: MilkrunProblem, route: Route, report: Report): void {
  const type = problem.vehicleTypes.get(route.vehicleType);
  if (!type) report('unknown-vehicle', {}, { truck: route.vehicleType });
  const allNamesKnown = checkNames(problem, route, report);
  if (route.stops.length === 0) return report('empty-route', {});
  if (!type || !allNamesKnown) return;
  const rides = checkStops(problem, route, report);
  checkTrip(problem, type, route, report);
  checkLoad(type, route, rides, report);
}

function checkNames(problem: MilkrunProblem, route: Route, report: Report): boolean {
  const named = [
    ...route.stops.flatMap((stop) => [...stop.pickup, ...stop.deliver]),
    ...route.pallets.map((pallet) => pallet.order),
  ];
  const unknownOrders = [...new Set(named)].filter((order) => !problem.orders.has(order));
  for (const order of unknownOrders) report('unknown-order', { order });
  const unknownPlaces = [...route.stops.entries()].filter(([, { place }]) => !problem.places.has(place));
  for (const [stop, { place }] of unknownPlaces) report('unknown-place', { stop }, { place });
  return unknownOrders.length + unknownPlaces.length === 0;
}
