/**
 * A driver's longest shift and breaks. A break falls on the road, whenever `break_after_min` more minutes have been
 * driven and there is still some way to go. So it only lengthens a leg, and does not depend on the time of day.
 */
import { TOLERANCE } from '../planner.ts';
import type { Truck } from './model.ts';

/** When work at a stop may begin, and how long it lasts. */
export interface Work {
  earliest: number;
  latest: number;
  minutes: number;
}

export interface Trip {
  /** When work begins at the first stop. */
  firstBegin: number;
  setOff: number;
  finish: number;
  /** The most minutes by which work begins after a window. */
  late: number;
}

export function hasDriverLimits(truck: Truck): boolean {
  return truck.max_shift_min !== null || truck.break_after_min !== null;
}

/** How many breaks it takes to drive so many minutes. */
export function breaksWithin(truck: Truck, driven: number): number {
  if (truck.break_after_min === null) return 0;
  return Math.max(0, Math.ceil((driven - TOLERANCE) / truck.break_after_min) - 1);
}

/** A leg's minutes with its breaks, when `driven` minutes lie behind it. */
export function withBreaks(truck: Truck, driven: number, minutes: number): number {
  return minutes + (breaksWithin(truck, driven + minutes) - breaksWithin(truck, driven)) * (truck.break_min ?? 0);
}

/**
 * The trip that finishes first. With a longest shift it sets off late, to save all the waiting that the windows allow.
 * `legMinutes` has the leg into each stop, and last the one to the end place.
 */
export function timeTrip(truck: Truck, legMinutes: readonly number[], work: readonly Work[]): Trip {
  const firstLeg = withBreaks(truck, 0, legMinutes[0]);
  const earliestBegin = Math.max(truck.shift_start + firstLeg, work[0].earliest);
  let time = earliestBegin;
  let driven = legMinutes[0];
  let waited = 0;
  let slack = Infinity;
  let late = 0;
  for (let stop = 0; stop < work.length; stop++) {
    const { earliest, latest, minutes } = work[stop];
    const begin = Math.max(time, earliest);
    waited += begin - time;
    slack = Math.min(slack, waited + Math.max(0, latest - begin));
    late = Math.max(late, begin - latest);
    time = begin + minutes + withBreaks(truck, driven, legMinutes[stop + 1]);
    driven += legMinutes[stop + 1];
  }
  const firstBegin = earliestBegin + (truck.max_shift_min === null ? 0 : Math.min(waited, slack));
  return { firstBegin, setOff: firstBegin - firstLeg, finish: time, late };
}

/** Whether the trip keeps its windows, the end of the shift and the longest shift, with its breaks taken. */
export function keepsDriverLimits(truck: Truck, legMinutes: readonly number[], work: readonly Work[]): boolean {
  if (work.length === 0) return true;
  const { setOff, finish, late } = timeTrip(truck, legMinutes, work);
  return (
    late <= TOLERANCE &&
    finish <= (truck.shift_end ?? Infinity) + TOLERANCE &&
    finish - setOff <= (truck.max_shift_min ?? Infinity) + TOLERANCE
  );
}
