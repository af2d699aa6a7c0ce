/** Ruin and recreate under simulated annealing. */
import type { Budget } from '../../../../toolkit/budget.ts';
import type { Random } from '../../../../toolkit/random.ts';
import type { Instance } from '../../rules/instance.ts';
import { isBetter, OPTIONAL } from '../../rules/score.ts';
import { type IndexedPlan, indexedPlanOf } from '../indexed-plan.ts';
import { PARAMETERS } from '../parameters.ts';
import { type Acceptance, costPerOrder, fixedCostsDominate, OrdersFirst, PenalisedAbsence } from './acceptance.ts';
import { GreedyInsertion } from './recreate.ts';
import { retype } from './retype.ts';
import { pickCentre, StringRemoval } from './ruin.ts';
import { Solution } from './solution.ts';
import type { TourPool } from './tour-pool.ts';

const ANNEALING = PARAMETERS.annealing;

export interface Temperature {
  /** In units of what driving costs for one order. */
  start: number;
  /** The share of `start` that is left at the end. */
  fall: number;
}

export interface AnnealingOptions {
  /** A cool search polishes a plan without leaving it. */
  temperature?: Temperature;
  /** Takes the tours that the search meets. */
  pool?: TourPool;
}

export class Annealing {
  private readonly instance: Instance;
  private readonly random: Random;
  private readonly solution: Solution;
  private readonly removal: StringRemoval;
  private readonly insertion: GreedyInsertion;

  /** The instance needs at least one order and one vehicle type. */
  constructor(instance: Instance, random: Random) {
    this.instance = instance;
    this.random = random;
    this.solution = new Solution(instance);
    this.removal = new StringRemoval(instance, random);
    this.insertion = new GreedyInsertion(instance, random);
  }

  construct(): IndexedPlan {
    this.solution.load(indexedPlanOf(this.instance, []));
    this.insertion.complete(this.solution, this.solution.waiting);
    return this.solution.toIndexed();
  }

  /** Inserts what `start` leaves out, for as long as the budget lasts. */
  complete(start: IndexedPlan, budget: Budget): IndexedPlan {
    const { solution } = this;
    solution.load(start);
    const waiting = [...solution.waiting];
    while (waiting.length > 0 && !budget.isOver()) {
      this.insertion.complete(solution, waiting.splice(-ANNEALING.iterationsBetweenLooks));
      solution.commit();
    }
    return solution.toIndexed();
  }

  /** Cools once over the whole budget. `onLook` is called often with the best plan so far. */
  improve(
    start: IndexedPlan,
    budget: Budget,
    onLook?: (best: IndexedPlan) => void,
    { temperature = ANNEALING.temperatures.warm, pool }: AnnealingOptions = {},
  ): IndexedPlan {
    const { solution, random, instance } = this;
    const scale = costPerOrder(instance, start);
    const keepsFleet = instance.types.length === 1 && start.unplanned === 0 && fixedCostsDominate(instance, start);
    let best = start;
    solution.load(start);
    const isShort = solution.waiting.some(
      (order) => instance.rank[order] !== OPTIONAL && this.insertion.placement.fitsAlone(order),
    );
    const acceptance: Acceptance = isShort
      ? new OrdersFirst()
      : new PenalisedAbsence(instance, start, scale, keepsFleet);
    while (!budget.isOver()) {
      const meanSlack = scale * temperature.start * temperature.fall ** budget.progress();
      for (let step = 0; step < ANNEALING.iterationsBetweenLooks; step++) {
        const limits = acceptance.limitsFor(solution, random.allowance(meanSlack));
        if (!this.removal.ruin(solution, pickCentre(solution, ANNEALING.nearWaitingRate, random))) {
          solution.rollBack();
          continue;
        }
        if (instance.types.length > 1 && random.chance(ANNEALING.retypeRate)) retype(solution, random);
        if (this.insertion.recreate(solution, limits) && acceptance.accepts(solution)) {
          pool?.addChanged(solution);
          solution.commit();
          if (isBetter(solution, best)) best = solution.toIndexed();
        } else {
          if (pool && random.chance(ANNEALING.rejectedPoolRate)) pool.addChanged(solution);
          solution.rollBack();
        }
      }
      acceptance.adapt?.(solution);
      budget.spend(ANNEALING.iterationsBetweenLooks);
      onLook?.(best);
    }
    return best;
  }
}
