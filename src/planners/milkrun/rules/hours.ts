/** When work may begin at a place: its rows of `opening_hours`, its zone's, and its own two columns, all at once. */
import { groupBy, range } from '../../../core/collections.ts';
import type { Place } from '../../../core/legs.ts';
import { TOLERANCE } from '../../../core/planner.ts';
import { EVERY_ITEM } from '../../../core/tables/declare.ts';
import { holdsOn } from '../../../core/weekdays.ts';
import { allows, type MilkrunProblem, type OpeningHours, type VehicleType } from '../model.ts';

export const DAY = 1440;
/** No truck waits longer than this for a morning. */
const MOST_DAYS = 366;
const SLACK = 0.9 * TOLERANCE;

export interface Window {
  from: number;
  to: number;
}

type Row = Pick<OpeningHours, 'opens' | 'closes' | 'weekdays'>;

/** The day that a deadline falls on, from 0. Midnight ends a day. */
export const dayOfDeadline = (deadline: number | null): number =>
  Math.max(0, Math.min(MOST_DAYS, Math.ceil((deadline ?? 0) / DAY) - 1));

export const weekdayAfter = (weekday: number | null, days: number): number | null =>
  weekday === null ? null : (weekday + days) % 7;

export class Hours {
  private readonly sets: Row[][];
  private readonly weekday: number | null;
  private readonly byLastDay: (Window[] | undefined)[] = [];

  /** Work begins within a row of each of `sets`. */
  constructor(sets: Row[][], weekday: number | null) {
    this.sets = sets;
    this.weekday = weekday;
  }

  /** Apart and in order, for work that may wait until `lastDay`. */
  windows(lastDay: number): Window[] {
    return (this.byLastDay[lastDay] ??= this.sets.map((rows) => this.repeated(rows, lastDay)).reduce(shared));
  }

  /** The first moment from `time` on at which work may begin; infinite if there is none. */
  next(time: number, lastDay: number): number {
    const windows = this.windows(lastDay);
    for (let at = 0; at < windows.length; at++) {
      if (time <= windows[at].to + SLACK) return time < windows[at].from ? windows[at].from : time;
    }
    return Infinity;
  }

  /** The last such moment up to `time`. */
  previous(time: number, lastDay: number): number {
    const windows = this.windows(lastDay);
    for (let at = windows.length - 1; at >= 0; at--) {
      if (time >= windows[at].from - SLACK) return time > windows[at].to ? windows[at].to : time;
    }
    return -Infinity;
  }

  private repeated(rows: Row[], lastDay: number): Window[] {
    const windows = range(lastDay + 1).flatMap((day) =>
      rows
        .filter(({ weekdays }) => holdsOn(weekdays, weekdayAfter(this.weekday, day)))
        .map(({ opens, closes }) => ({ from: opens + day * DAY, to: closes + day * DAY })),
    );
    const joined: Window[] = [];
    for (const window of windows.sort((one, other) => one.from - other.from)) {
      const last = joined.at(-1);
      if (last && window.from <= last.to) last.to = Math.max(last.to, window.to);
      else joined.push(window);
    }
    return joined;
  }
}

const shared = (ones: Window[], others: Window[]): Window[] =>
  ones
    .flatMap((one) => others.map(({ from, to }) => ({ from: Math.max(one.from, from), to: Math.min(one.to, to) })))
    .filter(({ from, to }) => from <= to);

/** Every truck of a plan asks for the same grouping. */
const rowsByName = new WeakMap<OpeningHours[], Map<string, OpeningHours[]>>();

/** Null if no more than the place's own two columns bind, and those but once: `repeats` says whether work may wait a night. */
export function hoursAt(problem: MilkrunProblem, type: VehicleType, place: Place, repeats: boolean): Hours | null {
  const { openingHours, places, weekday } = problem;
  const byName = rowsByName.get(openingHours) ?? groupBy(openingHours, (row) => row.place);
  rowsByName.set(openingHours, byName);
  const names = place.zone === null || places.has(place.zone) ? [place.id] : [place.id, place.zone];
  const sets: Row[][] = names
    .map((name) => byName.get(name)?.filter((row) => allows(row.vehicle_type, type.id)) ?? [])
    .filter((rows) => rows.length > 0);
  if (sets.length === 0 && !(repeats && place.closes !== null)) return null;
  const own = { opens: place.opens ?? 0, closes: place.closes ?? Infinity, weekdays: EVERY_ITEM };
  return new Hours([...sets, [own]], weekday);
}
