/** Random rows of any declared table, and a writer of them in the forms that people use. */
import * as fc from 'fast-check';
import { inCodePage, workbookFile } from './sheet-files.ts';

const TEXTS = ['007', '1001', 'A-12', 'Total oil', 'Gate 2, north', 'say "when"', 'a;b', 'کابل یزد', 'Café'];
/** Each day with its Jalali date and its serial number in Excel's 1900 system. */
const DAYS = {
  '2027-03-04': ['1405/12/13', 46450],
  '2027-03-21': ['1406/01/01', 46467],
  '2027-04-03': ['1406/01/14', 46480],
};
const OTHER_UNITS = { kg: ['t', 1000], m: ['cm', 0.01], km: ['m', 0.001], min: ['s', 1 / 60] };

function cellOf(column, texts) {
  const [low, high] = column.usual ?? [0, 5000];
  const range = (scale) => ({
    min: Math.ceil(
      Math.max(column.min ?? low, low, column.above === undefined ? -Infinity : column.above + 0.5) * scale,
    ),
    max: Math.min(column.max ?? high, high) * scale,
  });
  const kinds = {
    text: () =>
      fc.constantFrom(
        ...(column.isWeekdays ? ['mon', 'sat-wed|fri'] : column.isList ? ['A', 'A|B', '007|کالا'] : texts),
      ),
    choice: () => fc.constantFrom(...column.choices),
    flag: () => fc.boolean(),
    date: () => fc.constantFrom(...Object.keys(DAYS)),
    time: () => fc.integer({ min: 1, max: 1439 }),
    integer: () => fc.integer(range(1)),
    number: () => fc.constantFrom(1, 10, 1000).chain((scale) => fc.integer(range(scale)).map((value) => value / scale)),
  };
  return kinds[column.kind]();
}

export function rowsOf(table, texts = TEXTS) {
  const pairs = [...(table.ascending ?? []), ...(table.sequences ?? [])];
  const bound = new Set([
    'day',
    ...table.key,
    ...(table.either ?? []).map(([first]) => first),
    ...(table.together ?? []).flat(),
    ...(table.requires ?? []).map(([, needed]) => needed),
    ...pairs.flat(),
  ]);
  const cells = Object.entries(table.columns).map(([name, column]) => {
    const cell = cellOf(column, texts);
    return [name, column.required || bound.has(name) ? cell : fc.option(cell)];
  });
  const ordered = (row) => {
    // Again, for chains.
    for (const pair of [...pairs, ...pairs, ...pairs])
      [row[pair[0]], row[pair[1]]] = pair.map((name) => row[name]).sort((one, other) => one - other);
    // A leg must be driven at a likely speed.
    return row.km && row.minutes ? { ...row, km: row.minutes } : { ...row };
  };
  return fc.array(fc.record(Object.fromEntries(cells)).map(ordered), { minLength: 1, maxLength: 6 });
}

export const forms = fc.record({
  container: fc.constantFrom('xlsx', 'xlsm', 'biff8', 'ods', 'xlml', 'html', ',', ';', '\t', '|'),
  encoding: fc.constantFrom('utf8', 'utf8 mark', 'utf16le', 'utf16le mark', 'utf16be', 'code page'),
  lineEnd: fc.constantFrom('\n', '\r\n', '\r'),
  headers: fc.constantFrom('name', 'label', 'capitals', 'persian'),
  numbers: fc.constantFrom(
    ...[
      ['.', ''],
      ['.', ','],
      [',', ''],
      [',', '\u00a0'],
      ['٫', '٬'],
    ].map(([decimal, thousands]) => ({ decimal, thousands })),
  ),
  units: fc.constantFrom('own', 'header', 'cell'),
  times: fc.constantFrom('clock', 'halves', 'fraction', 'dated'),
  dates: fc.constantFrom('iso', 'dmy', 'mdy', 'jalali'),
  turn: fc.nat(20),
  ...Object.fromEntries(
    ['typed', 'date1904', 'persianDigits', 'marks', 'title', 'paged', 'totals', 'extra', 'sepLine'].map((name) => [
      name,
      fc.boolean(),
    ]),
  ),
});

const isWorkbook = ({ container }) => container.length > 1 && container !== 'html';
const two = (value) => String(value).padStart(2, '0');

function headerOf(name, column, form) {
  const persian = column.synonyms?.find((text) => /[ا-ی]/.test(text));
  const label = form.headers === 'persian' && persian ? persian : form.headers === 'name' ? name : column.label;
  const other = form.units === 'header' && OTHER_UNITS[column.unit];
  const header = other
    ? `${label.replace(/ \(.*\)|_(m|km|kg|min)$|^Kg (?=per)/, (own) => (own === 'Kg ' ? 'Weight ' : ''))} (${other[0]})`
    : label;
  return form.headers === 'capitals' ? header.toUpperCase() : header;
}

