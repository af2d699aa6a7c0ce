/** A route's times and cost. */
import { lookUp } from '../../../core/collections.ts';
import type { Leg } from '../../../core/legs.ts';
import { agrees, TOLERANCE } from '../../../core/planner.ts';
import type { MilkrunProblem, VehicleType } from '../model.ts';
import type { Route, Stop } from '../plan.ts';
import type { Report } from './violation.ts';

export function checkTrip(problem: MilkrunProblem, type: VehicleType, route: Route, report: Report): void {
  let here = type.start;
  let time = type.shift_start;
  let cost = type.fixed_cost;
  let sinceBreak = 0;
  let shiftBegan = time;
  const driveTo = (place: string | null): void => {
    if (here !== null && place !== null) {
      const leg: Leg | null = problem.roads.findLeg(type, lookUp(problem.places, here), lookUp(problem.places, place));
      if (!leg) report('no-road', {}, { from: here, to: place });
      time += leg?.minutes ?? 0;
      cost += leg?.cost ?? 0;
      sinceBreak += leg?.minutes ?? 0;
      while (type.break_after_min !== null && sinceBreak > type.break_after_min + TOLERANCE) {
        sinceBreak -= type.break_after_min;
        time += type.break_min ?? 0;
      }
    }
    here = place;
  };

  route.stops.forEach((stop, index) => {
    const reportHere: Report = (rule, where, params) =>
      report(rule, { stop: index, ...where }, { place: stop.place, ...params });
    driveTo(stop.place);
    // A truck may set off later than its shift starts, but it does not dawdle between stops.
    if (index === 0) {
      const delay = Math.max(0, (type.start === null ? stop.begin : stop.arrive) - time);
      shiftBegan += delay;
      time += delay;
    }
    if (!agrees(stop.arrive, time)) reportHere('arrive-time', {}, { stated: stop.arrive, actual: time });
    time = checkWork(problem, stop, time, reportHere);
  });
  driveTo(type.end);
  if (type.shift_end !== null && time > type.shift_end + TOLERANCE) {
    report('shift-end', {}, { minutes: time - type.shift_end, limit: type.shift_end });
  }
  if (type.max_shift_min !== null && time - shiftBegan > type.max_shift_min + TOLERANCE) {
    report('shift-length', {}, { minutes: time - shiftBegan - type.max_shift_min, limit: type.max_shift_min });
  }

  if (type.max_stops !== null && route.stops.length > type.max_stops) {
    report('max-stops', {}, { stops: route.stops.length, limit: type.max_stops });
  }

  const carried = route.stops.flatMap((stop) => stop.pickup).map((id) => lookUp(problem.orders, id));
  if (carried.some((order) => order.pallet.material === 'metal')) cost *= problem.settings.metal_return_factor;
  for (let stop = type.free_stops; stop < route.stops.length; stop++) cost += type.cost_per_stop;
  if (!agrees(route.cost, cost)) report('route-cost', {}, { stated: route.cost, actual: cost });
}

/** Returns when the truck leaves. */
function checkWork(problem: MilkrunProblem, stop: Stop, arrival: number, report: Report): number {
  const place = lookUp(problem.places, stop.place);
  const collected = stop.pickup.map((id) => lookUp(problem.orders, id));
  const delivered = stop.deliver.map((id) => lookUp(problem.orders, id));

  let begin = arrival;
  const notBefore = (rule: 'opens' | 'ready' | 'deliver-from', limit: number | null, order?: string): void => {
    if (limit === null) return;
    if (stop.begin < limit && !agrees(stop.begin, limit))
      report(rule, { order }, { minutes: limit - stop.begin, limit });
    begin = Math.max(begin, limit);
  };
  notBefore('opens', place.opens);
  for (const order of collected) notBefore('ready', order.ready, order.id);
  for (const order of delivered) notBefore('deliver-from', order.deliver_from, order.id);
  if (!agrees(stop.begin, begin)) report('begin-time', {}, { stated: stop.begin, actual: begin });

  const notAfter = (rule: 'closes' | 'pickup-by' | 'due', limit: number | null, order?: string): void => {
    if (limit !== null && begin > limit + TOLERANCE) report(rule, { order }, { minutes: begin - limit, limit });
  };
  notAfter('closes', place.closes);
  for (const order of collected) notAfter('pickup-by', order.pickup_by, order.id);
  for (const order of delivered) notAfter('due', order.due, order.id);

  let leave = begin + place.stop_min;
  for (const order of collected) leave += order.pallets * order.pallet.load_min;
  for (const order of delivered) leave += order.pallets * order.pallet.unload_min;
  if (!agrees(stop.leave, leave)) report('leave-time', {}, { stated: stop.leave, actual: leave });
  return leave;
}
