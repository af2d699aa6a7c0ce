import type { Violation } from '../../../core/planner.ts';
import { checkPlan } from '../check/index.ts';
import type { FloorPlan } from '../plan.ts';
import { type FloorProblem, runsOf } from '../problem.ts';
import { movedFromToday } from '../rules/runs.ts';

/** Pins win over the limit on moves. */
export function checkRevised(problem: FloorProblem, plan: FloorPlan): Violation[] {
  const isByHand = movedFromToday(problem, runsOf(problem, plan.assignments)).every((id) => plan.pinned?.includes(id));
  return checkPlan(problem, plan).filter(({ rule }) => rule !== 'max-moves' || !isByHand);
}
