/**
 * A break falls on the road, whenever `break_after_min` more minutes have been driven and there is still some way to
 * go. So it only lengthens a leg, and does not depend on the time of day.
 */
import { range } from '../../../core/collections.ts';
import { TOLERANCE } from '../../../core/planner.ts';
import type { VehicleType } from '../model.ts';

export interface Break {
  from: number;
  to: number;
}

/** How many breaks it takes to drive so many minutes. */
function breaksWithin(type: VehicleType, driven: number): number {
  if (type.break_after_min === null) return 0;
  return Math.max(0, Math.ceil((driven - TOLERANCE) / type.break_after_min) - 1);
}

/** A leg's minutes with its breaks, when `driven` minutes lie behind it. */
export function withBreaks(type: VehicleType, driven: number, minutes: number): number {
  return minutes + (breaksWithin(type, driven + minutes) - breaksWithin(type, driven)) * (type.break_min ?? 0);
}

/** The breaks of a leg that begins at `leave`, with `driven` minutes behind it. */
export function breaksOnLeg(type: VehicleType, leave: number, driven: number, minutes: number): Break[] {
  const [taken, length] = [breaksWithin(type, driven), type.break_min ?? 0];
  return range(breaksWithin(type, driven + minutes) - taken).map((index) => {
    const from = leave + (taken + index + 1) * (type.break_after_min ?? 0) - driven + index * length;
    return { from, to: from + length };
  });
}
