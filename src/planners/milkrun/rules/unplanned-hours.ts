/** What keeps a truck from one end of an order, whatever else it does that day. */
import type { Place } from '../../../core/legs.ts';
import { TOLERANCE } from '../../../core/planner.ts';
import type { MilkrunProblem, Order, VehicleType } from '../model.ts';
import { dayOfDeadline, hoursAt } from './hours.ts';

/** An order's pickup or delivery. Work may begin `from` … `to`, and wait for the hours of days up to `lastDay`. */
export interface End {
  place: Place;
  from: number;
  to: number;
  lastDay: number;
  minutes: number;
}

export function endsOf(order: Order): [End, End] {
  const { supplier, destination, pallets, pallet, pickup_by, due } = order;
  const endAt = (place: Place, from: number | null, to: number | null, perPallet: number): End => ({
    place,
    from: from ?? 0,
    to: to ?? Infinity,
    lastDay: dayOfDeadline(to ?? due),
    minutes: place.stop_min + pallets * perPallet,
  });
  return [
    endAt(supplier, order.ready, pickup_by, pallet.load_min),
    endAt(destination, order.deliver_from, due, pallet.unload_min),
  ];
}

/** The first moment from `time` on at which the place lets this type begin, whatever the deadline; else infinite. */
export function nextOpening(problem: MilkrunProblem, type: VehicleType, { place, lastDay }: End, time: number): number {
  return hoursAt(problem, type, place, true)?.next(time, lastDay) ?? Math.max(time, place.opens ?? 0);
}

export const withoutZone = (end: End): End => ({ ...end, place: { ...end.place, zone: null } });

/**
 * `closed`: the place has no hours on the day. `hours`: they miss the order's own times.
 * `shift`: the type's shift misses what is left. `ban`: the zone's hours take the rest.
 */
export type Bar = 'closed' | 'hours' | 'shift' | 'ban';

export function barAt(problem: MilkrunProblem, type: VehicleType, end: End): Bar | null {
  const isOpen = (at: End, from: number, to: number): boolean => {
    const opening = nextOpening(problem, type, at, from);
    return opening < Infinity && opening <= to + TOLERANCE;
  };
  const [from, to] = [Math.max(end.from, type.shift_start), Math.min(end.to, type.shift_end ?? Infinity)];
  if (isOpen(end, from, to)) return null;
  const unzoned = withoutZone(end);
  if (isOpen(unzoned, from, to)) return 'ban';
  if (isOpen(unzoned, end.from, end.to)) return 'shift';
  return isOpen({ ...end, place: { ...unzoned.place, opens: null, closes: null } }, 0, Infinity) ? 'hours' : 'closed';
}
