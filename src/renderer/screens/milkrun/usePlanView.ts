import { useMemo } from 'react';
import type { SavedPlan } from '../../../domain/api.ts';
import type { MilkrunPlan } from '../../../domain/milkrun/plan.ts';
import { buildProblem } from '../../../domain/milkrun/problem.ts';
import { type PlanView, viewPlan } from '../../../domain/milkrun/view.ts';

export const chosenPlan = (file: SavedPlan['file']): MilkrunPlan => file.plans[file.chosen] as MilkrunPlan;

export function usePlanView({ file, input }: SavedPlan): PlanView {
  return useMemo(() => viewPlan(buildProblem(input), chosenPlan(file)), [file, input]);
}
