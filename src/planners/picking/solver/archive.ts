import { selectOffered } from '../choice.ts';
import type { PickingProblem } from '../model.ts';
import type { IndexedPlan } from './indexed-plan.ts';
import { PARAMETERS } from './parameters.ts';

const { archive: ARCHIVE } = PARAMETERS;

/** Sums that are kept up move by move drift by about this share. */
const ROUNDING = 1e-10;

/** The plans that no other found so far beats in both objectives, fastest first. */
export class Archive {
  plans: IndexedPlan[] = [];
  /** Counts the changes. */
  version = 0;
  private readonly problem: PickingProblem;

  constructor(problem: PickingProblem) {
    this.problem = problem;
  }

  wants(deliveryTime: number, cost: number): boolean {
    const asFast = this.countUpTo(deliveryTime + slack(deliveryTime));
    return asFast === 0 || cost + slack(cost) < this.plans[asFast - 1].cost;
  }

  offer(plan: IndexedPlan): void {
    const { deliveryTime, cost } = plan;
    if (!this.wants(deliveryTime, cost)) return;
    const first = this.countUpTo(deliveryTime - slack(deliveryTime));
    let end = first;
    while (end < this.plans.length && this.plans[end].cost >= cost - slack(cost)) end++;
    this.plans.splice(first, end - first, plan);
    this.version++;
    if (this.plans.length > ARCHIVE.most)
      this.plans = selectOffered(this.plans, this.problem, ARCHIVE.keptPart * ARCHIVE.most);
  }

  private countUpTo(deliveryTime: number): number {
    let low = 0;
    for (let high = this.plans.length; low < high;) {
      const middle = (low + high) >> 1;
      if (this.plans[middle].deliveryTime <= deliveryTime) low = middle + 1;
      else high = middle;
    }
    return low;
  }
}

const slack = (value: number): number => 1e-7 + ROUNDING * Math.abs(value);
