/** The site's tables: reading, editing, importing, undoing. */
import { version } from '../../../package.json';
import { refuse } from '../../domain/fault.ts';
import { allTables, tableNamed } from '../../domain/tables/catalog.ts';
import type { Message } from '../../domain/text/message.ts';
import { readExample } from '../import/example.ts';
import { importIntoStore } from '../import/into-store.ts';
import { readInput } from '../import/read-input.ts';
import { deleteRows, saveRows } from '../store/edit-rows.ts';
import type { Context, Handlers } from './context.ts';

export function siteHandlers({ store, host }: Context): Handlers<'site' | 'tables' | 'import' | 'history'> {
  const { tables, history } = store;
  const isEmpty = (): boolean => allTables.every((table) => table.name === 'settings' || tables.count(table) === 0);

  function announced<Value>(value: Value): Value {
    host.emit({ type: 'changed' });
    return value;
  }

  function undoable<Value>(key: Message['key'], change: () => Value): Value {
    return announced(history.record({ key }, change));
  }

  return {
    'site.status': ({ day }) => ({
      version,
      dataFolder: store.folder,
      rowCounts: Object.fromEntries(
        allTables.map((table) => [table.name, tables.count(table, table.scope === 'day' ? { day } : {})]),
      ),
      days: [...new Set(allTables.flatMap((table) => (table.scope === 'day' ? tables.days(table) : [])))].sort(),
      isEmpty: isEmpty(),
      ...history.labels,
    }),
    'site.loadExample': async ({ day }) => {
      const example = await readExample();
      if (!isEmpty()) refuse('fault.siteNotEmpty');
      return undoable('app.step.example', () => importIntoStore(tables, example, day, 'merge'));
    },
    'tables.read': ({ table, day }) => tables.read(tableNamed(table), day),
    'tables.save': ({ table, day, rows }) =>
      undoable('app.step.edit', () => saveRows(tables, tableNamed(table), day, rows)),
    'tables.delete': ({ table, rowIds }) =>
      undoable('app.step.delete', () => deleteRows(tables, tableNamed(table), rowIds)),
    'import.files': async ({ day, mode, files }) => {
      const names = files.map((file) => file.name).join(', ');
      const input = await readInput(
        names,
        files.map(({ name, base64 }) => ({ name, bytes: Buffer.from(base64, 'base64') })),
      );
      return undoable('app.step.import', () => importIntoStore(tables, input, day, mode));
    },
    'history.undo': () => announced(history.undo()),
    'history.redo': () => announced(history.redo()),
  };
}
