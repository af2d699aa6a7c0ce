/** A pasted text as rows of cells, and what its first row says if it holds headings. */
import type { Table } from '../../core/tables/declare.ts';
import { fold, squash } from '../../core/text/fold.ts';
import { english } from '../../planners/all/english.ts';
import { persian } from '../../planners/all/persian.ts';
import { meaningsOf } from '../import/layout/meanings.ts';
import { RANK } from '../import/layout/vocabulary.ts';

const QUOTED = /"((?:[^"]|"")*)"(?=[\t\r\n]|$)/y;
const BARE = /[^\t\r\n]*/y;

/**
 * Spreadsheets put a cell in quotes only to protect a line break, a tab or a doubled quote. Any other quote is the
 * cell's own, as in `"Acme" Ltd`.
 */
export function cellsOf(pasted: string): string[][] {
  const text = pasted.replace(/(\r\n|\r|\n)$/, '');
  const cautious = split(text, (inner) => /\n|""/.test(inner) && !/\t|\r\n/.test(inner));
  if (isRectangle(cautious)) return cautious;
  const liberal = split(text, (inner) => /[\t\n]|""/.test(inner));
  return isRectangle(liberal) && liberal[0].length > 1 ? liberal : cautious;
}

const isRectangle = (lines: string[][]): boolean => lines.every((line) => line.length === lines[0].length);

function split(text: string, isProtected: (inner: string) => boolean): string[][] {
  const lines: string[][] = [[]];
  for (let at = 0; at <= text.length; at++) {
    QUOTED.lastIndex = BARE.lastIndex = at;
    const quoted = QUOTED.exec(text);
    const isQuoted = quoted !== null && isProtected(quoted[1]);
    const written = isQuoted ? quoted[0] : (BARE.exec(text)?.[0] ?? '');
    lines[lines.length - 1].push(isQuoted ? quoted[1].replaceAll('""', '"') : written);
    at += written.length;
    if (text.startsWith('\r\n', at)) at++;
    if (at < text.length && text[at] !== '\t') lines.push([]);
  }
  return lines;
}

export interface Heading {
  column: string;
  unit?: string;
  /** The column's own name or label, and not just a word for it. */
  isExact: boolean;
}

type Labels = Record<string, { column: Record<string, { label: string }> } | undefined>;

/** Null for a heading that means no column. Undefined if the line is data. */
export function headingsIn(table: Table, line: string[]): (Heading | null)[] | undefined {
  const labels = [english.table, persian.table as unknown as Labels].map((texts) => texts[table.name]?.column);
  const exact = (text: string): string | undefined =>
    Object.keys(table.columns).find((name) =>
      [name, ...labels.map((each) => each?.[name]?.label)].some((label) => label && squash(label) === squash(text)),
    );
  const headings = line.map((text): (Heading & { rank: number }) | null => {
    const column = exact(text);
    if (column) return { column, isExact: true, rank: RANK.chosen };
    const meant = meaningsOf(table, text).toSorted((one, other) => one.rank - other.rank)[0];
    return meant?.role === 'value' ? { ...meant, isExact: false } : null;
  });
  const ranked = headings.filter((each) => each !== null).toSorted((one, other) => one.rank - other.rank);
  const firsts = headings.map((each) => (each === ranked.find(({ column }) => column === each?.column) ? each : null));
  const [found, filled] = [firsts.filter(Boolean), line.filter((text) => text.trim())];
  const areExact = found.length > 0 && found.length === filled.length && found.every((each) => each?.isExact);
  const hasFigures = filled.some((text) => /^[^([]*\d/.test(fold(text)));
  return areExact || (found.length > 1 && found.length * 2 >= filled.length && !hasFigures) ? firsts : undefined;
}
