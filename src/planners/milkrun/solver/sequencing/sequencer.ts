import type { IndexedTrip } from '../indexed-plan.ts';

/** What `cheapest` gives for a set of orders that is too large to settle. */
export const UNDECIDED = -1;

/** Finds the cheapest order of stops for a given load, exactly. */
export interface Sequencer {
  /** The cost of the first `count` of `orders` on one vehicle type; infinite if it cannot take them, or `UNDECIDED`. */
  cheapest(orders: ArrayLike<number>, count: number, typeIndex: number): number;
  /** The trip behind the last finite cost. */
  trip(): IndexedTrip;
}
