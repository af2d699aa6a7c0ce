/**
 * Fits the orders on fewer trucks, after Christiaens and Vanden Berghe (2020). It counts how long each order has been
 * left out, and accepts any change that leaves out fewer orders, or ones that have waited less.
 */
import { leastBy, sum } from '../../../domain/collections.ts';
import type { Budget } from '../../toolkit/budget.ts';
import type { Random } from '../../toolkit/random.ts';
import type { Draft } from '../draft.ts';
import type { Instance } from '../instance.ts';
import { GreedyInsertion } from './recreate.ts';
import { StringRemoval } from './ruin.ts';
import { Solution } from './solution.ts';

const ITERATIONS_BETWEEN_LOOKS = 64;
const NEAR_ABSENT_RATE = 0.5;

export class FleetSqueeze {
  private readonly random: Random;
  private readonly solution: Solution;
  private readonly removal: StringRemoval;
  private readonly insertion: GreedyInsertion;
  private readonly absences: Float64Array;

  constructor(instance: Instance, random: Random) {
    this.random = random;
    this.solution = new Solution(instance);
    this.removal = new StringRemoval(instance, random);
    this.insertion = new GreedyInsertion(instance, random);
    this.absences = new Float64Array(instance.orders.length);
  }

  /** A plan that carries as many orders on one truck fewer; null if none was found. */
  withoutATruck(start: Draft, budget: Budget): Draft | null {
    const { solution } = this;
    if (start.routes.length < 2) return null;
    solution.load(start);
    const ranked = start.routes.map((route, slot) => ({ slot, size: route.orders.length * (1 + this.random.next()) }));
    solution.emptyTour(leastBy(ranked, ({ size }) => size).slot);
    return this.squeeze(start.routes.length - 1, start.unplanned, budget);
  }

  /** A plan that carries more orders; null if none was found. */
  withMoreOrders(start: Draft, budget: Budget): Draft | null {
    this.solution.load(start);
    return this.squeeze(Infinity, start.unplanned - 1, budget);
  }

  private squeeze(mostTours: number, mostUnplanned: number, budget: Budget): Draft | null {
    const { solution, absences, random } = this;
    const absence = (order: number): number => absences[order];
    absences.fill(1);
    solution.tally();
    solution.commit();
    while (!budget.isOver()) {
      budget.spend(ITERATIONS_BETWEEN_LOOKS);
      for (let step = 0; step < ITERATIONS_BETWEEN_LOOKS; step++) {
        const { unplanned, waiting } = solution;
        const waited = sum(waiting, absence);
        this.removal.ruin(
          solution,
          random.chance(NEAR_ABSENT_RATE) ? random.pick(waiting) : random.below(absences.length),
        );
        this.insertion.recreate(solution, mostTours);
        if (solution.unplanned <= mostUnplanned) return solution.toDraft();
        if (solution.unplanned < unplanned || sum(waiting, absence) <= waited) solution.commit();
        else solution.rollBack();
        for (const order of waiting) absences[order]++;
      }
    }
    return null;
  }
}
