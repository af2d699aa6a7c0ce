import type { Consequence } from '../../contract/tables.ts';
import { groupBy } from '../../core/collections.ts';
import { type Fault, InputError } from '../../core/fault.ts';
import { rowName } from '../../core/tables/cells.ts';
import type { Row, Table } from '../../core/tables/declare.ts';
import { type Link, linksTo } from '../../planners/all/links.ts';
import type { TableStore } from '../store/table-store.ts';
import { byRow, consequencesOf, type Mention, mentionFinder } from './mentions.ts';

const MOST_USES_NAMED = 3;

/** With their days, since they may lie on any. */
const examplesOf = (mentions: Mention[]): string[] =>
  mentions
    .slice(0, MOST_USES_NAMED)
    .map(({ link: { user }, cells }) => (user.scope === 'day' ? `${cells.day} ` : '') + rowName(user, cells));

/** A row's own lines go with it, and most other rows that name it keep it from being deleted. It throws part-way. */
export function deleteRows(
  store: TableStore,
  table: Table,
  rowIds: readonly number[],
): { rows: Row[]; lines: Mention[] } {
  const rows = rowIds.map((rowId) => store.at(table, rowId));
  const links = (fate: Link['onDelete']): Link[] => linksTo(table).filter(({ onDelete }) => onDelete === fate);
  const lines = byRow(links('goes').flatMap((link) => rows.flatMap(mentionFinder(store, link, rows.length))));
  for (const { link, rowId } of lines) if (rowId !== null) store.delete(link.user, rowId);
  const holders = links('holds').map((link) => mentionFinder(store, link, rows.length));
  for (const row of rows) {
    const faults = holders.flatMap((find) => inUse(row, find(row)));
    if (faults.length > 0) throw new InputError(faults);
  }
  for (const rowId of rowIds) store.delete(table, rowId);
  return { rows, lines };
}

function inUse({ id }: Row, users: Mention[]): Fault[] {
  if (users.length === 0) return [];
  const { user, column, setting } = users[0].link;
  if (setting) return [{ message: { key: 'app.editor.inSetting', params: { id: String(id), setting } } }];
  const examples = examplesOf(users).join(', ');
  const params = { id: String(id), count: users.length, table: user.name, column, examples };
  return [{ message: { key: 'app.editor.inUse', params } }];
}

/** Deletes, and tells what else that did. */
export function deleteAndTell(store: TableStore, table: Table, day: string, rowIds: readonly number[]): Consequence[] {
  const { rows, lines } = deleteRows(store, table, rowIds);
  const gone = [...groupBy(lines, ({ link }) => link.user.name)].map(([name, same]): Consequence => ({
    kind: 'goes',
    table: name,
    count: same.length,
    value: '',
    examples: examplesOf(same),
  }));
  const changes = rows.map((old) => ({ old, row: null }));
  return [...gone, ...consequencesOf(store, table, day, changes)];
}
