/** Puts the waiting orders back one by one, each where it adds least. */
import type { Random } from '../../../../toolkit/random.ts';
import type { Instance } from '../../rules/instance.ts';
import { PARAMETERS } from '../parameters.ts';
import { InsertionFinder } from './insertion.ts';
import { refill, type Solution } from './solution.ts';

const INSERTION = PARAMETERS.insertion;

const NONE: readonly number[] = [];

export interface Limits {
  mostTours: number;
  /** Of the routes and the penalties together. */
  cost: number;
  /** For each order that is left out. */
  penalty: number;
  /** Often, the orders that are lowest here go first. */
  priority: Float64Array | null;
}

export const NO_LIMITS: Readonly<Limits> = { mostTours: Infinity, cost: Infinity, penalty: 0, priority: null };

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
    const { vehicles } = this.instance;
    const { mostTours, priority } = limits;
    solution.tally();
    let room = limits.cost - solution.cost;
    refill(queue, solution.waiting);
    refill(solution.waiting, NONE);
    random.shuffle(queue);
    if (priority && random.chance(INSERTION.priorityRate)) sortBy(queue, priority);
    else if (!random.chance(INSERTION.randomSequenceRate)) sortBy(queue, random.pick(this.rankings));
    for (let index = 0; index < queue.length; index++) {
      const order = queue[index];
      const onTrust =
        index === 0 && vehicles.length > 1 && mostTours === Infinity && random.chance(INSERTION.newTruckRate);
      if (
        (onTrust && this.openTour(solution, order, random.below(vehicles.length))) ||
        this.insert(solution, order, mostTours)
      ) {
        room -= finder.delta;
      } else {
        solution.waiting.push(order);
        room -= limits.penalty;
      }
      // With several vehicle types, a smaller truck may yet make up for it.
      if (room < 0 && vehicles.length === 1) return false;
    }
    solution.rightSizeChanged();
    solution.tally();
    return true;
  }

  private openTour(solution: Solution, order: number, vehicle: number): boolean {
    const { finder } = this;
    const slot = solution.emptySlot();
    finder.reset();
    if (solution.hasSpare(vehicle)) finder.consider(solution.tours[slot], order, vehicle);
    if (finder.tour) solution.insert(slot, order, finder);
    return finder.tour !== null;
  }

  private insert(solution: Solution, order: number, mostTours: number): boolean {
    const { finder } = this;
    finder.defersEvaluation = true;
    this.findPlace(solution, order, mostTours);
    finder.defersEvaluation = false;
    if (!finder.confirm(order)) this.findPlace(solution, order, mostTours);
    if (finder.tour) solution.insert(solution.tours.indexOf(finder.tour), order, finder);
    return finder.tour !== null;
  }

  private findPlace(solution: Solution, order: number, mostTours: number): void {
    const { finder } = this;
    const { tours } = solution;
    const { vehicles } = this.instance;
    finder.reset();
    let tourCount = 0;
    for (let slot = 0; slot < tours.length; slot++) {
      const tour = tours[slot];
      if (tour.orderCount === 0) continue;
      tourCount++;
      finder.consider(tour, order, tour.vehicle);
      for (let vehicle = 0; vehicle < vehicles.length; vehicle++) {
        // A cheaper vehicle waits for the end: the room in this one may yet be wanted.
        const isStepUp = vehicle !== tour.vehicle && tour.drives[vehicle].cost >= tour.cost;
        if (isStepUp && solution.hasSpare(vehicle)) finder.consider(tour, order, vehicle);
      }
    }
    if (tourCount < mostTours) {
      const empty = tours[solution.emptySlot()];
      for (let vehicle = 0; vehicle < vehicles.length; vehicle++) {
        if (solution.hasSpare(vehicle)) finder.consider(empty, order, vehicle);
      }
    }
  }
}

function rankingsOf(instance: Instance): Float64Array[] {
  const { vehicles, supplier, destination, start, end, stride, kg, pickupFrom, deliverBy } = instance;
  const rank = (value: (order: number) => number): Float64Array => kg.map((_, order) => value(order));
  const share = (order: number): number =>
    Math.min(
      ...vehicles.map((vehicle) => Math.max(vehicle.metres[order] / vehicle.deckMetres, kg[order] / vehicle.payload)),
    );
  const trip = (order: number): number => {
    const minutes = (from: number, to: number): number => vehicles[0].legMinutes[from * stride + to];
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
