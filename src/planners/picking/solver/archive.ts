import { offered } from '../choice.ts';
import type { PickingProblem } from '../model.ts';
import type { Draft } from './draft.ts';
import { PARAMETERS } from './parameters.ts';

const { archive: ARCHIVE } = PARAMETERS;

/** Sums that are kept up move by move drift by about this share. */
const ROUNDING = 1e-10;

/** The drafts that no other found so far beats in both objectives, fastest first. */
export class Archive {
  drafts: Draft[] = [];
  /** Counts the changes. */
  version = 0;
  private readonly problem: PickingProblem;

  constructor(problem: PickingProblem) {
    this.problem = problem;
  }

  wants(deliveryTime: number, cost: number): boolean {
    const asFast = this.countUpTo(deliveryTime + slack(deliveryTime));
    return asFast === 0 || cost + slack(cost) < this.drafts[asFast - 1].cost;
  }

  offer(draft: Draft): void {
    const { deliveryTime, cost } = draft;
    if (!this.wants(deliveryTime, cost)) return;
    const first = this.countUpTo(deliveryTime - slack(deliveryTime));
    let end = first;
    while (end < this.drafts.length && this.drafts[end].cost >= cost - slack(cost)) end++;
    this.drafts.splice(first, end - first, draft);
    this.version++;
    if (this.drafts.length > ARCHIVE.most)
      this.drafts = offered(this.drafts, this.problem, ARCHIVE.keptPart * ARCHIVE.most);
  }

  private countUpTo(deliveryTime: number): number {
    let low = 0;
    for (let high = this.drafts.length; low < high;) {
      const middle = (low + high) >> 1;
      if (this.drafts[middle].deliveryTime <= deliveryTime) low = middle + 1;
      else high = middle;
    }
    return low;
  }
}

const slack = (value: number): number => 1e-7 + ROUNDING * Math.abs(value);
