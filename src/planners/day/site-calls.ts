/** The stops at which milk-run trucks deliver to the site. */
import type { PlanView, RouteView, StopView } from '../milkrun/view.ts';

export interface SiteCall {
  /** As a dock truck. */
  id: string;
  route: RouteView;
  index: number;
  stop: StopView;
}

/** A truck's first trip to the site is `MR-3`. A later one has its own number, `MR-3/2`, and a second call on it is `MR-3/2.2`. */
export function siteCalls({ trucks }: PlanView, site: string | null): SiteCall[] {
  const isCall = (stop: StopView): boolean => stop.place.id === site && stop.deliver.length > 0;
  return trucks.flatMap(({ number, trips }) =>
    trips
      .filter(({ stops }) => stops.some(isCall))
      .flatMap((route, earlier) =>
        route.stops.filter(isCall).map((stop, visit) => ({
          id: `MR-${number}${earlier > 0 ? `/${route.trip}` : ''}${visit > 0 ? `.${visit + 1}` : ''}`,
          route,
          index: route.stops.indexOf(stop),
          stop,
        })),
      ),
  );
}
