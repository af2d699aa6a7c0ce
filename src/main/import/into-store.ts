/** The store's side of an import: the rows that a draft is compared with, and the changes that it makes. */
import { tableNamed } from '../../domain/tables/catalog.ts';
import type { TableStore } from '../store/table-store.ts';
import type { SiteRows, TableChanges } from './compare.ts';
import type { Needs } from './draft.ts';

export function siteRows(store: TableStore, { tables, days }: Needs): SiteRows {
  return Object.fromEntries(
    tables
      .map(tableNamed)
      .map((table) => [
        table.name,
        table.scope === 'day' ? days.flatMap((day) => store.read(table, day)) : store.find(table, {}),
      ]),
  );
}

/** Run it in a transaction. */
export function applyChanges(store: TableStore, changes: readonly TableChanges[]): void {
  for (const { table: name, added, changed, removed } of changes) {
    const table = tableNamed(name);
    for (const rowId of removed) store.delete(table, rowId);
    for (const { rowId, cells } of changed) store.update(table, rowId, cells);
    for (const row of added) store.insert(table, row);
  }
}
