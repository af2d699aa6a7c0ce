import { soundBound } from '../../../core/bound.ts';
import { isBetter } from '../rules/score.ts';
import { valueOf } from './exact/objective.ts';
import type { IndexedPlan } from './indexed-plan.ts';

/** A bound this near the cost, as a share of it, is a proof: HiGHS itself is no more exact. */
const PROOF_TOLERANCE = 1e-7;

/** No plan's cost, plus `penalty` for each order that it leaves out, is less than `value`. */
export interface Bound {
  value: number;
  penalty: number;
}

/** The best plan so far, and what is proven about the best possible. */
export class Incumbent {
  plan: IndexedPlan;
  bound: Bound | null = null;
  private readonly onCall: (hasChanged: boolean) => void;

  /** `onCall` hears of every offer and bound, better or not, so that it can post news that it has held back. */
  constructor(plan: IndexedPlan, onCall: (hasChanged: boolean) => void = () => {}) {
    this.plan = plan;
    this.onCall = onCall;
  }

  /** On the cost. Null until it is also proven that no plan carries more orders. */
  get lowerBound(): number | null {
    const { cost, unplanned } = this.plan;
    if (cost === 0 && unplanned === 0) return 0;
    // A bound counts the orders that are left out, and does not tell the important ones from the others.
    if (!this.bound || (unplanned > 0 && this.plan.left.length > 1)) return null;
    const penalties = this.bound.penalty * unplanned;
    const bound = this.bound.value - penalties;
    if (bound >= cost * (1 - PROOF_TOLERANCE) - penalties * 1e-12) return cost;
    return bound > 0 ? bound : null;
  }

  get isProven(): boolean {
    return this.lowerBound === this.plan.cost;
  }

  offer(plan: IndexedPlan): void {
    const isNews = isBetter(plan, this.plan);
    if (isNews) this.plan = plan;
    if (isNews && this.bound && this.refutes(this.bound)) this.bound = null;
    this.onCall(isNews);
  }

  raiseBound(bound: Bound): void {
    const isNews = bound.value > (this.bound?.value ?? -Infinity) && !this.refutes(bound);
    if (isNews) this.bound = bound;
    this.onCall(isNews);
  }

  private refutes(bound: Bound): boolean {
    return soundBound(bound.value, valueOf(this.plan, bound)) === null;
  }
}
