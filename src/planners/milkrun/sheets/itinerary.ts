/** What a driver does on a trip, in its order: the stops, and all that lies between them. */
import { nameOf } from '../../../core/collections.ts';
import type { Place } from '../../../core/legs.ts';
import { TOLERANCE } from '../../../core/planner.ts';
import type { Translate } from '../../../core/text/message.ts';
import { MINUTES_A_DAY } from '../../../core/time.ts';
import type { RouteView, StopView } from '../view.ts';

/** A `banner` is what a driver must not overlook. */
export type Step = { kind: 'stop'; stop: StopView; number: number } | { kind: 'note' | 'banner'; text: string };

const note = (text: string): Step => ({ kind: 'note', text });
const banner = (text: string): Step => ({ kind: 'banner', text });

export function itineraryOf(route: RouteView, t: Translate): Step[] {
  const { truck, start, end, setOff, finish, stops, lastBreaks } = route;
  const isAt = (place: Place, index: number): boolean => truck.trips.length > 1 && stops.at(index)?.place === place;
  const first =
    start &&
    t(`milkrun.sheet.truck.${isAt(start, 0) ? 'startHere' : 'startAt'}`, { place: nameOf(start), time: setOff });
  const last =
    end && t(`milkrun.sheet.truck.${isAt(end, -1) ? 'endHere' : 'endAt'}`, { place: nameOf(end), time: finish });
  return [
    ...(first ? [note(first)] : []),
    ...stops.flatMap((stop, index): Step[] => [
      ...stop.breaks.map(({ from, to }) => {
        const key = to > stop.arrive + TOLERANCE ? 'restAt' : 'rest';
        return banner(t(`milkrun.sheet.truck.${key}`, { from, to, place: nameOf(stop.place) }));
      }),
      ...newDay(route, stop, t),
      { kind: 'stop', stop, number: index + 1 },
    ]),
    ...lastBreaks.map(({ from, to }) => banner(t('milkrun.sheet.truck.rest', { from, to }))),
    ...(last ? [note(last)] : []),
    ...reloading(route, t),
  ];
}

const dayOf = (minutes: number): number => Math.floor(Math.round(minutes) / MINUTES_A_DAY);

/** One trip that simply runs past midnight needs no more than the +1 of its times. */
function newDay({ truck }: RouteView, stop: StopView, t: Translate): Step[] {
  const stops = truck.trips.flatMap((trip) => trip.stops);
  if (truck.trips.length === 1 && stops.every(({ hours }) => hours === null)) return [];
  const count = dayOf(stop.begin);
  if (count <= dayOf(stops[stops.indexOf(stop) - 1]?.begin ?? 0)) return [];
  return [banner(t('milkrun.sheet.truck.newDay', { count, time: stop.begin }))];
}

function reloading({ truck, trip, finish }: RouteView, t: Translate): Step[] {
  const next = truck.trips.at(trip);
  if (!next) return [];
  const params = { place: nameOf(next.stops[0].place), from: finish, to: next.setOff, trip: next.trip };
  return [note(t(`milkrun.sheet.truck.${next.setOff - finish >= 1 ? 'reload' : 'nextTrip'}`, params))];
}
