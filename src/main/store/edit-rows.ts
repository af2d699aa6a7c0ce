/** An editor's changes to one table, validated as an import is. Run it in a transaction: it throws part-way. */
import type { RowEdit, RowOutcome, StoredRow } from '../../domain/api.ts';
import { type Fault, InputError, refuse } from '../../domain/fault.ts';
import { itemsOf } from '../../domain/tables/cells.ts';
import { type Cell, keyCells, type Row, type Table } from '../../domain/tables/declare.ts';
import {
  type CellFault,
  checkRow,
  ownerOf,
  parseRow,
  referenceCheck,
  referencedTables,
  usesOf,
} from '../../domain/tables/integrity.ts';
import type { Message } from '../../domain/text/message.ts';
import type { TableStore } from './table-store.ts';

const MOST_USES_NAMED = 3;

type Use = ReturnType<typeof usesOf>[number];

export function saveRows(store: TableStore, table: Table, day: string, edits: readonly RowEdit[]): void {
  const refused = saveValidRows(store, table, day, edits).find(({ faults }) => faults.length > 0);
  if (refused) throw new InputError(refused.faults);
}

/** Of a row that has a fault, the other cells are saved if the row is sound with them alone. */
export function saveValidRows(store: TableStore, table: Table, day: string, edits: readonly RowEdit[]): RowOutcome[] {
  const checks = new Map<string, ReturnType<typeof referenceCheck>>();
  function checkReferences(row: Row): CellFault[] {
    const on = ownerOf(table) ? String(row.day) : day;
    const check = checks.get(on) ?? referenceCheck(table, store.readTables(referencedTables(table), on));
    checks.set(on, check);
    return check(row);
  }
  const blank = Object.fromEntries(Object.keys(table.columns).map((name) => [name, '']));
  function saveWhole({ rowId, cells }: RowEdit): Omit<RowOutcome, 'unsaved'> {
    const old = rowId === null ? null : rowAt(store, table, rowId);
    const parsed = parseRow(table, old ? cells : { ...blank, ...cells });
    const row = { ...old, ...parsed.row };
    if (table.scope === 'day') row.day ??= day;
    const isMoved = table.scope === 'day' && old !== null && old.day !== row.day;
    const faults: Fault[] = [
      ...parsed.faults,
      ...checkRow(
        table,
        row,
        parsed.faults.map((fault) => fault.column),
      ),
      ...checkReferences(row).flatMap((fault) => {
        if (fault.column in parsed.row) return fault;
        return isMoved ? { ...fault, column: 'day', message: unknownOnDay(table, fault.column, row) } : [];
      }),
      ...(old && isMoved ? tiesOf(store, table, old) : []),
    ];
    if (table.key.length > 0 && store.find(table, keyCells(table, row)).some((other) => other.rowId !== rowId)) {
      const value = table.key.map((name) => row[name]).join(', ');
      faults.push({ column: table.key[0], value, message: { key: 'fault.taken' } });
    }
    if (faults.length > 0) return { rowId, faults };
    if (rowId === null) return { rowId: store.insert(table, row), faults };
    store.update(table, rowId, row);
    if (old && 'id' in old && old.id !== row.id) renameLooseReferences(store, table, old.id, row.id);
    return { rowId, faults };
  }
  return edits.map(({ rowId, cells }) => {
    const outcome = saveWhole({ rowId, cells });
    if (outcome.faults.length === 0) return { ...outcome, unsaved: [] };
    const names = Object.keys(cells);
    const faulty = names.filter((name) => outcome.faults.some((fault) => fault.column === name));
    const others = Object.fromEntries(Object.entries(cells).filter(([name]) => !faulty.includes(name)));
    const isRestSaved = rowId !== null && saveWhole({ rowId, cells: others }).faults.length === 0;
    return { ...outcome, unsaved: isRestSaved ? faulty : names };
  });
}

function unknownOnDay({ columns }: Table, column: string, { day }: Row): Message {
  return { key: 'fault.unknownOnDay', params: { target: columns[column].references ?? '', day: String(day) } };
}

/** The rows of `user` that name a row in `column`. */
function mentions(store: TableStore, table: Table, { id, day }: Row, { user, column }: Use): StoredRow[] {
  const isListed = ({ cells }: StoredRow): boolean =>
    itemsOf(user.columns[column], String(cells[column] ?? '')).includes(String(id));
  if (user.columns[column].isList) return store.find(user, {}).filter(isListed);
  return store.find(user, table.scope === 'day' ? { day, [column]: id } : { [column]: id });
}

/** A row takes its lines along to another day, which it cannot if one of them names a row that stays behind. */
function tiesOf(store: TableStore, table: Table, row: Row): Fault[] {
  const uses = usesOf(table);
  for (const use of uses)
    for (const { cells } of mentions(store, table, row, use)) {
      const named = uses.filter(({ user, column }) => user === use.user && cells[column] !== null);
      const other = named.map(({ column }) => cells[column]).find((id) => id !== row.id);
      const tie = named.find(({ user, column }) => !user.columns[column].required);
      if (other === undefined || !tie) continue;
      const params = { table: use.user.name, column: tie.column, other: String(other) };
      return [{ column: 'day', message: { key: 'fault.tiedToDay', params } }];
    }
  return [];
}

/** A row's own lines go with it. Any other row that names it keeps it from being deleted. */
export function deleteRows(store: TableStore, table: Table, rowIds: readonly number[]): void {
  const rows = rowIds.map((rowId) => ({ rowId, cells: rowAt(store, table, rowId) }));
  for (const use of usesOf(table).filter(
    ({ user, column }) => ownerOf(user)?.column === column || user.columns[column].isOwned,
  ))
    for (const { cells } of rows)
      for (const line of mentions(store, table, cells, use)) store.delete(use.user, line.rowId);
  for (const { rowId, cells: row } of rows) {
    const faults = usesOf(table).flatMap((use): Fault[] => {
      const { user, column } = use;
      const users = mentions(store, table, row, use);
      // A line has no key, and is known by its first column.
      const named = { ...user, key: user.key.length > 0 ? user.key : Object.keys(user.columns).slice(0, 1) };
      const examples = users
        .slice(0, MOST_USES_NAMED)
        .map(({ cells }) => Object.values(keyCells(named, cells)).join(' '));
      const params = {
        id: String(row.id),
        count: users.length,
        table: user.name,
        column,
        examples: examples.join(', '),
      };
      return users.length === 0 ? [] : [{ message: { key: 'app.editor.inUse', params } }];
    });
    if (faults.length > 0) throw new InputError(faults);
    store.delete(table, rowId);
  }
}

function rowAt(store: TableStore, table: Table, rowId: number): Row {
  return store.find(table, { row_id: rowId })[0]?.cells ?? refuse('fault.rowGone');
}

/** Foreign keys follow a new id by themselves; lists, and columns that may also name a zone, have none. */
function renameLooseReferences(store: TableStore, table: Table, oldId: Cell, newId: Cell): void {
  for (const { user, column } of usesOf(table)) {
    const declared = user.columns[column];
    if (!declared.isList && !(declared.orZone && store.count(table, { zone: oldId }) === 0)) continue;
    for (const { rowId, cells } of mentions(store, table, { id: oldId }, { user, column })) {
      const items = itemsOf(declared, String(cells[column])).map((item) => (item === oldId ? newId : item));
      store.update(user, rowId, { [column]: items.join('|') });
    }
  }
}
