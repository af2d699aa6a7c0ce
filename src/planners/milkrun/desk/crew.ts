/** Giving the plan's trucks their drivers and plates. Each serves one for the whole day, so giving it takes it from another. */
import { byId } from '../../../core/collections.ts';
import { type Driver, type FleetTruck, fleetTrucksTable, isAvailable } from '../../../core/tables/crew.ts';
import { type Row, rowsOf, type Tables } from '../../../core/tables/declare.ts';
import type { MilkrunProblem } from '../model.ts';
import type { MilkrunPlan, Route } from '../plan.ts';
import type { NumberedRoute } from '../rules/trucks.ts';
import { numberRoutes } from './routes.ts';

export const mayDrive = (driver: Driver, vehicleType: string): boolean =>
  (driver.vehicle_type ?? vehicleType) === vehicleType;

export function isInService({ day }: Pick<MilkrunProblem, 'day'>, plan: MilkrunPlan, truck: FleetTruck): boolean {
  return isAvailable(truck, day) && !plan.outOfService?.some(({ fleetTruck }) => fleetTruck === truck.id);
}

const fleetOf = (tables: Tables): Map<string, FleetTruck> => byId(rowsOf(tables, fleetTrucksTable));

/** Crews are picked among the trucks as they are now. */
export const withFleet = (problem: MilkrunProblem, live?: Tables): MilkrunProblem =>
  live ? { ...problem, fleetTrucks: fleetOf(live) } : problem;

/** A truck that goes away or comes back changes its type's count, which only planning accounts for. */
export function takeUp(input: Tables, live: Tables, day: string): Tables {
  const [before, now] = [fleetOf(input), fleetOf(live)];
  const lacking = (truck?: FleetTruck): string | null =>
    truck && !isAvailable(truck, day) ? truck.vehicle_type : null;
  const changesCount = (id: unknown): boolean => lacking(before.get(String(id))) !== lacking(now.get(String(id)));
  const rows = (tables: Tables, isHeldBack: boolean): Row[] =>
    (tables.fleet_trucks ?? []).filter(({ id }) => changesCount(id) === isHeldBack);
  return { ...live, fleet_trucks: [...rows(live, false), ...rows(input, true)] };
}

function give(
  plan: MilkrunPlan,
  { number }: NumberedRoute,
  field: 'driver' | 'fleetTruck',
  id: string | null,
): NumberedRoute[] {
  return numberRoutes(plan).map((route) => {
    if (route.number === number) return { ...route, [field]: id ?? undefined };
    return route[field] === id ? { ...route, [field]: undefined } : route;
  });
}

function freeTrucks(problem: MilkrunProblem, plan: MilkrunPlan, { vehicleType }: Route): FleetTruck[] {
  return [...problem.fleetTrucks.values()].filter(
    (truck) =>
      truck.vehicle_type === vehicleType &&
      isInService(problem, plan, truck) &&
      !plan.routes.some((route) => route.fleetTruck === truck.id),
  );
}

export function assignTruck(plan: MilkrunPlan, route: NumberedRoute, id: string | null): NumberedRoute[] {
  return give(plan, route, 'fleetTruck', id);
}

/** A driver brings their usual plate to a truck that has none. */
export function assignDriver(
  problem: MilkrunProblem,
  plan: MilkrunPlan,
  route: NumberedRoute,
  id: string | null,
): NumberedRoute[] {
  const routes = give(plan, route, 'driver', id);
  const usual = freeTrucks(problem, plan, route).find(
    (truck) => id !== null && truck.id === problem.drivers.get(id)?.truck,
  );
  return usual && route.fleetTruck === undefined ? assignTruck({ ...plan, routes }, route, usual.id) : routes;
}

/** Fills the gaps: first with drivers whose usual truck suits, then with those tied to the type, then with anyone. */
export function assignEveryone(problem: MilkrunProblem, start: MilkrunPlan): NumberedRoute[] {
  const plan = { ...start, routes: numberRoutes(start) };
  const lacking = (field: 'driver' | 'fleetTruck'): NumberedRoute[] =>
    plan.routes.filter((route) => (route.trip ?? 1) === 1 && route[field] === undefined);
  const preferences: ((driver: Driver, route: Route) => boolean)[] = [
    (driver, route) =>
      route.fleetTruck === undefined
        ? freeTrucks(problem, plan, route).some((truck) => truck.id === driver.truck)
        : route.fleetTruck === driver.truck,
    (driver) => driver.vehicle_type !== null,
    () => true,
  ];
  for (const suits of preferences) {
    for (const route of lacking('driver')) {
      const driver = [...problem.drivers.values()].find(
        (each) =>
          isAvailable(each, problem.day) &&
          mayDrive(each, route.vehicleType) &&
          !plan.routes.some((other) => other.driver === each.id) &&
          suits(each, route),
      );
      if (driver) plan.routes = assignDriver(problem, plan, route, driver.id);
    }
  }
  for (const route of lacking('fleetTruck')) {
    plan.routes = assignTruck(plan, route, freeTrucks(problem, plan, route)[0]?.id ?? null);
  }
  return plan.routes;
}
