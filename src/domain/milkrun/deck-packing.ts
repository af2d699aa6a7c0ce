/** Gives each order one unbroken stretch of deck for its whole ride, where stops interleave. */
import { range } from '../collections.ts';
import { TOLERANCE } from '../planner.ts';

/** An order is aboard on leaving stops `from` to `to - 1`. */
export interface Ride {
  metres: number;
  from: number;
  to: number;
}

/** The question is NP-hard. This is enough to settle it for any six rides, and for nearly all real routes. */
const MOST_PLACEMENTS = 2000;

/**
 * Where each ride's stretch begins, or null if no way was found. The answer does not depend on the order of `rides`.
 * Every packing can be pushed forward until each stretch touches the front wall or another stretch, so it is enough
 * to place them front to back, each right behind those that it shares the truck with.
 */
export function packDeck(rides: readonly Ride[], deckMetres: number): number[] | null {
  const longestFirst = range(rides.length).sort((a, b) => {
    const [one, other] = [rides[a], rides[b]];
    return other.to - other.from - (one.to - one.from) || other.metres - one.metres || one.from - other.from;
  });
  const stops = Math.max(0, ...rides.map((ride) => ride.to));
  const starts: number[] = rides.map(() => -1);
  const unplacedMetres = new Float64Array(stops);
  for (const ride of rides) addOver(unplacedMetres, ride, ride.metres);
  let placements = 0;

  function placeRest(takenTo: Float64Array, lastStart: number, lastRank: number): boolean {
    for (let stop = 0; stop < stops; stop++) {
      const free = deckMetres - Math.max(takenTo[stop], lastStart);
      if (unplacedMetres[stop] > Math.max(0, free) + TOLERANCE) return false;
    }
    const candidates = longestFirst.flatMap((index, rank) =>
      starts[index] >= 0
        ? []
        : { index, rank, start: Math.max(...takenTo.subarray(rides[index].from, rides[index].to)) },
    );
    if (candidates.length === 0) return true;
    for (const { index, rank, start } of candidates.sort((a, b) => a.start - b.start)) {
      const ride = rides[index];
      if (start < lastStart || (start === lastStart && rank < lastRank)) continue;
      if (start + ride.metres > deckMetres + TOLERANCE || ++placements > MOST_PLACEMENTS) return false;
      starts[index] = start;
      addOver(unplacedMetres, ride, -ride.metres);
      if (placeRest(takenTo.slice().fill(start + ride.metres, ride.from, ride.to), start, rank)) return true;
      addOver(unplacedMetres, ride, ride.metres);
      starts[index] = -1;
    }
    return false;
  }

  return placeRest(new Float64Array(stops), 0, -1) ? starts : null;
}

function addOver(metresByStop: Float64Array, ride: Ride, metres: number): void {
  for (let stop = ride.from; stop < ride.to; stop++) metresByStop[stop] += metres;
}
