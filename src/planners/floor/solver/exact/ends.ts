/** Asks HiGHS for the best that each objective can be by itself, and keeps what it proves. */
import { TOLERANCE } from '../../../../core/planner.ts';
import type { Budget } from '../../../../toolkit/budget.ts';
import type { Highs } from '../../../../toolkit/highs.ts';
import { PARAMETERS } from '../parameters.ts';
import { type Run, valuesOf } from '../run.ts';
import { isFullest } from '../search/fit.ts';
import { solveModel } from './model.ts';

const UNLIMITED = { leastScore: 0, mostRoom: Infinity };

/** Returns whether no layout places more pallets than the archive's. */
export function fitExactly(highs: Highs, run: Run, budget: Budget): boolean {
  if (isFullest(run)) return true;
  budget.enter('exact fitting');
  return solveModel(highs, run, { ...UNLIMITED, objective: 'missing', below: run.archive.missing }, budget).isProven;
}

export function solveEnds(highs: Highs, run: Run, budget: Budget): void {
  const { endShare } = PARAMETERS.exact;
  budget.enter('ends');
  const satisfaction = highestSatisfaction(highs, run, budget.part(endShare.satisfaction));
  const usedRoom = least(highs, run, 'usedRoom', budget.part(endShare.room));
  const distance = least(highs, run, 'distance', budget.part(1));
  // With another choice of who is left out, the bounds would not hold.
  if (run.archive.missing > TOLERANCE) return;
  run.proofs.bounds = valuesOf({ distance, usedRoom, satisfaction, missing: 0 }, run.instance.totalDemand);
  run.report();
}

function least(highs: Highs, run: Run, objective: 'distance' | 'usedRoom', budget: Budget): number {
  const { archive, instance } = run;
  const known = (): number => Math.min(...archive.points.map((point) => point[objective]));
  const byCounting = objective === 'usedRoom' ? instance.leastRoom(instance.totalDemand - archive.missing) : 0;
  if (known() <= byCounting + TOLERANCE || budget.isOver()) return byCounting;
  const below = known();
  const { bound, isProven } = solveModel(highs, run, { ...UNLIMITED, objective, below }, budget);
  // HiGHS looked only below what was known, so its bound says nothing beyond that.
  return isProven ? known() : Math.max(byCounting, Math.min(below, bound));
}

/** Halves the levels between what the archive has and what is not ruled out. */
function highestSatisfaction(highs: Highs, run: Run, budget: Budget): number {
  let levels = run.instance.scoreLevels(run.archive.placedRetailers());
  for (;;) {
    const reached = Math.max(...run.archive.points.map((point) => point.satisfaction));
    const open = levels.filter((level) => level > reached + TOLERANCE);
    if (open.length === 0 || budget.isOver()) return open.at(-1) ?? reached;
    const leastScore = open[(open.length - 1) >> 1];
    const { isProven } = solveModel(highs, run, { objective: 'any', leastScore, mostRoom: Infinity }, budget);
    if (run.archive.best(leastScore, Infinity)) continue;
    if (!isProven) return open[open.length - 1];
    levels = levels.filter((level) => level < leastScore);
  }
}
