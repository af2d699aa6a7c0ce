/** The tours of one warehouse: quick lengths for a search, and the best walking order for a plan. */
import { groupBy, lookUp } from '../../../../core/collections.ts';
import type { Location, Warehouse } from '../../model.ts';
import { AisleProgramme } from './aisle-programme.ts';
import { AnyLayout } from './any-layout.ts';
import { oneBlockLength } from './one-block.ts';
import { Points, type TourFinder } from './points.ts';

/** The programme's states grow fivefold with each block. */
const MOST_BLOCKS = { quick: 2, usual: 3, thorough: 4 };
const EFFORT = {
  quick: { exactStops: 0, improvedStops: 60, kickWork: 0 },
  usual: { exactStops: 8, improvedStops: 1500, kickWork: 3000 },
  thorough: { exactStops: 13, improvedStops: 1500, kickWork: 60_000 },
};

export class Router {
  readonly points: Points;
  /** Lengths cost little to find. */
  readonly isOneBlock: boolean;
  private readonly quick: TourFinder;
  private readonly careful: TourFinder;
  private readonly depot: number;
  private readonly marks: Int32Array;
  private readonly stops: Int32Array;

  /** `isThorough` suits a few tours: lengths are then those of the walking orders, and exact more often. */
  constructor(warehouse: Warehouse, locations: readonly Location[], isThorough: boolean) {
    const points = new Points(warehouse, locations);
    const isRegular = warehouse.walks.size === 0;
    const finder = (level: keyof typeof EFFORT): TourFinder =>
      isRegular && warehouse.blocks <= MOST_BLOCKS[level]
        ? new AisleProgramme(points)
        : new AnyLayout(points, EFFORT[level]);
    this.points = points;
    this.isOneBlock = isRegular && warehouse.blocks === 1;
    this.careful = finder(isThorough ? 'thorough' : 'usual');
    this.quick = isThorough ? this.careful : finder('quick');
    this.depot = lookUp(points.numberOf, null);
    this.marks = new Int32Array((points.places.length + 31) >> 5);
    this.stops = new Int32Array(points.places.length);
  }

  /** Adds a point to the tour that is measured next. */
  mark(point: number): void {
    this.marks[point >> 5] |= 1 << point;
  }

  /** The length of a tour through the marked points, which it forgets. No walking order is longer. */
  measure(): number {
    const count = this.collect();
    if (count === 1) return 0;
    const walk = this.isOneBlock
      ? oneBlockLength(this.points, this.stops, count)
      : this.quick.length(this.stops, count);
    return walk + 2 * this.points.warehouse.depot_offset_m;
  }

  route(locations: readonly Location[]): Location[] {
    const byCode = locations.toSorted((one, other) => (one.id < other.id ? -1 : 1));
    const atPoint = groupBy(byCode, (location) => lookUp(this.points.numberOf, location));
    for (const point of atPoint.keys()) this.mark(point);
    const cycle = this.careful.cycle(this.stops, this.collect());
    const start = cycle.indexOf(this.depot);
    return [...cycle.slice(start + 1), ...cycle.slice(0, start)].flatMap((point) => lookUp(atPoint, point));
  }

  private collect(): number {
    const { marks, stops } = this;
    let count = 0;
    this.mark(this.depot);
    for (let word = 0; word < marks.length; word++) {
      for (let bits = marks[word]; bits !== 0; bits &= bits - 1)
        stops[count++] = (word << 5) + 31 - Math.clz32(bits & -bits);
      marks[word] = 0;
    }
    return count;
  }
}

/** For one tour by itself. */
export function walkingOrder(warehouse: Warehouse, locations: readonly Location[]): Location[] {
  return new Router(warehouse, locations, true).route(locations);
}
