import { useMemo } from 'react';
import type { SavedPlan } from '../../../contract/desk.ts';
import { type Warning, warningsOf } from '../../../planners/milkrun/desk/warnings.ts';
import type { MilkrunProblem } from '../../../planners/milkrun/model.ts';
import type { MilkrunPlan } from '../../../planners/milkrun/plan.ts';
import { buildProblem } from '../../../planners/milkrun/problem.ts';
import { type PlanView, viewPlan } from '../../../planners/milkrun/view.ts';

export interface ViewedPlan {
  problem: MilkrunProblem;
  view: PlanView;
  warnings: Warning[];
}

export const chosenPlan = (file: SavedPlan['file']): MilkrunPlan => file.plans[file.chosen] as MilkrunPlan;

export function usePlanView({ file, input }: SavedPlan): ViewedPlan {
  const problem = useMemo(() => buildProblem(input), [input]);
  const plan = chosenPlan(file);
  return useMemo(() => {
    const view = viewPlan(problem, plan);
    return { problem, view, warnings: warningsOf(problem, view) };
  }, [problem, plan]);
}
