/** The front of finishing time against doors, and the plan of it that is recommended. */
import { strongestBound } from '../../core/bound.ts';
import { leastBy, sum } from '../../core/collections.ts';
import { maxMinChoice, nonDominated, type Objectives, satisfactions } from '../../core/front.ts';
import { type Result, TOLERANCE } from '../../core/planner.ts';
import type { DoorsProblem } from './model.ts';
import type { DoorsPlan } from './plan.ts';

type Point = Pick<DoorsPlan, 'makespan' | 'doorsUsed' | 'lateness'>;

const objectivesOf = ({ makespan, doorsUsed }: Point): Objectives => [doorsUsed, makespan];

export function recommend(front: readonly Point[], { compromise, makespan_weight }: DoorsProblem['settings']): number {
  const points = front.map(objectivesOf);
  if (compromise === 'maxmin') return maxMinChoice(points, [1 - makespan_weight, makespan_weight]);
  // With crisp objectives, the paper's two phases come down to the least sum of scaled distances from the ideal.
  const distances = satisfactions(points).map((scaled) => sum(scaled, (satisfaction) => 1 - satisfaction));
  // The two ends always tie.
  const leastLateFirst = [...front.keys()].sort((one, other) => front[one].lateness - front[other].lateness);
  return leastBy(leastLateFirst, (index) => Math.round(distances[index] / TOLERANCE));
}

/** Fewest doors first. Each plan gets the strongest bound that any has for as many doors or more. */
export function frontOf(candidates: readonly DoorsPlan[], { settings }: DoorsProblem): Result<DoorsPlan> {
  const leastLateFirst = candidates.toSorted((one, other) => one.lateness - other.lateness);
  const plans = nonDominated(leastLateFirst, objectivesOf).map((plan) => {
    const bounds = candidates.flatMap(({ doorsUsed, lowerBound }) =>
      doorsUsed >= plan.doorsUsed ? (lowerBound ?? []) : [],
    );
    return { ...plan, lowerBound: strongestBound(bounds, plan.makespan) };
  });
  return { plans, chosen: recommend(plans, settings) };
}
