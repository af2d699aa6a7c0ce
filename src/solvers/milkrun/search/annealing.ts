/** Ruin and recreate under simulated annealing. */
import { sum } from '../../../domain/collections.ts';
import type { Budget } from '../../toolkit/budget.ts';
import type { Random } from '../../toolkit/random.ts';
import { type Draft, draftOf, isBetter } from '../draft.ts';
import type { Instance } from '../instance.ts';
import { GreedyInsertion } from './recreate.ts';
import { StringRemoval } from './ruin.ts';
import { Solution } from './solution.ts';

/** In units of what driving costs for one order. */
const FIRST_TEMPERATURE = 0.5;
const LAST_TEMPERATURE = 0.01;
const ITERATIONS_BETWEEN_LOOKS = 64;

export class Annealing {
  private readonly instance: Instance;
  private readonly random: Random;
  private readonly solution: Solution;
  private readonly removal: StringRemoval;
  private readonly insertion: GreedyInsertion;

  /**
   * The instance needs at least one order and one vehicle. A `pinned` order stays on the route that it has at the
   * start, and that route keeps its vehicle type.
   */
  constructor(instance: Instance, random: Random, pinned: ReadonlySet<number> = new Set()) {
    this.instance = instance;
    this.random = random;
    this.solution = new Solution(instance, pinned);
    this.removal = new StringRemoval(instance, random);
    this.insertion = new GreedyInsertion(instance, random);
  }

  construct(): Draft {
    this.solution.load(draftOf(this.instance, []));
    this.insertion.recreate(this.solution);
    return this.solution.toDraft();
  }

  /** Cools once over the whole budget. `onLook` is called often with the best draft so far. */
  improve(start: Draft, budget: Budget, onLook?: (best: Draft) => void): Draft {
    const { solution, random, instance } = this;
    const scale = costPerOrder(instance, start);
    let best = start;
    solution.load(start);
    while (!budget.isOver()) {
      const temperature = scale * FIRST_TEMPERATURE * (LAST_TEMPERATURE / FIRST_TEMPERATURE) ** budget.progress();
      for (let step = 0; step < ITERATIONS_BETWEEN_LOOKS; step++) {
        const { cost, unplanned } = solution;
        this.removal.ruin(solution, random.below(instance.orders.length));
        this.insertion.recreate(solution);
        const threshold = cost - temperature * Math.log(random.next());
        const isAccepted =
          solution.unplanned === unplanned ? solution.cost < threshold : solution.unplanned < unplanned;
        if (isAccepted && !solution.hasLostPin) {
          solution.commit();
          if (isBetter(solution, best)) best = solution.toDraft();
        } else solution.rollBack();
      }
      budget.spend(ITERATIONS_BETWEEN_LOOKS);
      onLook?.(best);
    }
    return best;
  }
}

function costPerOrder(instance: Instance, draft: Draft): number {
  const driving = draft.cost - sum(draft.routes, (route) => instance.vehicles[route.vehicle].fixedCost);
  return (driving > 0 ? driving : draft.cost) / Math.max(1, instance.orders.length - draft.unplanned);
}
