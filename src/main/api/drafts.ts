/** What the handlers of jobs, edits and documents all need to know of a day's plan. */
import type { Release, SavedPlan } from '../../domain/desk-api.ts';
import { refuse } from '../../domain/fault.ts';
import { NO_DAY, type PlanFile, type Planner } from '../../domain/planner.ts';
import { plannerNamed } from '../../domain/planners.ts';
import type { Tables } from '../../domain/tables/declare.ts';
import type { Message } from '../../domain/text/message.ts';
import type { Store } from '../store/store.ts';

export function inputOf(store: Store, planner: Planner, day: string): Tables {
  return store.tables.readTables(
    planner.tables.map((table) => table.name),
    day,
  );
}

export const settingsOf = (store: Store): Tables => store.tables.readTables(['settings'], NO_DAY);

export const planAt = (store: Store, id: number): SavedPlan => store.plans.read(id) ?? refuse('fault.planGone');

export function opened({ file, input }: Pick<SavedPlan, 'file' | 'input'>): {
  planner: Planner;
  problem: unknown;
  plan: unknown;
} {
  const planner = plannerNamed(file.planner);
  return { planner, problem: planner.buildProblem(input), plan: file.plans[file.chosen] };
}

/** Makes `file` the day's draft. */
export function saveDraft(store: Store, day: string, file: PlanFile, input: Tables, warnings: Message[] = []): void {
  const { planner, problem, plan } = opened({ file, input });
  const sheets = planner.desk.sheets(problem, plan).map(({ id, content }) => [id, content]);
  store.plans.save({ day, file, input, warnings }, planner.desk.figures(problem, plan), JSON.stringify(sheets));
}

/** The day's latest release, if its sheets are the same as the plan's. */
export function currentRelease(store: Store, { id, file, day }: SavedPlan): Release | null {
  const [latest] = store.releases.of(file.planner, day);
  return latest && store.plans.haveSameSheets(latest.planId, id) ? latest : null;
}
