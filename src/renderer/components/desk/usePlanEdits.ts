import { useCallback } from 'react';
import type { DraftPlan } from '../../../domain/desk-api.ts';
import type { Planner } from '../../../domain/planner.ts';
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
      const queryKey = ['plans.latest', request];
      const draft = queryClient.getQueryData<DraftPlan>(queryKey);
      if (!draft) return null;
      const { file } = draft;
      try {
        const plan = desk.edit(problem, file.plans[file.chosen] as Plan, edit);
        void queryClient.cancelQueries({ queryKey }, { silent: true, revert: false });
        // As JSON, like the core's copy, so that nothing is drawn again when that arrives.
        const plans = file.plans.with(file.chosen, JSON.parse(JSON.stringify(plan)));
        queryClient.setQueryData(queryKey, { ...draft, file: { ...file, plans } });
        call('plans.edit', { ...request, edit }).catch((error: unknown) => {
          showError(error);
          return queryClient.invalidateQueries({ queryKey });
        });
        return plan;
      } catch (error) {
        showError(error);
        return null;
      }
    },
    [name, desk, problem, day],
  );
}
