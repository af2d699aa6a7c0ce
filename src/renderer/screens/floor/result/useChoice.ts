/** Which layout of the front is recommended under the user's weights, and which is shown. */
import { useMemo, useState } from 'react';
import type { DraftPlan } from '../../../../contract/desk.ts';
import { choose as choiceOf } from '../../../../core/choice.ts';
import { maxMinChoice } from '../../../../core/front.ts';
import { readSettings } from '../../../../core/tables/settings.ts';
import { settingsTable } from '../../../../core/tables/site.ts';
import { checkRevised } from '../../../../planners/floor/desk/check-revised.ts';
import { type FloorPlan, objectiveVectorOf } from '../../../../planners/floor/plan.ts';
import { floor } from '../../../../planners/floor/planner.ts';
import type { FloorProblem } from '../../../../planners/floor/problem.ts';
import { floorSettings, WEIGHTS } from '../../../../planners/floor/tables.ts';
import { showError } from '../../../api/actions.ts';
import { call } from '../../../api/bridge.ts';
import { queryClient } from '../../../api/queries.ts';
import { askBeforeChoosing } from '../../../components/desk/ChoiceDialog.tsx';
import { choosePlan } from '../../../components/desk/usePlanEdits.ts';
import { useTables } from '../useRows.ts';

export interface Choice {
  plans: FloorPlan[];
  chosen: number;
  recommended: number;
  choose: (index: number) => void;
  weights: number[];
  /** Shows at once what the weights recommend. Only `isFinal` saves them, and that choice, as one step of undo. */
  weigh: (objective: number, weight: number, isFinal: boolean) => void;
}

const SETTINGS = [settingsTable];
const verdicts = new WeakMap<FloorPlan, boolean>();

/** A layout that was overfilled by hand walks less than any other, and must not win by that. */
function isSound(problem: FloorProblem, plan: FloorPlan): boolean {
  if (!verdicts.has(plan)) verdicts.set(plan, checkRevised(problem, plan).length === 0);
  return verdicts.get(plan) === true;
}

export function useChoice(draft: DraftPlan, problem: FloorProblem): Choice {
  const plans = draft.file.plans as FloorPlan[];
  const tables = useTables(SETTINGS);
  const [sliding, setSliding] = useState<number[] | null>(null);
  const settings = tables ? readSettings(tables, floorSettings) : problem.settings;
  const weights = sliding ?? WEIGHTS.map((name) => settings[name]);
  const candidates = useMemo(() => {
    const sound = [...plans.keys()].filter((index) => isSound(problem, plans[index]));
    return sound.length > 0 ? sound : [...plans.keys()];
  }, [problem, plans]);
  const bestFor = (given: number[]): number =>
    candidates[
      maxMinChoice(
        candidates.map((index) => objectiveVectorOf(plans[index])),
        given,
      )
    ];
  const recommended = bestFor(weights);
  const choose = (index: number): void => {
    if (index !== draft.file.chosen) choosePlan(draft, index);
  };

  function weigh(objective: number, weight: number, isFinal: boolean): void {
    const next = weights.with(objective, weight);
    setSliding(next);
    if (!isFinal) return;
    const { file, day } = draft;
    const index = bestFor(next);
    const save = (): void =>
      void call('weights.set', { planner: file.planner, day, key: WEIGHTS[objective], weight, index })
        .then(() => queryClient.invalidateQueries(), showError)
        .then(() => setSliding((latest) => (latest?.join() === next.join() ? null : latest)));
    const leftBehind = index === file.chosen ? [] : choiceOf(floor, file, problem, index).leftBehind;
    if (leftBehind.length === 0) return save();
    setSliding(null);
    askBeforeChoosing({ leftBehind, onConfirm: save });
  }
  return { plans, chosen: sliding ? recommended : draft.file.chosen, recommended, choose, weights, weigh };
}
