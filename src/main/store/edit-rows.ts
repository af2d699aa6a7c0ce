/** An editor's changes to one table, read and validated as an import is. Run it in a transaction. */
import type { RowEdit, RowOutcome, StoredRow } from '../../contract/api.ts';
import type { Typed } from '../../contract/tables.ts';
import { type Fault, InputError } from '../../core/fault.ts';
import { writeCell } from '../../core/tables/cells.ts';
import { keyCells, keyOf, type Row, type Table } from '../../core/tables/declare.ts';
import { settingsTable } from '../../core/tables/site.ts';
import { latinDigits } from '../../core/text/digits.ts';
import { MINUTES_A_DAY } from '../../core/time.ts';
import { checkRow, ownerOf, parseRow, referenceCheck, referencedTables } from '../../planners/all/integrity.ts';
import { linksTo } from '../../planners/all/links.ts';
import { type Change, consequencesOf, mentionFinder, planRename } from '../editing/mentions.ts';
import { readEdits } from '../editing/read-edits.ts';
import type { ReadRow } from '../editing/read-typed.ts';
import type { TableStore } from './table-store.ts';

export function saveRows(store: TableStore, table: Table, day: string, edits: readonly RowEdit[]): void {
  const refused = saveValidRows(store, table, day, edits).find(({ faults }) => faults.length > 0);
  if (refused) throw new InputError(refused.faults);
}

/** Each row is saved whole or not at all. */
export function saveValidRows(store: TableStore, table: Table, day: string, edits: readonly RowEdit[]): RowOutcome[] {
  const stored = edits.map(({ rowId }) => (rowId === null ? null : store.at(table, rowId)));
  const typed = edits.map(({ cells }, index) => withoutUnchanged(table, cells, stored[index]));
  const days = stored.map((row) => String(row?.day ?? day));
  const read = readEdits(store, table, typed, { day }, days);
  const isTaken = takenCheck(store, table);
  const blank = Object.fromEntries(Object.keys(table.columns).map((name) => [name, '']));
  const changes: Change[] = [];

  function save(rowId: number | null, { cells, faults: unread }: ReadRow): Omit<RowOutcome, 'unsaved'> {
    const old = rowId === null ? null : store.at(table, rowId);
    const parsed = parseRow(table, old ? cells : { ...blank, ...cells });
    const row = { ...old, ...parsed.row };
    if (table.scope === 'day') row.day ??= day;
    closeOvernight(table, row, cells);
    const faults: Fault[] = [...unread];
    const add = (more: Fault[]): void =>
      void faults.push(...more.filter((fault) => !faults.some(({ column }) => column === fault.column)));
    add(parsed.faults);
    add(
      checkRow(
        table,
        row,
        faults.flatMap(({ column }) => column ?? []),
      ),
    );
    if (old && table.scope === 'day' && old.day !== row.day) add(movingFaults(store, table, old, row));
    if (!(old && keyOf(table, old) === keyOf(table, row)) && isTaken(row, rowId))
      add([
        { column: table.key[0], value: table.key.map((name) => row[name]).join(', '), message: { key: 'fault.taken' } },
      ]);
    const rename =
      faults.length === 0 && old && 'id' in old && old.id !== row.id && planRename(store, table, old, row.id);
    if (rename) add(rename.faults);
    if (faults.length > 0) return { rowId, faults };

    if (rowId === null || !old) return { rowId: store.insert(table, row), faults };
    if (Object.keys(row).some((name) => row[name] !== old[name])) store.update(table, rowId, row);
    if (rename) rename.follow();
    changes.push({ old, row });
    return { rowId, faults };
  }

  const outcomes = edits.map(({ rowId, cells }, index): RowOutcome => {
    const outcome = save(rowId, read[index]);
    return { ...outcome, unsaved: outcome.faults.length > 0 ? Object.keys(cells) : [] };
  });
  const consequences = consequencesOf(store, table, day, changes);
  const last = outcomes.findLast(({ faults }) => faults.length === 0);
  if (last && consequences.length > 0) last.consequences = consequences;
  return outcomes;
}

/** A closing time that is typed by itself meets its opening only here. */
function closeOvernight({ columns, windows = [] }: Table, row: Row, typed: Typed): void {
  for (const [first, last] of windows) {
    const [opens, closes] = [row[first], row[last]];
    if (!columns[last].isAlwaysOvernight || !(last in typed) || typeof closes !== 'number') continue;
    if (closes < Number(opens) && closes < MINUTES_A_DAY) row[last] = closes + MINUTES_A_DAY;
  }
}

/** What is stored already is not read again, so that an id such as `1.0` stays as it is. A setting needs its key. */
function withoutUnchanged(table: Table, cells: Typed, old: Row | null): Typed {
  if (!old) return cells;
  if (table === settingsTable) return { key: String(old.key), ...cells };
  return Object.fromEntries(
    Object.entries(cells).filter(([name, text]) => name in old && text !== writeCell(table.columns[name], old[name])),
  );
}

/** An id that differs from another only in the script of its digits is the same. New ones are in Latin digits. */
function takenCheck(store: TableStore, table: Table): (row: Row, rowId: number | null) => boolean {
  const plainKey = (row: Row): string => latinDigits(keyOf(table, row));
  let others: StoredRow[] | undefined;
  return (row, rowId) => {
    if (table.key.length === 0) return false;
    others ??= table.key.join() === 'id' ? store.withOtherDigits(table) : [];
    const twins = others.filter(({ cells }) => plainKey(cells) === plainKey(row));
    return [...store.find(table, keyCells(table, row)), ...twins].some((other) => other.rowId !== rowId);
  };
}

/** The faults of a row that goes to another day. */
function movingFaults(store: TableStore, table: Table, old: Row, row: Row): Fault[] {
  const day = String(row.day);
  const strangers = ownerOf(table) ? referenceCheck(table, store.readTables(referencedTables(table), day))(row) : [];
  return [
    ...strangers.map(({ column, value }): Fault => {
      const params = { target: table.columns[column].references ?? '', day };
      return { column: 'day', value, message: { key: 'fault.unknownOnDay', params } };
    }),
    ...tiesOf(store, table, old),
  ];
}

/** A row takes its lines along to another day, which it cannot if one of them names a row that stays behind. */
function tiesOf(store: TableStore, table: Table, row: Row): Fault[] {
  const links = linksTo(table);
  for (const link of links)
    for (const { cells } of mentionFinder(store, link)(row)) {
      const named = links.filter(({ user, column }) => user === link.user && cells[column] !== null);
      const other = named.map(({ column }) => cells[column]).find((id) => id !== row.id);
      const tie = named.find(({ user, column }) => !user.columns[column].required);
      if (other === undefined || !tie) continue;
      const params = { table: link.user.name, column: tie.column, other: String(other) };
      return [{ column: 'day', message: { key: 'fault.tiedToDay', params } }];
    }
  return [];
}
