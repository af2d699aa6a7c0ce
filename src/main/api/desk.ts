/** A day's plan after it is made: hand edits, releases, and comparing one with another. */
import type { Comparison, SavedPlan } from '../../contract/desk.ts';
import { choose } from '../../core/choice.ts';
import type { Editing, Postponement } from '../../core/desk.ts';
import { refuse } from '../../core/fault.ts';
import type { Tables } from '../../core/tables/declare.ts';
import { addDays } from '../../core/time.ts';
import { isFed } from '../../planners/day/feeds.ts';
import { plannerNamed } from '../../planners/index.ts';
import type { Store } from '../store/store.ts';
import type { TableStore } from '../store/table-store.ts';
import type { Context, Handlers } from './context.ts';
import { inputOf, openPlan, planAt, saveDraft, staleness } from './drafts.ts';
import { changedSheets, currentRelease } from './releases.ts';
import { undoable } from './site.ts';

const editingOf = (planner: string): Editing => plannerNamed(planner).editing ?? refuse('desk.fault.unknownEdit');

/** A plan cannot be changed while `isBeingPlanned`, since the search's result would replace the change. */
export function deskHandlers(
  context: Context,
  isBeingPlanned: (planner: string, day: string) => boolean,
): Handlers<'plans'> {
  const { store, host } = context;
  const draftToChange = (planner: string, day: string): SavedPlan => {
    if (isBeingPlanned(planner, day)) refuse('fault.alreadyPlanning');
    return store.plans.latest(planner, day) ?? refuse('fault.planGone');
  };
  const replace = ({ day, file, warnings }: SavedPlan, plan: unknown, input: Tables): void =>
    saveDraft(store, day, { ...file, plans: file.plans.with(file.chosen, plan) }, input, warnings);

  return {
    'plans.latest': ({ planner: name, day }) => {
      const saved = store.plans.latest(name, day);
      if (!saved) return null;
      const releases = store.releases.of(name, day);
      const isReleased = currentRelease(store, saved) !== null;
      return {
        ...saved,
        ...staleness(store, saved),
        release: releases[0] ?? null,
        isReleased,
        lastPrinted: releases[isReleased ? 1 : 0]?.planId ?? null,
      };
    },
    'plans.work': ({ planner: name, day }) => {
      const planner = plannerNamed(name);
      const [work] = planner.tables;
      const stored = store.tables.count(work, work.scope === 'day' ? { day } : {});
      const rows = isFed(name) ? (inputOf(store, planner, day)[work.name]?.length ?? 0) : stored;
      return { rows, fed: rows - stored };
    },
    'plans.edit': ({ planner: name, day, edit: given }) => {
      const editing = editingOf(name);
      const edit = editing.editSchema.safeParse(given).data ?? refuse('desk.fault.unknownEdit');
      const saved = draftToChange(name, day);
      const live = store.tables.readTables(editing.live?.tables ?? [], day);
      const input = { ...saved.input, ...editing.live?.takeUp(saved.input, live, day) };
      const { problem, plan } = openPlan({ file: saved.file, input });
      const edited = editing.edit(problem, plan, edit, live);
      if (edited !== plan) undoable(context, editing.describeEdit(edit), () => replace(saved, edited, input));
    },
    'plans.choose': ({ planner, day, index }) => {
      const { file, input, warnings } = draftToChange(planner, day);
      if (index >= file.plans.length) refuse('fault.planGone');
      if (index === file.chosen) return [];
      const choice = choose(plannerNamed(file.planner), file, openPlan({ file, input }).problem, index);
      undoable(context, { key: 'desk.step.choose' }, () => saveDraft(store, day, choice.file, input, warnings));
      return choice.leftBehind;
    },
    'plans.postpone': ({ planner: name, day, id }) => {
      const saved = draftToChange(name, day);
      const { planner, problem, plan } = openPlan(saved);
      if (staleness(store, saved).isOutOfDate) refuse('desk.fault.updateFirst');
      undoable(context, { key: 'desk.step.postpone', params: { id } }, () => {
        moveToNextDay(
          store.tables,
          day,
          editingOf(name).postpone?.(problem, id, plan) ?? refuse('desk.fault.unknownEdit'),
        );
        const input = inputOf(store, planner, day);
        replace(saved, editingOf(name).adopt(planner.buildProblem(input), plan), input);
      });
    },
    'plans.release': ({ planner, day }) => {
      const saved = draftToChange(planner, day);
      const release = currentRelease(store, saved) ?? store.releases.add(planner, day, saved.id);
      host.emit({ type: 'changed' });
      return release;
    },
    'plans.compare': ({ before, after }) => compare(store, planAt(store, before), planAt(store, after)),
    'plans.history': ({ planner }) => store.releases.history(planner),
  };
}

function moveToNextDay(tables: TableStore, day: string, { table, key, kept, moved, along = [] }: Postponement): void {
  const { rowId, cells } = tables.find(table, { ...key, day })[0] ?? refuse('fault.rowGone');
  const next = { ...cells, ...moved, day: addDays(day, 1) };
  const nextKey = Object.fromEntries(table.key.map((name) => [name, moved[name]]));
  if (tables.count(table, { ...nextKey, day: next.day }) > 0) {
    refuse('desk.fault.takenTomorrow', { id: Object.values(nextKey).join(', '), day: next.day });
  }
  tables.delete(table, rowId);
  for (const row of kept) tables.insert(table, { ...cells, ...row });
  tables.insert(table, next);
  for (const other of along) moveToNextDay(tables, day, other);
}

function compare(store: Store, before: SavedPlan, after: SavedPlan): Comparison {
  if (before.file.planner !== after.file.planner) refuse('fault.planGone');
  const [old, current] = [openPlan(before), openPlan(after)];
  const { desk } = current.planner;
  const figures: Comparison['figures'] = [
    desk.figures(old.problem, old.plan),
    desk.figures(current.problem, current.plan),
  ];
  if (before.day !== after.day) return { figures, changes: [], reprint: [], withdrawn: [] };
  return {
    figures,
    changes: desk.changes(old.plan, current.plan, current.problem),
    ...changedSheets(store, before, after),
  };
}
