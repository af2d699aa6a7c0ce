import { type CellObject, CFB, type ParsingOptions, read, SSF, type WorkBook, type WorkSheet } from '@e965/xlsx';
import { errorText, refuseFile } from '../../../core/fault.ts';
import { LIMITS } from '../../../core/import-limits.ts';
import { squash } from '../../../core/text/fold.ts';
import { EXCEL_DAY_ZERO, type RawCell, type RawSheet } from '../sheet.ts';
import { fromSerial } from '../values/moments.ts';
import { isUnit } from '../values/units.ts';
import { legacyDecoder } from './code-page.ts';
import { BARE_FORMULA, hiddenInOds, repairedXlsxPart, repairedXml } from './repair.ts';
import { partsOf } from './zip.ts';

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

interface Prepared {
  data: Buffer | string;
  /** By sheet, where the library does not tell. */
  hidden?: boolean[];
  isUnedited?: boolean;
}

/** `content` is text for a workbook in XML. */
export function readWorkbook(file: string, content: Uint8Array | string, encoding?: string): RawSheet[] {
  const { data, hidden, isUnedited } = prepare(file, content);
  const workbook = parse(file, data);
  const texts = (): string[] => [...workbook.SheetNames, ...Object.values(workbook.Sheets).flatMap(textsOf)];
  const decode = (typeof data !== 'string' && !isZip(data) && legacyDecoder(file, data, texts, encoding)) || String;
  const dayZero = workbook.Workbook?.WBProps?.date1904 ? '1904-01-01' : EXCEL_DAY_ZERO;
  const cellOf = cellReader(dayZero, decode);
  return workbook.SheetNames.map((sheet, index) => {
    const { '!data': rows = [], '!merges': merges = [] } =
      workbook.Sheets[sheet] ?? refuseFile(file, 'import.cutShort');
    return {
      file,
      sheet: decode(sheet),
      dayZero,
      isUnedited,
      isHidden: Boolean(hidden?.[index] ?? workbook.Workbook?.Sheets?.[index]?.Hidden),
      merges: merges.map(({ s, e }) => ({ top: s.r, left: s.c, bottom: e.r, right: e.c })),
      rows: Array.from(rows, (row: CellObject[] | undefined) => {
        const cells = Array.from(row ?? [], cellOf);
        while (cells.at(-1) === null) cells.pop();
        return cells;
      }),
    };
  });
}

const isZip = (bytes: Buffer): boolean => bytes[0] === 0x50;
const textsOf = ({ '!data': rows = [] }: WorkSheet): string[] =>
  rows.flat().flatMap((cell: CellObject) => (typeof cell.v === 'string' ? cell.v : []));

function prepare(file: string, content: Uint8Array | string): Prepared {
  if (typeof content === 'string') return { data: repairedXml(content), hidden: hiddenInOds(content) };
  const data = Buffer.from(content.buffer, content.byteOffset, content.length);
  if (isZip(data)) return preparedZip(file, data);
  if (data.includes('EncryptedPackage', 0, 'utf16le')) refuseFile(file, 'import.encrypted');
  return { data };
}

function preparedZip(file: string, zip: Buffer): Prepared {
  const parts = new Map(partsOf(file, zip));
  const isUncalculated = /fullCalcOnLoad="(1|true)"/.test(String(parts.get('xl/workbook.xml')));
  let [hidden, isRepaired]: [boolean[], boolean] = [[], false];
  for (const [name, content] of parts) {
    const isOds = name === 'content.xml';
    if (!isOds && !/(sheet[^/]*|strings)\.xml$/i.test(name)) continue;
    const xml = content.toString();
    const repaired = isOds ? repairedXml(xml) : repairedXlsxPart(xml, isUncalculated);
    if (isOds) hidden = hiddenInOds(xml);
    if (repaired === xml) continue;
    parts.set(name, Buffer.from(repaired));
    isRepaired = true;
  }
  // Every spreadsheet program adds these properties on saving.
  const isUnedited = parts.has('xl/workbook.xml') && ![...parts.keys()].some((name) => name.startsWith('docProps/'));
  return { data: isRepaired ? packZip(parts) : zip, hidden, isUnedited };
}

function packZip(parts: Map<string, Buffer>): Buffer {
  const archive = CFB.utils.cfb_new();
  for (const [name, content] of parts) if (!name.endsWith('/')) CFB.utils.cfb_add(archive, `/${name}`, content);
  return CFB.write(archive, { type: 'buffer', fileType: 'zip' });
}

function parse(file: string, data: Buffer | string): WorkBook {
  const options: ParsingOptions = {
    type: typeof data === 'string' ? 'string' : 'buffer',
    dense: true,
    cellNF: true,
    cellText: false,
    cellHTML: false,
    cellFormula: false,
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

function cellReader(dayZero: string, decode: (text: string) => string): (cell: CellObject | undefined) => RawCell {
  const formats = new Map<string, (value: number) => RawCell>();
  return (cell) => {
    if (cell?.t === 'e') return { error: ERRORS[cell.v as number] ?? '#ERROR' };
    if (cell?.v === undefined || cell.v === '') return null;
    if (cell.v instanceof Date) return cell.v.toISOString().slice(0, 19);
    if (typeof cell.v === 'string')
      return cell.v[0] === BARE_FORMULA ? { error: `=${cell.v.slice(1)}` } : decode(cell.v);
    if (typeof cell.v !== 'number') return cell.v;
    const format = String(cell.z ?? 'General');
    const reader = formats.get(format) ?? numberReader(decode(format), dayZero);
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
