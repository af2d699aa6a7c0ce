/** How annealing weighs a changed plan against the one before. */
import { sum } from '../../../../core/collections.ts';
import type { Instance } from '../../rules/instance.ts';
import { isBetter, scoreOf } from '../../rules/score.ts';
import type { IndexedPlan } from '../indexed-plan.ts';
import { PARAMETERS } from '../parameters.ts';
import { type Limits, NO_LIMITS } from './recreate.ts';
import type { Solution } from './solution.ts';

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
  private readonly threshold = scoreOf(0, 0);

  limitsFor({ cost, unplanned, unplannedLocked }: Solution, slack: number): Limits {
    const { threshold } = this;
    threshold.unplannedLocked = unplannedLocked;
    threshold.unplanned = unplanned;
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
    this.limits = { ...NO_LIMITS, mostTrips: start.trips.length, penalty: PENALTY.first * scale };
  }

  limitsFor(solution: Solution, slack: number): Limits {
    if (solution.unplanned === 0) this.limits.mostTrips = solution.tripCount;
    this.limits.cost = this.valueOf(solution) + slack;
    return this.limits;
  }

  accepts(solution: Solution): boolean {
    return solution.unplannedLocked === 0 && this.valueOf(solution) < this.limits.cost;
  }

  adapt({ unplanned }: Solution): void {
    const { limits, scale } = this;
    const penalty = limits.penalty * (unplanned > 0 ? PENALTY.rise : PENALTY.fall);
    limits.penalty = Math.min(PENALTY.most * scale, Math.max(PENALTY.least * scale, penalty));
  }

  /** A truck that stands idle while orders wait has saved nothing. */
  private valueOf({ cost, unplanned, tripCount, instance }: Solution): number {
    if (unplanned === 0) return cost;
    return cost + this.limits.penalty * unplanned + instance.types[0].fixedCost * (this.limits.mostTrips - tripCount);
  }
}

const fixedCostOf = ({ types }: Instance, { trips }: IndexedPlan): number =>
  sum(trips, (trip) => types[trip.typeIndex].fixedCost);

export function fixedCostsDominate(instance: Instance, plan: IndexedPlan): boolean {
  return fixedCostOf(instance, plan) > PARAMETERS.fleet.fixedCostShare * plan.cost;
}

/** What driving costs for one order: the size of a typical change. */
export function costPerOrder(instance: Instance, plan: IndexedPlan): number {
  const driving = plan.cost - fixedCostOf(instance, plan);
  return (driving > 0 ? driving : plan.cost) / Math.max(1, instance.orders.length - plan.unplanned) || 1;
}
