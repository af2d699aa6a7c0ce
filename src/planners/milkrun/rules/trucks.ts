/** A plan's routes, truck by truck. */
import { groupBy, lookUp, sum } from '../../../core/collections.ts';
import type { Booking, MilkrunProblem } from '../model.ts';
import type { Route, Truck } from '../plan.ts';
import { legsOf, scheduleAsPlanned } from './schedule.ts';

export type NumberedRoute = Route & { number: number };

/** Each truck's routes in the order of its trips. The trucks stand as their first routes do. */
export function byTruck(routes: readonly Route[]): NumberedRoute[][] {
  const numbered = routes.map((route, index) => ({ ...route, number: route.number ?? index + 1 }));
  return [...groupBy(numbered, ({ number }) => number).values()].map((own) =>
    own.sort((one, other) => (one.trip ?? 1) - (other.trip ?? 1)),
  );
}

/** The plan's entry for the truck that drives these routes. */
export function truckOf(problem: MilkrunProblem, routes: readonly NumberedRoute[]): Truck {
  const [{ number, vehicleType, stops }] = routes;
  const type = lookUp(problem.vehicleTypes, vehicleType);
  const schedule = scheduleAsPlanned(problem, routes);
  const legs = legsOf(
    problem,
    type,
    routes.flatMap((route) => route.stops),
  );
  return {
    number,
    vehicleType,
    // The schedule leaves out a wait at the first gate that the routes still have.
    setOff: schedule.setOff - (type.start === null ? 0 : schedule.stops[0].arrive - stops[0].arrive),
    finish: schedule.finish,
    km: legs.every((leg) => leg.km !== null) ? sum(legs, (leg) => leg.km ?? 0) : null,
    cost: sum(routes, (route) => route.cost),
  };
}

export const trucksOf = (problem: MilkrunProblem, routes: readonly Route[]): Truck[] =>
  byTruck(routes).map((own) => truckOf(problem, own));

/** The problem as a truck finds it that must share the docks with these routes. */
export function beside(problem: MilkrunProblem, routes: readonly Route[]): MilkrunProblem {
  const isLimited = ({ place }: Booking): boolean => (problem.places.get(place)?.docks ?? Infinity) < Infinity;
  const booked = routes.flatMap((route) => route.stops.filter(isLimited));
  return booked.length === 0 ? problem : { ...problem, booked: [...problem.booked, ...booked] };
}
