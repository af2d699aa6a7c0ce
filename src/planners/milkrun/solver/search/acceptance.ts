/** How annealing weighs a changed plan against the one before. */
import { sum } from '../../../../core/collections.ts';
import type { Instance } from '../../rules/instance.ts';
import { isBetter, OPTIONAL } from '../../rules/score.ts';
import type { IndexedPlan } from '../indexed-plan.ts';
import { PARAMETERS } from '../parameters.ts';
import { sizesOf } from './rankings.ts';
import { type Limits, NO_LIMITS, penaltyOf } from './recreate.ts';
import { refill, type Solution } from './solution.ts';

const PENALTY = PARAMETERS.annealing.penalty;

export interface Acceptance {
  /** Before a change. `slack` is how much worse it may make the plan. */
  limitsFor(solution: Solution, slack: number): Limits;
  /** After it. */
  accepts(solution: Solution): boolean;
  /** Now and then. */
  adapt?(solution: Solution): void;
}

/** More orders planned always wins, and then cost decides. */
export class OrdersFirst implements Acceptance {
  private readonly limits = { ...NO_LIMITS };
  private readonly threshold = { left: [] as number[], cost: 0 };

  limitsFor({ cost, unplanned, left }: Solution, slack: number): Limits {
    const { threshold } = this;
    refill(threshold.left, left);
    threshold.cost = cost + slack;
    this.limits.cost = unplanned === 0 ? threshold.cost : Infinity;
    return this.limits;
  }

  accepts(solution: Solution): boolean {
    return isBetter(solution, this.threshold);
  }
}

/**
 * On a tight fleet, nearly every change would need another truck. This lets orders stay out for a while, at a price that
 * rises until it brings them back. With `keepsFleet`, which is for a single vehicle type, it sends no further truck either.
 */
export class PenalisedAbsence implements Acceptance {
  private readonly limits: Limits;
  private readonly scale: number;
  private readonly keepsFleet: boolean;
  /** By order. */
  private readonly bySize: Float64Array;
  private readonly weights: Float64Array;
  /** So many orders stay out in any case. */
  private unplanned: number;
  private steps = 0;
  private stepsShort = 0;

  constructor(instance: Instance, start: IndexedPlan, scale: number, keepsFleet: boolean) {
    this.scale = scale;
    this.keepsFleet = keepsFleet;
    this.unplanned = start.unplanned;
    const sizes = sizesOf(instance);
    const mean = sum(sizes, Number) / sizes.length || 1;
    this.bySize = sizes.map((size) => 1 - PENALTY.bySize + (PENALTY.bySize * size) / mean);
    const weights = (this.weights = this.bySize.slice());
    const mostTours = keepsFleet ? start.tours.length : Infinity;
    this.limits = { ...NO_LIMITS, mostTours, penalty: PENALTY.first * scale, weights };
  }

  limitsFor(solution: Solution, slack: number): Limits {
    this.unplanned = Math.min(this.unplanned, solution.unplanned);
    this.steps++;
    if (solution.unplanned > this.unplanned) this.stepsShort++;
    else if (this.keepsFleet) this.limits.mostTours = solution.tourCount;
    this.limits.cost = this.valueOf(solution) + slack;
    return this.limits;
  }

  accepts(solution: Solution): boolean {
    return (
      !solution.hasLostLocked && (solution.unplanned < this.unplanned || this.valueOf(solution) < this.limits.cost)
    );
  }

  /** An order that stays out weighs ever more, so that the plan does not settle around its absence. */
  adapt({ waiting }: Solution): void {
    const { limits, scale, weights, bySize } = this;
    for (let order = 0; order < weights.length; order++)
      weights[order] += (bySize[order] - weights[order]) * PENALTY.absence.fade;
    for (const order of waiting) weights[order] += PENALTY.absence.rise;
    const short = this.stepsShort / this.steps;
    const penalty = limits.penalty * PENALTY.pace ** (short - PENALTY.shortShare);
    limits.penalty = Math.min(PENALTY.most * scale, Math.max(PENALTY.least * scale, penalty));
    this.steps = this.stepsShort = 0;
  }

  /** A truck that stands idle while orders wait has saved nothing. */
  private valueOf({ cost, unplanned, tourCount, instance, waiting }: Solution): number {
    if (unplanned === 0) return cost;
    for (const order of waiting) if (instance.rank[order] !== OPTIONAL) cost += penaltyOf(this.limits, order);
    return this.keepsFleet ? cost + instance.types[0].fixedCost * (this.limits.mostTours - tourCount) : cost;
  }
}

const fixedCostOf = ({ types }: Instance, { tours }: IndexedPlan): number =>
  sum(tours, (tour) => types[tour.typeIndex].fixedCost);

export function fixedCostsDominate(instance: Instance, plan: IndexedPlan): boolean {
  return fixedCostOf(instance, plan) > PARAMETERS.fleet.fixedCostShare * plan.cost;
}

/** What driving costs for one order: the size of a typical change. */
export function costPerOrder(instance: Instance, plan: IndexedPlan): number {
  const driving = plan.cost - fixedCostOf(instance, plan);
  return (driving > plan.cost * 1e-9 ? driving : plan.cost) / Math.max(1, instance.orders.length - plan.unplanned) || 1;
}
