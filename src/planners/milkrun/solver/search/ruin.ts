/** String removal, after Christiaens and Vanden Berghe (2020): a run of stops from each of a few trips that pass near one another. */
import type { Random } from '../../../../toolkit/random.ts';
import { NONE } from '../../rules/company.ts';
import type { Instance } from '../../rules/instance.ts';
import { isLocked } from '../../rules/locks.ts';
import { PARAMETERS } from '../parameters.ts';
import { Neighbours } from './neighbours.ts';
import type { SearchTour } from './search-tour.ts';
import { shed } from './shed.ts';
import { type Solution, UNPLANNED } from './solution.ts';
import { type Cut, swapTails } from './tails.ts';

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
  /** By order: it is locked, or rides together with one that is. */
  private readonly isPinned: Uint8Array;
  /** Of a string among a trip's deliveries, where all its pickups come first. They count as much as their places differ. */
  private readonly deliveryRate: number;
  private readonly tailRate: number;
  private readonly cuts: Cut[] = [];

  constructor(instance: Instance, random: Random, size = REMOVAL.size) {
    const { company, supplier, destination } = instance;
    this.size = size;
    this.instance = instance;
    this.random = random;
    this.neighbours = Neighbours.of(instance);
    const pinned = new Set(company?.groupOf.filter((group, order) => group !== NONE && isLocked(instance, order)));
    this.isPinned = Uint8Array.from(supplier, (_, order) =>
      Number(isLocked(instance, order) || pinned.has(company?.groupOf[order] ?? NONE)),
    );
    const [suppliers, destinations] = [supplier, destination].map((places) => new Set(places).size ** 2);
    const tailRate = REMOVAL.tailRate[instance.types.some(({ maxTrips }) => maxTrips > 1) ? 'severalTrips' : 'oneTrip'];
    // Among empties the phases of a trip cannot be told by its stops' numbers.
    this.tailRate = instance.collectFirst === instance.isPhased && !instance.locks ? tailRate : 0;
    this.deliveryRate = destinations / (suppliers + destinations);
  }

  /** Ruins the neighbourhood of `centre`, an order. Returns false if that has gone wrong, and is best rolled back. */
  ruin(solution: Solution, centre: number): boolean {
    const { random, cuts } = this;
    const { isPhased, orders } = this.instance;
    const meanLength =
      ((orders.length - solution.waiting.length) * (isPhased ? 1 : 2)) / Math.max(1, solution.tripCount);
    const longest = Math.min(this.size.longestString, meanLength);
    const strings = 1 + Math.floor(random.next() * ((4 * this.size.meanStops) / (1 + longest) - 1));
    const side = Number(random.chance(isPhased ? this.deliveryRate : 0.5));
    const calls = this.neighbours.of(2 * centre + (isPhased ? 0 : side));
    let count = 0;
    for (let rank = 0; rank < calls.length && count < strings; rank++) {
      const order = calls[rank] >> 1;
      const slot = solution.slotOf[order];
      if (slot === UNPLANNED) continue;
      const at = solution.tours[slot].positionOf(order);
      const trip = solution.tours[slot].trip[at];
      let whole = solution.tours[slot];
      let isRuined = false;
      for (let other = 0; other < count; other++) {
        if (cuts[other].slot !== slot) continue;
        whole = cuts[other].whole;
        isRuined ||= cuts[other].trip === trip;
      }
      if (isRuined) continue;
      const tour = whole === solution.tours[slot] ? solution.open(slot) : solution.tours[slot];
      const delivers = (isPhased ? side : calls[rank] & 1) === 1;
      const cut = (cuts[count++] ??= { slot, whole, trip, stop: 0 });
      cut.slot = slot;
      cut.whole = whole;
      cut.trip = trip;
      cut.stop = (delivers ? tour.deliveryStop : tour.pickupStop)[at] - (isPhased && delivers ? 1 : 0);
      if (count === 1 && random.chance(REMOVAL.wholeRate))
        this.removeWhole(solution, tour, random.chance(0.5) ? trip : NONE);
      else this.removeString(solution, tour, whole, at, delivers);
    }
    const swaps = count > 1 && cuts[0].slot !== cuts[1].slot && random.chance(this.tailRate);
    if (swaps) {
      swapTails(solution, cuts[0], cuts[1], side === 1);
      for (let index = 0; index < 2; index++) shed(solution, solution.tours[cuts[index].slot], random);
    }
    return this.closeChanged(solution) || !swaps;
  }

  /** Returns whether each tour can still be driven. */
  private closeChanged(solution: Solution): boolean {
    let holds = true;
    for (const slot of solution.changed) {
      const tour = solution.tours[slot];
      if (this.instance.company) this.removeFellows(solution, tour);
      const { orderCount } = tour;
      solution.close(tour);
      holds &&= tour.orderCount === orderCount;
    }
    return holds;
  }

  /** One trip, or with `NONE` all. */
  private removeWhole(solution: Solution, tour: SearchTour, trip: number): void {
    for (let at = tour.orderCount - 1; at >= 0; at--) {
      if ((trip === NONE || tour.trip[at] === trip) && !this.isPinned[tour.orders[at]]) solution.unplan(tour, at);
    }
  }

  /** Around the pickup or delivery of the order at `position`. `whole` still knows the tour's trips. */
  private removeString(
    solution: Solution,
    tour: SearchTour,
    whole: SearchTour,
    position: number,
    delivers: boolean,
  ): void {
    const { random } = this;
    const { isPhased } = this.instance;
    const { pickupStop, deliveryStop } = tour;
    const trip = tour.trip[position];
    const offset = isPhased && delivers ? whole.lastPickupStop[trip] : whole.firstStop[trip] - 1;
    const stops = (isPhased && !delivers ? whole.lastPickupStop[trip] : whole.firstStop[trip + 1] - 1) - offset;
    const anchor = (delivers ? deliveryStop : pickupStop)[position] - offset;
    const length = 1 + random.below(Math.min(stops, this.size.longestString));
    // A split string spares a run of stops in its middle.
    const spared =
      length > 1 && length < stops && random.chance(REMOVAL.splitRate) ? 1 + random.below(stops - length) : 0;
    const span = length + spared;
    const lowestFirst = Math.max(1, anchor - span + 1);
    const first = offset + lowestFirst + random.below(Math.min(anchor, stops - span + 1) - lowestFirst + 1);
    const end = first + span;
    const sparedFirst = first + 1 + random.below(length - 1);
    const sparedEnd = sparedFirst + spared;
    let orderCount = 0;
    for (let at = 0; at < tour.orderCount; at++) if (tour.trip[at] === trip) orderCount++;
    const takeRate = orderCount > stops && random.chance(REMOVAL.thinning.rate) ? REMOVAL.thinning.part : 1;
    for (let at = tour.orderCount - 1; at >= 0; at--) {
      const pickup = pickupStop[at];
      const delivery = deliveryStop[at];
      const isHit =
        (pickup >= first && pickup < end && (pickup < sparedFirst || pickup >= sparedEnd)) ||
        (delivery >= first && delivery < end && (delivery < sparedFirst || delivery >= sparedEnd));
      if (isHit && !this.isPinned[tour.orders[at]] && (takeRate === 1 || random.chance(takeRate)))
        solution.unplan(tour, at);
    }
  }

  /** Those that ride together with an order that has been taken off. */
  private removeFellows(solution: Solution, tour: SearchTour): void {
    const groupOf = this.instance.company?.groupOf ?? [];
    for (let at = tour.orderCount - 1; at >= 0; at--) {
      const group = groupOf[tour.orders[at]];
      if (group !== NONE && solution.waiting.some((order) => groupOf[order] === group)) solution.unplan(tour, at);
    }
  }
}

/** Any order or, at `nearWaitingRate`, one that is left out, so that room is made where it is needed. */
export function pickCentre({ waiting, slotOf }: Solution, nearWaitingRate: number, random: Random): number {
  return waiting.length > 0 && random.chance(nearWaitingRate) ? random.pick(waiting) : random.below(slotOf.length);
}
