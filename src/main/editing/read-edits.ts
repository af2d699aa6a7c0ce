/** Typed rows in their plain form, with the ids that their references mean. */
import type { Typed } from '../../contract/tables.ts';
import { parseDay } from '../../core/calendar.ts';
import { clean } from '../../core/tables/clean.ts';
import type { Row, Table } from '../../core/tables/declare.ts';
import { parseRow, referencedTables } from '../../planners/all/integrity.ts';
import { withLooseEnds } from '../../planners/all/links.ts';
import { tableNamed } from '../../planners/all/tables.ts';
import { wordTables } from '../../planners/all/words.ts';
import { resolveReferences } from '../import/references.ts';
import type { TableStore } from '../store/table-store.ts';
import { type ReadRow, readTyped, type Writing } from './read-typed.ts';

/** `days` are those that the rows belong to, unless they say another. */
export function readEdits(
  store: TableStore,
  table: Table,
  typed: Typed[],
  writing: Writing,
  days?: string[],
): ReadRow[] {
  const read = readTyped(table, typed, writing, days);
  const referring = withLooseEnds(table);
  const names = Object.keys(table.columns).filter(
    (name) => (referring.columns[name].references ?? table.columns[name].words) && typed.some((cells) => name in cells),
  );
  if (names.length === 0) return read;

  const rows = read.map(({ cells, faults }, index): Row => {
    // The word for all names no row.
    const { row: parsed } = parseRow(table, cells);
    const given = names.filter((name) => parsed[name] && !faults.some(({ column }) => column === name));
    const day = parseDay(cells.day ?? '') ?? days?.[index] ?? writing.day;
    return { day, ...Object.fromEntries(given.map((name) => [name, clean(cells[name])])) };
  });
  const known = [...new Set([...referencedTables(referring), ...wordTables(table)])].map((name) => {
    const target = tableNamed(name);
    const on = target.scope === 'day' ? [...new Set(rows.map(({ day }) => String(day)))] : [writing.day];
    return [name, on.flatMap((day) => store.read(target, day).map(({ cells }) => cells))] as const;
  });
  // An older site may hold both 9001 and ۹۰۰۱.
  const ids = new Map(known.map(([name, targets]) => [name, new Set(targets.map(({ id }) => id))]));
  rows.forEach((row, index) => {
    for (const name of names)
      if (ids.get(referring.columns[name].references ?? '')?.has(typed[index][name])) row[name] = typed[index][name];
  });
  const sources = rows.map((_, row) => ({ file: '', sheetIndex: 0, row }));
  const strangers = resolveReferences({ table: referring, rows, sources }, Object.fromEntries(known));

  rows.forEach((row, index) => {
    for (const name of names) if (name in row) read[index].cells[name] = String(row[name]);
  });
  for (const { row = 0, column = '', value, message, suggestion } of strangers) {
    // A loose end that names nothing is stored, and the editor warns of it.
    const isLoose = table.columns[column].mayNameNothing === true || !table.columns[column].references;
    if (!isLoose || message.key === 'import.severalIds') read[row].faults.push({ column, value, message, suggestion });
  }
  return read;
}
