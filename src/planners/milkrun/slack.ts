import { sum } from '../../core/collections.ts';
import type { RouteView, StopView } from './view.ts';

/** A later moment of a route that has a limit, and how long the truck may be held up before it misses that. */
export interface Limit {
  /** Null for the end of the shift. */
  stop: StopView | null;
  slack: number;
}

/** Waiting on the way soaks up a delay at `index`. */
export function limitsAfter({ stops, vehicleType, setOff, finish }: RouteView, index: number): Limit[] {
  const waitedBy = (last: number): number =>
    sum(stops.slice(index + 1, last + 1), ({ arrive, begin }) => begin - arrive);
  const lastFinish = Math.min(vehicleType.shift_end ?? Infinity, setOff + (vehicleType.max_shift_min ?? Infinity));
  return [
    ...stops
      .map((stop, at) => ({ stop, slack: (stop.latest ?? Infinity) - stop.begin + waitedBy(at) }))
      .slice(index + 1),
    { stop: null, slack: lastFinish - finish + waitedBy(stops.length) },
  ].filter(({ slack }) => slack < Infinity);
}
