/** The store's side of an import: the rows that a file is compared with, and the changes that it makes. */
import type { StoredRow } from '../../contract/api.ts';
import type { Table } from '../../core/tables/declare.ts';
import { tableNamed } from '../../planners/all/tables.ts';
import type { TableStore } from '../store/table-store.ts';
import type { SiteRows, TableChanges } from './compare.ts';
import type { Needs } from './pending-import.ts';

/** `copies` are a scenario's tables, which stand in for the site's. */
export function siteRows(store: TableStore, { tables, days }: Needs, copies: SiteRows = {}): SiteRows {
  const read = (table: Table): StoredRow[] =>
    table.scope === 'day' ? days.flatMap((day) => store.read(table, day)) : store.find(table, {});
  return Object.fromEntries(tables.map((name) => [name, copies[name] ?? read(tableNamed(name))]));
}

/** Run it in a transaction. A row is removed after those that name it. */
export function applyChanges(store: TableStore, changes: readonly TableChanges[]): void {
  for (const { table: name, added, changed } of changes) {
    const table = tableNamed(name);
    for (const { rowId, cells } of changed) store.update(table, rowId, cells);
    for (const row of added) store.insert(table, row);
  }
  for (const { table: name, removed } of changes.toReversed()) {
    const table = tableNamed(name);
    for (const rowId of removed) store.delete(table, rowId);
  }
}
