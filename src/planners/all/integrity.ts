/** The rules that span cells: within a row, between rows, and between tables. */
import { itemsOf, parseCell, writeCell } from '../../core/tables/cells.ts';
import { type Column, keyOf, namedColumns, type Row, type Table, type Tables } from '../../core/tables/declare.ts';
import type { Message } from '../../core/text/message.ts';
import { allTables, settingNamed, tableNamed } from './tables.ts';

export interface CellFault {
  column: string;
  value?: string;
  message: Message;
}

/** Reads cells in their plain written form. One that cannot be read becomes null, and a fault. */
export function parseRow(table: Table, written: Record<string, string>): { row: Row; faults: CellFault[] } {
  const row: Row = {};
  const faults: CellFault[] = [];
  for (const column in table.columns) {
    if (!(column in written)) continue;
    const parsed = parseCell(table.columns[column], written[column]);
    row[column] = 'value' in parsed ? parsed.value : null;
    if ('expected' in parsed) faults.push({ column, value: written[column].trim(), message: parsed.expected });
  }
  return { row, faults };
}

/** `unreadable` names cells that were filled in but could not be read, so that no fault is reported twice. */
export function checkRow(table: Table, row: Row, unreadable: readonly string[] = []): CellFault[] {
  const faults: CellFault[] = [];
  const isFilled = (column: string): boolean => (row[column] ?? null) !== null || unreadable.includes(column);
  for (const group of table.together ?? []) {
    const other = group.find(isFilled);
    if (other === undefined) continue;
    for (const column of group.filter((name) => !isFilled(name))) {
      faults.push({ column, message: { key: 'fault.together', params: { other } } });
    }
  }
  for (const [other, column] of table.requires ?? []) {
    if (isFilled(other) && !isFilled(column) && faults.every((fault) => fault.column !== column))
      faults.push({ column, message: { key: 'fault.together', params: { other } } });
  }
  for (const [column, ...others] of table.either ?? []) {
    if ([column, ...others].some(isFilled)) continue;
    faults.push({ column, message: { key: 'fault.either', params: { others: others.join(', ') } } });
  }
  for (const [first, column] of table.ascending ?? []) {
    const [low, high] = [row[first], row[column]];
    if (typeof low !== 'number' || typeof high !== 'number' || low <= high) continue;
    const params = { other: first, limit: writeCell(table.columns[first], low) };
    const key = table.columns[column].kind === 'time' ? 'fault.before' : 'fault.below';
    faults.push({ column, value: writeCell(table.columns[column], high), message: { key, params } });
  }
  const setting = table.name === 'settings' && (row.value ?? null) !== null ? settingNamed(String(row.key)) : undefined;
  const parsed = setting && parseCell(setting, String(row.value));
  if (parsed && 'expected' in parsed) {
    faults.push({ column: 'value', value: String(row.value), message: parsed.expected });
  }
  return faults;
}

/** Warnings of the cells that have no effect, for want of another. */
export function idleCells({ columns, serves = [] }: Table, row: Row): CellFault[] {
  const isSet = (name: string): boolean => (row[name] ?? null) !== null && row[name] !== columns[name].default;
  return serves
    .filter(([column, ...others]) => isSet(column) && !others.some(isSet))
    .map(([column, ...others]) => ({
      column,
      value: writeCell(columns[column], row[column]),
      message: { key: 'fault.idle', params: { others: others.join(', ') } },
    }));
}

/** Each row whose key an earlier row has, as [its index, the earlier one's]. */
export function findRepeats(table: Table, rows: readonly Row[]): [number, number][] {
  if (table.key.length === 0) return [];
  const firstSeen = new Map<string, number>();
  const repeats: [number, number][] = [];
  rows.forEach((row, index) => {
    if (table.key.some((name) => (row[name] ?? null) === null)) return;
    const key = keyOf(table, row);
    const first = firstSeen.get(key);
    if (first === undefined) firstSeen.set(key, index);
    else repeats.push([index, first]);
  });
  return repeats;
}

/** The tables whose ids `table` may name. */
export function referencedTables(table: Table): string[] {
  return [...new Set(Object.values(table.columns).flatMap((column) => column.references ?? []))];
}

/** The columns that name rows of `table`. */
export function usesOf(table: Table): { user: Table; column: string }[] {
  return allTables.flatMap((user) =>
    Object.keys(user.columns)
      .filter((column) => user.columns[column].references === table.name)
      .map((column) => ({ user, column })),
  );
}

/** The lines of a table belong to the row of a day that each must name, as loads do to their truck, and go with it. */
export function ownerOf({ columns }: Table): { table: string; column: string } | undefined {
  for (const [column, { references: table, required }] of Object.entries(columns))
    if (table && required && tableNamed(table).scope === 'day') return { table, column };
  return undefined;
}

/** What a reference that names nothing should have been. */
export function unknownName({ references: target = '', orZone, isZone }: Column): Message {
  return {
    key: isZone ? 'fault.unknownZone' : orZone ? 'fault.unknownPlaceOrZone' : 'fault.unknownId',
    params: { target },
  };
}

/** Returns a check of one row's references against `known`, whose day tables hold that row's day. */
export function referenceCheck(table: Table, known: Tables): (row: Row) => CellFault[] {
  const references = Object.entries(table.columns).flatMap(([column, declared]) => {
    if (!declared.references) return [];
    const names = (known[declared.references] ?? []).flatMap((row) => namedColumns(declared).map((name) => row[name]));
    return [{ column, names: new Set(names), message: unknownName(declared) }];
  });
  return (row) =>
    references
      .filter(({ column }) => (row[column] ?? null) !== null)
      .flatMap(({ column, names, message }) =>
        itemsOf(table.columns[column], String(row[column])).flatMap((value) =>
          names.has(value) ? [] : [{ column, value, message }],
        ),
      );
}
