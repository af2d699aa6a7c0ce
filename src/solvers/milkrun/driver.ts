import { keepsDriverLimits } from '../../domain/milkrun/driver-limits.ts';
import { type Instance, SLACK, type Vehicle } from './instance.ts';

/** A stop: when work may begin there, and how long it lasts. */
export interface Call {
  place: number;
  earliest: number;
  latest: number;
  minutes: number;
}

/** Breaks and the longest shift depend on the whole route, so they are checked last, on a route that is otherwise fine. */
export function suitsDriver({ start, end, stride }: Instance, vehicle: Vehicle, calls: Call[]): boolean {
  const legMinutes: number[] = [];
  let here = start;
  for (const { place } of calls) {
    legMinutes.push(vehicle.legMinutes[here * stride + place]);
    here = place;
  }
  legMinutes.push(vehicle.legMinutes[here * stride + end]);
  // The domain adds its own tolerance.
  return keepsDriverLimits(
    vehicle.truck,
    legMinutes,
    calls.map(({ earliest, latest, minutes }) => ({ earliest, latest: latest - SLACK, minutes })),
  );
}
