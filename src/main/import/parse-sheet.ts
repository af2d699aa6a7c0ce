/** A recognised sheet's cells as a table's rows. */
import type { Fault } from '../../domain/fault.ts';
import type { Column, Row, Table } from '../../domain/tables/declare.ts';
import { checkRow, parseRow } from '../../domain/tables/integrity.ts';
import { daysBetween, exactClock, isDay, MINUTES_A_DAY, parseClock } from '../../domain/time.ts';
import { isBlank, type Layout, missingColumns } from './recognise.ts';
import type { Moment, RawCell, RawSheet } from './sheet.ts';

export interface Source {
  file: string;
  sheet?: string;
  row: number;
}

export interface ImportedTable {
  table: Table;
  /** Each has just the columns that its sheet has. A cell that could not be read is null. */
  rows: Row[];
  /** Where each row came from. */
  sources: Source[];
}

export function parseSheet({ file, sheet, rows }: RawSheet, layout: Layout, faults: Fault[]): ImportedTable {
  const { table, headerIndex, columns } = layout;
  const header = { file, sheet, row: headerIndex + 1 };
  for (const column of missingColumns(layout))
    faults.push({ ...header, column, message: { key: 'import.missingColumn' } });
  columns.forEach((column, index) => {
    if (column && columns.indexOf(column) < index)
      faults.push({ ...header, column, message: { key: 'import.columnTwice' } });
  });

  const imported: ImportedTable = { table, rows: [], sources: [] };
  for (let index = headerIndex + 1; index < rows.length; index++) {
    if (rows[index].every(isBlank)) continue;
    const source = { file, sheet, row: index + 1 };
    const cells = columns.flatMap((name, at) =>
      name ? [{ name, raw: asMoment(table.columns[name], rows[index][at] ?? null) }] : [],
    );
    const day = table.scope === 'day' ? dayOf(cells) : null;
    const written: Record<string, string> = {};
    for (const { name, raw } of cells) {
      if (isError(raw))
        faults.push({ ...source, column: name, value: raw.error, message: { key: 'import.errorCell' } });
      else written[name] = writtenForm(table.columns[name], raw, day);
    }
    const { row, faults: cellFaults } = parseRow(table, written);
    const rowFaults = checkRow(
      table,
      row,
      cellFaults.map((fault) => fault.column),
    );
    for (const fault of [...cellFaults, ...rowFaults]) faults.push({ ...source, ...fault });
    imported.rows.push(table.scope === 'day' ? { ...row, day } : row);
    imported.sources.push(source);
  }
  return imported;
}

const isError = (raw: RawCell): raw is { error: string } => typeof raw === 'object' && raw !== null && 'error' in raw;
const isMoment = (raw: RawCell): raw is Moment => typeof raw === 'object' && raw !== null && 'minutes' in raw;

/** Reads `2027-03-21` and `2027-03-21 07:30` where a date or a time belongs. */
function asMoment(column: Column, raw: RawCell): RawCell {
  if (typeof raw !== 'string' || (column.kind !== 'time' && column.kind !== 'date')) return raw;
  const [day, clock = column.kind === 'date' ? '0:00' : ''] = raw.trim().split(/[ T]/, 2);
  const minutes = parseClock(clock);
  return isDay(day) && minutes !== null ? { day, minutes } : raw;
}

/** That of the row's `day` column, else of its earliest date and time. */
function dayOf(cells: { name: string; raw: RawCell }[]): string | null {
  const dated = cells.flatMap(({ name, raw }) => (isMoment(raw) && raw.day ? [{ name, day: raw.day }] : []));
  return dated.find(({ name }) => name === 'day')?.day ?? dated.map(({ day }) => day).sort()[0] ?? null;
}

function writtenForm(column: Column, raw: Exclude<RawCell, { error: string }>, rowDay: string | null): string {
  if (!isMoment(raw)) return raw === null ? '' : String(raw);
  if (raw.day === null) return exactClock(raw.minutes);
  const days = rowDay === null ? -1 : daysBetween(rowDay, raw.day);
  if (column.kind === 'time' && days >= 0) return exactClock(days * MINUTES_A_DAY + raw.minutes);
  return column.kind === 'date' || raw.minutes === 0 ? raw.day : `${raw.day} ${exactClock(raw.minutes)}`;
}
