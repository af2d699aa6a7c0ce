/** The authority on whether a plan keeps the rules. It shares no evaluation code with the searches or the scheduler. */
import { groupBy, sum } from '../../../core/collections.ts';
import { agrees } from '../../../core/planner.ts';
import { isAway, type MilkrunProblem } from '../model.ts';
import type { MilkrunPlan, Route, Truck } from '../plan.ts';
import { checkTogether } from './access.ts';
import { checkDocks } from './docks.ts';
import { checkTruck } from './truck.ts';
import { type MilkrunViolation, numberOf, type Report } from './violation.ts';

/** By truck number: where its trips stand in the plan's routes, in their order. */
type Tours = Map<number, number[]>;

export function checkPlan(problem: MilkrunProblem, plan: MilkrunPlan): MilkrunViolation[] {
  const { routes } = plan;
  const tripOf = (route: number): number => routes[route].trip ?? 1;
  const tours: Tours = groupBy(routes.keys(), (route) => numberOf(routes, route));
  for (const tour of tours.values()) tour.sort((one, other) => tripOf(one) - tripOf(other));

  const violations: MilkrunViolation[] = [];
  const report = reporter(violations, (route) => {
    const number = numberOf(routes, route);
    return { number, trip: tripOf(route), hasSeveral: tours.get(number)?.length !== 1 };
  });
  checkEveryOrderOnce(problem, plan, report);
  checkFleet(problem, plan, tours, report);
  const listed = checkTruckList(plan, tours, report);
  for (const [number, tour] of tours) {
    if (tour.some((route, index) => tripOf(route) !== index + 1)) {
      report('trip-numbers', { route: tour[0] }, { trips: tour.map(tripOf).join(', ') });
    }
    const trips = tour.map((route) => routes[route]);
    checkTruck(problem, trips, listed.get(number), (rule, where, params) =>
      report(rule, { ...where, route: tour[where.route ?? 0] }, params),
    );
  }
  checkTogether([...problem.orders.values()], routes, report);
  checkDocks(problem, routes, report);
  checkTotals(problem, plan, report);
  return violations;
}

/**
 * The rules that one truck can break by itself: all but docks, counts, and `together` with orders that are not on it.
 * `routes` are its trips in order, and a violation's `route` is an index into them.
 */
export function checkOneTruck(problem: MilkrunProblem, routes: Route[]): MilkrunViolation[] {
  if (routes.length === 0) return [];
  const violations: MilkrunViolation[] = [];
  const number = numberOf(routes, 0);
  const report = reporter(violations, (route) => ({ number, trip: route + 1, hasSeveral: routes.length > 1 }));
  checkTruck(problem, routes, undefined, report);
  const carried = collectedBy(routes).flatMap((id) => problem.orders.get(id) ?? []);
  checkTogether(carried, routes, report);
  return violations;
}

function reporter(
  violations: MilkrunViolation[],
  describe: (route: number) => { number: number; trip: number; hasSeveral: boolean },
): Report {
  return (rule, where, params) => {
    const { number = 0, trip = 1, hasSeveral = false } = where.route === undefined ? {} : describe(where.route);
    const place = { route: number, ...(hasSeveral && { trip }), stop: (where.stop ?? 0) + 1, order: where.order ?? '' };
    const key = `milkrun.${hasSeveral ? 'tripRule' : 'rule'}.${rule}` as const;
    violations.push({ rule, ...where, message: { key, params: { ...place, ...params } } });
  };
}

const collectedBy = (routes: Route[]): string[] => routes.flatMap(({ stops }) => stops.flatMap((stop) => stop.pickup));

function checkEveryOrderOnce(problem: MilkrunProblem, plan: MilkrunPlan, report: Report): void {
  const left = [...plan.unplanned, ...(plan.skipped ?? [])].map((entry) => entry.order);
  const mentions = groupBy([...collectedBy(plan.routes), ...left], (id) => id);
  for (const order of problem.orders.keys()) {
    const times = mentions.get(order)?.length ?? 0;
    if (times === 0) report('order-missing', { order });
    if (times > 1) report('order-repeated', { order }, { times });
  }
  for (const order of left) if (!problem.orders.has(order)) report('unknown-order', { order });
}

function checkFleet(problem: MilkrunProblem, plan: MilkrunPlan, tours: Tours, report: Report): void {
  const byType = groupBy(tours.values(), ([first]) => plan.routes[first].vehicleType);
  for (const type of problem.vehicleTypes.values()) {
    const used = byType.get(type.id)?.length ?? 0;
    const lost = plan.outOfService?.filter(
      ({ vehicleType, fleetTruck }) => vehicleType === type.id && !isAway(problem, fleetTruck),
    );
    const limit = Math.max(0, type.count - (lost?.length ?? 0));
    if (used > limit) report('fleet-count', {}, { truck: type.id, used, limit });
  }
}

/** Returns the entries that match a truck of the routes, by number. */
function checkTruckList({ trucks, routes }: MilkrunPlan, tours: Tours, report: Report): Map<number, Truck> {
  const matching = new Map<number, Truck>();
  if (!trucks) return matching;
  const entries = groupBy(trucks, (truck) => truck.number);
  for (const [number, [route]] of tours) {
    const [entry, ...repeats] = entries.get(number) ?? [];
    const truck = routes[route].vehicleType;
    if (entry?.vehicleType === truck && repeats.length === 0) matching.set(number, entry);
    else report('truck-unlisted', { route }, { truck });
  }
  for (const number of entries.keys()) if (!tours.has(number)) report('truck-idle', {}, { route: number });
  return matching;
}

function checkTotals({ orders }: MilkrunProblem, plan: MilkrunPlan, report: Report): void {
  const skipped = plan.skipped ?? [];
  for (const { order, cost } of skipped) {
    const actual = orders.get(order)?.skip_cost;
    if (actual === null) report('not-skippable', { order });
    else if (actual !== undefined && !agrees(cost, actual)) report('skip-cost', { order }, { stated: cost, actual });
  }
  const total = sum([...plan.routes, ...skipped], ({ cost }) => cost);
  if (!agrees(plan.cost, total)) {
    report(skipped.length > 0 ? 'total-with-skipped' : 'total-cost', {}, { stated: plan.cost, actual: total });
  }
  if (plan.lowerBound !== null && plan.lowerBound > total && !agrees(plan.lowerBound, total)) {
    report('lower-bound', {}, { stated: plan.lowerBound, actual: total });
  }
}
