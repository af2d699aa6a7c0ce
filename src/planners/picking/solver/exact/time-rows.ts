/** The other half of the whole model: when each place's trip starts or, without shuttles, when it is picked. */
import { range, sum } from '../../../../core/collections.ts';
import type { Term } from '../../../../toolkit/highs.ts';
import { type Decisions, times } from './decisions.ts';

/** `clocks` and `decisions` add up to at least `least`. Clocks are the places' times, and after them the delivery time. */
export interface TimeRow {
  clocks: Term[];
  decisions: Term[];
  least: number;
}

export function timeRowsOf(model: Decisions): TimeRow[] {
  const { places, instance } = model;
  const rows: TimeRow[] = [];
  const add = (clocks: Term[], decisions: Term[], least = 0): void => void rows.push({ clocks, decisions, least });
  const gap = (from: number, to: number): Term[] => [
    [to, 1],
    [from, -1],
  ];
  const longestGap = Math.max(instance.cycle, mostPicking(model));
  for (const place of places) {
    add([[place, 1]], [[model.leastMinutes[place], -1]]);
    for (const minutes of model.minutes) add([[place, 1]], times(-1, minutes.slice(0, place + 1).flat()));
    if (place === 0) continue;
    add(gap(place - 1, place), []);
    // The places of one trip wait for its last.
    if (model.opensTrip.length > 0)
      add(
        gap(place, place - 1),
        model.opensTrip.map((opens) => [opens[place], longestGap]),
      );
    model.opensTrip.forEach((opens, shuttle) => {
      for (const first of range(place)) {
        const trips = [model.isAboard[shuttle][first], ...opens.slice(first + 1, place + 1)];
        add(
          gap(first, place),
          trips.map((trip) => [trip, -instance.cycle]),
          -instance.cycle,
        );
      }
    });
  }
  const lag = instance.shuttles.length > 0 ? instance.lag : 0;
  const total: Term[] = [[places.length, 1], ...places.map((place): Term => [place, -1])];
  if (instance.problem.settings.delivery_sum === 'orders') add(total, [], lag * places.length);
  else
    add(
      total,
      model.isBegun.map((isBegun) => [isBegun, -lag]),
    );
  return rows;
}

/** No warehouse takes longer, whatever the batches. */
function mostPicking({ instance, candidates, places }: Decisions): number {
  const shareOf = (item: number, warehouse: number): number =>
    Math.max(
      ...candidates.map(({ items, tours }) =>
        items.includes(item) ? (tours[warehouse]?.longest ?? 0) / items.length : 0,
      ),
    );
  return Math.max(...instance.crews.map((_, warehouse) => sum(places, (item) => shareOf(item, warehouse))));
}
