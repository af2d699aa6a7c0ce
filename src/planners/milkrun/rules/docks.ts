/** How many trucks are at work at each place that has few docks. A tour is timed into the gaps that the others leave. */

/** Work at a place, by its index. */
export interface Stay {
  place: number;
  begin: number;
  leave: number;
}

export interface Docks {
  /** By place. */
  limits: Float64Array;
  /** By trucks that are no part of the instance. */
  booked: readonly Stay[];
}

export const NO_STAYS: readonly Stay[] = [];

/** Stays that overlap by less than this only touch. */
const TOUCH = 1e-7;

/** `levels[i]` trucks are at work from `times[i]` on. Among equal times, only the last level is true. */
interface Occupancy {
  times: number[];
  levels: number[];
}

export class DockBook {
  readonly limits: Float64Array;
  private readonly places: (Occupancy | null)[];

  constructor({ limits, booked }: Docks) {
    this.limits = limits;
    this.places = Array.from(limits, (limit) => (limit < Infinity ? { times: [], levels: [] } : null));
    this.book(booked);
  }

  book(stays: readonly Stay[]): void {
    for (const { place, begin, leave } of stays) {
      const { times, levels } = this.places[place] as Occupancy;
      const [first, last] = [firstFrom(times, begin), firstFrom(times, leave)];
      times.splice(last, 0, leave);
      levels.splice(last, 0, last > 0 ? levels[last - 1] : 0);
      times.splice(first, 0, begin);
      levels.splice(first, 0, first > 0 ? levels[first - 1] : 0);
      for (let at = first; at <= last; at++) levels[at]++;
    }
  }

  release(stays: readonly Stay[]): void {
    for (const { place, begin, leave } of stays) {
      const { times, levels } = this.places[place] as Occupancy;
      const [first, last] = [firstFrom(times, begin), firstFrom(times, leave)];
      for (let at = first; at < last; at++) levels[at]--;
      times.splice(last, 1);
      levels.splice(last, 1);
      times.splice(first, 1);
      levels.splice(first, 1);
    }
  }

  hasRoomFor(stays: readonly Stay[]): boolean {
    return stays.every(({ place, begin, leave }) => this.next(place, begin, leave - begin, NO_STAYS) === begin);
  }

  /** The first moment from `time` on with a dock for so many minutes. The tour's `own` stays are not in its way. */
  next(place: number, time: number, minutes: number, own: readonly Stay[]): number {
    const occupancy = this.places[place];
    if (!occupancy || minutes <= TOUCH) return time;
    const { times } = occupancy;
    for (let at = Math.max(0, firstFrom(times, time) - 1); at < times.length - 1; at++) {
      if (times[at] >= time + minutes - TOUCH) break;
      if (times[at + 1] > time + TOUCH && this.isFull(place, occupancy, at, own)) time = times[at + 1];
    }
    return time;
  }

  /** The last such moment up to `time`. */
  previous(place: number, time: number, minutes: number, own: readonly Stay[]): number {
    const occupancy = this.places[place];
    if (!occupancy || minutes <= TOUCH) return time;
    const { times } = occupancy;
    for (let at = Math.min(times.length - 1, firstFrom(times, time + minutes)) - 1; at >= 0; at--) {
      if (times[at + 1] <= time + TOUCH) break;
      if (times[at] < time + minutes - TOUCH && this.isFull(place, occupancy, at, own)) time = times[at] - minutes;
    }
    return time;
  }

  private isFull(place: number, { times, levels }: Occupancy, at: number, own: readonly Stay[]): boolean {
    const spare = this.limits[place] - levels[at];
    if (spare > 0 || times[at + 1] - times[at] <= TOUCH) return false;
    for (let index = 0; spare === 0 && index < own.length; index++) {
      const stay = own[index];
      if (stay.place === place && stay.begin <= times[at] && times[at] < stay.leave) return false;
    }
    return true;
  }
}

/** Whether work of so many minutes holds one of the place's docks. */
export const holdsDock = (limits: Float64Array, place: number, minutes: number): boolean =>
  limits[place] < Infinity && minutes > TOUCH;

function firstFrom(times: number[], time: number): number {
  let [low, high] = [0, times.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    if (times[middle] < time) low = middle + 1;
    else high = middle;
  }
  return low;
}
