/** When a tour is where, once it has set off. */
import { type Break, DriverClock } from './breaks.ts';
import type { DockBook, Stay } from './docks.ts';
import { goesOn, type Log } from './log.ts';
import type { Tour } from './tour.ts';
import { type CompiledType, SLACK } from './vehicle-type.ts';

/** The times of one walk along a tour. */
export class Times {
  setOff = 0;
  finish = 0;
  /** At the wheel, and standing idle after setting off. Both are kept only under clock rules. */
  driven = 0;
  waited = 0;
  /** By stop. `paused` is in the breaks that fell due since the last one's work, and `rested` in a wait that was a break. */
  readonly begin: Float64Array;
  readonly paused: Float64Array;
  readonly rested: Float64Array;

  constructor(stops: number) {
    this.begin = new Float64Array(stops);
    this.paused = new Float64Array(stops);
    this.rested = new Float64Array(stops);
  }
}

/** Times that are settled already. `begins` count from the first stop, and matter only where docks are few. */
export interface GivenTimes {
  setOff: number;
  begins: readonly number[];
}

/** The docks that a tour must share, and those that it holds itself. */
export interface Yard {
  book: DockBook | null;
  held: readonly Stay[];
}

const clock = new DriverClock();

/** All work is begun as soon as it may be. Returns whether every window is met, or with a log, true. */
export function walk(
  tour: Tour,
  type: CompiledType,
  yard: Yard,
  setOff: number,
  times: Times,
  log?: Log,
  given?: GivenTimes,
): boolean {
  const { place, earliest, latest, workMinutes, reloads, stopCount } = tour;
  const { stride, docks } = tour.instance;
  const { legMinutes, reloadMinutes, traffic } = type;
  const hasClockRules = type.hasClockRules || log !== undefined;
  let time = (times.begin[0] = setOff);
  let waited = 0;
  if (hasClockRules) clock.start(type.row);
  for (let stop = 1; stop <= stopCount + 1; stop++) {
    const minutes = legMinutes[place[stop - 1] * stride + place[stop]];
    if (reloads[stop - 1]) time += reloadMinutes;
    let begin = time + minutes;
    if (hasClockRules) {
      const breaks: Break[] | undefined = log && [];
      const { paused } = clock;
      const arrive = clock.drive(time, minutes, traffic && traffic.paceOf(place[stop - 1], place[stop]), breaks);
      const fit = clock.prepare(arrive, workMinutes[stop], breaks);
      const ready = fit < earliest[stop] ? earliest[stop] : fit;
      begin = stop > stopCount ? ready : firstChance(tour, type, given ? NO_YARD : yard, stop, ready);
      if (given && stop <= stopCount && docks && docks.limits[place[stop]] < Infinity && given.begins[stop - 1] > begin)
        begin = given.begins[stop - 1];
      const open = log && stop <= stopCount ? firstChance(tour, type, NO_YARD, stop, ready) : begin;
      if (begin === Infinity) {
        if (!log) return false;
        if (ready <= latest[stop] + SLACK) goesOn(log, open === Infinity ? 'closed' : 'docks', stop);
        begin = open === Infinity ? ready : open;
      } else if (log && begin > latest[stop] + SLACK && open <= latest[stop] + SLACK && !given) {
        // Waiting for a dock would make it late. The plan shows the queue instead.
        goesOn(log, 'docks', stop);
        begin = open;
      }
      times.rested[stop] = clock.work(arrive, begin, workMinutes[stop], breaks) ? (type.row.break_min ?? 0) : 0;
      times.paused[stop] = clock.paused - paused;
      if (stop > 1) waited += begin - fit;
      log?.stops.push({ depart: time, arrive, begin, breaks: breaks ?? [], dockWait: Math.max(0, begin - open) });
    } else if (begin < earliest[stop]) begin = earliest[stop];
    if (begin > latest[stop] + SLACK && !goesOn(log, 'window', stop, begin, latest[stop])) return false;
    times.begin[stop] = begin;
    time = begin + workMinutes[stop];
  }
  times.setOff = type.row.start === null && stopCount > 0 ? times.begin[1] : setOff;
  times.finish = time;
  times.driven = hasClockRules ? clock.driven : 0;
  times.waited = waited;
  return time <= type.shiftEnd + SLACK || goesOn(log, 'shift-end', 0, time, type.shiftEnd);
}

export const NO_YARD: Yard = { book: null, held: [] };

/** The first moment from `time` on that the place is open and has a dock; infinite if there is none. */
function firstChance(tour: Tour, { hours }: CompiledType, { book, held }: Yard, stop: number, time: number): number {
  const place = tour.place[stop];
  const own = hours && hours[place];
  for (;;) {
    const open = own ? own.next(time, tour.lastDay[stop]) : time;
    time = book && open < Infinity ? book.next(place, open, tour.workMinutes[stop], held) : open;
    if (time === open || !own) return time;
  }
}
