import { sum } from '../../core/collections.ts';
import type { RouteView, StopView } from './view.ts';

/** A later moment of a truck's day that has a limit, and how long the truck may be held up before it misses that. */
export interface Limit {
  /** Null for the end of the shift. */
  stop: StopView | null;
  slack: number;
}

/** Waiting on the way soaks up a delay at the route's stop `index`. The truck's later trips count too. */
export function limitsAfter(route: RouteView, index: number): Limit[] {
  const { trips, vehicleType, setOff, finish } = route.truck;
  const stops = trips.flatMap((trip) => trip.stops);
  const later = stops.slice(stops.indexOf(route.stops[index]) + 1);
  const idle = ({ arrive, begin, breaks }: StopView): number => begin - Math.max(arrive, ...breaks.map(({ to }) => to));
  const waitedBy = (last: number): number => sum(later.slice(0, last + 1), idle);
  const lastFinish = Math.min(vehicleType.shift_end ?? Infinity, setOff + (vehicleType.max_shift_min ?? Infinity));
  return [
    ...later.map((stop, at) => ({ stop, slack: (stop.latest ?? Infinity) - stop.begin + waitedBy(at) })),
    { stop: null, slack: lastFinish - finish + waitedBy(later.length) },
  ].filter(({ slack }) => slack < Infinity);
}
