/** The largest problems that the methods take. */
import { groupBy, sum } from '../../../core/collections.ts';
import { refuse } from '../../../core/fault.ts';
import { TOLERANCE } from '../../../core/planner.ts';
import { candidatesOf, type Line, type NetworkProblem, placesOf, volumeOf } from '../model.ts';

const LIMITS = {
  places: 2500,
  sites: 200,
  // A set of them is the bits of one number.
  vehicleTypes: 32,
  lines: 50_000,
  legs: 40_000_000,
  routes: 20_000,
};

/** Of the route model, which has a variable for each route and one for each line that the route could serve. */
export const MOST_VARIABLES_FOR_MIP = 150_000;

export function checkSize(problem: NetworkProblem): void {
  const { demand, supply, roads, settings } = problem;
  const vehicles = [...problem.vehicles.values()];
  const sites = candidatesOf(problem).length;
  const places = sites + placesOf(demand).length + placesOf(supply).length;
  const prices = new Set(vehicles.map((vehicle) => roads.hasTariffs(vehicle) && vehicle)).size;
  const speeds = settings.max_route_min < Infinity ? new Set(vehicles.map((vehicle) => vehicle.speed_kmh)).size : 0;
  const fullLoads = sum(demand, (line) => {
    const carriers = vehicles.filter(({ carries }) => carries.has(line.product.id));
    return carriers.length > 0
      ? volumeOf(line) / Math.max(line.product.volume, ...carriers.map(({ volume }) => volume))
      : 0;
  });
  const sizes: typeof LIMITS = {
    places,
    sites,
    vehicleTypes: vehicles.length,
    lines: demand.length + (supply?.length ?? 0),
    legs: places ** 2 * (prices + speeds),
    routes: Math.ceil(fullLoads) * (supply ? 2 : 1),
  };
  for (const name of Object.keys(LIMITS) as (keyof typeof LIMITS)[]) {
    if (sizes[name] > LIMITS[name]) refuse(`network.tooLarge.${name}`, { size: sizes[name], limit: LIMITS[name] });
  }
}

/** At least the variables of the whole model. Counting stops soon after `most`. */
export function modelSize(problem: NetworkProblem, most: number): number {
  const { demand, supply, settings } = problem;
  let size = 0;
  for (const vehicle of problem.vehicles.values()) {
    const sites = candidatesOf(problem).filter(({ fleet }) => fleet.get(vehicle.id)).length;
    const countSide = (lines: readonly Line[], isSplit: boolean): void => {
      const carried = lines.filter(({ product }) => vehicle.carries.has(product.id));
      const stops = [...groupBy(carried, (line) => line.place).values()].map((own) => ({
        least: Math.min(...own.map((line) => (isSplit ? line.product.volume : volumeOf(line)))),
        variables: isSplit || own.length > 1 ? own.length : 0,
      }));
      const extend = (from: number, load: number, variables: number): void => {
        for (let next = from; next < stops.length && size <= most; next++) {
          if (load + stops[next].least > vehicle.volume + TOLERANCE) continue;
          size += sites * (variables + stops[next].variables);
          extend(next + 1, load + stops[next].least, variables + stops[next].variables);
        }
      };
      extend(0, 0, 1);
    };
    if (sites === 0) continue;
    countSide(demand, settings.split_deliveries);
    countSide(supply ?? [], true);
  }
  return size;
}
