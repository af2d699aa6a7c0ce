/** Choosing another plan of a front, with as many of the dispatcher's locks and hand edits as fit it. */
import type { Remark } from './desk.ts';
import { type PlanFile, type Planner, withChoice } from './planner.ts';

export function choose(
  { editing }: Planner,
  file: PlanFile,
  problem: unknown,
  index: number,
): { file: PlanFile; leftBehind: Remark[] } {
  const asTheyAre = { from: file.plans[file.chosen], to: file.plans[index], leftBehind: [] };
  const { from, to, leftBehind } = editing?.handOver?.(problem, asTheyAre.from, asTheyAre.to) ?? asTheyAre;
  return {
    file: withChoice({ ...file, plans: file.plans.with(file.chosen, from).with(index, to) }, index),
    leftBehind,
  };
}
