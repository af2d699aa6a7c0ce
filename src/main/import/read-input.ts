/** Files in, tables out, with every fault found on the way. */
import type { SheetCorrection } from '../../core/correction.ts';
import { type Fault, InputError } from '../../core/fault.ts';
import type { Table, Tables } from '../../core/tables/declare.ts';
import { today } from '../../core/time.ts';
import { findRepeats } from '../../planners/all/integrity.ts';
import { allTables, settingNamed } from '../../planners/all/tables.ts';
import { readSheets } from './files/read-file.ts';
import { mend } from './layout/body.ts';
import { unfold, withGridsJoined } from './layout/matrix.ts';
import { type Recognition, recognise } from './layout/recognise.ts';
import { tableAnswer, explainUnrecognised } from './layout/unrecognised.ts';
import { type ImportedTable, type ParsedSheet, parseSheet } from './parse-sheet.ts';
import { tableOfWindows } from './several-windows.ts';
import { type InputFile, isBlankRow, type RawSheet } from './sheet.ts';

const MOST_FAULTS_LISTED = 1000;

export interface ReadOptions {
  /** What the user has said of a sheet. */
  correctionFor?: (sheet: RawSheet, index: number) => SheetCorrection;
  plannedDay?: string;
  /** Nobody is there to ask, and a date in doubt yields to `plannedDay`. */
  isDayGiven?: boolean;
  encoding?: string;
  tables?: readonly Table[];
  /** Called before each file, and before each sheet of rows. */
  onProgress?: (step: 'file' | 'sheet', name: string, share: number) => void;
}

export interface OpenedFiles {
  sheets: RawSheet[];
  faults: Fault[];
  warnings: Fault[];
}

export interface ReadSheet extends Recognition {
  /** With the user's mends. */
  raw: RawSheet;
  correction: SheetCorrection;
  parsed?: ParsedSheet;
}

export interface Input {
  tables: Map<string, ImportedTable>;
  sheets: ReadSheet[];
  faults: Fault[];
  warnings: Fault[];
}

/** The files are one input: sheets of the same kind add up to one table. */
export async function readInput(name: string, files: readonly InputFile[], options: ReadOptions = {}): Promise<Input> {
  return interpret(name, await openFiles(files, options), options);
}

export async function openFiles(files: readonly InputFile[], options: ReadOptions): Promise<OpenedFiles> {
  const opened: OpenedFiles = { sheets: [], faults: [], warnings: [] };
  for (const [index, file] of files.entries()) {
    options.onProgress?.('file', file.name, index / files.length);
    try {
      const sheets = await readSheets(file, options.encoding);
      opened.sheets.push(...sheets.filter(({ rows }) => !rows.every(isBlankRow)).map(unfold));
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      (file.isIncidental ? opened.warnings : opened.faults).push(...error.faults);
    }
  }
  return { ...opened, sheets: withGridsJoined(opened.sheets) };
}

export function interpret(name: string, opened: OpenedFiles, options: ReadOptions): Input {
  const sheets = recogniseAll(opened.sheets, options);
  const input: Input = { tables: new Map(), sheets, faults: [...opened.faults], warnings: [...opened.warnings] };
  sheets.forEach((each, sheetIndex) => {
    const { raw, layout, correction, tied } = each;
    const place = { file: raw.file, sheet: raw.sheet, sheetIndex };
    options.onProgress?.('sheet', raw.sheet ?? raw.file, sheetIndex / sheets.length);
    if (tied) input.faults.push({ ...place, message: { key: 'import.ask.table' }, answers: tied.map(tableAnswer) });
    else if (!layout && correction.table !== null)
      input.warnings.push({
        ...place,
        ...(raw.isHidden ? { message: { key: 'import.hidden' } } : explainUnrecognised(raw, each)),
      });
    if (!layout) return;
    const { body, rows, further, faults, warnings } = (each.parsed = parseSheet(
      raw,
      layout,
      correction,
      options.plannedDay ?? today(),
      options.plannedDay === undefined ? 'unknown' : options.isDayGiven ? 'given' : 'shown',
    ));
    each.layout = each.parsed.layout;
    for (const fault of faults) input.faults.push({ ...place, ...fault });
    for (const warning of warnings) input.warnings.push({ ...place, ...warning });
    append(input, { table: layout.table, rows, sources: body.data.map((index) => ({ ...place, row: index + 1 })) });
    if (further.length === 0) return;
    const sources = further.map(({ index }) => ({ ...place, row: index + 1 }));
    append(input, { table: tableOfWindows(layout.table), rows: further.map(({ row }) => row), sources });
  });
  if (input.tables.size === 0 && input.faults.length === 0)
    input.faults.push({ file: name, message: { key: 'import.noTable' }, option: '--map "HEADER=COLUMN"' });
  const settings = input.tables.get('settings');
  settings?.rows.forEach(({ key }, index) => {
    if (key === null || settingNamed(String(key))) return;
    input.warnings.push({ ...settings.sources[index], value: String(key), message: { key: 'import.unknownSetting' } });
  });
  return input;
}

