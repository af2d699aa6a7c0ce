/** The ways in which a sheet's first rows may be its header. */
import { fold, squash } from '../../../core/text/fold.ts';
import { columnLetter, isBlank, isBlankRow, type RawRow, type RawSheet, textOf } from '../sheet.ts';
import { isUnit } from '../values/units.ts';
import { wordsOf } from './vocabulary.ts';

export interface Header {
  /** As the user sees and corrects it. No two of a sheet are alike. */
  name: string;
  /** The texts to look up, best first. */
  readings: string[];
}

export interface Heading {
  /** The indexes of its first and last row. */
  top: number;
  bottom: number;
  headers: Header[];
  /** The same for any sheet with these headers, in any order. */
  signature: string;
}

const MOST_TITLE_ROWS = 50;
/** As in "Size (cm)" or "Weights in tonnes", but not in the title "Warehouse G". */
const STATED_UNIT = /(?:[([,]|\bin |به |^(?=\S+$))([^([]*)$/;
const FORMAT_HINT =
  /^(-+|#|text|number|date|time|pcs|count|pallets?|deg(rees)?|°|[$€£]|eur|usd|ریال|تومان|عدد|[hmsdy]{1,4}([:/.-][hmsdy]{2,4})+)$/;

const isWords = (cell: RawRow[number]): boolean => typeof cell === 'string' && /\p{L}/u.test(cell);
const isWordy = (row: RawRow): boolean => row.filter(isWords).length * 2 > row.filter((cell) => !isBlank(cell)).length;

/** `only` is the index of the header's row, if the user has said which it is. */
export function* headingsOf(sheet: RawSheet, only?: number): Generator<Heading> {
  const { rows } = sheet;
  for (let top = only ?? 0, seen = 0; top < rows.length && seen < (only === undefined ? MOST_TITLE_ROWS : 1); top++) {
    if (isBlankRow(rows[top])) continue;
    seen++;
    if (!isWordy(rows[top]) && only === undefined) continue;
    const single = Array.from(rows[top], (cell) => [textOf(cell)]);
    yield heading(rows, top, top, single);
    const below = rows[top + 1];
    if (below && isWordy(below) && !isUnitsRow(below) && !hasTick(below))
      yield heading(rows, top, top + 1, stack(sheet, top));
  }
}

function heading(rows: RawRow[], top: number, last: number, columns: string[][]): Heading {
  const units = isUnitsRow(rows[last + 1] ?? []) ? rows[last + 1].map(bareText) : null;
  const seen = new Map<string, number>();
  const headers = columns.map((texts, at): Header => {
    const unit = units?.[at] && isUnit(squash(units[at])) ? units[at] : undefined;
    const readings = unit ? [...texts.map((text) => `${text} (${unit})`), ...texts] : texts;
    const name = readings[0].replaceAll(/\s+/g, ' ') || `#${columnLetter(at)}`;
    const count = (seen.get(squash(name)) ?? 0) + 1;
    seen.set(squash(name), count);
    return { name: count > 1 ? `${name} #${count}` : name, readings };
  });
  const signature = columns.map(([text]) => squash(text)).filter(Boolean);
  return { top, bottom: units ? last + 1 : last, headers, signature: signature.sort().join() };
}

/** An X heads a column only beside a Y. */
function hasTick(row: RawRow): boolean {
  const texts = row.map(bareText);
  return texts.includes('x') && !texts.includes('y');
}

const bareText = (cell: RawRow[number]): string => fold(textOf(cell)).replaceAll(/^[([]|[)\]]$/g, '');

function isUnitsRow(row: RawRow): boolean {
  const texts = row.map(bareText).filter(Boolean);
  const isUnitText = (text: string): boolean => isUnit(squash(text));
  // A row that starts with "T" or "M", or has no gap under its ids, is sooner one of data.
  const isData = isUnitText(bareText(row[0])) && (texts[0].length === 1 || Array.from(row, bareText).every(isUnitText));
  return !isData && texts.some(isUnitText) && texts.every((text) => isUnitText(text) || FORMAT_HINT.test(text));
}

/** A group's name reaches over its merged cells or, where a file cannot merge, up to the next name. */
function stack({ rows, merges = [] }: RawSheet, top: number): string[][] {
  const spans = merges.filter((merge) => merge.top === top);
  let [group, reach] = ['', 0];
  return Array.from({ length: Math.max(rows[top].length, rows[top + 1].length) }, (_, at) => {
    const [upper, lower] = [textOf(rows[top][at]), textOf(rows[top + 1][at])];
    if (upper) {
      const right = spans.find(({ left }) => left === at)?.right;
      [group, reach] = [upper, right ?? (spans.length > 0 || !lower ? at : Infinity)];
    }
    if (!lower) return [upper];
    if (at > reach || !group || group === lower) return [lower];
    const stated = STATED_UNIT.exec(fold(group))?.[1] ?? '';
    const unit = wordsOf(lower).some(isUnit) ? undefined : wordsOf(stated).findLast(isUnit);
    return [`${group} ${lower}`, ...(unit ? [`${lower} (${unit})`] : []), lower];
  });
}
