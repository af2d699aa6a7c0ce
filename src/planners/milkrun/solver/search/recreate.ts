/** Puts the waiting orders back one by one, each where it adds least. */
import type { Random } from '../../../../toolkit/random.ts';
import type { Instance } from '../../rules/instance.ts';
import { PARAMETERS } from '../parameters.ts';
import { InsertionFinder } from './insertion.ts';
import { refill, type Solution } from './solution.ts';

const INSERTION = PARAMETERS.insertion;

const NONE: readonly number[] = [];

export interface Limits {
  mostTrips: number;
  /** Of the trips and the penalties together. */
  cost: number;
  /** For each order that is left out. */
  penalty: number;
  /** Often, the orders that are lowest here go first. */
  priority: Float64Array | null;
}

export const NO_LIMITS: Readonly<Limits> = { mostTrips: Infinity, cost: Infinity, penalty: 0, priority: null };

export class GreedyInsertion {
  private readonly instance: Instance;
  private readonly random: Random;
  private readonly finder: InsertionFinder;
  /** Ways to rank the orders, lowest first. */
  private readonly rankings: Float64Array[];
  private readonly queue: number[] = [];

  constructor(instance: Instance, random: Random, blinkRate = INSERTION.blinkRate) {
    this.instance = instance;
    this.random = random;
    this.finder = new InsertionFinder(instance, random);
    this.finder.blinkRate = blinkRate;
    this.rankings = rankingsOf(instance);
  }

  /** Returns false, with the plan half made, as soon as it is plain that it will cost more than `limits.cost`. */
  recreate(solution: Solution, limits: Limits = NO_LIMITS): boolean {
    const { queue, random, finder } = this;
    const { types } = this.instance;
    const { mostTrips, priority } = limits;
    solution.tally();
    let room = limits.cost - solution.cost;
    refill(queue, solution.waiting);
    refill(solution.waiting, NONE);
    random.shuffle(queue);
    if (priority && random.chance(INSERTION.priorityRate)) sortBy(queue, priority);
    else if (!random.chance(INSERTION.randomSequenceRate)) sortBy(queue, random.pick(this.rankings));
    for (let index = 0; index < queue.length; index++) {
      const order = queue[index];
      const opensTruck =
        index === 0 && types.length > 1 && mostTrips === Infinity && random.chance(INSERTION.newTruckRate);
      if (
        (opensTruck && this.openTrip(solution, order, random.below(types.length))) ||
        this.insert(solution, order, mostTrips)
      ) {
        room -= finder.delta;
      } else {
        solution.waiting.push(order);
        room -= limits.penalty;
      }
      // With several vehicle types, a smaller truck may yet make up for it.
      if (room < 0 && types.length === 1) return false;
    }
    solution.rightSizeChanged();
    solution.tally();
    return true;
  }

  private openTrip(solution: Solution, order: number, typeIndex: number): boolean {
    const { finder } = this;
    const slot = solution.emptySlot();
    finder.reset();
    if (solution.hasSpare(typeIndex)) finder.consider(solution.trips[slot], order, typeIndex);
    if (finder.trip) solution.insert(slot, order, finder);
    return finder.trip !== null;
  }

  private insert(solution: Solution, order: number, mostTrips: number): boolean {
    const { finder } = this;
    finder.defersEvaluation = true;
    this.findPlace(solution, order, mostTrips);
    finder.defersEvaluation = false;
    if (!finder.confirm(order)) this.findPlace(solution, order, mostTrips);
    if (finder.trip) solution.insert(solution.trips.indexOf(finder.trip), order, finder);
    return finder.trip !== null;
  }

  private findPlace(solution: Solution, order: number, mostTrips: number): void {
    const { finder } = this;
    const { trips } = solution;
    const { types } = this.instance;
    finder.reset();
    let tripCount = 0;
    for (let slot = 0; slot < trips.length; slot++) {
      const trip = trips[slot];
      if (trip.orderCount === 0) continue;
      tripCount++;
      finder.consider(trip, order, trip.typeIndex);
      if (types.length === 1) continue;
      const { cost, evaluations } = trip;
      for (let typeIndex = 0; typeIndex < types.length; typeIndex++) {
        // A cheaper vehicle type waits for the end: the room in this one may yet be wanted.
        const isStepUp = typeIndex !== trip.typeIndex && evaluations[typeIndex].cost >= cost;
        if (isStepUp && solution.hasSpare(typeIndex)) finder.consider(trip, order, typeIndex);
      }
    }
    if (tripCount < mostTrips) {
      const empty = trips[solution.emptySlot()];
      for (let typeIndex = 0; typeIndex < types.length; typeIndex++) {
        if (solution.hasSpare(typeIndex)) finder.consider(empty, order, typeIndex);
      }
    }
  }
}

function rankingsOf(instance: Instance): Float64Array[] {
  const { types, supplier, destination, start, end, stride, kg, pickupFrom, deliverBy } = instance;
  const rank = (value: (order: number) => number): Float64Array => kg.map((_, order) => value(order));
  const share = (order: number): number =>
    Math.min(...types.map((type) => Math.max(type.metres[order] / type.deckMetres, kg[order] / type.payload)));
  const trip = (order: number): number => {
    const minutes = (from: number, to: number): number => types[0].legMinutes[from * stride + to];
    return (
      minutes(start, supplier[order]) + minutes(supplier[order], destination[order]) + minutes(destination[order], end)
    );
  };
  return [
    rank((order) => -share(order)),
    rank((order) => -trip(order)),
    rank(trip),
    rank((order) => deliverBy[order] - pickupFrom[order] - trip(order)),
    rank((order) => pickupFrom[order]),
    rank((order) => -deliverBy[order]),
  ];
}

/** Insertion sort: the lists are short, and it allocates nothing. */
function sortBy(orders: number[], rank: Float64Array): void {
  for (let index = 1; index < orders.length; index++) {
    const order = orders[index];
    let at = index;
    for (; at > 0 && rank[orders[at - 1]] > rank[order]; at--) orders[at] = orders[at - 1];
    orders[at] = order;
  }
}
