/** When a driver's breaks fall. */
import { range } from '../collections.ts';
import { breaksWithin } from './driver-limits.ts';
import type { Truck } from './model.ts';

export interface Break {
  from: number;
  to: number;
}

/** The breaks of a leg that begins at `leave`, with `driven` minutes behind it. */
export function breaksOnLeg(truck: Truck, leave: number, driven: number, minutes: number): Break[] {
  const [taken, length] = [breaksWithin(truck, driven), truck.break_min ?? 0];
  return range(breaksWithin(truck, driven + minutes) - taken).map((index) => {
    const from = leave + (taken + index + 1) * (truck.break_after_min ?? 0) - driven + index * length;
    return { from, to: from + length };
  });
}
