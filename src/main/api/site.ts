/** The site as a whole: its state, and undoing. */
import { version } from '../../../package.json';
import type { SiteResponses } from '../../contract/site.ts';
import type { Direction, View } from '../../contract/undo.ts';
import type { Message } from '../../core/text/message.ts';
import { allTables } from '../../planners/all/tables.ts';
import type { Context, Handlers } from './context.ts';

export function isSiteEmpty({ store }: Context): boolean {
  return allTables.every((table) => table.name === 'settings' || store.tables.count(table) === 0);
}

/** Runs `change` as one transaction and one step of undo, and tells the page. Changes of one `action` share a step. */
export function undoable<Value>(
  { store, host }: Context,
  label: Message | Message['key'],
  change: () => Value,
  action?: string,
): Value {
  const value = store.history.record(typeof label === 'string' ? { key: label } : label, change, action);
  host.emit({ type: 'changed' });
  return value;
}

export function siteHandlers(context: Context): Pick<Handlers, keyof SiteResponses> {
  const { tables, history } = context.store;
  const step =
    (direction: Direction) =>
    ({ view }: { view?: View }) => {
      const stepped = history.take(direction, view);
      if (stepped?.outcome === 'taken') context.host.emit({ type: 'changed' });
      return stepped;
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
      ...history.labels(),
    }),
    'history.labels': ({ view }) => history.labels(view),
    'history.undo': step('undo'),
    'history.redo': step('redo'),
  };
}
