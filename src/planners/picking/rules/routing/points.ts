/** The places that tours in one warehouse may visit, numbered aisle by aisle from the front. The depot is one of them. */
import type { Location, Warehouse } from '../../model.ts';
import { blockLength, depotOf, type Spot } from '../geometry.ts';

export class Points {
  readonly warehouse: Warehouse;
  /** Null is the depot, which counts as an aisle of its own. */
  readonly places: (Location | null)[] = [];
  readonly numberOf = new Map<Location | null, number>();
  readonly aisle: Int32Array;
  readonly block: Int32Array;
  readonly x: Float64Array;
  readonly y: Float64Array;

  constructor(warehouse: Warehouse, locations: readonly Location[]) {
    this.warehouse = warehouse;
    const spotOf = (place: Location | null): Spot => place ?? depotOf(warehouse);
    const compare = (one: Spot, other: Spot): number => one.x - other.x || one.aisle - other.aisle || one.y - other.y;
    for (const place of [null, ...locations].sort((one, other) => compare(spotOf(one), spotOf(other)))) {
      const last = this.places.at(-1);
      // Shelves above or opposite one another are one point, unless `pick_distances` may tell them apart.
      const isSame = last !== undefined && warehouse.walks.size === 0 && compare(spotOf(last), spotOf(place)) === 0;
      if (!isSame) this.places.push(place);
      this.numberOf.set(place, this.places.length - 1);
    }
    const spots = this.places.map(spotOf);
    this.aisle = Int32Array.from(spots, ({ aisle }) => aisle);
    this.block = Int32Array.from(spots, ({ y }) => Math.min(warehouse.blocks - 1, y / blockLength(warehouse)));
    this.x = Float64Array.from(spots, ({ x }) => x);
    this.y = Float64Array.from(spots, ({ y }) => y);
  }
}

/** Finds tours through the first `count` of `stops`: ascending numbers of `Points`, with the depot among them. */
export interface TourFinder {
  length(stops: Int32Array, count: number): number;
  /** The same stops in walking order, from any of them. */
  cycle(stops: Int32Array, count: number): number[];
}
