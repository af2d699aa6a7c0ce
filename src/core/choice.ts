/** Choosing another plan of a front, with as many of the dispatcher's locks and hand edits as fit it. */
import type { Handover, Remark } from './desk.ts';
import { handOver as doors } from '../planners/doors/desk/hand-over.ts';
import { handOver as floor } from '../planners/floor/desk/hand-over.ts';
import { handOver as picking } from '../planners/picking/desk/hand-over.ts';
import { type PlanFile, withChoice } from './planner.ts';
import { plannerNamed } from '../planners/index.ts';

/** The planners that offer a front. */
const handOvers: Record<string, { handOver(problem: unknown, from: unknown, to: unknown): Handover } | undefined> = {
  doors: { handOver: doors },
  floor: { handOver: floor },
  picking: { handOver: picking },
};

export function choose(file: PlanFile, problem: unknown, index: number): { file: PlanFile; leftBehind: Remark[] } {
  const current = file.plans[file.chosen];
  const wanted = plannerNamed(file.planner).desk.carryOver?.(problem, current, file.plans[index]) ?? file.plans[index];
  const { from, to, leftBehind } = handOvers[file.planner]?.handOver(problem, current, wanted) ?? {
    from: current,
    to: wanted,
    leftBehind: [],
  };
  return {
    file: withChoice({ ...file, plans: file.plans.with(file.chosen, from).with(index, to) }, index),
    leftBehind,
  };
}
