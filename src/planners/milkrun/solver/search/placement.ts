/** Puts one order where it adds least, on whichever truck and vehicle type that is. */
import type { Random } from '../../../../toolkit/random.ts';
import { NONE } from '../../rules/company.ts';
import type { Instance } from '../../rules/instance.ts';
import type { CompiledType } from '../../rules/vehicle-type.ts';
import { PARAMETERS } from '../parameters.ts';
import { InsertionFinder } from './insertion.ts';
import { Neighbours } from './neighbours.ts';
import { SearchTour } from './search-tour.ts';
import { type Solution, UNPLANNED } from './solution.ts';

const INSERTION = PARAMETERS.insertion;

/** Its ways of placing return what the order adds, which is infinite if it stays out. */
export class Placement {
  private readonly instance: Instance;
  private readonly random: Random;
  private readonly finder: InsertionFinder;
  private readonly neighbours: Neighbours;
  private readonly shortlistSize: number;
  private readonly hasSeveralTrips: boolean;
  /** By vehicle type: equal for those that only room, access and price tell apart. */
  private readonly timing: number[];
  /** By slot: the last search that has looked at it. */
  private readonly seenIn: Int32Array;
  private searches = 0;

  constructor(instance: Instance, random: Random, blinkRate: number) {
    const { types } = instance;
    this.instance = instance;
    this.random = random;
    this.finder = new InsertionFinder(instance, random);
    this.finder.blinkRate = blinkRate;
    this.neighbours = Neighbours.of(instance);
    this.shortlistSize = types.some((type) => type.hasClockRules) ? INSERTION.shortlist : 1;
    this.hasSeveralTrips = types.some((type) => type.maxTrips > 1);
    const timings = types.map(timingOf);
    this.timing = timings.map((timing) => timings.indexOf(timing));
    this.seenIn = new Int32Array(instance.orders.length + 1);
  }

  /** For less than `limit`, and on a further truck only while there are fewer than `mostTours`. */
  anywhere(solution: Solution, order: number, limit: number, mostTours: number): number {
    const { finder, shortlistSize } = this;
    finder.reset(limit, shortlistSize);
    this.showAll(solution, order, mostTours);
    const added = this.apply(solution, order, limit);
    if (added < Infinity || finder.shortlist.count < shortlistSize) return added;
    // All that seemed best break a rule after all.
    finder.reset(limit);
    this.showAll(solution, order, mostTours);
    return this.apply(solution, order, limit);
  }

  /** On a tour that has just changed or that passes near the order, unless a truck of its own looks cheaper. */
  nearby(solution: Solution, order: number, limit: number): number {
    const { finder, seenIn } = this;
    const { changed, slotOf, tours } = solution;
    const calls = this.neighbours.of(2 * order);
    const search = ++this.searches;
    finder.reset(limit, this.shortlistSize);
    for (let rank = -changed.length; rank < calls.length && rank < INSERTION.near.neighbours; rank++) {
      const slot = rank < 0 ? changed[-1 - rank] : slotOf[calls[rank] >> 1];
      if (slot === UNPLANNED || seenIn[slot] === search || tours[slot].orderCount === 0) continue;
      seenIn[slot] = search;
      this.show(solution, tours[slot], order);
    }
    this.showEmpty(solution, order);
    return finder.best?.tour?.orderCount ? this.apply(solution, order, limit) : Infinity;
  }

  /** A new truck or trip pays only once it is full, which no single insertion shows. So now and then one is sent on trust. */
  onTrust(solution: Solution, order: number, mayOpenTour: boolean): number {
    const { finder, random } = this;
    const { types } = this.instance;
    const { tours } = solution;
    finder.reset(Infinity, 1);
    if (types.length > 1 && mayOpenTour && random.chance(INSERTION.newTruckRate)) {
      const typeIndex = random.below(types.length);
      if (solution.hasSpare(typeIndex)) finder.considerNewTrips(tours[solution.emptySlot()], order, typeIndex);
    } else if (this.hasSeveralTrips && random.chance(INSERTION.newTripRate)) {
      for (let count = 0, first = random.below(tours.length); count < tours.length; count++) {
        const tour = tours[(first + count) % tours.length];
        if (tour.orderCount > 0) finder.considerNewTrips(tour, order, tour.typeIndex);
      }
    }
    return this.apply(solution, order, Infinity);
  }

