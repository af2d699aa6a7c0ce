/** The HTML tables and plain XML records that systems save under an Excel name. */
import { refuseFile } from '../../../core/fault.ts';
import { LIMITS } from '../../../core/import-limits.ts';
import type { Merge, RawSheet } from '../sheet.ts';

const TOKEN =
  /<!--[^]*?(?:-->|$)|<(script|style|title)\b[^]*?(?:<\/\1>|$)|<!\[CDATA\[([^]*?)(?:\]\]>|$)|<(\/?)([\p{L}_][^\s<>/]*)([^<>]*)>|<[!?][^<>]*>|([^<]+|<)/giu;
const ENTITIES = new Map(
  Object.entries({
    amp: '&',
    lt: '<',
    gt: '>',
    quot: '"',
    apos: "'",
    nbsp: ' ',
    thinsp: ' ',
    zwnj: '\u200c',
    lrm: '',
    rlm: '',
    ndash: '–',
    mdash: '—',
    minus: '−',
    rsquo: '’',
    laquo: '«',
    raquo: '»',
    deg: '°',
    euro: '€',
    szlig: 'ß',
  }),
);
const ACCENTS = new Map(
  Object.entries({ grave: 0x300, acute: 0x301, circ: 0x302, tilde: 0x303, uml: 0x308, ring: 0x30a, cedil: 0x327 }),
);

function unescape(text: string): string {
  return text.replaceAll(/&(#?)(\w{1,8});/g, (whole, isCode: string, name: string) => {
    const [code, accent] = [Number(name.replace(/^x/i, '0x')), ACCENTS.get(name.slice(1))];
    if (isCode) return code <= 0x10ffff ? String.fromCodePoint(code) : whole;
    return ENTITIES.get(name) ?? (accent ? (name[0] + String.fromCharCode(accent)).normalize() : whole);
  });
}

function attributesOf(written: string): Map<string, string> {
  const pairs = written.matchAll(/(?<!\S)([^\s=]+)\s*=\s*(?:"([^"]*)"|'([^']*)'|(\S+))/g);
  return new Map([...pairs].map(([, name, ...values]) => [name.toLowerCase(), unescape(values.join(''))]));
}

/**
 * All of a page's tables as one sheet, since a report starts a new table on each page. The workbook library's own
 * reader drops cells without an end tag and leaves numeric entities, in which Persian is often written.
 */
export function readHtml(file: string, html: string): RawSheet {
  const rows: string[][] = [];
  const merges: Merge[] = [];
  /** For each column, the last row that a cell from above covers. */
  let coveredTo: number[] = [];
  let [next, open, depth] = [0, -1, 0];
  for (const [, , data, slash, tag, attributes, text] of html.matchAll(TOKEN)) {
    const name = tag?.toLowerCase();
    const top = rows.length - 1;
    if (name === 'table') [coveredTo, open, depth] = [[], -1, depth + (slash ? -1 : 1)];
    else if (name === 'tr') {
      [next, open] = [0, -1];
      if (!slash && rows.push([]) > LIMITS.rows) refuseFile(file, 'import.tooManyRows', LIMITS);
    } else if (name === 'td' || name === 'th') {
      open = -1;
      if (slash) continue;
      // Some writers leave out the tag of the header's row.
      const row = top < 0 ? rows.push([]) - 1 : top;
      while (coveredTo[next] >= row) next++;
      const spans = /span/i.test(attributes) ? attributesOf(attributes) : undefined;
      const [across, down] = ['colspan', 'rowspan'].map((each) =>
        Math.max(1, Number.parseInt(spans?.get(each) ?? '') || 1),
      );
      if (next + across > LIMITS.columns) refuseFile(file, 'import.tooManyCells', LIMITS);
      if (across * down > 1) merges.push({ top: row, left: next, bottom: row + down - 1, right: next + across - 1 });
      rows[row][(open = next)] = '';
      for (let step = 0; step < across; step++) coveredTo[next++] = row + down - 1;
    } else if (open >= 0) {
      const piece = /^(br|p|div)$/.test(name ?? '') ? ' ' : (data ?? unescape(text ?? ''));
      rows[top][open] = (rows[top][open] + piece).replaceAll(/[ \t\r\n]+/g, ' ');
    }
  }
  if (depth > 0 && !/<\/(body|html)>\s*$/i.test(html.slice(-200))) refuseFile(file, 'import.cutShort');
  return { file, rows, merges };
}

/** The commonest element that has fields, as rows under a header of its fields' names. */
export function readXmlRecords(file: string, xml: string): RawSheet {
  const records = new Map<string, Map<string, string>[]>();
  const stack: { name: string; fields: Map<string, string>; text: string }[] = [];
  for (const [, , data, slash, tag, attributes, text] of xml.matchAll(TOKEN)) {
    const inner = stack.at(-1);
    if (!tag && inner) inner.text += data ?? unescape(text ?? '');
    if (tag && !slash) stack.push({ name: tag.replace(/^.*:/, ''), fields: attributesOf(attributes), text: '' });
    const closed = tag && (slash || attributes.endsWith('/')) ? stack.pop() : undefined;
    if (!closed) continue;
    const { name, fields } = closed;
    const value = [closed.text.trim(), fields.get('unit') ?? fields.get('uom') ?? ''].join(' ').trim();
    if (closed.text.trim() !== '' || fields.size < 2) stack.at(-1)?.fields.set(name, value);
    else if (!records.get(name)?.push(fields)) records.set(name, [fields]);
  }
  if (stack.length > 0) refuseFile(file, 'import.cutShort');
  const [commonest = []] = [...records.values()].sort((one, other) => other.length - one.length);
  const headers = [...new Set(commonest.flatMap((fields) => [...fields.keys()]))];
  if (headers.length > LIMITS.columns) refuseFile(file, 'import.tooManyCells', LIMITS);
  return { file, rows: [headers, ...commonest.map((fields) => headers.map((name) => fields.get(name) ?? null))] };
}
