/** The earlier plan as a revision finds it: fitted to the input, the time of day and the goal. */
import { groupBy, lookUp } from '../../../core/collections.ts';
import type { ReviseRequest } from '../../../core/desk.ts';
import { TOLERANCE } from '../../../core/planner.ts';
import { adopt } from '../desk/adopt.ts';
import { isInService } from '../desk/crew.ts';
import { inserterFor, ordersOf } from '../desk/insertion.ts';
import {
  among,
  marked,
  marksOf,
  ordersOn,
  rebuildTruck,
  setOffOf,
  startingAt,
  type Trip,
  type TruckRoutes,
} from '../desk/routes.ts';
import { truckFaults } from '../desk/warnings.ts';
import type { MilkrunProblem } from '../model.ts';
import type { MilkrunPlan } from '../plan.ts';
import { byTruck } from '../rules/trucks.ts';

type Request = ReviseRequest<MilkrunPlan>;

export const isFixed = ([{ locked, departed, edited }]: TruckRoutes, goal: Request['goal']): boolean =>
  Boolean(locked || departed || (edited && goal !== 'add'));

export function prepare(problem: MilkrunProblem, { from, goal, now }: Request): MilkrunPlan {
  const notBefore = now === undefined ? from.notBefore : (now ?? undefined);
  const isOverdue = (truck: TruckRoutes): boolean => {
    const isKnown = problem.vehicleTypes.has(truck[0].vehicleType) && problem.places.has(truck[0].stops[0]?.place);
    return isKnown && setOffOf(problem, truck) < (notBefore ?? 0) - TOLERANCE;
  };
  // By the times that the drivers were given, before a cancellation shifts them.
  const given = byTruck(from.routes).flatMap((truck) =>
    now !== undefined && isOverdue(truck) ? marked(truck, { departed: true }) : truck,
  );
  const adopted = adopt(problem, { ...from, notBefore, routes: given });
  const plan = goal === 'afresh' ? { ...adopted, unplanned: [], skipped: [] } : adopted;
  const trucks = byTruck(plan.routes);
  for (const [index, old] of trucks.entries()) {
    const [{ departed, locked, fleetTruck, number }] = old;
    if (departed || locked) continue;
    const plate = problem.fleetTrucks.get(fleetTruck ?? '');
    const truck = old.map((route) => ({
      ...route,
      ...(goal === 'afresh' && { edited: undefined, deckOrder: undefined }),
      ...(goal !== 'add' && !(plate && isInService(problem, plan, plate)) && { fleetTruck: undefined }),
    }));
    const isStale = isOverdue(old) || (goal === 'afresh' && old.some((route) => route.deckOrder));
    trucks[index] = isStale ? rebuildTruck(among(problem, trucks, number), marksOf(truck), truck, notBefore) : truck;
  }
  return { ...plan, routes: withGroupsWhole(problem, plan, trucks, goal).flat() };
}

/** No search starts from half a group. So late orders join their group's trip first, if that keeps the rules. */
function withGroupsWhole(
  problem: MilkrunProblem,
  { unplanned, skipped = [], notBefore }: MilkrunPlan,
  start: TruckRoutes[],
  goal: Request['goal'],
): TruckRoutes[] {
  const settled = new Set([
    ...start.flat().flatMap(ordersOn),
    ...[...unplanned, ...skipped].flatMap(({ order, held }) => (held ? order : [])),
  ]);
  const late = [...problem.orders.values()].filter(({ id, together }) => together !== null && !settled.has(id));
  const lateOf = groupBy(late, ({ together }) => together);
  const trucks = [...start];
  for (const [index, truck] of start.entries()) {
    const groups = truck.map((route) => [...new Set(ordersOf(problem, [route]).map(({ together }) => together))]);
    const joining = groups.map((names) => names.flatMap((name) => lateOf.get(name) ?? []));
    const isEachOnce = new Set(joining.flat()).size === joining.flat().length;
    if (isFixed(truck, goal) || joining.flat().length === 0 || !isEachOnce) continue;
    const around = among(problem, trucks, truck[0].number);
    const type = startingAt(lookUp(problem.vehicleTypes, truck[0].vehicleType), notBefore);
    const trips = joining.reduce<readonly Trip[]>(
      (day, orders, trip) => inserterFor(around, type, ordersOf(around, day), orders)(day, trip).trips,
      truck,
    );
    const joined = rebuildTruck(around, marksOf(truck), trips, notBefore);
    if (truckFaults(around, joined).length > 0) continue;
    trucks[index] = joined;
    for (const name of groups.flat()) lateOf.delete(name);
  }
  return trucks;
}
