/** Each matched column of a sheet, in the plain form that `parseCell` reads. */
import type { Fault } from '../../core/fault.ts';
import { parseCell } from '../../core/tables/cells.ts';
import { fold, hasPersian, squash } from '../../core/text/fold.ts';
import { allSettings, settingNamed } from '../../planners/all/tables.ts';
import { absenceWarnings } from './doubts/absences.ts';
import { coordinateDoubts } from './doubts/coordinates.ts';
import { defaultWarnings } from './doubts/defaults.ts';
import { measureDoubts } from './doubts/measures.ts';
import { nameWarnings } from './doubts/names.ts';
import { priorityWarnings } from './doubts/priorities.ts';
import { type Match, targetOf } from './layout/meanings.ts';
import { readSchedule, type SheetColumn } from './schedule.ts';
import type { SheetToRead } from './sheet-to-read.ts';
import { EXCEL_DAY_ZERO, type RawRow, textOf } from './sheet.ts';
import { addTickedItems } from './ticks.ts';
import { asTotal, divideTotals, totalQuestions } from './totals.ts';
import { isNumeric, isTimed, readColumn, withErrorCells } from './values/column.ts';
import { readNumbers } from './values/numbers.ts';
import type { ColumnContext, Dialect, Reading } from './values/reading.ts';
import { factorOf } from './values/units.ts';

const NOTED_UNIT = /(?<!\p{L})(?:in|units?|به|حسب|واحد(?: وزن)?) ?[: ] ?(\p{L}+)/gu;
const UNIT_HEADER = /^(weight)?(unit|uom|unitofmeasure|unitofweight)$|^واحد(وزن)?$/;

/** By column name, with one reading for each row of data. Questions and warnings go to `remarks`. */
export function readColumns(input: SheetToRead, remarks: Fault[]): Map<string, Reading[]> {
  const { sheet, layout, body } = input;
  const { table, headers, matches } = layout;
  const dialect = dialectOf(input);
  const contextOf = (header: string, cells: RawRow, column?: string): ColumnContext => ({
    ...dialect,
    header,
    target: '',
    isDocumented: sheet.separator === ',' && header === column,
    remark: (index, message, answers) =>
      void remarks.push({ row: body.data[index] + 1, column, value: textOf(cells[index]), message, answers }),
  });
  const cellsAt = (at: number): RawRow => body.data.map((index) => body.rows[index][at]);
  const columns = matches.flatMap((match, at): SheetColumn[] => {
    if (!match || match.role === 'item') return [];
    const cells = cellsAt(at);
    const context = { ...contextOf(headers[at].name, cells, match.column), target: targetOf(match), unit: match.unit };
    return [{ name: match.column, cells: withUnitsBeside(input, at, cells), context }];
  });

  const timed = columns.filter(({ name }) => isTimed(table.columns[name]));
  const readings = readSchedule(table, timed, { input, captions: contextOf('', []), remarks });
  for (const { name, cells, context } of columns) {
    const isId = table.key.length === 0 || table.key.includes(name);
    const read = readings.get(name) ?? readColumn(table.columns[name], cells, context, isId);
    readings.set(name, withErrorCells(cells, read));
  }
  for (const { name, context } of columns) if (context.target.endsWith(':total')) divideTotals(table, name, readings);
  const readAside = (at: number, { column, unit }: Match): Reading[] =>
    readNumbers(cellsAt(at), asTotal(table.columns[column]), { ...contextOf('', []), unit, remark() {} });
  remarks.push(...totalQuestions(layout, readings, readAside));
  addTickedItems(input, readings);
  if (table.name === 'settings') readSettingValues(columns, readings);
  if (input.isExport) return readings;
  const asked = new Set(remarks.map(({ column, answers }) => answers && column));
  const measures = measureDoubts(input, readings, asked);
  remarks.push(
    ...measures,
    ...defaultWarnings(input, readings),
    ...absenceWarnings(input, readings),
    ...priorityWarnings(input, readings),
  );
  remarks.push(...nameWarnings(input, readings));
  // Until their unit is settled, nothing is known of how far apart places are.
  const isUnitOpen = remarks.some(({ column, answers }) => answers && (column === 'x_km' || column === 'y_km'));
  if (!isUnitOpen) remarks.push(...coordinateDoubts(input, readings));
  return readings;
}

