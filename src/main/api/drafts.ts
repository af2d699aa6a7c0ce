/** What the handlers of jobs, edits and documents all need to know of a day's plan. */
import { randomUUID } from 'node:crypto';
import type { DraftPlan, SavedPlan } from '../../contract/desk.ts';
import { refuse } from '../../core/fault.ts';
import { NO_DAY, type PlanFile, type Planner } from '../../core/planner.ts';
import type { Tables } from '../../core/tables/declare.ts';
import type { Message } from '../../core/text/message.ts';
import { changesSince } from '../../planners/all/input-changes.ts';
import { arrivalChanges } from '../../planners/day/arrival-changes.ts';
import { feedersOf } from '../../planners/day/feeds.ts';
import { type Day, feedBack, inputOn, keep } from '../../planners/day/wiring.ts';
import { plannerNamed } from '../../planners/index.ts';
import type { Store } from '../store/store.ts';
import { currentRelease } from './releases.ts';

type Unsaved = Omit<SavedPlan, 'id' | 'createdAt'>;

function dayIn(store: Store, day: string): Day<Unsaved> {
  return {
    tablesOf: ({ tables }) =>
      store.tables.readTables(
        tables.map(({ name }) => name),
        day,
      ),
    planOf: (planner) => store.plans.latest(planner, day),
    put: (planned) => save(store, planned),
  };
}

export const inputOf = (store: Store, planner: Planner, day: string): Tables => inputOn(dayIn(store, day), planner);

/** How a plan's input has changed since it was made. */
export function staleness(
  store: Store,
  { file, input, day }: SavedPlan,
): Pick<DraftPlan, 'isOutOfDate' | 'inputChanges' | 'staleFeeders' | 'fedChanges'> {
  const planner = plannerNamed(file.planner);
  const current = inputOf(store, planner, day);
  const changes = changesSince(planner, { file, input }, current);
  const feeders = feedersOf(planner.name, current).flatMap((name) => store.plans.latest(name, day) ?? []);
  const staleFeeders = feeders
    .filter((feeder) => staleness(store, feeder).isOutOfDate)
    .map((feeder) => feeder.file.planner);
  return {
    isOutOfDate: changes.length + staleFeeders.length > 0,
    inputChanges: changes,
    staleFeeders,
    fedChanges: feeders.length > 0 && changes.length > 0 ? arrivalChanges(input, current) : [],
  };
}

export const settingsOf = (store: Store): Tables => store.tables.readTables(['settings'], NO_DAY);

export const planAt = (store: Store, id: number): SavedPlan => store.plans.read(id) ?? refuse('fault.planGone');

export function openPlan({ file, input }: Pick<SavedPlan, 'file' | 'input'>): {
  planner: Planner;
  problem: unknown;
  plan: unknown;
} {
  const planner = plannerNamed(file.planner);
  return { planner, problem: planner.buildProblem(input), plan: file.plans[file.chosen] };
}

/** Makes `file` the day's draft. */
export function saveDraft(store: Store, day: string, file: PlanFile, input: Tables, warnings: Message[] = []): void {
  keep(dayIn(store, day), { day, file, input, warnings });
}

/**
 * For a draft whose work has all been taken out of the input. If sheets are out, an empty plan takes its place, whose
 * release says which to take back.
 */
export function clearDraft(store: Store, { day, file }: SavedPlan): void {
  const planner = plannerNamed(file.planner);
  if (!planner.editing || store.releases.of(planner.name, day).length === 0) {
    store.releases.dropDraft(planner.name, day);
    return feedBack(dayIn(store, day), planner.name);
  }
  const input = inputOf(store, planner, day);
  const plans = [planner.editing.adopt(planner.buildProblem(input), file.plans[file.chosen])];
  saveDraft(store, day, { ...file, plans, chosen: 0, recommended: undefined, details: undefined }, input);
}

function save(store: Store, { day, file, input, warnings }: Unsaved): void {
  const { planner, problem, plan } = openPlan({ file, input });
  // Its sheets count as unlike any others until they have been compared with the release's.
  store.plans.save({ day, file, input, warnings }, planner.desk.figures(problem, plan), randomUUID());
  const saved = store.releases.of(file.planner, day).length > 0 && store.plans.latest(file.planner, day);
  if (saved) currentRelease(store, saved);
}
