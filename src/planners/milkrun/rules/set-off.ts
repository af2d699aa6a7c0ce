/** When a truck sets off: as late as shortens its day. */
import { wagesFor } from './cost.ts';
import type { Hours } from './hours.ts';
import { Times, walk, type Yard } from './timing.ts';
import type { Tour } from './tour.ts';
import { type CompiledType, isTimedExactly, SLACK } from './vehicle-type.ts';

/** Setting off is tried in so many stretches of the day, a window or a rush hour apart. */
const MOST_ROUNDS = 4;
/** Minutes. Setting off so much later misses the window that kept it from being later still. */
const NUDGE = 0.01;
const ROUNDING = 1e-9;

/** A sweep tries a start every so many minutes, for so long, and then closes in on the best. */
const SWEEP = { step: 15, minutes: 36 * 60, finest: 0.02 };

let [trial, later] = [new Times(0), new Times(0)];

/** The last moment up to `time` at which the place is open and has a dock. */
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
    best.setOff = type.traffic ? justInTime(tour, type, early) : latestSetOff(tour, type, yard, early, false);
    best.finish = early.finish;
    return;
  }
  if (trial.begin.length < early.begin.length) [trial, later] = [1, 2].map(() => new Times(early.begin.length));
  copyTimes(tour, early, best);
  tryStretches(tour, type, yard, early, best);
  if (tour.instance.sweepsSetOff && !isTimedExactly(type) && mayGain(type, best)) sweep(tour, type, yard, best);
}

/** Whether a shorter day would cost less, or keep a limit that this one breaks. */
const mayGain = (type: CompiledType, { setOff, finish, driven }: Times): boolean =>
  wagesFor(type, finish - setOff) > 0 || finish - setOff > type.maxShift + SLACK || driven > type.maxDriving + SLACK;

function sweep(tour: Tour, type: CompiledType, yard: Yard, best: Times): void {
  const last = type.shiftStart + SWEEP.minutes;
  for (let setOff = type.shiftStart; setOff < last && mayGain(type, best); setOff += SWEEP.step) {
    if (!walk(tour, type, yard, setOff, later)) continue;
    keepIfShorter(tour, type, later, best);
    tryFrom(tour, type, yard, latestSetOff(tour, type, yard, later, false), best);
  }
  for (let step = SWEEP.step / 2; step > SWEEP.finest && mayGain(type, best); step /= 2) {
    const { setOff } = best;
    tryFrom(tour, type, yard, Math.max(type.shiftStart, setOff - step), best);
    tryFrom(tour, type, yard, setOff + step, best);
  }
}

function tryStretches(tour: Tour, type: CompiledType, yard: Yard, early: Times, best: Times): void {
  for (let round = 1, from = early; ; round++, from = later) {
    const setOff = latestSetOff(tour, type, yard, from, false);
    if (from !== early) keepIfShorter(tour, type, from, best);
    const isAsExpected = setOff === from.setOff || tryFrom(tour, type, yard, setOff, best) <= from.finish + SLACK;
    if (!isAsExpected) {
      // The breaks have moved.
      tryFrom(tour, type, yard, latestSetOff(tour, type, yard, from, true), best);
      tryFrom(tour, type, yard, justInTime(tour, type, from), best);
    }
    const next =
      round < MOST_ROUNDS && mayGain(type, best)
        ? nextStretch(tour, type, setOff, setOff === from.setOff ? from : trial, best)
        : Infinity;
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
function nextStretch(tour: Tour, type: CompiledType, setOff: number, last: Times, best: Times): number {
  const { hours, traffic } = type;
  if (hours && best.waited > NUDGE && beginsAtAClosing(tour, hours, last)) return setOff + NUDGE;
  if (!traffic || best.driven < plainDriving(tour, type) + NUDGE) return Infinity;
  return traffic.ends.find((end) => end > setOff) ?? Infinity;
}

/** Whether some work begins as its place closes, and could begin when it opens again. */
function beginsAtAClosing(
  { place, latest, lastDay, stopCount }: Tour,
  hours: (Hours | null)[],
  { begin }: Times,
): boolean {
  for (let stop = 1; stop <= stopCount; stop++) {
    const again = hours[place[stop]]?.next(begin[stop] + NUDGE, lastDay[stop]) ?? 0;
    if (again > begin[stop] + NUDGE && again < Infinity && again <= latest[stop]) return true;
  }
  return false;
}

/** On empty roads. */
export function plainDriving({ place, stopCount, instance }: Tour, { legMinutes }: CompiledType): number {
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
