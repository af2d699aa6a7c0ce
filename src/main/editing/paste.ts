/** Which row each pasted line goes to, and what that would overwrite. */
import type { Overwrite, Paste, PastedRow, PastePlan, StoredRow, Typed } from '../../contract/tables.ts';
import { groupBy } from '../../core/collections.ts';
import { type Fault, refuse } from '../../core/fault.ts';
import { rowName, writeCell } from '../../core/tables/cells.ts';
import { clean } from '../../core/tables/clean.ts';
import { keyCells, keyOf, type Row, type Table } from '../../core/tables/declare.ts';
import { looseId } from '../../core/text/fold.ts';
import { parseRow } from '../../planners/all/integrity.ts';
import { saveValidRows } from '../store/edit-rows.ts';
import type { TableStore } from '../store/table-store.ts';
import { cellsOf, headingsIn } from './clipboard.ts';
import { readEdits } from './read-edits.ts';

type Laid = Pick<PastePlan, 'headings' | 'leftOut'> & { lines: Typed[]; units: Record<string, string | undefined> };

/** It saves the rows to see what happens, so run it in a trial. */
export function planPaste(store: TableStore, table: Table, day: string, paste: Paste): PastePlan {
  const cells = cellsOf(paste.text);
  // One value is as good as typed: it fills the marked block, and in an id's cell it renames.
  const isOneValue = cells.length === 1 && cells[0].length === 1;
  const { lines, units, ...told } = isOneValue ? fill(cells[0][0], paste) : layOut(table, cells, paste);
  const isByKey = !isOneValue && table.key.some((name) => lines.some((line) => name in line));
  const beneath = lines.map((_, at) => {
    const { rowId = null, cells: typed = paste.preset ?? {} } = paste.over.at(at) ?? {};
    return { rowId, typed, stored: rowId === null ? undefined : store.at(table, rowId) };
  });

  // Of a key with several columns, those that the paste lacks come from the row that the line falls on.
  const keyBeneath = (at: number): Typed =>
    Object.fromEntries(
      table.key.map((name) => [
        name,
        beneath[at].typed[name] ?? writeCell(table.columns[name], beneath[at].stored?.[name]),
      ]),
    );
  const lacksKey = (at: number): boolean => table.key.length > 1 && table.key.some((name) => !(name in lines[at]));
  const typed = lines.map((line, at) => (isByKey && lacksKey(at) ? { ...keyBeneath(at), ...line } : line));
  const read = readEdits(store, table, typed, { day, isPasted: true, notation: paste.notation, units });
  const question = read.flatMap(({ faults }) => faults).find(({ answers }) => answers);
  if (question)
    return { ...told, rows: [], overwrites: [], added: 0, changed: 0, elsewhere: 0, consequences: [], question };

  const match = matcher(
    store,
    table,
    day,
    read.map(({ cells: plain }) => plain),
  );
  const rows = read.flatMap(({ cells: plain, faults }, at): PastedRow[] => {
    const isBlank = Object.values(lines[at]).every((text) => !text.trim());
    if (isBlank && (isByKey || beneath[at].rowId === null)) return [];
    // Such a row is not tried, so its other faults would show only one after the other.
    if (faults.length > 0)
      faults.push(
        ...parseRow(table, plain).faults.filter((fault) => faults.every(({ column }) => column !== fault.column)),
      );
    if (!isByKey) {
      const over = at < paste.over.length ? at : undefined;
      return [{ rowId: beneath[at].rowId, cells: { ...beneath[at].typed, ...plain }, faults, over }];
    }
    const { stored, repeats } = match(at, typed[at]);
    if (repeats !== undefined) faults.push(repeatFault(table, typed[at], repeats));
    const ownKey = table.key.flatMap((name) => (stored ? [[name, String(stored.cells[name])] as const] : []));
    return [
      {
        rowId: stored?.rowId ?? null,
        cells: { ...(!stored && paste.preset), ...plain, ...Object.fromEntries(ownKey) },
        faults,
      },
    ];
  });
  return { ...told, rows, ...tryOut(store, table, day, rows) };
}

function fill(text: string, { columns, width = 1, height = 1 }: Paste): Laid {
  const line = Object.fromEntries(columns.slice(0, width).map((name) => [name, text]));
  return { lines: Array.from({ length: height }, () => line), units: {}, headings: [], leftOut: [] };
}

