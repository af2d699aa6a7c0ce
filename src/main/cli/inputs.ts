/** The command line's inputs as one set of tables for one day. */
import { readdir, readFile, stat } from 'node:fs/promises';
import path from 'node:path';
import { checkSize } from '../../contract/import.ts';
import { describeFault, type Fault, fileError, InputError, refuse } from '../../core/fault.ts';
import type { Planner } from '../../core/planner.ts';
import { parseCell } from '../../core/tables/cells.ts';
import type { Row, Tables } from '../../core/tables/declare.ts';
import { isDay, today } from '../../core/time.ts';
import { holdsOn } from '../../core/weekdays.ts';
import { inEnglish } from '../../planners/all/english.ts';
import { idleCells } from '../../planners/all/integrity.ts';
import { allSettings, settingNamed } from '../../planners/all/tables.ts';
import { withFedProducts } from '../../planners/day/feeds.ts';
import { wholeDay } from '../../planners/index.ts';
import { assignDays } from '../import/days.ts';
import { listed } from '../import/doubts/about-rows.ts';
import type { ImportedTable } from '../import/parse-sheet.ts';
import {
  type Input,
  latestTables,
  readInput,
  type ReadSheet,
  repeatFaults,
  rowsByTable,
  throwIfAny,
} from '../import/read-input.ts';
import { dropForeignReferences, resolveReferences } from '../import/references.ts';
import type { InputFile } from '../import/sheet.ts';
import type { Flags } from './arguments.ts';
import { readOptions, unusedMappings, withOptions } from './corrections.ts';

const MOST_LEFT_OUT_NAMED = 30;
const IN_FOLDER = /\.(csv|tsv|txt|xls[xmb]?|ods)$/i;

/** `day` is absent if neither the flags nor the rows name one. */
export async function loadTables(
  planner: Pick<Planner, 'tables' | 'columnsRead'>,
  paths: string[],
  flags: Flags,
): Promise<{ tables: Tables; day?: string }> {
  if (paths.length === 0) refuse('cli.noInput');
  if (flags.day !== undefined && !isDay(flags.day)) {
    throw new InputError([{ file: '--day', value: flags.day, message: { key: 'fault.date' } }]);
  }
  const overrides = (flags.set ?? []).map(parseOverride);
  const options = readOptions(flags);
  const inputs = await Promise.all(paths.map(async (each) => readInput(each, await readFiles(each), options)));
  const sheets = inputs.flatMap((input) => input.sheets);
  const placed = (fault: Fault): Fault => inGrid(fault, sheets);
  for (const warning of inputs.flatMap((input) => warningsFor(planner, input))) warn(placed(warning));

  const isUsed = (name: string): boolean => planner.tables.some((table) => table.name === name);
  const latest = new Map([...latestTables(inputs)].filter(([name]) => isUsed(name)));
  const dayTables = [...latest.values()].filter(({ table }) => table.scope === 'day');
  const day = flags.day ?? dayTables.flatMap(({ rows }) => rows.flatMap((row) => row.day ?? []).map(String)).sort()[0];
  const plannedDay = day ?? today();
  assignDays(dayTables, plannedDay);

  const tables = rowsByTable(latest);
  const everySettings = inputs.flatMap((input) => input.tables.get('settings') ?? []);
  tables.settings = [
    ...new Map([...everySettings.flatMap(({ rows }) => rows), ...overrides].map((row) => [row.key, row])).values(),
  ];
  const known = planner === wholeDay ? { ...tables, products: withFedProducts(tables) } : tables;
  const faults = [
    ...unusedMappings(flags, sheets),
    ...inputs.flatMap((input) => input.faults.map(withOptions)),
    // First, since two spellings of one reference make a repeat.
    ...crossTableFaults(latest, known, isUsed),
    ...(day === undefined ? weekdayFaults(latest) : []),
    ...[...new Set([...latest.values(), ...everySettings])].flatMap(repeatFaults),
  ];
  throwIfAny(faults.map(placed));

  for (const { table, rows } of dayTables) tables[table.name] = rows.filter((row) => row.day === plannedDay);
  warnOfOtherDays(dayTables, plannedDay);
  for (const { table, rows, sources } of latest.values())
    rows.forEach((row, at) => idleCells(table, row).forEach((idle) => warn({ ...sources[at], ...idle })));
  return { tables, day };
}

function warningsFor({ columnsRead = {} }: Pick<Planner, 'columnsRead'>, { warnings, sheets }: Input): Fault[] {
  return warnings.filter(({ sheetIndex = -1, column }) => {
    const read = columnsRead[sheets[sheetIndex]?.layout?.table.name ?? ''];
    return !read || column === undefined || read.includes(column);
  });
}