function dialectOf({ sheet, layout, body, correction, isOwn, plannedDay }: SheetToRead): Dialect {
  const { table, matches, headers } = layout;
  const numbers = body.data.slice(0, 500).flatMap((index) =>
    matches.flatMap((match, at) => {
      const cell = body.rows[index][at];
      return match && isNumeric(table.columns[match.column]) && typeof cell === 'string' ? [cell] : [];
    }),
  );
  const notes = [...body.skipped.keys()].slice(0, 50).flatMap((index) => body.rows[index].map(textOf));
  const text = fold(numbers.join(';'));
  const isDecimal = (mark: string): boolean => new RegExp(`\\d[${mark}](\\d{1,2}|\\d{4,})(?!\\d)`).test(text);
  return {
    decimal: correction.decimal,
    dates: correction.dates,
    isPersian: headers.some(({ name }) => hasPersian(name)),
    favoursComma: isDecimal(',') || (sheet.separator === ';' && !isDecimal('.')),
    notedUnits: [...fold(notes.join(' ')).matchAll(NOTED_UNIT)].map(([, unit]) => unit),
    isOwn,
    dayZero: sheet.dayZero ?? EXCEL_DAY_ZERO,
    plannedDay,
  };
}

/** Some systems give a weight's unit in a column of its own. */
function withUnitsBeside({ layout, body }: SheetToRead, at: number, cells: RawRow): RawRow {
  const { table, headers, matches } = layout;
  const match = matches[at];
  const unit = match && !match.unit ? table.columns[match.column].unit : undefined;
  if (!unit) return cells;
  const unitAt = (index: number, other: number): string => textOf(body.rows[index][other]);
  const isUnits = (other: number): boolean => {
    if (other >= headers.length || matches[other]) return false;
    const header = squash(headers[other].readings[0]);
    const names = [...new Set(body.data.map((index) => unitAt(index, other)))].filter(Boolean);
    const units = names.filter((name) => factorOf(name, unit) !== null);
    if (UNIT_HEADER.test(header)) return units.length > 0;
    // Under any other header, "T" or "G" is sooner a class than a unit.
    return other === at + 1 && units.length === names.length && units.some((name) => header === '' || name.length > 1);
  };
  const beside = [at + 1, ...headers.keys()].find(isUnits);
  if (beside === undefined) return cells;
  return cells.map((cell, row) => {
    const name = unitAt(body.data[row], beside);
    if (typeof cell === 'number' && name) return { number: cell, unit: name };
    return typeof cell === 'string' && /[\d٠-٩۰-۹]$/.test(textOf(cell)) ? `${textOf(cell)} ${name}` : cell;
  });
}

/** A setting may go by its label, and its value is read as the setting's own kind. */
function readSettingValues(columns: SheetColumn[], readings: Map<string, Reading[]>): void {
  const [keys, values, given] = [
    readings.get('key'),
    readings.get('value'),
    columns.find(({ name }) => name === 'value'),
  ];
  if (!keys || !values || !given) return;
  const names = new Map(
    Object.entries(allSettings).flatMap(([name, { label, synonyms = [] }]) =>
      [name, label, ...synonyms].map((text) => [squash(text), name]),
    ),
  );
  keys.forEach((written, index) => {
    const key = typeof written === 'string' ? names.get(squash(written)) : undefined;
    const [setting, value] = [key && settingNamed(key), values[index]];
    if (!key || !setting || typeof value !== 'string') return;
    keys[index] = key;
    if (value === '' || ('value' in parseCell(setting, value) && (setting.kind === 'text' || !hasPersian(value))))
      return;
    const context: ColumnContext = {
      ...given.context,
      unit: setting.unit,
      remark: (_, ...rest) => given.context.remark(index, ...rest),
    };
    [values[index]] = readColumn(setting, [given.cells[index]], context);
  });
}