  /** Whether some truck could carry the order if it had nothing else to do. */
  fitsAlone(order: number): boolean {
    const { finder, instance } = this;
    const empty = new SearchTour(instance);
    empty.growing = instance.company?.groupOf[order] ?? NONE;
    empty.refresh();
    finder.reset();
    instance.types.forEach((_, typeIndex) => finder.considerNewTrips(empty, order, typeIndex));
    return finder.best !== null;
  }

  private apply(solution: Solution, order: number, limit: number): number {
    const { shortlist } = this.finder;
    const best = shortlist.settle(order, limit);
    if (!best) return Infinity;
    const { changed } = shortlist;
    const slot = solution.tours.indexOf(best.tour as SearchTour);
    shortlist.changed = solution.replace(slot, changed, changed.orderCount - 1);
    return best.delta;
  }

  /** The changed tours come first, since the order most likely belongs there. Ties go to the first, so any may be next. */
  private showAll(solution: Solution, order: number, mostTours: number): void {
    const { seenIn } = this;
    const { tours, changed } = solution;
    const search = ++this.searches;
    let tourCount = 0;
    let next = this.random.below(tours.length);
    for (let count = -changed.length; count < tours.length; count++) {
      if (count >= 0 && ++next === tours.length) next = 0;
      const slot = count < 0 ? changed[-1 - count] : next;
      if (seenIn[slot] === search || tours[slot].orderCount === 0) continue;
      seenIn[slot] = search;
      tourCount++;
      this.show(solution, tours[slot], order);
    }
    if (tourCount < mostTours) this.showEmpty(solution, order);
  }

  private show(solution: Solution, tour: SearchTour, order: number): void {
    const { finder, timing } = this;
    const { types, isPhased, kg } = this.instance;
    finder.consider(tour, order, tour.typeIndex);
    if (types.length === 1) return;
    const lacksRoom = !hasRoom(tour, order);
    const leastKg = isPhased && tour.tripCount === 1 ? tour.tripKg[0] + kg[order] : 0;
    for (let typeIndex = 0; typeIndex < types.length; typeIndex++) {
      if (!lacksRoom && timing[typeIndex] === timing[tour.typeIndex]) continue;
      const type = types[typeIndex];
      if (typeIndex === tour.typeIndex || solution.used[typeIndex] >= type.count) continue;
      if ((leastKg > type.payload && type.maxTrips === 1) || type.metres[order] === Infinity) continue;
      // A cheaper vehicle type waits for the end: the room in this one may yet be wanted.
      const more = tour.evaluationOn(typeIndex).cost - tour.cost;
      if ((more >= 0 || lacksRoom) && more < finder.limit) finder.consider(tour, order, typeIndex);
    }
  }

  private showEmpty(solution: Solution, order: number): void {
    const { types } = this.instance;
    let empty: SearchTour | undefined;
    for (let typeIndex = 0; typeIndex < types.length; typeIndex++) {
      if (!solution.hasSpare(typeIndex) || types[typeIndex].fixedCost >= this.finder.limit) continue;
      empty ??= solution.tours[solution.emptySlot()];
      this.finder.considerNewTrips(empty, order, typeIndex);
    }
  }
}

function timingOf(type: CompiledType): string {
  const { row, shiftStart, shiftEnd, maxShift, maxStops, maxTrips } = type;
  const ownRules = type.hasClockRules || type.legKm ? row.id : null;
  return JSON.stringify([
    row.speed_kmh,
    row.start,
    row.end,
    shiftStart,
    shiftEnd,
    maxShift,
    maxStops,
    maxTrips,
    ownRules,
  ]);
}

/** On each of its trips, wherever the order is put. */
function hasRoom(tour: SearchTour, order: number): boolean {
  const { metres, deckMetres, payload } = tour.instance.types[tour.typeIndex];
  const { tripMetres } = tour.evaluationOn(tour.typeIndex);
  for (let trip = 0; trip < tour.tripCount; trip++) {
    if (tour.tripKg[trip] + tour.instance.kg[order] > payload || tripMetres[trip] + metres[order] > deckMetres)
      return false;
  }
  return true;
}
