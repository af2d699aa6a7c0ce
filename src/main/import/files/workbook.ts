import { type CellObject, type ParsingOptions, read, SSF, type WorkBook } from '@e965/xlsx';
import { errorText, refuseFile } from '../../../domain/fault.ts';
import { LIMITS } from '../../../domain/import-limits.ts';
import { EXCEL_DAY_ZERO, type RawCell, type RawSheet } from '../sheet.ts';
import { squash } from '../values/fold.ts';
import { fromSerial } from '../values/moments.ts';
import { isUnit } from '../values/units.ts';
import { inspectZip } from './zip.ts';

const ERRORS: Record<number, string> = {
  0: '#NULL!',
  7: '#DIV/0!',
  15: '#VALUE!',
  23: '#REF!',
  29: '#NAME?',
  36: '#NUM!',
  42: '#N/A',
};
/** A serial number below this is a time that runs past midnight, and no date in 1900. */
const FIRST_REAL_DATE = 61;
const LAST_DATE = 2_958_465;

/** `content` is text for a workbook in XML. */
export function readWorkbook(file: string, content: Uint8Array | string): RawSheet[] {
  const workbook = parse(file, content);
  const dayZero = workbook.Workbook?.WBProps?.date1904 ? '1904-01-01' : EXCEL_DAY_ZERO;
  const cellOf = cellReader(dayZero);
  return workbook.SheetNames.map((sheet, index) => {
    const { '!data': data = [], '!merges': merges = [] } =
      workbook.Sheets[sheet] ?? refuseFile(file, 'import.cutShort');
    return {
      file,
      sheet,
      dayZero,
      isHidden: Boolean(workbook.Workbook?.Sheets?.[index]?.Hidden),
      merges: merges.map(({ s, e }) => ({ top: s.r, left: s.c, bottom: e.r, right: e.c })),
      rows: Array.from(data, (row: CellObject[] | undefined) => {
        const cells = Array.from(row ?? [], cellOf);
        while (cells.at(-1) === null) cells.pop();
        return cells;
      }),
    };
  });
}

function parse(file: string, content: Uint8Array | string): WorkBook {
  const data = typeof content === 'string' ? content : Buffer.from(content.buffer, content.byteOffset, content.length);
  const isZip = typeof data !== 'string' && data[0] === 0x50;
  if (!isZip && typeof data !== 'string' && data.includes('EncryptedPackage', 0, 'utf16le'))
    refuseFile(file, 'import.encrypted');
  // Formulas cost memory, so they are kept only where one has no stored value and must be named.
  const hasBareFormulas = isZip && inspectZip(file, data).hasBareFormulas;
  const options: ParsingOptions = {
    type: typeof data === 'string' ? 'string' : 'buffer',
    dense: true,
    cellNF: true,
    cellText: false,
    cellHTML: false,
    cellFormula: hasBareFormulas,
    sheetStubs: hasBareFormulas,
    sheetRows: LIMITS.rows + 1,
  };
  // The library prints remarks on number formats that do not concern the user.
  const { error } = console;
  console.error = () => {};
  try {
    return read(data, options);
  } catch (cause) {
    if (/password|encrypt/i.test(errorText(cause))) refuseFile(file, 'import.encrypted');
    throw cause;
  } finally {
    console.error = error;
  }
}

function cellReader(dayZero: string): (cell: CellObject | undefined) => RawCell {
  const formats = new Map<string, (value: number) => RawCell>();
  return (cell) => {
    if (cell?.t === 'z') return cell.f ? { error: `=${cell.f}` } : null;
    if (cell?.t === 'e') return { error: ERRORS[cell.v as number] ?? '#ERROR' };
    if (cell?.v === undefined || cell.v === '') return null;
    if (cell.v instanceof Date) return cell.v.toISOString().slice(0, 19);
    if (typeof cell.v !== 'number') return cell.v;
    const format = String(cell.z ?? 'General');
    const reader = formats.get(format) ?? numberReader(format, dayZero);
    formats.set(format, reader);
    return reader(cell.v);
  };
}

function numberReader(format: string, dayZero: string): (value: number) => RawCell {
  const [positive] = format.split(';');
  if (/^00+$/.test(positive))
    return (number) =>
      Number.isInteger(number) ? { number, padded: String(number).padStart(positive.length, '0') } : number;
  const unit = squash((positive.match(/"[^"]*"|\\./g) ?? []).join(''));
  if (!SSF.is_date(format)) return (number) => (isUnit(unit) ? { number, unit } : number);
  const showsTime = /[hs]/i.test(positive.replaceAll(/"[^"]*"|\[\$[^\]]*\]/g, ''));
  const isElapsed = /\[(h+|m+|s+)\]/i.test(positive);
  return (serial) => {
    if (!(serial >= 0 && serial <= LAST_DATE)) return serial;
    const moment = fromSerial(serial, dayZero, isElapsed || serial < FIRST_REAL_DATE);
    return moment.day && moment.minutes === 0 && !showsTime ? { ...moment, minutes: null } : moment;
  };
}
