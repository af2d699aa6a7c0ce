/** Scenarios and sweeps: planning on copies of the input. */
import { refuse } from '../../domain/fault.ts';
import type { Planner } from '../../domain/planner.ts';
import { plannerNamed } from '../../domain/planners.ts';
import type { Tables } from '../../domain/tables/declare.ts';
import { inputChanges, rowsReadBy } from '../../domain/tables/input-changes.ts';
import type { Scenario } from '../../domain/whatif/api.ts';
import { variantsOf } from '../../domain/whatif/sweep.ts';
import { planWorkbook } from '../export/plan.ts';
import { completeOptions } from '../jobs/options.ts';
import type { Trial } from '../jobs/trial-queue.ts';
import { hashOf } from '../store/plan-store.ts';
import type { Context, Handlers } from './context.ts';
import { inputOf, settingsOf } from './drafts.ts';
import { undoable } from './site.ts';

type Candidate = Pick<Scenario, 'id' | 'name' | 'day'> & { input: Tables };

const hashOfInput = (planner: Planner, input: Tables): string =>
  hashOf(JSON.stringify(planner.tables.map((table) => rowsReadBy(planner, input, table))));

export function whatIfHandlers(context: Context): Handlers<'scenarios' | 'sweeps' | 'trials'> {
  const { store, host, trials } = context;
  const candidates = (planner: Planner, day: string): Candidate[] => [
    { id: null, name: '', day, input: inputOf(store, planner, day) },
    ...store.scenarios
      .of(planner.name)
      .map(({ id, name, day: ownDay }) => ({ id, name, day: ownDay, input: store.scenarios.input(id) })),
  ];

  return {
    'scenarios.list': ({ planner: name, day }) => {
      const planner = plannerNamed(name);
      return candidates(planner, day).map(({ input, ...scenario }) => ({
        ...scenario,
        differences: inputChanges(planner, inputOf(store, planner, scenario.day), input),
        outcome: store.trials.find(name, hashOfInput(planner, input))?.outcome ?? null,
      }));
    },
    'scenarios.create': ({ planner, day, name }) => {
      const input = inputOf(store, plannerNamed(planner), day);
      return undoable(context, { key: 'whatif.step.create', params: { name } }, () =>
        store.scenarios.create({ planner, day, name }, input),
      );
    },
    'scenarios.rename': ({ id, name }) =>
      undoable(context, 'whatif.step.rename', () => store.scenarios.rename(id, name)),
    'scenarios.delete': ({ id }) => {
      const { name } = store.scenarios.at(id);
      undoable(context, { key: 'whatif.step.delete', params: { name } }, () => store.scenarios.delete(id));
    },
    'scenarios.plan': ({ planner: name, day, options: given }) => {
      const planner = plannerNamed(name);
      const options = completeOptions(planner, given);
      const written = JSON.stringify(options);
      trials.add(
        candidates(planner, day).flatMap((candidate): Trial[] => {
          const hash = hashOfInput(planner, candidate.input);
          const known = store.trials.find(name, hash);
          if (known?.options === written && 'figures' in known.outcome) return [];
          return [
            {
              key: `${name} ${hash} ${written}`,
              name: candidate.name,
              request: { planner, tables: candidate.input, options, day: candidate.day || undefined },
              save: (outcome, file) => store.trials.save(name, hash, written, outcome, file),
            },
          ];
        }),
      );
    },
    'scenarios.export': async ({ id }) => {
      const planner = plannerNamed(store.scenarios.at(id).planner);
      const input = store.scenarios.input(id);
      const file = store.trials.file(planner.name, hashOfInput(planner, input)) ?? refuse('fault.planGone');
      return host.deliver(`${planner.name}-scenario-${id}.xlsx`, await planWorkbook(file, input, settingsOf(store)));
    },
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
      store.trials.deleteSweep(id);
      trials.drop(({ key }) => key.startsWith(`sweep ${id} `));
    },
    'trials.state': () => trials.state,
    'trials.stop': () => trials.drop(),
  };
}
