/** What an input would add to the site, change in it and remove from it. Nothing here touches the store. */
import type { StoredRow } from '../../contract/api.ts';
import type { ImportedCounts, Outcome } from '../../contract/import.ts';
import { groupBy } from '../../core/collections.ts';
import type { Fault } from '../../core/fault.ts';
import { type Cell, keyOf, type Row, type Table, type Tables } from '../../core/tables/declare.ts';
import { placesTable } from '../../core/tables/site.ts';
import { looseId } from '../../core/text/fold.ts';
import { checkRow, idleCells, usesOf } from '../../planners/all/integrity.ts';
import { emptiedZones, hoursLeft } from './doubts/changed-places.ts';
import { type Matching, matchLines } from './match-lines.ts';
import type { Memory } from './memory.ts';
import type { ImportedTable } from './parse-sheet.ts';
import { repeatFaults } from './read-input.ts';
import { resolveReferences } from './references.ts';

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
  warnings: Fault[];
  /** How many stored lines `replacesLines` decides on. */
  otherLines: number;
}

export interface CompareOptions {
  /** By table: the days that lose the rows which the input lacks. */
  replacedDays?: Record<string, string[]>;
  replacesLines?: boolean;
  aliases?: Memory['aliases'];
}

/** `parts` come in the order of `allTables`. Their rows are rewritten to the ids that they mean. */
export function compare(parts: ImportedTable[], site: SiteRows, options: CompareOptions = {}): Comparison[] {
  const known: Tables = Object.fromEntries(
    Object.entries(site).map(([name, rows]) => [name, rows?.map(({ cells }) => cells)]),
  );
  const replacedOf = ({ table }: ImportedTable): Set<Cell> => new Set(options.replacedDays?.[table.name]);
  // All at once, since places and vehicle types name each other.
  for (const part of parts) {
    const [{ name }, days] = [part.table, replacedOf(part)];
    adoptStoredIds(part, site[name] ?? []);
    known[name] = [...part.rows, ...(known[name] ?? []).filter(({ day }) => !days.has(day))];
  }
  const comparisons = parts.map((part) => {
    const warnings: Fault[] = [];
    // First, since two spellings of one reference make a repeat.
    const strangers = resolveReferences(part, known, (warning) => warnings.push(warning), options.aliases);
    const compared = compareRows(part, site[part.table.name] ?? [], replacedOf(part), options.replacesLines);
    if (part.table === placesTable) warnings.push(...emptiedZones(compared, site), ...hoursLeft(compared, site, parts));
    return {
      ...compared,
      warnings: [...warnings, ...compared.warnings],
      faults: [...repeatFaults(part), ...strangers, ...compared.faults],
    };
  });
  for (const { part, changes } of comparisons.slice()) addOrphans(comparisons, part.table, changes.removed, site);
  return comparisons;
}

/** The lines of a removed truck go with it, and other mentions of it are emptied. */
function addOrphans(comparisons: Comparison[], owner: Table, removed: number[], site: SiteRows): void {
  if (removed.length === 0) return;
  const isRemoved = new Set(removed);
  const gone = new Set(
    site[owner.name]?.flatMap(({ rowId, cells }) => (isRemoved.has(rowId) ? keyOf(owner, cells) : [])),
  );
  for (const [table, columns] of groupBy(usesOf(owner), ({ user }) => user)) {
    const given = comparisons.find(({ part }) => part.table === table);
    const comparison = given ?? compareRows({ table, rows: [], sources: [] }, [], new Set());
    const { changes } = comparison;
    const isSettled = new Set(changes.removed);
    for (const { rowId, cells } of (site[table.name] ?? []).filter((row) => !isSettled.has(row.rowId))) {
      const lost = columns.filter(({ column }) => gone.has(keyOf(owner, { day: cells.day, id: cells[column] })));
      if (lost.some(({ column }) => table.columns[column].required)) changes.removed.push(rowId);
      else if (lost.length > 0)
        changes.changed.push({ rowId, cells: Object.fromEntries(lost.map(({ column }) => [column, null])) });
    }
    if (!given && changes.removed.length + changes.changed.length > 0) comparisons.push(comparison);
  }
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

/** A row that meets a stored one changes only the columns that its sheet has. */
function compareRows(part: ImportedTable, stored: StoredRow[], replaced: Set<Cell>, replacesLines = false): Comparison {
  const { table, rows, sources } = part;
  const changes: TableChanges = { table: table.name, added: [], changed: [], removed: [], unchanged: 0 };
  const [faults, warnings]: Fault[][] = [[], []];
  const { met, superseded, siblings } = (table.key.length > 0 ? matchKeys : matchLines)(table, rows, stored);
  const fates = rows.map((row, index): Comparison['fates'][number] => {
    const old = met[index];
    if (table.serves)
      for (const idle of idleCells(table, { ...old?.cells, ...row })) warnings.push({ ...sources[index], ...idle });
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

  const [isMet, isGiven] = [new Set(met), new Set([...superseded, ...(replacesLines ? siblings : [])])];
  changes.removed = stored
    .filter((old) => !isMet.has(old) && (isGiven.has(old) || replaced.has(old.cells.day)))
    .map(({ rowId }) => rowId);
  const otherLines = siblings.filter(({ cells }) => !replaced.has(cells.day)).length;
  return { part, changes, fates, faults, warnings, otherLines };
}

function matchKeys(table: Table, rows: Row[], stored: StoredRow[]): Matching {
  const unmet = groupBy(stored, ({ cells }) => keyOf(table, cells));
  const met = rows.map((row) => (stored.length > 0 ? unmet.get(keyOf(table, row))?.pop() : undefined));
  return { met, superseded: [], siblings: [] };
}
