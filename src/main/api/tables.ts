/** Reading and editing the tables, of the site or of a scenario. */
import type { StoredRow } from '../../contract/api.ts';
import type { Message } from '../../core/text/message.ts';
import { tableNamed } from '../../planners/all/tables.ts';
import { deleteAndTell, deleteRows } from '../editing/delete-rows.ts';
import { planPaste } from '../editing/paste.ts';
import { readTyped } from '../editing/read-typed.ts';
import { saveRows, saveValidRows } from '../store/edit-rows.ts';
import type { TableStore } from '../store/table-store.ts';
import type { Context, Handlers } from './context.ts';
import { undoable } from './site.ts';

export function storedRows({ store }: Context, table: string, day: string, scenario?: number): StoredRow[] {
  return scenario === undefined ? store.tables.read(tableNamed(table), day) : store.scenarios.rows(scenario, table);
}

export function tableHandlers(context: Context): Handlers<'tables'> {
  const { tables, scenarios } = context.store;
  const within = <Value>(scenario: number | undefined, change: (store: TableStore) => Value): Value =>
    scenario === undefined ? change(tables) : scenarios.edit(scenario, change);
  const edit = <Value>(
    label: Message['key'],
    scenario: number | undefined,
    change: (store: TableStore) => Value,
    action?: string,
  ): Value => undoable(context, label, () => within(scenario, change), action);
  const tryOut = <Value>(scenario: number | undefined, change: (store: TableStore) => Value): Value =>
    tables.trial(() => within(scenario, change));
  return {
    'tables.read': ({ table, day, scenario }) => storedRows(context, table, day, scenario),
    'tables.save': ({ table, day, rows, scenario, action }) =>
      edit('app.step.edit', scenario, (store) => saveRows(store, tableNamed(table), day, rows), action),
    'tables.saveValid': ({ table, day, rows, scenario }) =>
      edit('app.step.edit', scenario, (store) => saveValidRows(store, tableNamed(table), day, rows)),
    'tables.delete': ({ table, rowIds, scenario }) =>
      edit('app.step.delete', scenario, (store) => void deleteRows(store, tableNamed(table), rowIds)),
    'tables.planPaste': ({ table, day, scenario, paste }) =>
      tryOut(scenario, (store) => planPaste(store, tableNamed(table), day, paste)),
    'tables.planDelete': ({ table, day, scenario, rowIds }) =>
      tryOut(scenario, (store) => deleteAndTell(store, tableNamed(table), day, rowIds)),
    'tables.readTyped': ({ table, day, cells }) => readTyped(tableNamed(table), [cells], { day })[0],
    'tables.change': ({ day, changes, step: label = 'app.step.edit' }) =>
      undoable(context, label, () => {
        for (const { table, deleted = [], rows = [] } of changes) {
          deleteRows(tables, tableNamed(table), deleted);
          saveRows(tables, tableNamed(table), day, rows);
        }
      }),
  };
}
