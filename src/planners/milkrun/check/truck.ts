/** The rules that one truck can break by itself. */
import type { MilkrunProblem, VehicleType } from '../model.ts';
import type { Route, Truck } from '../plan.ts';
import { checkAccess, checkCompany } from './access.ts';
import { checkLoad } from './load.ts';
import { checkStops } from './stops.ts';
import { checkTour } from './tour.ts';
import { type Report, within } from './violation.ts';

/** `routes` are its trips, in order. `listed` is its entry in the plan's `trucks`. */
export function checkTruck(problem: MilkrunProblem, routes: Route[], listed: Truck | undefined, report: Report): void {
  const truck = routes[0].vehicleType;
  const type = problem.vehicleTypes.get(truck);
  if (!type) report('unknown-vehicle', { route: 0 }, { truck });
  const canBeTimed = routes.map((trip, route) => {
    if (trip.vehicleType !== truck) report('trip-vehicle', { route }, { truck, other: trip.vehicleType });
    return checkTrip(problem, type, trip, within(report, { route }));
  });
  if (!type) return;
  const limit = type.max_trips;
  if (routes.length > limit) report('max-trips', { route: limit }, { trips: routes.length, limit });
  if (canBeTimed.every(Boolean)) checkTour(problem, type, routes, listed, report);
}

/** Returns whether it can be timed. */
function checkTrip(problem: MilkrunProblem, type: VehicleType | undefined, route: Route, report: Report): boolean {
  const allNamesKnown = checkNames(problem, route, report);
  const stops = route.stops.length;
  if (stops === 0) report('empty-route', {});
  if (!type || !allNamesKnown || stops === 0) return false;
  const rides = checkStops(problem, route, report);
  if (type.max_stops !== null && stops > type.max_stops) report('max-stops', {}, { stops, limit: type.max_stops });
  checkAccess(problem, type, route, rides, report);
  checkCompany(problem, rides, report);
  checkLoad(type, route, rides, report);
  return true;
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
