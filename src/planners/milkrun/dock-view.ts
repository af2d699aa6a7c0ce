/** Who is at work when, at each place that has few docks. */
import { groupBy } from '../../core/collections.ts';
import type { Place } from '../../core/legs.ts';
import { TOLERANCE } from '../../core/planner.ts';

interface Work {
  place: Place;
  begin: number;
  leave: number;
}

export interface DocksOf<Route, Stop> {
  place: Place;
  /** A row for each dock that is used, earliest first. There are more rows than docks only where a hand edit overbooks. */
  rows: { route: Route; stop: Stop }[][];
}

export function docksOf<Stop extends Work, Route>(routes: (Route & { stops: Stop[] })[]): DocksOf<Route, Stop>[] {
  const calls = routes
    .flatMap((route) => route.stops.map((stop) => ({ route, stop })))
    .filter(({ stop }) => stop.place.docks < Infinity && stop.leave > stop.begin)
    .sort((one, other) => one.stop.begin - other.stop.begin);
  return [...groupBy(calls, ({ stop }) => stop.place)].map(([place, own]) => {
    const rows: (typeof own)[] = [];
    for (const call of own) {
      const free = rows.find((row) => row[row.length - 1].stop.leave <= call.stop.begin + TOLERANCE);
      if (free) free.push(call);
      else rows.push([call]);
    }
    return { place, rows };
  });
}
