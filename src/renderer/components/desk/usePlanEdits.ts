import { useCallback } from 'react';
import type { DraftPlan } from '../../../contract/desk.ts';
import { choose } from '../../../core/choice.ts';
import type { Planner } from '../../../core/planner.ts';
import { plannerNamed } from '../../../planners/index.ts';
import { showError } from '../../api/actions.ts';
import { call } from '../../api/bridge.ts';
import { queryClient } from '../../api/queries.ts';
import { askBeforeChoosing } from './ChoiceDialog.tsx';
import { showAtOnce } from './show-at-once.ts';

/**
 * Shows an edit at once, by running in the page the same function that the core then runs and saves.
 * `problem` is that of the day's draft. The function returns the edited plan, or null if the edit was refused.
 */
export function usePlanEdits<Problem, Plan, Edit>(
  { name, editing }: Planner<Problem, Plan>,
  problem: Problem,
  day: string,
): (edit: Edit) => Plan | null {
  return useCallback(
    (edit) => {
      const request = { planner: name, day };
      const draft = queryClient.getQueryData<DraftPlan>(['plans.latest', request]);
      if (!draft || !editing) return null;
      const { file } = draft;
      try {
        const plan = editing.edit(problem, file.plans[file.chosen] as Plan, edit);
        const plans = file.plans.with(file.chosen, plan);
        showAtOnce(queryClient, draft, { ...file, plans }, call('plans.edit', { ...request, edit })).catch(showError);
        return plan;
      } catch (error) {
        showError(error);
        return null;
      }
    },
    [name, editing, problem, day],
  );
}

/** Makes another plan of the draft's front the one that is shown, edited and printed. Asks first if that loses marks. */
export function choosePlan(draft: DraftPlan, index: number): void {
  const { file, input, day } = draft;
  if (index === file.chosen) return;
  const choice = choose(plannerNamed(file.planner), file, plannerNamed(file.planner).buildProblem(input), index);
  const save = (): void => {
    showAtOnce(queryClient, draft, choice.file, call('plans.choose', { planner: file.planner, day, index })).catch(
      showError,
    );
  };
  if (choice.leftBehind.length === 0) save();
  else askBeforeChoosing({ leftBehind: choice.leftBehind, onConfirm: save });
}
