import type { Instance } from '../../rules/instance.ts';
import type { IndexedTour } from '../indexed-plan.ts';

/** What `cheapest` gives for a set of orders that is too large to settle. */
export const UNDECIDED = -1;

/** Finds the cheapest order of stops for a given load, exactly. */
export interface Sequencer {
  /** The cost of the first `count` of `orders` on one vehicle type; infinite if it cannot take them, or `UNDECIDED`. */
  cheapest(orders: ArrayLike<number>, count: number, typeIndex: number): number;
  /** The tour behind the last finite cost. */
  tour(): IndexedTour;
}

/** The sequencers know tours of one trip that have the docks to themselves, and no empties among other orders' phases. */
export const canSequence = ({ types, docks, collectFirst, isPhased }: Instance): boolean =>
  !docks && collectFirst === isPhased && types.every(({ maxTrips }) => maxTrips === 1);
