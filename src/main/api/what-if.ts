/** Asking what a change would do: sweeps, scenarios, and other weights for a front. */
import { choose } from '../../core/choice.ts';
import { refuse } from '../../core/fault.ts';
import { readSettings } from '../../core/tables/settings.ts';
import { settingsTable } from '../../core/tables/site.ts';
import { variantsOf } from '../../planners/all/what-if/sweep.ts';
import { plannerNamed } from '../../planners/index.ts';
import { completeOptions } from '../jobs/options.ts';
import { saveRows } from '../store/edit-rows.ts';
import type { Context, Handlers } from './context.ts';
import { inputOf, openPlan, saveDraft, settingsOf } from './drafts.ts';
import { scenarioHandlers } from './scenarios.ts';
import { undoable } from './site.ts';

export function whatIfHandlers(context: Context): Handlers<'scenarios' | 'sweeps' | 'trials' | 'weights'> {
  const { store, trials } = context;
  return {
    ...scenarioHandlers(context),
    'sweeps.list': ({ planner }) => store.trials.sweeps(planner),
    'sweeps.start': ({ planner: name, day, options, target, values }) => {
      const planner = plannerNamed(name);
      const variants = variantsOf(planner, inputOf(store, planner, day), target, values);
      const id = store.trials.addSweep(name, day, target, values);
      trials.add(
        variants.map(({ value, tables, method = options.method }, index) => ({
          key: `sweep ${id} ${index}`,
          name: value,
          request: { planner, tables, options: completeOptions(planner, { ...options, method }) },
          save: (outcome) => store.trials.savePoint(id, index, outcome),
        })),
      );
      return id;
    },
    'sweeps.delete': ({ id }) => {
      undoable(context, 'whatif.step.deleteSweep', () => store.trials.deleteSweep(id));
      trials.drop(({ key }) => key.startsWith(`sweep ${id} `));
    },
    'trials.state': () => trials.state,
    'trials.stop': () => trials.drop(),
    'weights.set': ({ planner, day, key, weight, index }) => {
      const { settings } = plannerNamed(planner);
      const { file, input, warnings } = store.plans.latest(planner, day) ?? refuse('fault.planGone');
      if (!settings[key]?.onlyRecommends) refuse('desk.fault.unknownEdit');
      if (index >= file.plans.length) refuse('fault.planGone');
      const rowId = store.tables.find(settingsTable, { key }).at(0)?.rowId ?? null;
      undoable(context, 'desk.step.weights', () => {
        if (readSettings(settingsOf(store), settings)[key] !== weight)
          saveRows(store.tables, settingsTable, day, [{ rowId, cells: { key, value: String(weight) } }]);
        if (index !== file.chosen)
          saveDraft(
            store,
            day,
            choose(plannerNamed(file.planner), file, openPlan({ file, input }).problem, index).file,
            input,
            warnings,
          );
      });
    },
  };
}
