/** When a tour sets off, and when it is where. */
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

/** Setting off is tried in so many stretches of the day, a window or a rush hour apart. */
const MOST_ROUNDS = 4;
/** Minutes. Setting off so much later misses the window that kept it from being later still. */
const NUDGE = 0.01;
const ROUNDING = 1e-9;

const clock = new DriverClock();
let [trial, later] = [new Times(0), new Times(0)];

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

/** The last such moment up to `time`. */
function lastChance(tour: Tour, { hours }: CompiledType, { book, held }: Yard, stop: number, time: number): number {
  const place = tour.place[stop];
  const own = hours && hours[place];
  for (;;) {
    const open = own ? own.previous(time, tour.lastDay[stop]) : time;
    time = book && open > -Infinity ? book.previous(place, open, tour.workMinutes[stop], held) : open;
    if (time === open || !own) return time;
  }
}

/** The latest start that finishes by `finish`, if the breaks stay as they are in `times`. */
function latestSetOff(
  tour: Tour,
  type: CompiledType,
  yard: Yard,
  times: Times,
  keepsRests: boolean,
  finish = times.finish,
): number {
  const { place, latest, workMinutes, reloads, stopCount } = tour;
  const { stride } = tour.instance;
  const { legMinutes, reloadMinutes, traffic, hasClockRules } = type;
  let time = finish;
  for (let stop = stopCount + 1; stop >= 1; stop--) {
    time -= workMinutes[stop];
    if (time > latest[stop]) time = latest[stop];
    if (hasClockRules && stop <= stopCount && time > times.begin[stop]) time = lastChance(tour, type, yard, stop, time);
    if (time < times.begin[stop]) time = times.begin[stop];
    if (hasClockRules) time -= times.paused[stop] + (keepsRests ? times.rested[stop] : 0);
    const minutes = legMinutes[place[stop - 1] * stride + place[stop]];
    time -= traffic ? traffic.paceOf(place[stop - 1], place[stop]).minutesUntil(time, minutes) : minutes;
    if (reloads[stop - 1]) time -= reloadMinutes;
  }
  return time > times.setOff ? time : times.setOff;
}

/** Writes into `best` the shortest day that it finds, from the `early` one that sets off with the shift, and may be late. */
export function pickSetOff(
  tour: Tour,
  type: CompiledType,
  yard: Yard,
  early: Times,
  best: Times,
  isLate: boolean,
): void {
  if (!type.hasClockRules || isLate) {
    best.setOff = latestSetOff(tour, type, yard, early, false);
    best.finish = early.finish;
    return;
  }
  if (trial.begin.length < early.begin.length) [trial, later] = [1, 2].map(() => new Times(early.begin.length));
  copyTimes(tour, early, best);
  for (let round = 1, from = early; ; round++, from = later) {
    const setOff = latestSetOff(tour, type, yard, from, false);
    if (from !== early) keepIfShorter(tour, type, from, best);
    const isAsExpected = setOff === from.setOff || tryFrom(tour, type, yard, setOff, best) <= from.finish + SLACK;
    if (!isAsExpected) {
      // The breaks have moved.
      tryFrom(tour, type, yard, latestSetOff(tour, type, yard, from, true), best);
      tryFrom(tour, type, yard, justInTime(tour, type, from), best);
    }
    const next = round < MOST_ROUNDS ? nextStretch(tour, type, setOff, best) : Infinity;
    if (next === Infinity) return;
    if (type.traffic && next > setOff + NUDGE) {
      // The rush may be best half missed: by the latest start that keeps the windows it has now.
      const finish = Math.min(type.shiftEnd, from.finish + next - setOff);
      tryFrom(tour, type, yard, latestSetOff(tour, type, yard, from, false, finish), best);
    }
    if (!walk(tour, type, yard, next, later)) return;
  }
}

/** A later start that may make for a shorter day, though it finishes later; infinite if none is worth trying. */
function nextStretch(tour: Tour, type: CompiledType, setOff: number, best: Times): number {
  const { mindsDuration, hours, traffic } = type;
  if (mindsDuration && hours && best.waited > NUDGE) return setOff + NUDGE;
  if (!traffic || !(mindsDuration || best.driven > type.maxDriving) || best.driven < plainDriving(tour, type) + NUDGE)
    return Infinity;
  return traffic.ends.find((end) => end > setOff) ?? Infinity;
}

function plainDriving({ place, stopCount, instance }: Tour, { legMinutes }: CompiledType): number {
  let minutes = 0;
  for (let stop = 0; stop <= stopCount; stop++) minutes += legMinutes[place[stop] * instance.stride + place[stop + 1]];
  return minutes;
}

/** The start that does not wait at the first stop. */
function justInTime({ place, instance }: Tour, { legMinutes, traffic }: CompiledType, times: Times): number {
  const arrive = times.begin[1] - times.paused[1];
  const minutes = legMinutes[place[0] * instance.stride + place[1]];
  return Math.max(
    times.setOff,
    arrive - (traffic?.paceOf(place[0], place[1]).minutesUntil(arrive, minutes) ?? minutes),
  );
}

/** Returns the finish; infinite if a window is missed. */
function tryFrom(tour: Tour, type: CompiledType, yard: Yard, setOff: number, best: Times): number {
  if (!walk(tour, type, yard, setOff, trial)) return Infinity;
  keepIfShorter(tour, type, trial, best);
  return trial.finish;
}

function keepIfShorter(tour: Tour, { maxDriving }: CompiledType, times: Times, best: Times): void {
  const overDriven = Number(times.driven > maxDriving + SLACK) - Number(best.driven > maxDriving + SLACK);
  const isShorter = times.finish - times.setOff < best.finish - best.setOff - ROUNDING;
  if (overDriven === 0 ? isShorter : overDriven < 0) copyTimes(tour, times, best);
}

function copyTimes({ stopCount }: Tour, from: Times, to: Times): void {
  to.setOff = from.setOff;
  to.finish = from.finish;
  to.driven = from.driven;
  to.waited = from.waited;
  for (let stop = 1; stop <= stopCount; stop++) to.begin[stop] = from.begin[stop];
}
