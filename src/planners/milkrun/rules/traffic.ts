/** Rush hours. A leg is slowed for just the part of it that is driven in them, so leaving later never arrives sooner. */
import { range } from '../../../core/collections.ts';
import type { Place } from '../../../core/legs.ts';
import { EVERY_ITEM } from '../../../core/tables/declare.ts';
import { holdsOn } from '../../../core/weekdays.ts';
import type { MilkrunProblem, RushHour } from '../model.ts';
import { DAY, weekdayAfter } from './hours.ts';

const WEEK = 7 * DAY;
/** A later moment is read a week earlier, as often as it takes. */
const LAST_DEPARTURE = WEEK + 3 * DAY;
const DAYS_LAID_OUT = 24;

/** How slow one kind of leg is through the days: `factors[i]` holds until `until[i]`. */
export class Pace {
  private readonly until: number[];
  private readonly factors: number[];

  constructor(rows: RushHour[], weekday: number | null) {
    const rushes = range(DAYS_LAID_OUT).flatMap((day) =>
      rows
        .filter(({ weekdays }) => holdsOn(weekdays, weekdayAfter(weekday, day)))
        .map(({ starts, ends, factor }) => ({ starts: starts + day * DAY, ends: ends + day * DAY, factor })),
    );
    const changes = new Set(rushes.flatMap(({ starts, ends }) => [starts, ends]));
    this.until = [...changes, Infinity].sort((one, other) => one - other);
    this.factors = this.until.map((time) =>
      Math.max(1, ...rushes.filter(({ starts, ends }) => starts < time && time <= ends).map(({ factor }) => factor)),
    );
  }

  /** How long a way of `minutes` on empty roads takes from `time` on. */
  minutesFrom(time: number, minutes: number): number {
    const { until, factors } = this;
    const start = (time = inFirstWeeks(time));
    for (let at = this.periodOf(time); ; time = until[at++]) {
      if (minutes * factors[at] <= until[at] - time) return time - start + minutes * factors[at];
      minutes -= (until[at] - time) / factors[at];
    }
  }

  /** The same for a way that ends at `time`. */
  minutesUntil(time: number, minutes: number): number {
    const { until, factors } = this;
    const end = (time = inFirstWeeks(time));
    for (let at = this.periodOf(time); ; time = until[--at]) {
      if (at === 0 || minutes * factors[at] <= time - until[at - 1]) return end - time + minutes * factors[at];
      minutes -= (time - until[at - 1]) / factors[at];
    }
  }

  /** How far `driving` minutes from `time` on get, in minutes on empty roads. */
  progressFrom(time: number, driving: number): number {
    const { until, factors } = this;
    const end = (time = inFirstWeeks(time)) + driving;
    let progress = 0;
    for (let at = this.periodOf(time); time < end; time = until[at++])
      progress += (Math.min(end, until[at]) - time) / factors[at];
    return progress;
  }

  private periodOf(time: number): number {
    let at = 0;
    while (this.until[at] <= time) at++;
    return at;
  }
}

const inFirstWeeks = (time: number): number =>
  time > LAST_DEPARTURE ? time - WEEK * Math.ceil((time - LAST_DEPARTURE) / WEEK) : time;

/** What all trucks of a day share: the zones that have rows of their own, from 1, and the pace between each two. */
interface Paces {
  zones: (string | null)[];
  between: (Pace | undefined)[];
}

const pacesOf = new WeakMap<RushHour[], Paces>();

export class Traffic {
  /** When today's rush hours end, in order. */
  readonly ends: number[];
  private readonly problem: MilkrunProblem;
  private readonly places: (Place | null)[];
  private readonly paces: Paces;
  private readonly zoneOf: number[];

  constructor(problem: MilkrunProblem, places: (Place | null)[]) {
    const { traffic, weekday } = problem;
    this.problem = problem;
    this.places = places;
    this.paces = pacesOf.get(traffic) ?? { zones: [null, ...new Set(traffic.map(({ zone }) => zone))], between: [] };
    pacesOf.set(traffic, this.paces);
    this.zoneOf = places.map((place) => Math.max(0, this.paces.zones.indexOf(place?.zone ?? null)));
    this.ends = traffic.flatMap((row) => (holdsOn(row.weekdays, weekday) ? row.ends : [])).sort((a, b) => a - b);
  }

  paceOf(from: number, to: number): Pace {
    const { zones, between } = this.paces;
    const one = this.zoneOf[from];
    const other = this.zoneOf[to];
    return (between[one * zones.length + other] ??= this.paceBetween(zones[one], zones[other]));
  }

  /** For some of the places, numbered as they are listed. */
  among(places: readonly number[]): Traffic {
    return new Traffic(
      this.problem,
      places.map((place) => this.places[place]),
    );
  }

  private paceBetween(one: string | null, other: string | null): Pace {
    const { traffic, weekday } = this.problem;
    return new Pace(
      traffic.filter(({ zone }) => zone === EVERY_ITEM || zone === one || zone === other),
      weekday,
    );
  }
}
