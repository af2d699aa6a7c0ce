/** Tells a report's rows of data from its titles, totals and notes. When in doubt a row is data, and its faults show. */
import type { SkipReason } from '../../../contract/import.ts';
import { readFigure } from '../../../core/text/figure.ts';
import { fold, squash } from '../../../core/text/fold.ts';
import { isBlank, type RawRow, type RawSheet, textOf } from '../sheet.ts';
import { isPlaceholder } from '../values/reading.ts';
import type { Layout } from './match-columns.ts';
import { meaningsOf } from './meanings.ts';
import { sumCheck } from './sums.ts';
import { besideTotalMark, hasTotalMark, isTotalMark } from './total-marks.ts';

const FOOTER =
  /^(page|صفحه):? ?\d|\bpage \d+ ?(of|\/) ?\d+$|^(printed|print date|generated|exported|created (on|by|at)|prepared by|approved by|checked by|signature|end of (report|list|file|data)|continued|confidential|run date|report date)\b|^(تاریخ (چاپ|گزارش|تهیه)|چاپ شده|(تهیه|تایید|تصویب|تنظیم) ?کننده|امضا|پایان گزارش|ادامه در)|^\(?\d+ (rows?|records?|items?)\b|^(notes?|source|user|کاربر|توضیح(ات)?) ?:|^[-=_*`~ ]{3,}/;

const shapeOf = (text: string): string => fold(text).replaceAll(/\d+/g, '0');
const filledTexts = (row: RawRow): string[] => row.map(textOf).filter((text) => !isPlaceholder(text));

/** Returns what tells data from totals and notes in the rows below the header, to be asked in order. `rows` have merged cells filled in. */
export function makeRowClassifier(
  sheet: RawSheet,
  rows: RawRow[],
  layout: Layout,
  isOwn: boolean,
): (index: number) => SkipReason | null {
  const { table, matches, top, bottom } = layout;
  const columns = matches.flatMap((match, at) =>
    match ? [{ at, name: match.column, ...table.columns[match.column] }] : [],
  );
  const numeric = columns.filter(({ kind }) => kind === 'number' || kind === 'integer');
  const naming = columns.filter(({ kind }) => kind === 'text' || kind === 'choice');
  const needed = columns.filter(({ required }) => required);
  const eithers = (table.either ?? []).map((group) => columns.filter(({ name }) => group.includes(name)));
  const needs = [...needed.map((column) => [column]), ...eithers.filter((group) => group.length > 0)];
  const key = columns.find(({ name }) => name === table.key[0]) ?? needed[0];
  const rowShape = (row: RawRow): string => filledTexts(row).map(shapeOf).join('\t');
  const titles = new Set(sheet.rows.slice(0, top).map(rowShape));
  const headerRows = new Set(sheet.rows.slice(top, bottom + 1).map((row) => filledTexts(row).map(squash).join()));
  const sums = sumCheck(numeric.map(({ at }) => at));
  const isFilled = (row: RawRow, at: number): boolean => !isPlaceholder(textOf(row[at]));
  const hasFigure = (cell: RawRow[number]): boolean => /^[-+]?[\d٠-٩۰-۹]/.test(textOf(cell));
  let lastId = '';
  /** Each column's latest cell that was filled. */
  const said: RawRow[number][] = [];
  const lastSaid = (at: number): string | null => (isBlank(said[at]) ? null : fold(textOf(said[at])));

  function isHeaderAgain(row: RawRow): boolean {
    if (headerRows.has(filledTexts(row).map(squash).join())) return true;
    // The same header in another language.
    const means = ({ at, name }: (typeof columns)[number]): boolean =>
      meaningsOf(table, textOf(row[at])).some(({ column }) => column === name);
    return columns.length > 2 && lastId === '' && columns.filter(means).length * 3 > columns.length * 2;
  }

  /** The cell says nothing new: it is empty, a figure such as a count of lines, or what the row above says. */
  const isEcho = (row: RawRow, { at, required }: (typeof columns)[number]): boolean =>
    !isFilled(row, at) || fold(textOf(row[at])) === lastSaid(at) || (hasFigure(row[at]) && !required);

  const isPlainMark = (row: RawRow, at: number): boolean =>
    (matches[at] ? /^\D+$/ : /^\D*\p{L}\D*$/u).test(textOf(row[at]));

  function isTotal(row: RawRow, isWhole: boolean): boolean {
    const at = row.findIndex((cell) => typeof cell === 'string' && hasTotalMark(cell));
    const others = naming.filter((column) => column.at !== at && isFilled(row, column.at));
    const onlyEchoes = others.every((other) => isEcho(row, other));
    if (at < 0) {
      const lacksName = needs.some((group) => group.every((each) => each.kind === 'text' && !isFilled(row, each.at)));
      if (others.length === 0) return !isWhole && sums.sumsGroups(row);
      return (
        lacksName &&
        others.every((other) => fold(textOf(row[other.at])) === lastSaid(other.at)) &&
        sums.sumsLastRows(row)
      );
    }
    const isBare = isTotalMark(textOf(row[at]));
    const namesGroup = naming.some((column) => lastSaid(column.at) === besideTotalMark(textOf(row[at])));
    const hasId = others.some(({ name }) => name === 'id');
    // In a whole row, "Total-5" is sooner an article, and a star in a column that is not read a flag.
    const isLabel = isWhole && !namesGroup ? isBare && isPlainMark(row, at) : isBare || namesGroup;
    // A place may well be called Total, but an article hardly.
    const isSure = namesGroup || naming.some((column) => column.at === at && !column.references && column !== key);
    if (isLabel && onlyEchoes && (isSure || sums.sumsLastRows(row))) return true;
    if (isWhole)
      return isBare && at === key?.at && others.every((other) => hasFigure(row[other.at]) && !other.required);
    if (others.length === 0 || (others.length === 1 && at === key?.at)) return true;
    // A subtotal may name its group, but it has no id of its own.
    return (
      isBare &&
      (others.length === 1
        ? !hasId || sums.sumsGroups(row)
        : sums.sumsGroups(row) && others.every((other) => hasFigure(row[other.at])))
    );
  }

  function reasonFor(index: number): SkipReason | null {
    const row = rows[index];
    const isWhole = needs.every((group) => group.some(({ at }) => isFilled(row, at)));
    const hasFigures = numeric.some(({ at }) => hasFigure(row[at]));
    const mayMark = key?.name === 'id' ? [row[key.at]] : row;
    // Nearly every row ends here.
    if (isWhole && hasFigures && key && !mayMark.some((cell) => typeof cell === 'string' && hasTotalMark(cell)))
      return null;
    if (isOwn && needed.every(({ at }) => !isBlank(row[at]))) return null;
    if (isHeaderAgain(sheet.rows[index])) return 'header';
    if (isTotal(sheet.rows[index], isWhole)) return 'total';
    if (!columns.some(({ at }) => isFilled(row, at))) return 'note';
    const texts = filledTexts(row);
    const named = naming.filter(({ at }) => isFilled(row, at)).length;
    if (!hasFigures && titles.has(rowShape(row))) return 'title';
    const isFooter = (text: string): boolean => FOOTER.test(fold(text));
    if (isWhole ? !hasFigures && isFooter(texts[0]) : texts.some(isFooter) && (named <= 1 || isFooter(texts[0])))
      return 'note';
    if (new Set(texts).size > 1 || (hasFigures && readFigure(texts[0], false))) return null;
    // One text alone: a caption, unless it is an id or a line's article like the others.
    const isLikeAbove = ({ at }: (typeof columns)[number]): boolean =>
      shapeOf(textOf(row[at])) === shapeOf(lastSaid(at) ?? '');
    if (
      key?.name !== 'id' &&
      naming.some((column) => column !== key && isFilled(row, column.at) && isLikeAbove(column))
    )
      return null;
    const id = key ? textOf(row[key.at]) : '';
    const words = (text: string): number => text.split(/\s+/).length;
    const isId =
      id !== '' &&
      (isWhole
        ? words(id) <= words(lastId) + 2
        : shapeOf(id) === shapeOf(lastId) || (lastId === '' && words(id) === 1 && !/[-/.]\d+[-/.]/.test(fold(id))));
    return isId ? null : 'note';
  }

  return (index) => {
    const reason = reasonFor(index);
    if (reason === 'total') sums.endGroup();
    if (reason) return reason;
    sums.add(rows[index]);
    for (const { at } of naming) if (!isBlank(rows[index][at])) said[at] = rows[index][at];
    if (key && !isBlank(rows[index][key.at])) lastId = textOf(rows[index][key.at]);
    return null;
  };
}
