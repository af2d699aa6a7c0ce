/** How annealing weighs a changed plan against the one before. */
import { sum } from '../../../../core/collections.ts';
import type { Instance } from '../../rules/instance.ts';
import { isBetter } from '../../rules/score.ts';
import type { IndexedPlan } from '../indexed-plan.ts';
import { PARAMETERS } from '../parameters.ts';
import { type Limits, NO_LIMITS } from './recreate.ts';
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
 * On a fleet that was hard to fit, nearly every change would need another truck. This keeps the fleet, and lets orders
 * stay out for a while, at a price that rises until it brings them back. It is for a single vehicle type.
 */
export class SameFleet implements Acceptance {
  private readonly limits: Limits;
  private readonly scale: number;

  constructor(start: IndexedPlan, scale: number) {
    this.scale = scale;
    this.limits = { ...NO_LIMITS, mostTours: start.tours.length, penalty: PENALTY.first * scale };
  }

  limitsFor(solution: Solution, slack: number): Limits {
    if (solution.unplanned === 0) this.limits.mostTours = solution.tourCount;
    this.limits.cost = this.valueOf(solution) + slack;
    return this.limits;
  }

  accepts(solution: Solution): boolean {
    return !solution.hasLostLocked && this.valueOf(solution) < this.limits.cost;
  }

  adapt({ unplanned }: Solution): void {
    const { limits, scale } = this;
    const penalty = limits.penalty * (unplanned > 0 ? PENALTY.rise : PENALTY.fall);
    limits.penalty = Math.min(PENALTY.most * scale, Math.max(PENALTY.least * scale, penalty));
  }

  /** A truck that stands idle while orders wait has saved nothing. */
  private valueOf({ cost, unplanned, tourCount, instance }: Solution): number {
    if (unplanned === 0) return cost;
    return cost + this.limits.penalty * unplanned + instance.types[0].fixedCost * (this.limits.mostTours - tourCount);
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
