/** Tells a file's kind by its content, never by its name. */
import { checkSize } from '../../../contract/import.ts';
import { sum } from '../../../core/collections.ts';
import { fileError, InputError, refuseFile } from '../../../core/fault.ts';
import { LIMITS } from '../../../core/import-limits.ts';
import type { InputFile, RawSheet } from '../sheet.ts';
import { decode } from './decode.ts';
import { readDelimited } from './delimited.ts';
import { readHtml, readXmlRecords } from './markup.ts';

const OTHER_KINDS: [string, RegExp][] = [
  ['PDF', /^25504446/],
  ['PNG', /^89504e47/],
  ['JPEG', /^ffd8ff/],
  ['GIF', /^474946383[79]61/],
  ['RAR', /^526172211a/],
  ['7-Zip', /^377abcaf/],
  ['gzip', /^1f8b08/],
  ['RTF', /^7b5c727466/],
  ['SQLite', /^53514c69746520666f/],
  ['MHTML', /^4d494d452d56657273/],
];
/** A zip archive, a compound file, or the bare records of an early Excel. */
const WORKBOOK = /^(504b0[357]0[468]|d0cf11e0|090[0248]0[468]00|09081000)/;

/** `encoding` overrides the guess for a text file without a byte-order mark, and for Excel 95. */
export async function readSheets(file: InputFile, encoding?: string): Promise<RawSheet[]> {
  checkSize(file.name, file.bytes.length);
  try {
    const sheets = await readByKind(file, encoding);
    checkLimits(file.name, sheets);
    return sheets;
  } catch (error) {
    if (error instanceof InputError) throw error;
    throw fileError(file.name, 'import.damaged', error);
  }
}

async function readByKind({ name, bytes }: InputFile, encoding?: string): Promise<RawSheet[]> {
  const start = Buffer.from(bytes.subarray(0, 12)).toString('hex');
  const other = OTHER_KINDS.find(([, signature]) => signature.test(start));
  if (other) refuseFile(name, 'import.otherKind', { kind: other[0] });
  // The workbook library is large, and a run from CSV files never needs it.
  if (WORKBOOK.test(start)) return (await import('./workbook.ts')).readWorkbook(name, bytes, encoding);

  const text = decode(name, bytes, encoding);
  if (!/\S/.test(text)) refuseFile(name, 'import.emptyFile');
  if (!/^\s*<[!?a-z]/i.test(text)) return [readDelimited(name, text)];
  if (/<(\w+:)?Workbook[\s>]|<office:document[\s>]/.test(text.slice(0, 4000)) && !/<html/i.test(text.slice(0, 4000))) {
    if (!/<\/((\w+:)?Workbook|office:document)>/.test(text.slice(-4000))) refuseFile(name, 'import.cutShort');
    return (await import('./workbook.ts')).readWorkbook(name, text);
  }
  return [/<t[dh][\s>]|<html/i.test(text) ? readHtml(name, text) : readXmlRecords(name, text)];
}

function checkLimits(file: string, sheets: RawSheet[]): void {
  if (sum(sheets, ({ rows }) => rows.length) > LIMITS.rows) refuseFile(file, 'import.tooManyRows', LIMITS);
  const cells = sum(sheets, ({ rows }) => sum(rows, (row) => row.length));
  const isTooWide = sheets.some(({ rows }) => rows.some((row) => row.length > LIMITS.columns));
  if (cells > LIMITS.cells || isTooWide) refuseFile(file, 'import.tooManyCells', LIMITS);
}
