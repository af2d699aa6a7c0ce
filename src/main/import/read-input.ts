/** Files in, tables out, with every fault found on the way. */
import { type Fault, InputError } from '../../domain/fault.ts';
import { settingNamed } from '../../domain/tables/catalog.ts';
import type { Tables } from '../../domain/tables/declare.ts';
import { findRepeats, referenceCheck } from '../../domain/tables/integrity.ts';
import { type ImportedTable, parseSheet } from './parse-sheet.ts';
import { readSheets } from './read-file.ts';
import { recognise } from './recognise.ts';
import type { InputFile } from './sheet.ts';

export interface Input {
  tables: Map<string, ImportedTable>;
  faults: Fault[];
  warnings: Fault[];
}

/** The files are one input: sheets of the same kind add up to one table. */
export async function readInput(name: string, files: readonly InputFile[]): Promise<Input> {
  const input: Input = { tables: new Map(), faults: [], warnings: [] };
  for (const file of files) {
    try {
      for (const sheet of await readSheets(file)) {
        const layout = recognise(sheet);
        if (layout) append(input, parseSheet(sheet, layout, input.faults));
        else if (sheet.rows.length > 0)
          input.warnings.push({ file: sheet.file, sheet: sheet.sheet, message: { key: 'import.ignored' } });
      }
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      input.faults.push(...error.faults);
    }
  }
  if (input.tables.size === 0 && input.faults.length === 0)
    input.faults.push({ file: name, message: { key: 'import.noTable' } });
  const settings = input.tables.get('settings');
  settings?.rows.forEach(({ key }, index) => {
    if (key === null || settingNamed(String(key))) return;
    input.warnings.push({ ...settings.sources[index], value: String(key), message: { key: 'import.unknownSetting' } });
  });
  return input;
}

function append({ tables }: Input, part: ImportedTable): void {
  const { rows = [], sources = [] } = tables.get(part.table.name) ?? {};
  tables.set(part.table.name, {
    table: part.table,
    rows: rows.concat(part.rows),
    sources: sources.concat(part.sources),
  });
}

export function rowsByTable(tables: Input['tables']): Tables {
  return Object.fromEntries([...tables].map(([name, { rows }]) => [name, rows]));
}

/** Rows that name no day belong to the day being planned. */
export function assignDay({ table, rows }: ImportedTable, day: string): void {
  if (table.scope === 'day') for (const row of rows) row.day ??= day;
}

export function repeatFaults({ table, rows, sources }: ImportedTable): Fault[] {
  return findRepeats(table, rows).map(([index, firstIndex]) => {
    const [source, first] = [sources[index], sources[firstIndex]];
    const isSameSheet = source.file === first.file && source.sheet === first.sheet;
    const params = { first: first.row, place: [first.file, first.sheet].filter(Boolean).join(', ') };
    return {
      ...source,
      column: table.key.join(', '),
      value: table.key.map((name) => rows[index][name]).join(', '),
      message: { key: isSameSheet ? 'fault.repeated' : 'fault.repeatedFrom', params },
    };
  });
}

export function referenceFaults({ table, rows, sources }: ImportedTable, known: Tables): Fault[] {
  const check = referenceCheck(table, known);
  return rows.flatMap((row, index) => check(row).map((fault) => ({ ...sources[index], ...fault })));
}

/** In the order in which the user will meet them in the files. */
export function throwIfAny(faults: Fault[]): void {
  const placeOf = ({ file, sheet }: Fault): string => `${file}\n${sheet}`;
  const inOrder = faults.toSorted(
    (one, other) => placeOf(one).localeCompare(placeOf(other)) || (one.row ?? 0) - (other.row ?? 0),
  );
  if (inOrder.length > 0) throw new InputError(inOrder);
}
