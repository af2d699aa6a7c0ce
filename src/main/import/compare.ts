/** What an input would add to the site, change in it and remove from it. Nothing here touches the store. */
import type { StoredRow } from '../../domain/api.ts';
import { groupBy } from '../../domain/collections.ts';
import type { Fault } from '../../domain/fault.ts';
import type { ImportedCounts, ImportMode, Outcome } from '../../domain/import-api.ts';
import { keyOf, type Row, type Table, type Tables } from '../../domain/tables/declare.ts';
import { checkRow, usesOf } from '../../domain/tables/integrity.ts';
import type { ImportedTable } from './parse-sheet.ts';
import { repeatFaults } from './read-input.ts';
import { resolveReferences } from './references.ts';
import { looseId } from './values/fold.ts';

/** By table. Of a day table, only the days that the input has. */
export type SiteRows = Record<string, StoredRow[] | undefined>;

export interface TableChanges {
  table: string;
  added: Row[];
  changed: StoredRow[];
  removed: number[];
  unchanged: number;
}

export interface Comparison {
  part: ImportedTable;
  changes: TableChanges;
  /** For each of the part's rows: what becomes of it, and the stored row that it meets. */
  fates: { outcome: Outcome; old?: Row }[];
  faults: Fault[];
}

/** `parts` come each after those that it refers to. Their rows are rewritten to the ids that they mean. */
export function compare(parts: ImportedTable[], site: SiteRows, mode: ImportMode): Comparison[] {
  const known: Tables = Object.fromEntries(
    Object.entries(site).map(([name, rows]) => [name, rows?.map(({ cells }) => cells)]),
  );
  const comparisons = parts.map((part) => {
    const { name } = part.table;
    const stored = site[name] ?? [];
    adoptStoredIds(part, stored);
    const isReplaced = mode === 'replaceDay' && part.table.scope === 'day';
    known[name] = [...part.rows, ...(isReplaced ? [] : (known[name] ?? []))];
    // First, since two spellings of one reference make a repeat.
    const strangers = resolveReferences(part, known);
    return compareRows(part, stored, mode, [...repeatFaults(part), ...strangers]);
  });
  return [...comparisons, ...comparisons.flatMap((each) => orphansOf(each, parts, site))];
}

/** Where the input lacks a table that names removed rows: the lines of a truck go with it, and other mentions are emptied. */
function orphansOf({ part, changes: { removed } }: Comparison, parts: ImportedTable[], site: SiteRows): Comparison[] {
  if (removed.length === 0) return [];
  const isRemoved = new Set(removed);
  const gone = new Set(
    site[part.table.name]?.flatMap(({ rowId, cells }) => (isRemoved.has(rowId) ? keyOf(part.table, cells) : [])),
  );
  const uses = usesOf(part.table).filter(({ user }) => parts.every(({ table }) => table !== user));
  return [...groupBy(uses, ({ user }) => user)].flatMap(([table, columns]) => {
    const changes: TableChanges = { table: table.name, added: [], changed: [], removed: [], unchanged: 0 };
    for (const { rowId, cells } of site[table.name] ?? []) {
      const lost = columns.filter(({ column }) => gone.has(keyOf(part.table, { day: cells.day, id: cells[column] })));
      if (lost.some(({ column }) => table.columns[column].required)) changes.removed.push(rowId);
      else if (lost.length > 0)
        changes.changed.push({ rowId, cells: Object.fromEntries(lost.map(({ column }) => [column, null])) });
    }
    const isTouched = changes.removed.length + changes.changed.length > 0;
    return isTouched ? { part: { table, rows: [], sources: [] }, changes, fates: [], faults: [] } : [];
  });
}

export const countsOf = ({ table, added, changed, unchanged, removed }: TableChanges): ImportedCounts => ({
  table,
  added: added.length,
  changed: changed.length,
  unchanged,
  removed: removed.length,
});

/** An id in other letters or digits is the stored one, unless the site or the file tells the two apart. */
function adoptStoredIds({ table, rows }: ImportedTable, stored: StoredRow[]): void {
  if (table.key.join() !== 'id' || stored.length === 0) return;
  const exact = new Set(stored.map(({ cells }) => keyOf(table, cells)));
  const strangers = rows.filter((row) => row.id !== null && !exact.has(keyOf(table, row)));
  if (strangers.length === 0) return;
  const looseKey = (row: Row): string => `${row.day} ${looseId(String(row.id))}`;
  const [old, given] = [stored.map(({ cells }) => cells), rows].map((each) => groupBy(each, looseKey));
  for (const row of strangers) {
    const twins = old.get(looseKey(row));
    if (twins?.length === 1 && given.get(looseKey(row))?.length === 1) row.id = twins[0].id;
  }
}

/** A row with a known key changes only the columns that its sheet has. */
function compareRows(part: ImportedTable, stored: StoredRow[], mode: ImportMode, faults: Fault[]): Comparison {
  const { table, rows, sources } = part;
  const changes: TableChanges = { table: table.name, added: [], changed: [], removed: [], unchanged: 0 };
  const unmatched = groupBy(stored, ({ cells }) => identityOf(table, cells));
  const fates = rows.map((row, index): Comparison['fates'][number] => {
    const old = stored.length > 0 ? unmatched.get(identityOf(table, row))?.pop() : undefined;
    if (!old) {
      changes.added.push(row);
      return { outcome: 'added' };
    }
    if (Object.keys(row).every((name) => row[name] === old.cells[name])) {
      changes.unchanged++;
      return { outcome: 'unchanged' };
    }
    changes.changed.push({ rowId: old.rowId, cells: row });
    // A fault of the row by itself has been reported already.
    if (checkRow(table, row).length === 0)
      for (const fault of checkRow(table, { ...old.cells, ...row })) faults.push({ ...sources[index], ...fault });
    return { outcome: 'changed', old: old.cells };
  });

  const owners = new Set(table.key.length === 0 ? rows.map((row) => ownerOf(table, row)) : []);
  const isReplaced = ({ cells }: StoredRow): boolean =>
    (mode === 'replaceDay' && table.scope === 'day') || owners.has(ownerOf(table, cells));
  changes.removed = [...unmatched.values()]
    .flat()
    .filter(isReplaced)
    .map(({ rowId }) => rowId);
  return { part, changes, fates, faults };
}

/** A line has no key, so it is known by all that it says. */
function identityOf(table: Table, row: Row): string {
  return table.key.length > 0
    ? keyOf(table, row)
    : JSON.stringify(Object.keys(table.columns).map((name) => row[name] ?? null));
}

/** Lines add up, so a file's lines replace the stored ones of the same first column: an order's, or a truck's. */
function ownerOf(table: Table, row: Row): string {
  return `${row.day} ${row[Object.keys(table.columns)[0]]}`;
}
