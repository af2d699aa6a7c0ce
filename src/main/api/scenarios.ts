/** Named copies of the input, each set against the real input of its own day. */
import type { RefreshPreview, Scenario } from '../../contract/what-if.ts';
import { InputError, refuse } from '../../core/fault.ts';
import type { SolveOptions } from '../../core/job.ts';
import { type Planner, planningDay } from '../../core/planner.ts';
import type { Tables } from '../../core/tables/declare.ts';
import { productsTable } from '../../core/tables/products.ts';
import { upgrade } from '../../core/upgrade.ts';
import { holdsWith, inputDifferences, readsInPart } from '../../planners/all/input-changes.ts';
import { tableNamed } from '../../planners/all/tables.ts';
import { idleChanges } from '../../planners/all/what-if/idle-changes.ts';
import { misfits, refresh } from '../../planners/all/what-if/refresh.ts';
import { plannerNamed } from '../../planners/index.ts';
import { planWorkbook } from '../export/plan.ts';
import { completeOptions } from '../jobs/options.ts';
import type { Trial } from '../jobs/trial-queue.ts';
import { hashOfInput } from '../store/input-hash.ts';
import type { Store } from '../store/store.ts';
import type { Context, Handlers } from './context.ts';
import { inputOf, settingsOf } from './drafts.ts';
import { undoable } from './site.ts';

type Candidate = Pick<Scenario, 'id' | 'name' | 'day'> & { input: Tables };

const realOf = (store: Store, planner: Planner, day: string): Candidate => ({
  id: null,
  name: '',
  day,
  input: inputOf(store, planner, day),
});

const copiesOf = ({ scenarios }: Store, planner: Planner): Candidate[] =>
  scenarios.of(planner.name).map(({ id, name, day }) => ({ id, name, day, input: scenarios.input(id) }));

export function scenarioHandlers(context: Context): Handlers<'scenarios'> {
  const { store, host, trials } = context;
  return {
    'scenarios.list': ({ planner: name, day }) => {
      const planner = plannerNamed(name);
      return [realOf(store, planner, day), ...copiesOf(store, planner)].map((each) => describe(store, planner, each));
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
    'scenarios.previewRefresh': ({ id, day }) => refreshOf(store, id, day).preview,
    'scenarios.refresh': ({ id, day: given, keepsChanges }) => {
      const { day, real, input, preview } = refreshOf(store, id, given);
      if (keepsChanges && preview.faults.length > 0) throw new InputError(preview.faults);
      undoable(context, { key: 'whatif.step.refresh', params: { name: store.scenarios.at(id).name } }, () =>
        store.scenarios.fill(id, day, real, keepsChanges ? input : real),
      );
    },
    'scenarios.plan': ({ planner: name, day, options: given }) => {
      const planner = plannerNamed(name);
      const options = completeOptions(planner, given);
      const written = JSON.stringify(options);
      const copies = copiesOf(store, planner);
      const days = new Set([day, ...copies.map((copy) => copy.day)]);
      trials.add(
        [...[...days].map((each) => realOf(store, planner, each)), ...copies].flatMap((candidate): Trial[] => {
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
      const own = store.scenarios.input(id);
      const saved = store.trials.file(planner.name, hashOfResult(store, planner, own)) ?? refuse('fault.planGone');
      const { file, input } = upgrade(planner, { file: saved.file, input: own }, saved.version);
      return host.deliver(`${planner.name}-scenario-${id}.xlsx`, await planWorkbook(file, input, settingsOf(store)));
    },
  };
}

/** Where the result of `input` is kept. One from before milk runs read products serves too, if it holds with them. */
function hashOfResult({ trials }: Store, planner: Planner, input: Tables): string {
  const hash = hashOfInput(planner, input);
  if (!readsInPart(planner, productsTable) || trials.find(planner.name, hash)) return hash;
  const earlier = hashOfInput(planner, { ...input, products: [] });
  const saved = trials.file(planner.name, earlier);
  return saved && holdsWith(planner, upgrade(planner, { file: saved.file, input }, saved.version), input.products)
    ? earlier
    : hash;
}

function describe(store: Store, planner: Planner, { input, ...scenario }: Candidate): Scenario {
  const real = scenario.id === null ? input : inputOf(store, planner, scenario.day);
  const origin = (scenario.id !== null && store.scenarios.origin(scenario.id)) || real;
  const resultOf = (tables: Tables): Scenario['real'] => {
    const known = store.trials.find(planner.name, hashOfResult(store, planner, tables));
    return { outcome: known?.outcome ?? null, options: known && (JSON.parse(known.options) as SolveOptions) };
  };
  return {
    ...scenario,
    ...resultOf(input),
    real: resultOf(real),
    differences: inputDifferences(planner, real, input),
    missed: inputDifferences(planner, origin, real),
    idleChanges: idleChanges(planner, origin, input),
  };
}

/** `input` is the real one of the day, with the scenario's changes. */
function refreshOf(
  store: Store,
  id: number,
  dayOnTop: string,
): { day: string; real: Tables; input: Tables; preview: RefreshPreview } {
  const scenario = store.scenarios.at(id);
  const planner = plannerNamed(scenario.planner);
  const day = planningDay(planner, dayOnTop);
  const origin = store.scenarios.origin(id) ?? inputOf(store, planner, scenario.day);
  const [own, real] = [store.scenarios.input(id), inputOf(store, planner, day)];
  const isSameDay = day === scenario.day;
  const input = refresh(planner, { origin, own, real }, isSameDay);
  const lost = inputDifferences(planner, origin, own).filter(
    ({ table }) => !isSameDay && tableNamed(table).scope === 'day',
  );
  const preview = { kept: inputDifferences(planner, real, input), lost, faults: misfits(planner, input, real) };
  return { day, real, input, preview };
}
