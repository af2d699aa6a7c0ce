/** CSV and its relatives. */
import Papa from 'papaparse';
import { groupBy, leastBy } from '../../../core/collections.ts';
import { InputError } from '../../../core/fault.ts';
import { LIMITS } from '../../../core/import-limits.ts';
import type { RawSheet } from '../sheet.ts';

/** These rarely stand inside a cell, so they win a tie with the comma. */
const RARE_SEPARATORS = ['\t', ';', '|', '؛', '،'];

export function readDelimited(file: string, content: string): RawSheet {
  const declared = /^"?sep=(.)"?[^\S\r\n]*(?=[\r\n])/i.exec(content);
  // The line of `sep=` stays, empty, so that rows keep the numbers of their lines.
  const text = content
    .slice(declared?.[0].length)
    .replace(/\p{Cc}(?<![\t\n\r])$/u, '')
    .replaceAll(/\r(?!\n)/g, '\n');
  const separator = declared?.[1] ?? separatorOf(text.slice(0, 16_000));
  const { data, errors } = parse(text, separator, LIMITS.rows + 2);
  if (errors.length > 0) {
    throw new InputError([{ file, row: (errors[0].row ?? 0) + 1, message: { key: 'import.openQuote' } }]);
  }
  for (const row of data) row[row.length - 1] = row[row.length - 1].replace(/\r$/, '');
  if (data.at(-1)?.join('') === '') data.pop();
  return { file, rows: data, separator };
}

function parse(text: string, delimiter: string, preview: number): Papa.ParseResult<string[]> {
  const mark = `\\u{${delimiter.charCodeAt(0).toString(16)}}`;
  // The parser takes a quotation mark for one only at the very start of a cell.
  const tight = text.includes(`${delimiter} "`)
    ? text.replaceAll(new RegExp(`(^|[\\n${mark}]) *("[^"]*(?:""[^"]*)*")(?= *(?:[\\r\\n${mark}]|$))`, 'gu'), '$1$2')
    : text;
  return Papa.parse<string[]>(tight, { delimiter, newline: '\n', preview });
}

/** The one that gives the most rows the same number of cells. */
function separatorOf(sample: string): string {
  const shapeUnder = (separator: string): { separator: string; rows: number; width: number } => {
    const split = sample.includes(separator) ? parse(sample, separator, 100).data.filter((row) => row.length > 1) : [];
    const groups = [[], ...groupBy(split, (row) => row.length).values()];
    const commonest = leastBy(groups, (rows) => -rows.length - (rows[0]?.length ?? 0) / 1000);
    return { separator, rows: commonest.length, width: commonest[0]?.length ?? 0 };
  };
  const comma = shapeUnder(',');
  const rare = leastBy(RARE_SEPARATORS.map(shapeUnder), ({ rows, width }) => -rows - width / 1000);
  const wins = rare.rows >= comma.rows || (rare.rows >= comma.rows / 2 && rare.width > comma.width);
  return rare.rows > 0 && wins ? rare.separator : ',';
}
