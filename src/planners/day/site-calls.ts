/** The stops at which milk-run trucks deliver to the site. */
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