/** Under their own headings, or else from the column that has the focus on. */
function layOut(table: Table, cells: string[][], { columns }: Paste): Laid {
  const headings = headingsIn(table, cells[0]);
  const targets = headings?.map((heading) => heading?.column) ?? columns;
  const body = headings ? cells.slice(1) : cells;
  const width = body.reduce((most, line) => Math.max(most, line.findLastIndex((text) => text.trim()) + 1), 0);
  if (width > targets.length) refuse('app.paste.tooWide', { width, room: targets.length });
  return {
    lines: body.map((line) =>
      Object.fromEntries(line.flatMap((text, at) => (targets[at] ? [[targets[at], text]] : []))),
    ),
    units: Object.fromEntries(headings?.flatMap((each) => (each ? [[each.column, each.unit]] : [])) ?? []),
    headings:
      headings?.flatMap((each, at) => (each?.isExact === false ? { text: cells[0][at], column: each.column } : [])) ??
      [],
    leftOut: headings ? cells[0].filter((_, at) => !headings[at] && body.some((line) => line[at]?.trim())) : [],
  };
}

/** As in an import, an id in other letters or digits is the stored one, unless the site or the paste tells them apart. */
function matcher(
  store: TableStore,
  table: Table,
  day: string,
  plain: Typed[],
): (at: number, typed: Typed) => { stored?: StoredRow; repeats?: number } {
  const rows = plain.map((cells): Row => {
    const { row } = parseRow(table, cells);
    return { ...row, day: cells.day ? row.day : day };
  });
  const days = table.scope === 'day' ? [...new Set(rows.map((row) => String(row.day)))] : [day];
  const stored = days.flatMap((each) => store.read(table, each));
  const looseKey = (row: Row): string =>
    JSON.stringify(Object.values(keyCells(table, row)).map((cell) => looseId(String(cell))));
  const exact = new Map(stored.map((row) => [keyOf(table, row.cells), row]));
  const [old, given] = [groupBy(stored, ({ cells }) => looseKey(cells)), groupBy(rows, looseKey)];
  const firstLines = new Map<string, number>();

  return (at, typed) => {
    const row = rows[at];
    if (table.key.some((name) => (row[name] ?? null) === null)) return {};
    const twins = old.get(looseKey(row)) ?? [];
    const isAlone = new Set(given.get(looseKey(row))?.map((each) => keyOf(table, each))).size === 1;
    const asWritten = 'id' in typed ? exact.get(keyOf(table, { ...row, id: clean(typed.id) })) : undefined;
    const found = asWritten ?? exact.get(keyOf(table, row)) ?? (twins.length === 1 && isAlone ? twins[0] : undefined);
    const key = keyOf(table, found?.cells ?? row);
    if (firstLines.has(key)) return { repeats: firstLines.get(key) };
    firstLines.set(key, at);
    return { stored: found };
  };
}

function repeatFault({ key }: Table, typed: Typed, first: number): Fault {
  const value = key.map((name) => typed[name]).join(', ');
  return { column: key[0], value, message: { key: 'fault.repeated', params: { first: first + 1 } } };
}

/** Adds the faults that saving finds to `rows`. */
function tryOut(
  store: TableStore,
  table: Table,
  day: string,
  rows: PastedRow[],
): Omit<PastePlan, 'rows' | 'headings' | 'leftOut'> {
  const sound = rows.filter(({ faults }) => faults.length === 0);
  const before = sound.map(({ rowId }) => (rowId === null ? null : store.at(table, rowId)));
  const outcomes = saveValidRows(store, table, day, sound);
  const tally = { added: 0, changed: 0, elsewhere: 0, overwrites: [] as Overwrite[] };
  outcomes.forEach(({ rowId, faults }, at) => {
    sound[at].faults = faults;
    if (rowId === null || faults.length > 0) return;
    const [old, row] = [before[at], store.at(table, rowId)];
    const changed = Object.keys(row).filter((name) => row[name] !== old?.[name]);
    if (changed.length === 0) return;
    tally[old ? 'changed' : 'added']++;
    if (table.scope === 'day' && row.day !== day) tally.elsewhere++;
    for (const column of changed) {
      if (!old || old[column] === null) continue;
      const [was, now] = [old, row].map((each) => writeCell(table.columns[column], each[column]));
      tally.overwrites.push({ row: rowName(table, old), column, was, now });
    }
  });
  return { ...tally, consequences: outcomes.flatMap(({ consequences = [] }) => consequences) };
}
