/** The stops at which milk-run trucks deliver to the site. */
import { sum } from '../../core/collections.ts';
import type { PlanView, RouteView, StopView } from '../milkrun/view.ts';

export interface SiteCall {
  /** As a dock truck. */
  id: string;
  route: RouteView;
  index: number;
  stop: StopView;
}

export function siteCalls({ routes }: PlanView, site: string | null): SiteCall[] {
  return routes.flatMap((route) =>
    [...route.stops.entries()]
      .filter(([, stop]) => stop.place.id === site && stop.deliver.length > 0)
      .map(([index, stop], visit) => ({
        id: `MR-${route.number}${visit > 0 ? `.${visit + 1}` : ''}`,
        route,
        index,
        stop,
      })),
  );
}

/** A later moment of a route that has a limit, and how long the truck may be held up before it misses that. */
export interface Limit {
  /** Null for the end of the shift. */
  stop: StopView | null;
  slack: number;
}

/** Waiting on the way soaks up a delay at `index`. */
export function limitsAfter({ stops, truck, setOff, finish }: RouteView, index: number): Limit[] {
  const waitedBy = (last: number): number =>
    sum(stops.slice(index + 1, last + 1), ({ arrive, begin }) => begin - arrive);
  const lastFinish = Math.min(truck.shift_end ?? Infinity, setOff + (truck.max_shift_min ?? Infinity));
  return [
    ...stops
      .map((stop, at) => ({ stop, slack: (stop.latest ?? Infinity) - stop.begin + waitedBy(at) }))
      .slice(index + 1),
    { stop: null, slack: lastFinish - finish + waitedBy(stops.length) },
  ].filter(({ slack }) => slack < Infinity);
}