function recogniseAll(rawSheets: RawSheet[], { correctionFor, tables = allTables }: ReadOptions): ReadSheet[] {
  const sheets = rawSheets.map((sheet, index): ReadSheet => {
    const correction = correctionFor?.(sheet, index) ?? {};
    const raw = mend(sheet, correction);
    const isLeftOut = raw.isHidden && !correction.table;
    return { raw, correction, ...recognise(raw, tables, isLeftOut ? { table: null } : correction) };
  });
  // Beside the real table, a sheet with only some of its columns is a summary of it.
  const whole = new Set(
    sheets.flatMap(({ layout, isPartial, raw }) => (layout && !isPartial ? `${raw.file} ${layout.table.name}` : [])),
  );
  return sheets.map((sheet) =>
    sheet.isPartial && whole.has(`${sheet.raw.file} ${sheet.layout?.table.name}`)
      ? { ...sheet, layout: null, nearest: sheet.layout ?? undefined }
      : sheet,
  );
}

function append({ tables }: Pick<Input, 'tables'>, part: ImportedTable): void {
  const { rows = [], sources = [] } = tables.get(part.table.name) ?? {};
  tables.set(part.table.name, {
    table: part.table,
    rows: rows.concat(part.rows),
    sources: sources.concat(part.sources),
  });
}

/** Of each table, the last input's. The opening hours that stand in a sheet of places go with those places. */
export function latestTables(inputs: Input[]): Input['tables'] {
  const latest = { tables: new Map<string, ImportedTable>() };
  const lastWith = (table: Table): Input | undefined =>
    inputs.findLast(({ sheets }) => sheets.some(({ layout }) => layout?.table === table));
  for (const input of inputs)
    for (const { table, rows, sources } of input.tables.values()) {
      const counts = input.sheets.map(({ layout }) => layout !== null && lastWith(layout.table) === input);
      const isKept = (_: unknown, at: number): boolean => counts[sources[at].sheetIndex];
      const part = { table, rows: rows.filter(isKept), sources: sources.filter(isKept) };
      if (part.rows.length > 0 || lastWith(table) === input) append(latest, part);
    }
  return latest.tables;
}

export function rowsByTable(tables: Input['tables']): Tables {
  return Object.fromEntries([...tables].map(([name, { rows }]) => [name, rows]));
}

export function repeatFaults({ table, rows, sources }: ImportedTable): Fault[] {
  return findRepeats(table, rows).map(([index, firstIndex]) => {
    const [source, first] = [sources[index], sources[firstIndex]];
    const params = { first: first.row, place: [first.file, first.sheet].filter(Boolean).join(', ') };
    return {
      ...source,
      column: table.key.join(', '),
      value: table.key.map((name) => rows[index][name]).join(', '),
      message: { key: source.sheetIndex === first.sheetIndex ? 'fault.repeated' : 'fault.repeatedFrom', params },
    };
  });
}

/** In the order in which the user will meet them in the files. */
export function throwIfAny(faults: Fault[]): void {
  if (faults.length === 0) return;
  const { compare } = new Intl.Collator('en');
  const inOrder = faults.toSorted(
    (one, other) =>
      (one.file === other.file ? 0 : compare(one.file ?? '', other.file ?? '')) ||
      (one.sheetIndex ?? 0) - (other.sheetIndex ?? 0) ||
      (one.row ?? 0) - (other.row ?? 0),
  );
  const count = inOrder.splice(MOST_FAULTS_LISTED).length;
  throw new InputError(
    count > 0 ? [...inOrder, { message: { key: 'import.moreFaults', params: { count } } }] : inOrder,
  );
}