function dateText(day, { dates }) {
  const [year, month, date] = day.split('-');
  return { iso: day, dmy: `${date}/${month}/${year}`, mdy: `${month}/${date}/${year}`, jalali: DAYS[day][0] }[dates];
}

function written(value, column, day, form) {
  if (value === null || column.kind === 'text' || column.kind === 'choice') return value;
  if (column.kind === 'flag') return value ? 'Y' : 'N';
  const isTyped = form.typed && isWorkbook(form);
  const serial = (each) => DAYS[each][1] - (form.date1904 ? 1462 : 0);
  if (column.kind === 'date') return isTyped ? { t: 'n', v: serial(value), z: 'yyyy/mm/dd' } : dateText(value, form);
  if (column.kind === 'time') {
    const [hours, minutes, isDated] = [Math.floor(value / 60), two(value % 60), form.times === 'dated' && day];
    if (isTyped)
      return { t: 'n', v: value / 1440 + (isDated ? serial(day) : 0), z: isDated ? 'yyyy/mm/dd" "hh:mm' : 'hh:mm' };
    if (form.times === 'halves') return `${hours % 12 || 12}:${minutes} ${hours < 12 ? 'AM' : 'PM'}`;
    if (form.times === 'fraction') return (value / 1440).toFixed(8);
    return `${isDated ? `${dateText(day, form)} ` : ''}${two(hours)}:${minutes}`;
  }
  const [unit, size] = (form.units !== 'own' && OTHER_UNITS[column.unit]) || ['', 1];
  const number = Number((value / size).toPrecision(12));
  if (isTyped && form.units !== 'cell') return number;
  const text = number.toLocaleString('en', { maximumFractionDigits: 9 });
  const marked = text.replaceAll(/[.,]/g, (mark) => (mark === '.' ? form.numbers.decimal : form.numbers.thousands));
  return form.units === 'cell' && unit ? `${marked} ${unit}` : marked;
}

function gridOf(table, rows, form) {
  const all = Object.entries(table.columns);
  const columns = [...all.slice(form.turn % all.length), ...all.slice(0, form.turn % all.length)];
  const isNumeric = ({ kind }) => kind === 'number' || kind === 'integer';
  const dressed = (cell, { kind }) => {
    if (typeof cell !== 'string') return cell;
    const digits =
      form.persianDigits && kind !== 'text' ? cell.replaceAll(/\d/g, (digit) => '۰۱۲۳۴۵۶۷۸۹'[digit]) : cell;
    return form.marks ? `\u200f${digits}\u00a0` : digits;
  };
  const line = (first, cells) => (form.extra ? [first, null, ...cells] : cells);
  const header = line(
    'Line',
    columns.map(([name, column]) => headerOf(name, column, form)),
  );
  const body = rows.map((row, index) =>
    line(
      index + 1,
      columns.map(([name, column]) => dressed(written(row[name], column, row.day, form), column)),
    ),
  );
  const title = form.title ? [['Daily report'], []] : [];
  const pageBreak = form.paged ? [['Page 1 of 2'], [], ...title, header] : [];
  const totals = line(
    null,
    columns.map(([name, column]) =>
      name === (table.key[0] ?? all[0][0]) ? 'Grand total' : isNumeric(column) ? 9 : null,
    ),
  );
  return [...title, header, body[0], ...pageBreak, ...body.slice(1), ...(form.totals ? [totals] : [])];
}

function encoded(text, encoding) {
  const page = /[ا-ی]/.test(text) ? 'windows-1256' : 'windows-1252';
  // Text with letters that the code page lacks is saved as UTF-8.
  if (encoding === 'code page') return /[۰-۹٫٬\u200f]/.test(text) ? Buffer.from(text) : inCodePage(text, page);
  const bytes = Buffer.from(
    (encoding.endsWith('mark') ? '\ufeff' : '') + text,
    encoding.startsWith('utf8') ? 'utf8' : 'utf16le',
  );
  return encoding === 'utf16be' ? bytes.swap16() : bytes;
}

export function fileOf(table, rows, given) {
  const form = { ...given, date1904: given.date1904 && /^xls[xm]|biff8/.test(given.container) };
  const [grid, name, { container }] = [gridOf(table, rows, form), `${table.name}.xls`, form];
  if (isWorkbook(form))
    return workbookFile(
      name,
      { Notes: [['See the next sheet']], Sheet1: grid },
      { type: container, date1904: form.date1904 },
    );
  const texts = grid.map((row) => row.map((cell) => String(cell ?? '')));
  const quoted = (text) => (text.includes(container) || text.includes('"') ? `"${text.replaceAll('"', '""')}"` : text);
  const lines =
    container === 'html'
      ? [
          '<html><table>',
          ...texts.map((row) => `<tr>${row.map((text) => `<td>${text}</td>`).join('')}</tr>`),
          '</table></html>',
        ]
      : [...(form.sepLine ? [`sep=${container}`] : []), ...texts.map((row) => row.map(quoted).join(container))];
  return { name, bytes: encoded(lines.join(form.lineEnd), form.encoding) };
}
