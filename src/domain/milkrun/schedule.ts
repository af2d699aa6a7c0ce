/** Turns a truck and a list of visits into a route with times, cost and pallets. */
import { lookUp, sum } from '../collections.ts';
import type { Leg } from '../roads.ts';
import { timeTrip, withBreaks, type Work } from './driver-limits.ts';
import { placePallets } from './loading.ts';
import type { MilkrunProblem, Truck } from './model.ts';
import type { Route, Stop, Visit } from './plan.ts';

const NO_LEG: Leg = { km: 0, minutes: 0, cost: 0 };

/** The leg into each visit, and last the one to the truck's end place. */
export function legsOf({ places, roads }: MilkrunProblem, truck: Truck, visits: readonly Visit[]): Leg[] {
  const path = [truck.start, ...visits.map((visit) => visit.place), truck.end];
  return path.slice(1).map((to, index) => {
    const from = path[index];
    return from === null || to === null ? NO_LEG : roads.leg(truck, lookUp(places, from), lookUp(places, to));
  });
}

/** When work at a visit may begin, and how long it lasts. */
export function workAt(problem: MilkrunProblem, visit: Visit): Work {
  const place = lookUp(problem.places, visit.place);
  const collected = visit.pickup.map((id) => lookUp(problem.orders, id));
  const delivered = visit.deliver.map((id) => lookUp(problem.orders, id));
  const froms = [
    place.opens,
    ...collected.map((order) => order.ready),
    ...delivered.map((order) => order.deliver_from),
  ];
  const untils = [place.closes, ...collected.map((order) => order.pickup_by), ...delivered.map((order) => order.due)];
  return {
    earliest: Math.max(...froms.map((time) => time ?? 0)),
    latest: Math.min(...untils.map((time) => time ?? Infinity)),
    minutes:
      place.stop_min +
      sum(collected, (order) => order.pallets * order.pallet.load_min) +
      sum(delivered, (order) => order.pallets * order.pallet.unload_min),
  };
}

export function timeStops(problem: MilkrunProblem, truck: Truck, visits: readonly Visit[]): Stop[] {
  const legMinutes = legsOf(problem, truck, visits).map((leg) => leg.minutes);
  const work = visits.map((visit) => workAt(problem, visit));
  let leave = truck.max_shift_min === null ? truck.shift_start : timeTrip(truck, legMinutes, work).setOff;
  let driven = 0;
  return visits.map((visit, index) => {
    const reached = leave + withBreaks(truck, driven, legMinutes[index]);
    const begin = Math.max(reached, work[index].earliest);
    const arrive = index === 0 && truck.start === null ? begin : reached;
    driven += legMinutes[index];
    leave = begin + work[index].minutes;
    return { place: visit.place, arrive, begin, leave, pickup: visit.pickup, deliver: visit.deliver };
  });
}

export function buildRoute(
  problem: MilkrunProblem,
  truck: Truck,
  visits: readonly Visit[],
  deckOrder?: readonly string[],
): Route {
  const orders = visits.flatMap((visit) => visit.pickup).map((id) => lookUp(problem.orders, id));
  const factor = orders.some((order) => order.pallet.material === 'metal') ? problem.settings.metal_return_factor : 1;
  return {
    vehicleType: truck.id,
    cost: (truck.fixed_cost + sum(legsOf(problem, truck, visits), (leg) => leg.cost)) * factor,
    stops: timeStops(problem, truck, visits),
    pallets: placePallets(truck, orders, visits, deckOrder),
  };
}
