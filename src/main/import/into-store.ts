/** Merges an input into the site. Run it in a transaction. */
import type { ImportedCounts, ImportMode, ImportReport } from '../../domain/import-api.ts';
import { allTables } from '../../domain/tables/catalog.ts';
import { keyOf, type Row, type Tables } from '../../domain/tables/declare.ts';
import { checkRow, referencedTables } from '../../domain/tables/integrity.ts';
import type { TableStore } from '../store/table-store.ts';
import type { ImportedTable } from './parse-sheet.ts';
import { assignDay, type Input, referenceFaults, repeatFaults, throwIfAny } from './read-input.ts';

export function importIntoStore(store: TableStore, input: Input, day: string, mode: ImportMode): ImportReport {
  const imported = allTables.flatMap((table) => input.tables.get(table.name) ?? []);
  for (const part of imported) assignDay(part, day);
  const known: Tables = store.readTables([...new Set(imported.flatMap(({ table }) => referencedTables(table)))], day);
  for (const { table, rows } of imported) known[table.name] = known[table.name]?.concat(rows);
  throwIfAny([
    ...input.faults,
    ...imported.flatMap((part) => [...repeatFaults(part), ...referenceFaults(part, known)]),
  ]);

  const days = [...new Set(imported.flatMap(daysOf))].sort();
  return { tables: imported.map((part) => merge(store, part, day, mode)), days, warnings: input.warnings };
}

function daysOf({ table, rows }: ImportedTable): string[] {
  return table.scope === 'day' ? [...new Set(rows.map((row) => String(row.day)))] : [];
}

/** A row with a known key changes only the columns that its sheet has. */
function merge(store: TableStore, part: ImportedTable, day: string, mode: ImportMode): ImportedCounts {
  const { table, rows, sources } = part;
  const counts = { table: table.name, added: 0, changed: 0, unchanged: 0, removed: 0 };
  const stored = (table.scope === 'day' ? daysOf(part) : [day]).flatMap((each) => store.read(table, each));
  const unmatched = new Map(stored.map((row) => [keyOf(table, row.cells), row]));
  const isSame = (row: Row, old: Row): boolean => Object.keys(row).every((name) => row[name] === old[name]);
  const faults = rows.flatMap((row, index) => {
    const key = keyOf(table, row);
    const old = unmatched.get(key);
    unmatched.delete(key);
    if (!old) store.insert(table, row);
    else if (!isSame(row, old.cells)) store.update(table, old.rowId, row);
    counts[old ? (isSame(row, old.cells) ? 'unchanged' : 'changed') : 'added']++;
    return old ? checkRow(table, { ...old.cells, ...row }).map((fault) => ({ ...sources[index], ...fault })) : [];
  });
  throwIfAny(faults);
  if (mode === 'replaceDay' && table.scope === 'day') {
    for (const { rowId } of unmatched.values()) store.delete(table, rowId);
    counts.removed = unmatched.size;
  }
  return counts;
}
