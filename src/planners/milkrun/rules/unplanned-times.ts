/** Why a truck that may take an order cannot, even with nothing else to do. */
import { leastBy, nameOf } from '../../../core/collections.ts';
import { TOLERANCE } from '../../../core/planner.ts';
import type { Message } from '../../../core/text/message.ts';
import type { MilkrunProblem, Order, VehicleType } from '../model.ts';
import type { UntimedStop } from '../plan.ts';
import { DAY, hoursAt } from './hours.ts';
import type { Breach } from './log.ts';
import { type ScheduledStop, Scheduler } from './schedule.ts';
import { barAt, type End, endsOf, nextOpening, withoutZone } from './unplanned-hours.ts';

export interface LoneTrip {
  type: VehicleType;
  breaches: Breach[];
  /** If it breaks a rule: its times when it sets off as early as it may. */
  stops: ScheduledStop[];
}

export const stopsFor = ({ id, supplier, destination }: Order): UntimedStop[] => [
  { place: supplier.id, pickup: [id], deliver: [] },
  { place: destination.id, pickup: [], deliver: [id] },
];

/** Without its group, and with every dock free. */
export function loneTrip(problem: MilkrunProblem, type: VehicleType, order: Order): LoneTrip {
  const scheduler = new Scheduler({ ...problem, booked: [] }, type, [{ ...order, together: null }]);
  const trips = [stopsFor(order)];
  if (scheduler.costOf(trips) < Infinity) return { type, breaches: [], stops: [] };
  const { stops } = scheduler.scheduleOf(trips, { setOff: type.shift_start, begins: [] });
  return { type, breaches: scheduler.scheduleOf(trips).breaches, stops };
}

/** `missedBy` ranks the types: the one that comes nearest is told. */
interface Miss {
  why: Message;
  missedBy: number;
}

/** Rounded up, so that a limit is never missed by 0. */
const excessOf = (value: number, limit: number): number => Math.max(1, Math.ceil(value - limit - TOLERANCE));

/** Each of the `trips` breaks a rule. */
export function explainTimes(problem: MilkrunProblem, order: Order, trips: LoneTrip[]): Message {
  const ends = endsOf(order);
  // One remedy is enough only for a type that breaks one rule.
  const fewest = Math.min(...trips.map(({ breaches }) => breaches.length));
  const nearest = trips.filter(({ breaches }) => breaches.length === fewest);
  const misses = nearest.map(({ type, breaches, stops }): Miss => {
    const [barred] = ends.flatMap((end) => explainBar(problem, type, end) ?? []);
    if (barred) return { why: barred, missedBy: Infinity };
    const [missed] = ends.flatMap((end, at) => explainMissed(problem, type, end, at, stops[at]) ?? []);
    return missed ?? explainLimit(type, breaches.find(({ stop }) => stop === 0) ?? breaches[0]);
  });
  return leastBy(misses, ({ missedBy }) => missedBy).why;
}

function explainBar(problem: MilkrunProblem, type: VehicleType, end: End): Message | null {
  const about = { name: nameOf(end.place), truck: nameOf(type) };
  switch (barAt(problem, type, end)) {
    case 'closed':
      return { key: 'milkrun.why.closedToday', params: about };
    case 'ban':
      return { key: 'milkrun.why.banned', params: { ...about, zone: end.place.zone ?? '' } };
    case 'shift': {
      const earliest = nextOpening(problem, type, withoutZone(end), Math.max(end.from, type.shift_start));
      if (type.shift_end !== null && earliest < Infinity && earliest <= end.to) {
        return { key: 'milkrun.why.afterShift', params: { ...about, earliest, limit: type.shift_end } };
      }
      return { key: 'milkrun.why.beforeShift', params: { ...about, start: type.shift_start } };
    }
    default:
      // The lone trip tells by how much the hours are missed.
      return null;
  }
}

const WORK = ['Pickup', 'Delivery'] as const;

/** Null if the work can begin in time. It advises no time at which the place is shut. */
function explainMissed(
  problem: MilkrunProblem,
  type: VehicleType,
  end: End,
  at: number,
  { arrive, begin }: ScheduledStop,
): Miss | null {
  const open = nextOpening(problem, type, end, begin);
  if (open <= Math.min(begin, end.to) + TOLERANCE) return null;
  const name = nameOf(end.place);
  const late = (cause: 'late' | 'opensLate' | 'closed', time: number, limit: number): Miss => {
    const minutes = excessOf(time, limit);
    const earliest = Number.isInteger(time) ? time : limit + minutes;
    const params = { name, earliest, limit, minutes };
    return { why: { key: `milkrun.why.${cause}${WORK[at]}`, params }, missedBy: minutes };
  };
  const ready = Math.max(arrive, end.from);
  const unzoned = nextOpening(problem, type, withoutZone(end), open < Infinity ? ready : begin);
  if (unzoned < open && unzoned <= end.to + TOLERANCE) {
    const params = { name, truck: nameOf(type), zone: end.place.zone ?? '', earliest: unzoned };
    return { why: { key: 'milkrun.why.meetsBan', params }, missedBy: DAY };
  }
  if (open < Infinity) {
    const waitsForHours = nextOpening(problem, type, end, ready) > ready && ready <= end.to;
    return late(waitsForHours ? 'opensLate' : 'late', open, end.to);
  }
  const closings = hoursAt(problem, type, end.place, true)?.windows(end.lastDay) ?? [];
  const closing = closings.at(-1)?.to;
  if (closing !== undefined && begin <= end.to + TOLERANCE) return late('closed', begin, closing);
  const params = { name, earliest: Math.ceil(begin - TOLERANCE) };
  return { why: { key: 'milkrun.why.lateAndClosed', params }, missedBy: excessOf(begin, closing ?? 0) };
}

function explainLimit(type: VehicleType, { rule, value, limit }: Breach): Miss {
  const name = nameOf(type);
  const minutes = excessOf(value, limit);
  const params = { name, earliest: limit + minutes, limit, minutes };
  const miss = (why: Message): Miss => ({ why, missedBy: minutes });
  switch (rule) {
    case 'shift-end':
      return miss({ key: 'milkrun.why.lateShift', params });
    case 'shift-length':
      return miss({ key: 'milkrun.why.longShift', params });
    case 'max-driving':
      return miss({ key: 'milkrun.why.longDrive', params });
    case 'max-km':
      return miss({ key: 'milkrun.why.tooFar', params: { name, km: Math.ceil(value - TOLERANCE), limit } });
    case 'max-stops':
      return miss({ key: 'milkrun.why.fewStops', params: { name, limit } });
    default:
      return { why: { key: 'milkrun.why.noTrip' }, missedBy: Infinity };
  }
}
