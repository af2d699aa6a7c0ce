/** The site's tables: reading, editing, undoing. */
import { version } from '../../../package.json';
import type { StoredRow } from '../../domain/api.ts';
import { range } from '../../domain/collections.ts';
import { plannerNamed } from '../../domain/planners.ts';
import { allTables, tableNamed } from '../../domain/tables/catalog.ts';
import { keyCells, type Row } from '../../domain/tables/declare.ts';
import type { Message } from '../../domain/text/message.ts';
import { addDays } from '../../domain/time.ts';
import { deleteRows, saveRows, saveValidRows } from '../store/edit-rows.ts';
import type { TableStore } from '../store/table-store.ts';
import type { Context, Handlers } from './context.ts';

const DAYS_OF_HISTORY = 28;

export function isSiteEmpty({ store }: Context): boolean {
  return allTables.every((table) => table.name === 'settings' || store.tables.count(table) === 0);
}

/** Runs `change` as one transaction and one step of undo, and tells the page. */
export function undoable<Value>({ store, host }: Context, label: Message | Message['key'], change: () => Value): Value {
  const value = store.history.record(typeof label === 'string' ? { key: label } : label, change);
  host.emit({ type: 'changed' });
  return value;
}

export function storedRows({ store }: Context, table: string, day: string, scenario?: number): StoredRow[] {
  return scenario === undefined ? store.tables.read(tableNamed(table), day) : store.scenarios.rows(scenario, table);
}

export function siteHandlers(context: Context): Handlers<'site' | 'tables' | 'history'> {
  const { tables, history, scenarios } = context.store;
  const edit = <Value>(
    label: Message['key'],
    scenario: number | undefined,
    change: (store: TableStore) => Value,
  ): Value =>
    undoable(context, label, () => (scenario === undefined ? change(tables) : scenarios.edit(scenario, change)));
  const step = (direction: 'undo' | 'redo') => () => {
    history[direction]();
    context.host.emit({ type: 'changed' });
  };
  return {
    'site.status': ({ day }) => ({
      version,
      dataFolder: context.store.folder,
      rowCounts: Object.fromEntries(
        allTables.map((table) => [table.name, tables.count(table, table.scope === 'day' ? { day } : {})]),
      ),
      days: [...new Set(allTables.flatMap((table) => (table.scope === 'day' ? tables.days(table) : [])))].sort(),
      isEmpty: isSiteEmpty(context),
      ...history.labels,
    }),
    'site.borrow': ({ planner, day }) => {
      const { fromSite } = plannerNamed(planner);
      if (!fromSite) return 0;
      const past = range(DAYS_OF_HISTORY).map((back) => addDays(day, -back));
      const read = (name: string): Row[] =>
        (tableNamed(name).scope === 'day' ? past : [day]).flatMap((each) =>
          tables.read(tableNamed(name), each).map((row) => row.cells),
        );
      const rows = fromSite.rows(Object.fromEntries(fromSite.reads.map((name) => [name, read(name)])));
      undoable(context, 'day.borrow.step', () => {
        for (const { table, cells } of rows) {
          const [old] = tables.find(table, keyCells(table, cells));
          if (old) tables.update(table, old.rowId, cells);
          else tables.insert(table, cells);
        }
      });
      return rows.length;
    },
    'tables.read': ({ table, day, scenario }) => storedRows(context, table, day, scenario),
    'tables.save': ({ table, day, rows, scenario }) =>
      edit('app.step.edit', scenario, (store) => saveRows(store, tableNamed(table), day, rows)),
    'tables.saveValid': ({ table, day, rows, scenario }) =>
      edit('app.step.edit', scenario, (store) => saveValidRows(store, tableNamed(table), day, rows)),
    'tables.delete': ({ table, rowIds, scenario }) =>
      edit('app.step.delete', scenario, (store) => deleteRows(store, tableNamed(table), rowIds)),
    'tables.change': ({ day, changes, step: label = 'app.step.edit' }) =>
      undoable(context, label, () => {
        for (const { table, deleted = [], rows = [] } of changes) {
          deleteRows(tables, tableNamed(table), deleted);
          saveRows(tables, tableNamed(table), day, rows);
        }
      }),
    'history.undo': step('undo'),
    'history.redo': step('redo'),
  };
}
