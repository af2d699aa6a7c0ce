/** An editor's changes to one table, validated as an import is. Run it in a transaction: it throws part-way. */
import type { RowEdit, RowOutcome } from '../../domain/api.ts';
import { type Fault, InputError, refuse } from '../../domain/fault.ts';
import { allTables } from '../../domain/tables/catalog.ts';
import { type Cell, keyCells, type Row, type Table } from '../../domain/tables/declare.ts';
import { checkRow, parseRow, referenceCheck, referencedTables } from '../../domain/tables/integrity.ts';
import type { TableStore } from './table-store.ts';

const MOST_USES_NAMED = 3;

export function saveRows(store: TableStore, table: Table, day: string, edits: readonly RowEdit[]): void {
  const refused = saveValidRows(store, table, day, edits).find(({ faults }) => faults.length > 0);
  if (refused) throw new InputError(refused.faults);
}

/** Of a row that has a fault, the other cells are saved if the row is sound with them alone. */
export function saveValidRows(store: TableStore, table: Table, day: string, edits: readonly RowEdit[]): RowOutcome[] {
  const checkReferences = referenceCheck(table, store.readTables(referencedTables(table), day));
  const blank = Object.fromEntries(Object.keys(table.columns).map((name) => [name, '']));
  function saveWhole({ rowId, cells }: RowEdit): Omit<RowOutcome, 'unsaved'> {
    const old = rowId === null ? null : rowAt(store, table, rowId);
    const parsed = parseRow(table, old ? cells : { ...blank, ...cells });
    const row = { ...old, ...parsed.row };
    if (table.scope === 'day') row.day ??= day;
    const faults: Fault[] = [
      ...parsed.faults,
      ...checkRow(
        table,
        row,
        parsed.faults.map((fault) => fault.column),
      ),
      ...checkReferences(row).filter((fault) => fault.column in parsed.row),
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

export function deleteRows(store: TableStore, table: Table, rowIds: readonly number[]): void {
  for (const rowId of rowIds) {
    const { id } = rowAt(store, table, rowId);
    const faults = usesOf(table).flatMap(({ user, column }): Fault[] => {
      const users = store.find(user, { [column]: id });
      const examples = users
        .slice(0, MOST_USES_NAMED)
        .map(({ cells }) => Object.values(keyCells(user, cells)).join(' '));
      const params = { id: String(id), count: users.length, table: user.name, column, examples: examples.join(', ') };
      return users.length === 0 ? [] : [{ message: { key: 'app.editor.inUse', params } }];
    });
    if (faults.length > 0) throw new InputError(faults);
    store.delete(table, rowId);
  }
}

function rowAt(store: TableStore, table: Table, rowId: number): Row {
  return store.find(table, { row_id: rowId })[0]?.cells ?? refuse('fault.rowGone');
}

function usesOf(table: Table): { user: Table; column: string }[] {
  return allTables.flatMap((user) =>
    Object.keys(user.columns)
      .filter((column) => user.columns[column].references === table.name)
      .map((column) => ({ user, column })),
  );
}

/** Foreign keys follow a new id by themselves; columns that may also name a zone have none. */
function renameLooseReferences(store: TableStore, table: Table, oldId: Cell, newId: Cell): void {
  if (!('zone' in table.columns) || store.count(table, { zone: oldId }) > 0) return;
  for (const { user, column } of usesOf(table).filter((use) => use.user.columns[use.column].orZone)) {
    for (const { rowId } of store.find(user, { [column]: oldId })) store.update(user, rowId, { [column]: newId });
  }
}
