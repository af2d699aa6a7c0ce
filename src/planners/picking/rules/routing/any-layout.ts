/** Tours on any distances, which need be neither symmetric nor shortest ways. */
import { legMetres } from '../geometry.ts';
import { heldKarp } from './held-karp.ts';
import type { Points, TourFinder } from './points.ts';

const GAIN = 1e-9;
const LONGEST_SHIFT = 3;
/** Past so many points, their distances are worked out each time rather than kept. */
const MOST_POINTS_KEPT = 2000;

/** What is spent on one tour. */
export interface Effort {
  /** Up to so many stops, the depot among them, the tour is exact. */
  exactStops: number;
  /** Past so many, insertion alone must do. */
  improvedStops: number;
  /** How often the tour is broken up and mended, times the square of its stops. */
  kickWork: number;
}

export class AnyLayout implements TourFinder {
  private readonly points: Points;
  private readonly effort: Effort;
  private readonly kept: Float64Array | null;
  /** Between the stops in hand, by their places among them. */
  private metres = new Float64Array(0);
  /** Such places, with the first again at the end. */
  private tour: Int32Array;
  private count = 0;

  constructor(points: Points, effort: Effort) {
    const size = points.places.length;
    this.points = points;
    this.effort = effort;
    this.kept = size <= MOST_POINTS_KEPT ? new Float64Array(size * size).fill(-1) : null;
    this.tour = new Int32Array(size + 1);
  }

  length(stops: Int32Array, count: number): number {
    this.load(stops, count);
    if (count <= this.effort.exactStops) this.tour.set(heldKarp(this.metres, count));
    else {
      this.insertAll();
      if (count <= this.effort.improvedStops) this.improve();
      if (this.effort.kickWork > 0) this.kick(Math.min(8 * count, Math.floor(this.effort.kickWork / count ** 2)));
    }
    return this.total();
  }

  cycle(stops: Int32Array, count: number): number[] {
    this.length(stops, count);
    return Array.from(this.tour.subarray(0, count), (place) => stops[place]);
  }

  private load(stops: Int32Array, count: number): void {
    const { kept } = this;
    const { warehouse, places } = this.points;
    if (this.metres.length < count * count) this.metres = new Float64Array(count * count);
    this.count = count;
    for (let from = 0; from < count; from++) {
      for (let to = 0; to < count; to++) {
        const pair = stops[from] * places.length + stops[to];
        let metres = kept ? kept[pair] : -1;
        if (metres < 0) {
          metres = legMetres(warehouse, places[stops[from]], places[stops[to]]);
          if (kept) kept[pair] = metres;
        }
        this.metres[from * count + to] = metres;
      }
    }
  }

  private leg(from: number, to: number): number {
    return this.metres[this.tour[from] * this.count + this.tour[to]];
  }

  private total(): number {
    let total = 0;
    for (let at = 0; at < this.count; at++) total += this.leg(at, at + 1);
    return total;
  }

  /** Each stop where it adds least, from both sides of the warehouse inwards. */
  private insertAll(): void {
    const { tour, metres, count } = this;
    tour[0] = tour[1] = 0;
    for (let size = 1; size < count; size++) {
      const stop = size % 2 === 1 ? count - (size + 1) / 2 : size / 2;
      let best = 0;
      let least = Infinity;
      for (let at = 0; at < size; at++) {
        const added = metres[tour[at] * count + stop] + metres[stop * count + tour[at + 1]] - this.leg(at, at + 1);
        if (added >= least) continue;
        least = added;
        best = at;
      }
      for (let at = size; at > best; at--) tour[at + 1] = tour[at];
      tour[best + 1] = stop;
    }
  }

  private improve(): void {
    // Bounded, since rounding could make huge distances go round in circles.
    for (let pass = 0; pass < 50; pass++)
      if (Number(this.reverseStretches()) + Number(this.shiftStretches()) === 0) return;
  }

  private reverseStretches(): boolean {
    let hasGained = false;
    for (let first = 1; first < this.count - 1; first++) {
      let turning = 0;
      for (let last = first + 1; last < this.count; last++) {
        turning += this.leg(last, last - 1) - this.leg(last - 1, last);
        const added = this.leg(first - 1, last) + this.leg(first, last + 1) + turning;
        if (added > this.leg(first - 1, first) + this.leg(last, last + 1) - GAIN) continue;
        this.reverse(first, last);
        hasGained = true;
        break;
      }
    }
    return hasGained;
  }

  private shiftStretches(): boolean {
    let hasGained = false;
    for (let first = 1; first < this.count; first++) {
      for (let last = first; last < Math.min(this.count, first + LONGEST_SHIFT); last++) {
        const saved = this.leg(first - 1, first) + this.leg(last, last + 1) - this.leg(first - 1, last + 1);
        for (let after = 0; after < this.count; after++) {
          if (after >= first - 1 && after <= last) continue;
          if (this.leg(after, first) + this.leg(last, after + 1) - this.leg(after, after + 1) > saved - GAIN) continue;
          if (after < first) this.swapStretches(after + 1, first, last + 1);
          else this.swapStretches(first, last + 1, after + 1);
          hasGained = true;
          break;
        }
      }
    }
    return hasGained;
  }

  /** The cuts follow a fixed sequence, so the same stops always give the same tour. */
  private kick(times: number): void {
    const best = this.tour.slice(0, this.count + 1);
    let least = this.total();
    for (let kick = 1; kick <= times; kick++) {
      const cuts = [Math.SQRT2, Math.E, Math.PI].map((step) => 1 + Math.floor(((kick * step) % 1) * this.count));
      const [first, second, end] = cuts.sort((one, other) => one - other);
      this.swapStretches(first, second, end);
      this.improve();
      if (this.total() > least) this.tour.set(best);
      else {
        least = this.total();
        best.set(this.tour.subarray(0, best.length));
      }
    }
  }

  private swapStretches(first: number, second: number, end: number): void {
    this.reverse(first, second - 1);
    this.reverse(second, end - 1);
    this.reverse(first, end - 1);
  }

  private reverse(first: number, last: number): void {
    const { tour } = this;
    for (; first < last; first++, last--) {
      const stop = tour[first];
      tour[first] = tour[last];
      tour[last] = stop;
    }
  }
}