/** For an input with no date: the first row that holds on some weekdays only. */
function weekdayFaults(imported: Input['tables']): Fault[] {
  for (const { rows, sources } of imported.values()) {
    const at = rows.findIndex(({ weekdays }) => typeof weekdays === 'string' && !holdsOn(weekdays, null));
    if (at >= 0)
      return [
        { ...sources[at], column: 'weekdays', value: String(rows[at].weekdays), message: { key: 'cli.needsDay' } },
      ];
  }
  return [];
}

function warnOfOtherDays(dayTables: ImportedTable[], day: string): void {
  const leftOut = dayTables.flatMap(({ table, rows }) => {
    const [first] = Object.keys(table.columns);
    return rows.filter((row) => row.day !== day).map((row) => `${row[first]} (${row.day})`);
  });
  const params = { day, count: leftOut.length, ids: listed([...new Set(leftOut)], MOST_LEFT_OUT_NAMED) };
  if (leftOut.length > 0) warn({ message: { key: 'import.otherDays', params } });
}

/** The rows of a grid were read as a list, and the user must find the cell in the grid. */
function inGrid(fault: Fault, sheets: ReadSheet[]): Fault {
  const { grid } = sheets.find(({ raw }) => raw.file === fault.file && raw.sheet === fault.sheet)?.raw ?? {};
  return { ...fault, ...grid?.origins[(fault.row ?? 0) - 1]?.at(fault.column === 'minutes' ? -1 : 0) };
}

export function warn(warning: Fault): void {
  console.error(inEnglish('cli.warning', { text: describeFault(warning, inEnglish) }));
}

/**
 * A table that is missing altogether is one fault, and not one for each row that needs it. One that the planner does
 * not read is none, and one that only lists name is a warning: with no products, a truck's list of them bars nothing.
 */
function crossTableFaults(imported: Input['tables'], tables: Tables, isUsed: (table: string) => boolean): Fault[] {
  const parts = [...imported.values()];
  for (const part of parts) dropForeignReferences(part, tables).forEach(warn);
  const dangling = parts.flatMap(({ table, rows }) =>
    Object.entries(table.columns).flatMap(([name, { references: target, isList }]) =>
      target && !tables[target] && rows.some((row) => row[name])
        ? { target, isList, column: `${table.name}.${name}` }
        : [],
    ),
  );
  const missing = new Set(dangling.map(({ target }) => target));
  const used = dangling.filter(({ target }) => isUsed(target));
  const needed = new Set(used.flatMap(({ target, isList }) => (isList ? [] : target)));
  for (const { target: table, column } of used)
    if (!needed.has(table)) warn({ message: { key: 'cli.listWithoutTable', params: { table, column } } });
  return [
    ...[...needed].map((table): Fault => ({ message: { key: 'fault.missingTable', params: { table } } })),
    ...parts
      .flatMap((part) => resolveReferences(part, tables, warn))
      .filter((fault) => !missing.has(String(fault.message.params?.target))),
  ];
}

function parseOverride(pair: string): Row {
  const [, key, value] = /^([^=]+)=(.+)$/s.exec(pair) ?? [];
  if (key === undefined) throw new InputError([{ file: '--set', value: pair, message: { key: 'cli.expected.pair' } }]);
  const setting =
    settingNamed(key) ?? refuse('fault.unknownSetting', { name: key, known: Object.keys(allSettings).join(', ') });
  const parsed = parseCell(setting, value);
  if ('expected' in parsed) throw new InputError([{ file: `--set ${key}`, value, message: parsed.expected }]);
  return { key, value };
}

async function readFiles(input: string): Promise<InputFile[]> {
  try {
    if (!(await stat(input)).isDirectory()) return [await readOne(input)];
    // Names that start so are hidden files and Excel's lock files.
    const names = (await readdir(input)).filter((name) => IN_FOLDER.test(name) && !/^(\.|~\$)/.test(name));
    const files = names.sort().map((name) => path.join(input, name));
    return await Promise.all(
      files.map(async (name) => ({ ...(await readOne(name)), isIncidental: /\.txt$/i.test(name) })),
    );
  } catch (error) {
    throw error instanceof InputError ? error : fileError(input, 'fault.cannotRead', error);
  }
}

async function readOne(name: string): Promise<InputFile> {
  checkSize(name, (await stat(name)).size);
  return { name, bytes: await readFile(name) };
}
