/** Typed and pasted cells, read by the importer's readers into the plain form that `parseCell` takes. */
import type { Notation, Typed } from '../../contract/tables.ts';
import type { Answer, Fault } from '../../core/fault.ts';
import { parseCell, writeCell } from '../../core/tables/cells.ts';
import { clean } from '../../core/tables/clean.ts';
import type { Column, Table } from '../../core/tables/declare.ts';
import { settingsTable } from '../../core/tables/site.ts';
import { fold, hasPersian } from '../../core/text/fold.ts';
import { english } from '../../planners/all/english.ts';
import { persian } from '../../planners/all/persian.ts';
import { settingNamed } from '../../planners/all/tables.ts';
import { readSchedule } from '../import/schedule.ts';
import { EXCEL_DAY_ZERO } from '../import/sheet.ts';
import { isTimed, readColumn, withErrorCells } from '../import/values/column.ts';
import type { ColumnContext, Reading } from '../import/values/reading.ts';

export interface Writing {
  day: string;
  /** It comes from another program, where a point may separate thousands. */
  isPasted?: boolean;
  notation?: Notation;
  /** By column, those that pasted headings state. */
  units?: Record<string, string | undefined>;
}

/** A cell with a fault keeps its text. */
export interface ReadRow {
  cells: Typed;
  faults: Fault[];
}

interface Readings {
  byColumn: Map<string, Reading[]>;
  questions: Map<string, Answer[]>;
}

/** In a file this is a share of a day; someone who types it sooner means an hour. */
const HOUR_OR_SHARE = /^(1|[01][.,٫]\d\d?)$/;
const CHOICE_WORDS: Record<string, string>[] = [english.choice, persian.choice];

/** `days` are those that the rows belong to, unless they say another. */
export function readTyped(table: Table, rows: Typed[], writing: Writing, days: string[] = []): ReadRow[] {
  if (table === settingsTable) return rows.map((row) => readSetting(row, writing));
  const { byColumn, questions } = readAll(table, rows, writing, days);
  const ifAnswered = new Map<Answer, Readings['byColumn']>();
  function meaning(answer: Answer, column: string, index: number): string {
    const notation = { ...writing.notation, ...answer.correction };
    if (!ifAnswered.has(answer)) ifAnswered.set(answer, readAll(table, rows, { ...writing, notation }, days).byColumn);
    const reading = ifAnswered.get(answer)?.get(column)?.[index];
    return typeof reading === 'string' ? reading : '?';
  }

  return rows.map((typed, index) => {
    const read: ReadRow = { cells: { ...typed }, faults: [] };
    for (const [column, readings] of byColumn) {
      const reading = readings[index];
      // "7:30-9:00" also fills the window's other end.
      if (!(column in typed) && (column === 'day' || typeof reading !== 'string' || reading === '')) continue;
      if (typeof reading === 'string') {
        read.cells[column] = reading;
        continue;
      }
      const answers = reading.expected ? undefined : questions.get(column);
      const [one = '?', other = '?'] = (answers ?? []).map((answer) => meaning(answer, column, index));
      const message = reading.expected ?? { key: 'fault.ambiguous', params: { one, other } };
      read.faults.push({ column, value: typed[column].trim(), message, answers });
    }
    return read;
  });
}

function readAll(table: Table, rows: Typed[], writing: Writing, days: string[]): Readings {
  const questions: Readings['questions'] = new Map();
  const names = Object.keys(table.columns).filter((name) => rows.some((row) => name in row));
  const cellsOf = (name: string): string[] => rows.map((row) => row[name] ?? '');
  const numbers = names.filter((name) => table.columns[name].kind === 'number').flatMap(cellsOf);
  const dialect = {
    ...writing.notation,
    isPersian: rows.some((row) => Object.values(row).some(hasPersian)),
    favoursComma: numbers.some((text) => /\d,\d\d?(?!\d)/.test(text)),
    notedUnits: [],
    isOwn: false,
    dayZero: EXCEL_DAY_ZERO,
    plannedDay: writing.day,
    isDocumented: !writing.isPasted,
  };
  const contextOf = (name: string): ColumnContext => ({
    ...dialect,
    header: name,
    target: name,
    // The heading on screen states the unit.
    unit: writing.units?.[name] ?? table.columns[name].unit,
    remark(_index, _message, answers) {
      if (answers) questions.set(name, answers);
    },
  });

  const timed = names.filter((name) => isTimed(table.columns[name]) && name !== 'day');
  const schedule = timed.map((name) => ({ name, cells: cellsOf(name), context: contextOf(name) }));
  if (table.scope === 'day') {
    const cells = rows.map((row, index) => clean(row.day ?? '') || (days[index] ?? writing.day));
    schedule.push({ name: 'day', cells, context: contextOf('day') });
  }
  const byColumn = readSchedule(table, schedule, null);
  for (const name of names) {
    const column = table.columns[name];
    const cells = cellsOf(name);
    const isId = table.key.length === 0 || table.key.includes(name);
    const read = byColumn.get(name) ?? readColumn(withShownWords(column), cells, contextOf(name), isId);
    const readings = column.kind === 'time' ? withoutShares(cells, read) : read;
    byColumn.set(name, writing.isPasted ? withErrorCells(cells, readings) : readings);
  }
  return { byColumn, questions };
}

/** What the screen shows for a choice, in either language, means it too. */
function withShownWords(column: Column): Column {
  const words = (choice: string): string[] => [
    ...(column.choiceSynonyms?.[choice] ?? []),
    ...CHOICE_WORDS.flatMap((shown) => shown[choice] ?? []),
  ];
  return { ...column, choiceSynonyms: Object.fromEntries((column.choices ?? []).map((each) => [each, words(each)])) };
}

function withoutShares(cells: string[], readings: Reading[]): Reading[] {
  const texts = cells.map(fold);
  if (texts.some((text) => Number(text) >= 2)) return readings;
  return readings.map((each, index) => (HOUR_OR_SHARE.test(texts[index]) ? { expected: { key: 'fault.time' } } : each));
}

/** A setting's value is read as the setting's own kind, and stored as it is written back. */
function readSetting(typed: Typed, writing: Writing): ReadRow {
  const setting = settingNamed(typed.key ?? '');
  if (!setting || setting.kind === 'text' || !typed.value?.trim()) return { cells: typed, faults: [] };
  const alone = { ...settingsTable, columns: { value: setting } };
  const [{ cells, faults }] = readTyped(alone, [{ value: typed.value }], writing);
  const parsed = parseCell(setting, cells.value);
  const value =
    faults.length === 0 && 'value' in parsed ? writeCell(setting, parsed.value ?? setting.default) : typed.value;
  return { cells: { ...typed, value }, faults };
}
