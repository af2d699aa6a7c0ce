/** Ruin and recreate under simulated annealing. */
import { sum } from '../../../domain/collections.ts';
import type { Budget } from '../../toolkit/budget.ts';
import type { Random } from '../../toolkit/random.ts';
import { type Draft, draftOf, isBetter } from '../draft.ts';
import type { Instance } from '../instance.ts';
import { GreedyInsertion } from './recreate.ts';
import type { RoutePool } from './route-pool.ts';
import { StringRemoval } from './ruin.ts';
import { Solution } from './solution.ts';

/** In units of what driving costs for one order. */
const FIRST_TEMPERATURE = 0.5;
const LAST_TEMPERATURE = 0.01;
const ITERATIONS_BETWEEN_LOOKS = 64;

export interface AnnealingOptions {
  /** Scales the first temperature. A low one polishes a plan without leaving it. */
  heat?: number;
  /** Takes the routes of every plan that is accepted. */
  pool?: RoutePool;
}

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
  improve(
    start: Draft,
    budget: Budget,
    onLook?: (best: Draft) => void,
    { heat = 1, pool }: AnnealingOptions = {},
  ): Draft {
    const { solution, random, instance } = this;
    const scale = costPerOrder(instance, start);
    const first = Math.max(LAST_TEMPERATURE, heat * FIRST_TEMPERATURE);
    let best = start;
    solution.load(start);
    while (!budget.isOver()) {
      const temperature = scale * first * (LAST_TEMPERATURE / first) ** budget.progress();
      for (let step = 0; step < ITERATIONS_BETWEEN_LOOKS; step++) {
        const { cost, unplanned } = solution;
        this.removal.ruin(solution, random.below(instance.orders.length));
        this.insertion.recreate(solution);
        const threshold = cost - temperature * Math.log(random.next());
        const isAccepted =
          solution.unplanned === unplanned ? solution.cost < threshold : solution.unplanned < unplanned;
        if (isAccepted && !solution.hasLostPin) {
          if (pool) for (const slot of solution.changed) pool.add(solution.tours[slot]);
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
