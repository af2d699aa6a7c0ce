/** A recognised sheet's cells as a table's rows. */
import type { SheetCorrection } from '../../core/correction.ts';
import type { Fault } from '../../core/fault.ts';
import { parseCell } from '../../core/tables/cells.ts';
import { groupedColumns, type Row, type Table } from '../../core/tables/declare.ts';
import { checkRow, parseRow } from '../../planners/all/integrity.ts';
import { aboutRows } from './doubts/about-rows.ts';
import { withoutForeignColumns } from './foreign-columns.ts';
import { type Body, bodyOf } from './layout/body.ts';
import { fillGroups } from './layout/groups.ts';
import { gridFaults, layoutFaults, layoutWarnings, shiftFaults } from './layout/layout-faults.ts';
import { type Layout, positionOf } from './layout/match-columns.ts';
import { codeReader, columnsInCodes } from './location-codes.ts';
import { readColumns } from './read-columns.ts';
import { tableOfWindows, takeWindows } from './several-windows.ts';
import type { DayIs } from './sheet-to-read.ts';
import { type RawSheet, textOf } from './sheet.ts';

export type Source = Pick<Fault, 'sheet'> & Required<Pick<Fault, 'file' | 'sheetIndex' | 'row'>>;

export interface ImportedTable {
  table: Table;
  /** Each has just the columns that its sheet has. A cell that could not be read is null. */
  rows: Row[];
  /** Where each row came from. */
  sources: Source[];
}

export interface ParsedSheet {
  /** Without the columns that turned out to hold something else. */
  layout: Layout;
  body: Body;
  /** One for each of the body's rows of data. */
  rows: Row[];
  /** The rows that cells with several windows give besides, each with the index of the sheet's row. */
  further: { index: number; row: Row }[];
  /** These name no file or sheet yet. */
  faults: Fault[];
  warnings: Fault[];
}

/** A warning may have answers too, with which the user overrules it. */
const isQuestion = ({ message }: Fault): boolean => message.key.startsWith('import.ask.');

export function parseSheet(
  sheet: RawSheet,
  layout: Layout,
  correction: SheetCorrection,
  plannedDay: string,
  dayIs: DayIs = 'shown',
): ParsedSheet {
  const { table, headers, matches } = layout;
  const names = Object.keys(table.columns);
  const isOwn = sheet.sheet === table.name && hasOwnHeaders(layout);
  const body = bodyOf(sheet, layout, correction, isOwn);
  const remarks = fillGroups(body, layout, correction);
  const isExport = isOwn && sheet.isUnedited === true;
  const matched = { sheet, layout, body, correction, isOwn, isExport, plannedDay, dayIs };
  const read = withoutForeignColumns(matched);
  const input = { ...matched, layout: read.layout };
  remarks.push(...read.warnings);
  const readings = readColumns(input, remarks);
  const windows = takeWindows(input, readings);
  const hours = tableOfWindows(table);
  if (hours !== table) remarks.push(...aboutRows(input, 'opens', [...windows.keys()], 'import.severalWindows'));
  const shifted = shiftFaults(sheet, layout, body);
  const coded = correction.codes ? columnsInCodes(layout) : [];
  const readCode = correction.codes && coded.length > 0 ? codeReader(layout.table, correction.codes, coded) : null;
  const missing = layout.missing.filter((name) => !coded.includes(name));
  const faults = [
    ...layoutFaults({ ...layout, missing }),
    ...gridFaults(sheet, layout),
    ...shifted,
    ...remarks.filter(isQuestion),
  ];
  const isShifted = new Set(shifted.map(({ row }) => row));

  const columns = names.flatMap((name) => {
    const cells = readings.get(name);
    const at = positionOf(read.layout, name);
    const header = matches[at] && headers[at].name !== name ? headers[at].name : undefined;
    return cells ? [{ name, declared: table.columns[name], cells, at, header }] : [];
  });
  const rows = body.data.map((index, nth) => {
    const row: Row = {};
    const unreadable: string[] = [];
    const report = (fault: Fault): void => {
      if (!isShifted.has(index + 1)) faults.push({ row: index + 1, ...fault });
    };
    for (const { name, declared, cells, at, header } of columns) {
      const reading = cells[nth];
      const parsed = typeof reading === 'string' ? parseCell(declared, reading) : reading;
      row[name] = 'value' in parsed ? parsed.value : null;
      if ('value' in parsed) continue;
      unreadable.push(name);
      if (parsed.expected)
        report({ column: name, header, value: textOf(body.rows[index][at]), message: parsed.expected });
    }
    if (table.scope === 'day') row.day ??= null;
    // Such a row is given whole: with no column of vehicle types, it is for all of them.
    if (table.subject) for (const name of names) row[name] ??= null;
    readCode?.(row, report);
    checkRow(table, row, [...unreadable, ...missing]).forEach(report);
    return row;
  });
  const further = [...windows].flatMap(([nth, each]) => {
    const base = hours === table ? rows[nth] : { place: rows[nth].id ?? null, weekdays: null, vehicle_type: null };
    return each.map((window) => ({ index: body.data[nth], row: { ...base, ...parseRow(hours, window).row } }));
  });
  const warnings = [...remarks.filter((remark) => !isQuestion(remark)), ...layoutWarnings(sheet, layout, body)];
  return { layout: read.layout, body, rows, further, faults, warnings };
}

/** As an export has them. One of an earlier version lacks the optional columns that came later. */
function hasOwnHeaders({ table, headers }: Layout): boolean {
  const [given, optional] = [headers.map(({ name }) => name), groupedColumns(table)];
  return (
    given.join() ===
    Object.keys(table.columns)
      .filter((name) => given.includes(name) || !optional.includes(name))
      .join()
  );
}

export { positionOf };
