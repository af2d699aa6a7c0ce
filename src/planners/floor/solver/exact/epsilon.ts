/** The ε-constraint method: the shortest walk for each limit on the room in use and on satisfaction. */
import { TOLERANCE } from '../../../../core/planner.ts';
import type { Budget } from '../../../../toolkit/budget.ts';
import type { Highs } from '../../../../toolkit/highs.ts';
import type { Point } from '../archive.ts';
import type { Run } from '../run.ts';
import { solveModel } from './model.ts';

/** `best` is absent where no layout keeps the limits. */
interface Proof {
  leastScore: number;
  mostRoom: number;
  best?: Point;
}

export class EpsilonConstraint {
  private readonly highs: Highs;
  private readonly run: Run;
  private readonly proofs: Proof[] = [];

  constructor(highs: Highs, run: Run) {
    this.highs = highs;
    this.run = run;
  }

  /**
   * One pass over the limits, in which no model gets more than `share` of what is left of the budget. It skips the
   * lowest `skipped` part of the levels of satisfaction, and with `givesUp` it ends at the first model that it
   * cannot prove. Returns whether the archive is proven to be the whole front.
   */
  sweep(budget: Budget, share: number, { skipped = 0, givesUp = false }): boolean {
    const { instance, archive } = this.run;
    budget.enter('exact front');
    const levels = instance.scoreLevels(archive.placedRetailers());
    const leastRoom = instance.leastRoom(instance.totalDemand - archive.missing);
    let isExact = skipped === 0;
    for (let mostRoom = Infinity; mostRoom >= leastRoom - TOLERANCE;) {
      let widest = -Infinity;
      for (let level = Math.floor(skipped * levels.length); level >= 0 && level < levels.length;) {
        if (budget.isOver()) return false;
        if (!this.solve(levels[level], mostRoom, budget.part(share))) isExact = false;
        if (givesUp && !isExact) return false;
        const best = archive.best(levels[level], mostRoom);
        if (!best) break;
        widest = Math.max(widest, best.usedRoom);
        level = levels.findIndex((score) => score > best.satisfaction + TOLERANCE);
      }
      // Whatever is still missing needs less room than one of these.
      mostRoom = widest - instance.roomStep;
    }
    return isExact;
  }

  /** Returns whether the archive's best within the limits is proven best. */
  private solve(leastScore: number, mostRoom: number, budget: Budget): boolean {
    const { archive } = this.run;
    const known = archive.best(leastScore, mostRoom);
    const settles = ({ best, ...looser }: Proof): boolean =>
      looser.leastScore <= leastScore &&
      looser.mostRoom >= mostRoom &&
      (!best || (known !== undefined && known.distance <= best.distance + TOLERANCE));
    if (this.proofs.some(settles)) return true;
    const subproblem = { objective: 'distance', leastScore, mostRoom, below: known?.distance } as const;
    const { isProven } = solveModel(this.highs, this.run, subproblem, budget);
    if (isProven) this.proofs.push({ leastScore, mostRoom, best: archive.best(leastScore, mostRoom) });
    return isProven;
  }
}
