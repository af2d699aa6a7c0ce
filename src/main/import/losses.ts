/** What an import would remove or overwrite, as the preview lists it. */
import type { LostRow, TableLosses } from '../../contract/import.ts';
import { writeCell } from '../../core/tables/cells.ts';
import type { Row } from '../../core/tables/declare.ts';
import { tableNamed } from '../../planners/all/tables.ts';
import type { SiteRows, TableChanges } from './compare.ts';

/** Of a table, and of each of the two kinds. */
const MOST_ROWS_LISTED = 300;

export function lossesOf({ table: name, removed, changed }: TableChanges, site: SiteRows): TableLosses[] {
  if (removed.length + changed.length === 0) return [];
  const { columns } = tableNamed(name);
  const stored = new Map(site[name]?.map(({ rowId, cells }) => [rowId, cells]));
  const written = (row: Row): Record<string, string> =>
    Object.fromEntries(Object.keys(row).map((column) => [column, writeCell(columns[column], row[column])]));
  // Filling an empty cell loses nothing.
  const overwritten = changed.flatMap(({ rowId, cells }) => {
    const old = stored.get(rowId) ?? {};
    const differing = Object.entries(cells).filter(([column, cell]) => cell !== old[column]);
    return differing.some(([column]) => old[column] !== null) ? { old, now: Object.fromEntries(differing) } : [];
  });
  const rows: LostRow[] = [
    ...removed.slice(0, MOST_ROWS_LISTED).map((rowId) => ({ was: written(stored.get(rowId) ?? {}), now: null })),
    ...overwritten.slice(0, MOST_ROWS_LISTED).map(({ old, now }) => ({ was: written(old), now: written(now) })),
  ];
  return rows.length > 0 ? [{ table: name, removed: removed.length, overwritten: overwritten.length, rows }] : [];
}
