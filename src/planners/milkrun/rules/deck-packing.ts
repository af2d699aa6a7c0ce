/** Gives each order one unbroken stretch of deck for its whole ride, where stops interleave. */
import { TOLERANCE } from '../../../core/planner.ts';

/** An order is aboard on leaving stops `from` to `to - 1`. */
export interface Ride {
  metres: number;
  from: number;
  to: number;
}

/** The question is NP-hard. This settles it for any six rides, and for nearly all of up to ten. */
const MOST_PLACEMENTS = 2000;
const MOST_RIDES_SEARCHED = 10;
const UNPLACED = -1;
/** A gap that is exactly long enough must not be lost to the sum's last digit. */
const ROUNDING = 1e-9;

const longestRideFirst = (one: Ride, other: Ride): number =>
  other.to - other.from - (one.to - one.from) || other.metres - one.metres || one.from - other.from;
const largestFirst = (one: Ride, other: Ride): number => other.metres - one.metres || longestRideFirst(one, other);
const asLoaded = (one: Ride, other: Ride): number => one.from - other.from || longestRideFirst(one, other);

const rideTogether = (one: Ride, other: Ride): boolean => one.from < other.to && other.from < one.to;

/** Where each ride's stretch begins, or null if no way was found. The answer does not depend on the order of `rides`. */
export function packDeck(rides: readonly Ride[], deckMetres: number): number[] | null {
  const sorted = [...rides];
  for (const rule of [longestRideFirst, largestFirst, asLoaded]) {
    const starts = firstFit(sorted.sort(rule), deckMetres + TOLERANCE);
    if (starts) return rides.map((ride) => starts[sorted.indexOf(ride)]);
  }
  const starts = rides.length <= MOST_RIDES_SEARCHED ? search(sorted, deckMetres + TOLERANCE) : null;
  return starts && rides.map((ride) => starts[sorted.indexOf(ride)]);
}

/** Each ride in turn takes the foremost gap that is free for as long as it is aboard. */
function firstFit(rides: readonly Ride[], room: number): number[] | null {
  const starts: number[] = [];
  for (const ride of rides) {
    let start = 0;
    for (let other = 0; other < starts.length; other++) {
      const end = starts[other] + rides[other].metres;
      if (start >= end || starts[other] >= start + ride.metres - ROUNDING || !rideTogether(ride, rides[other]))
        continue;
      start = end;
      other = -1;
    }
    if (start + ride.metres > room) return null;
    starts.push(start);
  }
  return starts;
}

/**
 * Every packing can be pushed forward until each stretch touches the front wall or another stretch. So it is enough to
 * place the rides front to back, in every order, each right behind those that it shares the truck with.
 */
function search(rides: readonly Ride[], room: number): number[] | null {
  const starts = rides.map(() => UNPLACED);
  let placements = 0;

  function placeRest(placed: number, last: number): boolean {
    if (placed === rides.length) return true;
    const lastStart = last < 0 ? 0 : starts[last];
    for (const { from } of rides) {
      let taken = lastStart;
      let toCome = 0;
      for (let other = 0; other < rides.length; other++) {
        if (rides[other].from > from || rides[other].to <= from) continue;
        if (starts[other] === UNPLACED) toCome += rides[other].metres;
        else taken = Math.max(taken, starts[other] + rides[other].metres);
      }
      if (taken + toCome > room) return false;
    }
    for (let next = 0; next < rides.length; next++) {
      if (starts[next] !== UNPLACED) continue;
      let start = 0;
      for (let other = 0; other < rides.length; other++) {
        if (starts[other] !== UNPLACED && rideTogether(rides[next], rides[other]))
          start = Math.max(start, starts[other] + rides[other].metres);
      }
      if (start < lastStart || (start === lastStart && next < last)) continue;
      if (start + rides[next].metres > room || ++placements > MOST_PLACEMENTS) return false;
      starts[next] = start;
      if (placeRest(placed + 1, next)) return true;
      starts[next] = UNPLACED;
    }
    return false;
  }

  return placeRest(0, -1) ? starts : null;
}
