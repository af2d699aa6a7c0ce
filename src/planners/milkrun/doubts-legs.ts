/** The legs of a plan that nothing prices or measures. */
import { groupBy, lookUp, nameOf } from '../../core/collections.ts';
import type { Place } from '../../core/legs.ts';
import { firstFew } from '../../core/text/first-few.ts';
import type { Message } from '../../core/text/message.ts';
import type { MilkrunProblem, VehicleType } from './model.ts';
import type { Route } from './plan.ts';

interface Way {
  type: VehicleType;
  from: Place;
  to: Place;
}

export function legDoubts(problem: MilkrunProblem, routes: Route[]): Message[] {
  const { roads } = problem;
  const costAt = (cost_per_km: number, { type, from, to }: Way): number | undefined =>
    roads.findLeg({ ...type, cost_per_km }, from, to)?.cost;
  // A tariff of 0 is meant, and no rate would change it.
  const isUnpriced = (way: Way): boolean => way.type.cost_per_km === 0 && costAt(0, way) !== costAt(1, way);
  const isUnmeasured = ({ type, from, to }: Way): boolean => roads.findLeg(type, from, to)?.km === null;
  const legs = legsOf(problem, routes);
  const found = [
    ['freeLegs', legs.filter((leg) => leg.type.pricing === 'legs' && roads.hasTariffs(leg.type) && isUnpriced(leg))],
    ['freeLanes', lanesOf(problem, routes).filter((lane) => lane.type.pricing === 'dearest' && isUnpriced(lane))],
    ['noLength', legs.filter((leg) => leg.type.max_km !== null && isUnmeasured(leg))],
  ] as const;
  return found
    .filter(([, ways]) => ways.length > 0)
    .map(([name, ways]) => {
      const few = (textOf: (way: Way) => string): string => firstFew([...new Set(ways.map(textOf))]);
      const params = {
        trucks: few(({ type }) => nameOf(type)),
        legs: few(({ from, to }) => `${nameOf(from)} – ${nameOf(to)}`),
      };
      return { key: `milkrun.doubt.${name}`, params };
    });
}

function legsOf({ vehicleTypes, places }: MilkrunProblem, routes: Route[]): Way[] {
  return [...groupBy(routes, (route) => route.number ?? route).values()].flatMap((trips) => {
    const type = lookUp(vehicleTypes, trips[0].vehicleType);
    const stops = trips.sort((one, other) => (one.trip ?? 1) - (other.trip ?? 1)).flatMap((trip) => trip.stops);
    const path = [type.start, ...stops.map((stop) => stop.place), type.end].flatMap((id) =>
      id === null ? [] : [lookUp(places, id)],
    );
    return path.slice(1).map((to, index) => ({ type, from: path[index], to }));
  });
}

function lanesOf({ vehicleTypes, orders }: MilkrunProblem, routes: Route[]): Way[] {
  return routes.flatMap(({ vehicleType, stops }) =>
    stops
      .flatMap((stop) => stop.pickup.map((id) => lookUp(orders, id)))
      .map((order) => ({ type: lookUp(vehicleTypes, vehicleType), from: order.supplier, to: order.destination })),
  );
}
