/** When the work at a stop begins and ends. */
import { lookUp, sum } from '../../../core/collections.ts';
import type { Place } from '../../../core/legs.ts';
import { agrees, TOLERANCE } from '../../../core/planner.ts';
import type { MilkrunProblem, Order, VehicleType } from '../model.ts';
import type { Stop, UntimedStop } from '../plan.ts';
import type { Driver } from './driver.ts';
import { firstOpen, type Hours, hoursAt, isOpen } from './hours.ts';
import type { Report } from './violation.ts';

/** How far a time may be off that follows from one that the plan was free to choose, and may have rounded. */
export const ROUNDING = 1e-3;

export interface Work {
  place: Place;
  collected: Order[];
  delivered: Order[];
  minutes: number;
  /** When the place first opens and all of the goods may be handled. */
  from: number;
  hours: Hours[];
}

export function workAt(problem: MilkrunProblem, type: VehicleType, stop: UntimedStop): Work {
  const place = lookUp(problem.places, stop.place);
  const collected = stop.pickup.map((id) => lookUp(problem.orders, id));
  const delivered = stop.deliver.map((id) => lookUp(problem.orders, id));
  const minutes =
    place.stop_min +
    sum(collected, (order) => order.pallets * order.pallet.load_min) +
    sum(delivered, (order) => order.pallets * order.pallet.unload_min);
  const starts = [place.opens, ...collected.map(({ ready }) => ready), ...delivered.map((order) => order.deliver_from)];
  const deadlines = [...collected.map((order) => order.pickup_by ?? order.due), ...delivered.map(({ due }) => due)];
  const from = Math.max(...starts.map((start) => start ?? -Infinity));
  return { place, collected, delivered, minutes, from, hours: hoursAt(problem, type, place, deadlines) };
}

/** Takes the driver through the work. `slack` is how far the arrival may be off; returns the same for leaving. */
export function checkWork(work: Work, stop: Stop, driver: Driver, slack: number, report: Report): number {
  const { place, collected, delivered } = work;
  const notBefore = (
    rule: 'opens' | 'ready' | 'deliver-from' | 'break',
    limit: number | null,
    order?: string,
  ): void => {
    if (limit !== null && stop.begin < limit && !agrees(stop.begin, limit))
      report(rule, { order }, { minutes: limit - stop.begin, limit });
  };
  const free = driver.freeFor(work.minutes);
  // At a place that is shut all day, no time is more right than another.
  const isShut = firstOpen(work.hours, 0) === null;
  if (!isShut) notBefore('opens', place.opens);
  for (const order of collected) notBefore('ready', order.ready, order.id);
  for (const order of delivered) notBefore('deliver-from', order.deliver_from, order.id);
  if (free > driver.time) notBefore('break', free);

  const { begin, beginSlack } = isShut
    ? { begin: Math.max(stop.begin, free), beginSlack: slack }
    : beginOf(work, stop.begin, free, slack);
  if (!agrees(stop.begin, begin)) report('begin-time', {}, { stated: stop.begin, actual: begin });
  for (const hours of work.hours) if (!isOpen(hours, begin, beginSlack)) reportClosed(place, hours, begin, report);

  const notAfter = (rule: 'pickup-by' | 'due', limit: number | null, order: string): void => {
    if (limit !== null && begin > limit + beginSlack) report(rule, { order }, { minutes: begin - limit, limit });
  };
  for (const order of collected) notAfter('pickup-by', order.pickup_by, order.id);
  for (const order of delivered) notAfter('due', order.due, order.id);

  driver.work(begin, work.minutes, Math.max(slack, beginSlack));
  if (!agrees(stop.leave, driver.time)) report('leave-time', {}, { stated: stop.leave, actual: driver.time });
  return beginSlack;
}

/** A plan that does not wait for a window is taken at its word: it then works while the place is closed. */
function beginOf(work: Work, stated: number, free: number, slack: number): { begin: number; beginSlack: number } {
  const ready = Math.max(free, work.from);
  const open = firstOpen(work.hours, ready) ?? ready;
  const mayQueue = work.place.docks !== Infinity;
  if (mayQueue && stated > ready && !agrees(stated, open) && !agrees(stated, ready)) {
    return { begin: stated, beginSlack: ROUNDING };
  }
  const begin = agrees(stated, ready) && !agrees(stated, open) ? ready : open;
  return { begin, beginSlack: begin > free || begin === work.from ? TOLERANCE : slack };
}

function reportClosed(place: Place, { source, windows }: Hours, time: number, report: Report): void {
  const zone = place.zone ?? '';
  const limit = Math.max(...windows.map(({ to }) => to).filter((to) => to < time));
  if (source === 'own' && limit > -Infinity) report('closes', {}, { minutes: time - limit, limit });
  else if (source === 'zone') report('zone-closed', {}, { zone, time });
  else report(windows.length === 0 ? 'closed-today' : 'closed', {}, { time });
}
