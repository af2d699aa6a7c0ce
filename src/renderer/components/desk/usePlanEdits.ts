import { useCallback } from 'react';
import type { DraftPlan } from '../../../domain/desk-api.ts';
import { type PlanFile, type Planner, withChoice } from '../../../domain/planner.ts';
import { showError } from '../../api/actions.ts';
import { call } from '../../api/bridge.ts';
import { queryClient } from '../../api/queries.ts';

/**
 * Shows an edit at once, by running in the page the same function that the core then runs and saves.
 * `problem` is that of the day's draft. The function returns the edited plan, or null if the edit was refused.
 */
export function usePlanEdits<Problem, Plan, Edit>(
  { name, desk }: Planner<Problem, Plan>,
  problem: Problem,
  day: string,
): (edit: Edit) => Plan | null {
  return useCallback(
    (edit) => {
      const request = { planner: name, day };
      const draft = queryClient.getQueryData<DraftPlan>(['plans.latest', request]);
      if (!draft) return null;
      const { file } = draft;
      try {
        const plan = desk.edit(problem, file.plans[file.chosen] as Plan, edit);
        // As JSON, like the core's copy, so that nothing is drawn again when that arrives.
        const plans = file.plans.with(file.chosen, JSON.parse(JSON.stringify(plan)));
        showAtOnce(draft, { ...file, plans }, call('plans.edit', { ...request, edit }));
        return plan;
      } catch (error) {
        showError(error);
        return null;
      }
    },
    [name, desk, problem, day],
  );
}

/** Makes another plan of the draft's front the one that is shown, edited and printed. */
export function choosePlan(draft: DraftPlan, index: number): void {
  const { file, day } = draft;
  showAtOnce(draft, withChoice(file, index), call('plans.choose', { planner: file.planner, day, index }));
}

/** Takes it back if `saving` fails. */
function showAtOnce(draft: DraftPlan, file: PlanFile, saving: Promise<void>): void {
  const queryKey = ['plans.latest', { planner: file.planner, day: draft.day }];
  void queryClient.cancelQueries({ queryKey }, { silent: true, revert: false });
  queryClient.setQueryData(queryKey, { ...draft, file });
  saving.catch((error: unknown) => {
    showError(error);
    return queryClient.invalidateQueries({ queryKey });
  });
}
