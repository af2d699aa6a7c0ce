/**
 * Fits the orders on fewer trucks. As in Christiaens and Vanden Berghe (2020), an order weighs more the longer it is
 * left out, until it pushes another out. Driving counts too, since short tours leave the time to take one more.
 */
import { leastBy } from '../../../../core/collections.ts';
import type { Budget } from '../../../../toolkit/budget.ts';
import type { Random } from '../../../../toolkit/random.ts';
import type { Instance } from '../../rules/instance.ts';
import { isLocked } from '../../rules/locks.ts';
import { OPTIONAL } from '../../rules/score.ts';
import type { IndexedPlan } from '../indexed-plan.ts';
import { PARAMETERS } from '../parameters.ts';
import { costPerOrder } from './acceptance.ts';
import { GreedyInsertion, NO_LIMITS } from './recreate.ts';
import { pickCentre, StringRemoval } from './ruin.ts';
import { Solution } from './solution.ts';
import type { TourPool } from './tour-pool.ts';

const FLEET = PARAMETERS.fleet;
const { iterationsBetweenLooks } = PARAMETERS.annealing;

export class FleetSqueeze {
  /** By how many orders the last attempt fell short, when it came nearest. */
  shortfall = 0;
  private readonly random: Random;
  private readonly solution: Solution;
  private readonly removal: StringRemoval;
  private readonly insertion: GreedyInsertion;
  private readonly pool: TourPool | undefined;

  constructor(instance: Instance, random: Random, pool?: TourPool) {
    this.random = random;
    this.pool = pool;
    this.solution = new Solution(instance);
    this.removal = new StringRemoval(instance, random, FLEET.removalSize);
    this.insertion = new GreedyInsertion(instance, random, FLEET.blinkRate);
  }

  /** A plan that carries as many orders on one truck fewer; null if none was found. */
  withoutATruck(start: IndexedPlan, budget: Budget): IndexedPlan | null {
    const { solution } = this;
    const ranked = start.tours.flatMap(({ orders }, slot) =>
      orders.some((order) => isLocked(solution.instance, order))
        ? []
        : { slot, size: orders.length * (1 + this.random.next()) },
    );
    this.shortfall = Infinity;
    if (start.tours.length < 2 || ranked.length === 0) return null;
    solution.load(start);
    solution.emptyTour(leastBy(ranked, ({ size }) => size).slot);
    return this.squeeze(start, start.tours.length - 1, start.unplanned, budget);
  }

  /** A plan that carries more orders; null if none was found. */
  withMoreOrders(start: IndexedPlan, budget: Budget): IndexedPlan | null {
    this.solution.load(start);
    return this.squeeze(start, Infinity, start.unplanned - 1, budget);
  }

  private squeeze(start: IndexedPlan, mostTours: number, mostUnplanned: number, budget: Budget): IndexedPlan | null {
    const { solution, random } = this;
    const { instance, waiting, used } = solution;
    const scale = costPerOrder(instance, start);
    // Weights are negative, so that the heaviest rank first.
    const priority = new Float64Array(instance.orders.length).fill(-FLEET.firstWeight);
    const limits = { ...NO_LIMITS, mostTours, priority };
    const burden = (): number => {
      let driving = solution.cost;
      for (let typeIndex = 0; typeIndex < used.length; typeIndex++)
        driving -= used[typeIndex] * instance.types[typeIndex].fixedCost;
      let total = driving / scale;
      for (const order of waiting) if (instance.rank[order] !== OPTIONAL) total -= priority[order];
      return total;
    };
    solution.tally();
    solution.commit();
    this.shortfall = Infinity;
    while (!budget.isOver()) {
      budget.spend(iterationsBetweenLooks);
      for (let step = 0; step < iterationsBetweenLooks; step++) {
        const threshold = burden() - FLEET.temperature * Math.log(random.next());
        const holds = this.removal.ruin(solution, pickCentre(solution, FLEET.nearWaitingRate, random));
        if (holds) this.insertion.recreate(solution, limits);
        if (!holds || solution.hasLostLocked) {
          solution.rollBack();
          continue;
        }
        this.shortfall = Math.min(this.shortfall, solution.unplanned - mostUnplanned);
        if (this.shortfall <= 0) return solution.toIndexed();
        if (burden() <= threshold) {
          this.pool?.addChanged(solution);
          solution.commit();
        } else solution.rollBack();
        for (const order of waiting) priority[order] -= FLEET.weightPerAbsence;
      }
    }
    return null;
  }
}
