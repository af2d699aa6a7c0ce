/** Checks the cells that a folder's expected.json lists against what the importer reads from its files. */
import { readFileSync } from 'node:fs';
import path from 'node:path';
import { isDeepStrictEqual } from 'node:util';
import { daysBetween, MINUTES_A_DAY, parseClock } from '../src/core/time.ts';
import { readSheets } from '../src/main/import/files/read-file.ts';
import { columnLetter, isFormatted, isMoment, type RawCell, type RawSheet } from '../src/main/import/sheet.ts';

type Wanted = string | number | null | { date?: string; time?: string; error?: string; near?: number; number?: true };

interface Entry {
  file: string;
  sheet?: string | number;
  cells?: Record<string, unknown>;
  rows?: Record<string, string>[];
}

/** The number that the workbook stores for the cell. */
function serialOf(cell: RawCell, { dayZero = '' }: RawSheet): number {
  if (isMoment(cell)) return (cell.day ? daysBetween(dayZero, cell.day) : 0) + (cell.minutes ?? 0) / MINUTES_A_DAY;
  return isFormatted(cell) ? cell.number : typeof cell === 'number' ? cell : NaN;
}

function isRight(cell: RawCell, wanted: Wanted, sheet: RawSheet): boolean {
  // A formula without a stored value has no value, but keeps its name for the fault.
  if (wanted === null) return cell === null || (typeof cell === 'object' && 'error' in cell && cell.error[0] === '=');
  if (typeof wanted === 'string') return cell === wanted;
  if (typeof wanted === 'number') return Math.abs(serialOf(cell, sheet) - wanted) < 1e-9;
  if (wanted.near !== undefined) return Math.abs(serialOf(cell, sheet) - wanted.near) < 1e-6;
  if (wanted.number) return !isMoment(cell) && Number.isFinite(serialOf(cell, sheet));
  if (wanted.error) return isDeepStrictEqual(cell, wanted);
  const [day, clock = '0:00'] = wanted.date?.split('T') ?? [null, wanted.time];
  return isMoment(cell) && cell.day === day && Math.abs((cell.minutes ?? 0) - (parseClock(clock ?? '') ?? NaN)) < 1e-6;
}

function* checks({ cells = {}, rows }: Entry, sheet: RawSheet): Generator<[what: string, read: unknown, ok: boolean]> {
  if (rows) {
    const wanted = [Object.keys(rows[0]), ...rows.map(Object.values)];
    yield ['rows', sheet.rows, isDeepStrictEqual(sheet.rows, wanted)];
  }
  const wholes: Record<string, unknown> = {
    merges: sheet.merges
      ?.map(({ top, left, bottom, right }) => `${columnLetter(left)}${top + 1}:${columnLetter(right)}${bottom + 1}`)
      .sort(),
    rowLengths: sheet.rows.map((row) => row.length),
  };
  for (const [name, wanted] of Object.entries(cells)) {
    const cell = sheet.rows[Number(name.slice(1)) - 1]?.[name.charCodeAt(0) - 65] ?? null;
    yield name in wholes
      ? [name, wholes[name], isDeepStrictEqual(wholes[name], wanted)]
      : [name, cell, isRight(cell, wanted as Wanted, sheet)];
  }
}

const folder = process.argv[2];
let [right, wrong] = [0, 0];
for (const entry of JSON.parse(readFileSync(path.join(folder, 'expected.json'), 'utf8')) as Entry[]) {
  const sheets = await readSheets({ name: entry.file, bytes: readFileSync(path.join(folder, entry.file)) });
  const sheet = sheets.find((each, index) => [each.sheet, index].includes(entry.sheet ?? 0));
  if (!sheet) throw new Error(`${entry.file} has no sheet ${entry.sheet}`);
  for (const [what, read, ok] of checks(entry, sheet)) {
    if (ok) right++;
    else console.log(`${++wrong}. ${entry.file} ${what} is read as ${JSON.stringify(read)}`);
  }
}
console.log(`${right} checks are right, and ${wrong} are wrong.`);
process.exitCode = wrong > 0 ? 1 : 0;
