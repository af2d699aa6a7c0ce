/** String removal, after Christiaens and Vanden Berghe (2020): a run of stops from each of a few trips that pass near one another. */
import type { Random } from '../../../../toolkit/random.ts';
import type { Instance } from '../../rules/instance.ts';
import { isLocked } from '../../rules/locks.ts';
import { PARAMETERS } from '../parameters.ts';
import { Neighbours } from './neighbours.ts';
import { type Solution, UNPLANNED } from './solution.ts';

const REMOVAL = PARAMETERS.removal;

interface Size {
  meanStops: number;
  longestString: number;
}

export class StringRemoval {
  private readonly instance: Instance;
  private readonly random: Random;
  private readonly neighbours: Neighbours;
  private readonly size: Size;

  constructor(instance: Instance, random: Random, size = REMOVAL.size) {
    this.size = size;
    this.instance = instance;
    this.random = random;
    this.neighbours = new Neighbours(instance);
  }

  /** Ruins the neighbourhood of `centre`, an order. */
  ruin(solution: Solution, centre: number): void {
    const { random } = this;
    const { collectFirst, orders } = this.instance;
    const meanLength =
      ((orders.length - solution.unplanned) * (collectFirst ? 1 : 2)) / Math.max(1, solution.tripCount);
    const longest = Math.min(this.size.longestString, meanLength);
    const strings = 1 + Math.floor(random.next() * ((4 * this.size.meanStops) / (1 + longest) - 1));
    const calls = this.neighbours.of(2 * centre + (collectFirst ? 0 : random.below(2)));
    for (let rank = 0; rank < calls.length && solution.changed.length < strings; rank++) {
      const slot = solution.slotOf[calls[rank] >> 1];
      if (slot !== UNPLANNED && !solution.changed.includes(slot)) this.removeString(solution, slot, calls[rank]);
    }
  }

  private removeString(solution: Solution, slot: number, call: number): void {
    const { random } = this;
    const { collectFirst } = this.instance;
    const stops = collectFirst ? solution.trips[slot].lastPickupStop : solution.trips[slot].stopCount;
    const trip = solution.open(slot);
    const { pickupStop, deliveryStop } = trip;
    const anchor = (call & 1 ? deliveryStop : pickupStop)[trip.positionOf(call >> 1)];
    const length = 1 + random.below(Math.min(stops, this.size.longestString));
    // A split string spares a run of stops in its middle.
    const spared =
      length > 1 && length < stops && random.chance(REMOVAL.splitRate) ? 1 + random.below(stops - length) : 0;
    const span = length + spared;
    const lowestFirst = Math.max(1, anchor - span + 1);
    const first = lowestFirst + random.below(Math.min(anchor, stops - span + 1) - lowestFirst + 1);
    const end = first + span;
    const sparedFirst = first + 1 + random.below(length - 1);
    const sparedEnd = sparedFirst + spared;
    const takeRate = trip.orderCount > stops && random.chance(REMOVAL.thinning.rate) ? REMOVAL.thinning.part : 1;
    for (let at = trip.orderCount - 1; at >= 0; at--) {
      const pickup = pickupStop[at];
      const delivery = deliveryStop[at];
      const isHit =
        (pickup >= first && pickup < end && (pickup < sparedFirst || pickup >= sparedEnd)) ||
        (delivery >= first && delivery < end && (delivery < sparedFirst || delivery >= sparedEnd));
      if (isHit && !isLocked(this.instance, trip.orders[at]) && (takeRate === 1 || random.chance(takeRate)))
        solution.unplan(trip, at);
    }
    solution.close(trip);
  }
}

/** Any order or, at `nearWaitingRate`, one that is left out, so that room is made where it is needed. */
export function pickCentre({ waiting, slotOf }: Solution, nearWaitingRate: number, random: Random): number {
  return waiting.length > 0 && random.chance(nearWaitingRate) ? random.pick(waiting) : random.below(slotOf.length);
}
