/** When work may begin at a place. */
import { groupBy, range } from '../../../core/collections.ts';
import type { Place } from '../../../core/legs.ts';
import { TOLERANCE } from '../../../core/planner.ts';
import { MINUTES_A_DAY } from '../../../core/time.ts';
import { holdsOn } from '../../../core/weekdays.ts';
import { allows, type MilkrunProblem, type OpeningHours, type VehicleType } from '../model.ts';

export interface Span {
  from: number;
  to: number;
}

/** Work must begin in one of the `windows`. */
export interface Hours {
  source: 'own' | 'place' | 'zone';
  windows: Span[];
}

/** A hand edit checks one truck after another against the same table. */
const indexes = new WeakMap<OpeningHours[], Map<string, OpeningHours[]>>();

function rowsNaming({ openingHours }: MilkrunProblem, name: string): OpeningHours[] {
  const index = indexes.get(openingHours) ?? groupBy(openingHours, (row) => row.place);
  indexes.set(openingHours, index);
  return index.get(name) ?? [];
}

/** Days count from the planning day, 0. An end before the start is the next day's. */
export function spanOn(day: number, from: number, to: number): Span {
  const midnight = day * MINUTES_A_DAY;
  return { from: midnight + from, to: midnight + to + (to < from ? MINUTES_A_DAY : 0) };
}

export const holdsOnDay = ({ weekday }: MilkrunProblem, weekdays: string, day: number): boolean =>
  holdsOn(weekdays, weekday === null ? null : (weekday + day) % 7);

/** All that bind work whose orders have these deadlines. */
export function hoursAt(
  problem: MilkrunProblem,
  type: VehicleType,
  place: Place,
  deadlines: (number | null)[],
): Hours[] {
  const firstDeadline = deadlines.length === 0 ? 0 : Math.min(...deadlines.map((deadline) => deadline ?? 0));
  const days = range(Math.max(1, Math.ceil(firstDeadline / MINUTES_A_DAY)));
  const fromRows = (source: Hours['source'], name: string): Hours[] => {
    const rows = rowsNaming(problem, name).filter((row) => allows(row.vehicle_type, type.id));
    const windows = days.flatMap((day) =>
      rows.filter((row) => holdsOnDay(problem, row.weekdays, day)).map((row) => spanOn(day, row.opens, row.closes)),
    );
    return rows.length === 0 ? [] : [{ source, windows }];
  };
  return [
    { source: 'own', windows: days.map((day) => spanOn(day, place.opens ?? 0, place.closes ?? Infinity)) },
    ...fromRows('place', place.id),
    ...(place.zone === null || problem.places.has(place.zone) ? [] : fromRows('zone', place.zone)),
  ];
}

export const isOpen = ({ windows }: Hours, time: number, slack = TOLERANCE): boolean =>
  windows.some(({ from, to }) => from - slack <= time && time <= to + slack);

/** The first moment from `time` on at which all are open, if there is one. */
export function firstOpen(hours: Hours[], time: number): number | null {
  const openings = hours.flatMap(({ windows }) => windows.map(({ from }) => from)).filter((from) => from > time);
  const moments = [time, ...openings.sort((one, other) => one - other)];
  return moments.find((moment) => hours.every((each) => isOpen(each, moment))) ?? null;
}
