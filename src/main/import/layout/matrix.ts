/** A table of pairs that is laid out as a grid, such as a distance matrix, as the list that it stands for. */
import { refuseFile } from '../../../core/fault.ts';
import { LIMITS } from '../../../core/import-limits.ts';
import type { Table } from '../../../core/tables/declare.ts';
import { readFigure } from '../../../core/text/figure.ts';
import { fold, looseId, squash } from '../../../core/text/fold.ts';
import { allTables } from '../../../planners/all/tables.ts';
import { isBlank, isMoment, type Origin, type RawRow, type RawSheet, textOf, titlesOf } from '../sheet.ts';
import { isPlaceholder } from '../values/reading.ts';
import { factorOf } from '../values/units.ts';
import { meaningsOf } from './meanings.ts';
import { isTotalMark } from './total-marks.ts';
import { wordsOf } from './vocabulary.ts';

/** The tables that may come as a grid: the columns of its rows, of its columns and of its cells. */
const PAIRS: Record<string, [string, string, string]> = {
  distances: ['from', 'to', 'km'],
  door_times: ['from', 'to', 'minutes'],
  pick_distances: ['from', 'to', 'metres'],
  tariffs: ['from', 'to', 'cost'],
  preferences: ['retailer', 'location', 'score'],
  demand: ['customer', 'product', 'quantity'],
  supply: ['supplier', 'product', 'quantity'],
  fleet: ['crossdock', 'vehicle_type', 'count'],
};
const [LENGTH, TIME] = ['Distance', 'Travel time'];
const SAYS_TIME = /\b(times?|durations?|min|mins|minutes|hours|seconds)\b|زمان|مدت|دقیقه/;
const SAYS_LENGTH = /\b(distances?|km|kilomet\w+|met(re|er)s|miles)\b|فاصله|فواصل|مسافت|کیلومتر/;
const SAYS_COST = /\b(costs?|prices?|rates?|tariffs?)\b|کرایه|هزینه|تعرفه/;
const MOST_TITLE_ROWS = 20;

interface Grid {
  top: number;
  /** The column of the rows' names. */
  left: number;
  header: RawRow;
}

const isEmpty = (cell: RawRow[number]): boolean => isPlaceholder(textOf(cell)) || /^(x|n\/?a|\*)$/i.test(textOf(cell));
const isFigure = (cell: RawRow[number]): boolean =>
  isMoment(cell) || /^\d+:\d\d/.test(textOf(cell)) || readFigure(textOf(cell), true) !== null;
const isZero = (cell: RawRow[number]): boolean => /^0+([.,:]0+)*$/.test(fold(textOf(cell)));

/** A grid of lengths and one of times become one list, since each pair of places has one row. */
export function withGridsJoined(all: RawSheet[]): RawSheet[] {
  const [lengths, times] = [LENGTH, TIME].map((word) =>
    all.filter(
      ({ grid, rows, isHidden }) => grid && !isHidden && !grid.isUnsure && textOf(rows[0][2]).startsWith(word),
    ),
  );
  if (lengths.length !== 1 || times.length !== 1) return all;
  return all.flatMap((sheet) => (sheet === times[0] ? [] : sheet === lengths[0] ? join(sheet, times[0]) : sheet));
}

/** Any other sheet stays as it is. */
export function unfold(sheet: RawSheet): RawSheet {
  const named = tableNamedBy(sheet);
  const grid = gridOf(sheet, named);
  if (!grid) return sheet;
  const { top, left, header } = grid;
  const corner = textOf(header[left]);
  const { headers, isUnsure } = headersFor(
    sheet,
    named,
    [...sheet.rows.slice(0, top).flat(), corner].map(textOf).join(' '),
  );
  const isTurned =
    /^(to|destination|مقصد)(?!\p{L})/u.test(fold(corner)) ||
    (named !== undefined && meaningsOf(named, corner).some(({ column }) => column === PAIRS[named.name][1]));
  const isName = (cell: RawRow[number]): boolean => !isBlank(cell) && !isTotalMark(textOf(cell));
  const lines = [...sheet.rows.entries()].slice(top + 1).filter(([, row]) => isName(row[left]));
  const columns = [...header.keys()].filter((at) => at > left && isName(header[at]) && !isOfNames(lines, at));
  const cells = lines.flatMap(([index, row]) => {
    const own = columns.find((at) => looseId(textOf(header[at])) === looseId(textOf(row[left])));
    const isLeg = headers[0] === 'From' && headers[2] !== 'Cost';
    return columns
      .filter((at) => !isEmpty(row[at]) && !(at === own && (isLeg || isZero(row[at]))))
      .map((at) => ({ index, at, row, side: Math.sign(at - (own ?? at)) }));
  });
  // A triangle of zeros is the half that was not filled in.
  const [unfilled] = [1, -1].filter((side) => cells.every((cell) => cell.side !== side || isZero(cell.row[cell.at])));
  const kept = cells.filter(({ side }) => side !== unfilled);
  if (kept.length > LIMITS.rows) refuseFile(sheet.file, 'import.tooManyRows', LIMITS);
  const originOf = (index: number, at: number): Origin[] => [
    { file: sheet.file, sheet: sheet.sheet, row: index + 1, header: textOf(header[at]) },
  ];
  return {
    ...sheet,
    merges: [],
    rows: [
      headers,
      ...kept.map(({ row, at }) => (isTurned ? [header[at], row[left], row[at]] : [row[left], header[at], row[at]])),
    ],
    grid: { isUnsure, origins: [originOf(top, left), ...kept.map(({ index, at }) => originOf(index, at))] },
  };
}

/** As when a name stands beside each row's id. */
const isOfNames = (lines: [number, RawRow][], at: number): boolean =>
  lines.length > 1 && lines.every(([, row]) => !isEmpty(row[at]) && /^\p{L}/u.test(textOf(row[at])));

function tableNamedBy(sheet: RawSheet): Table | undefined {
  const lengthIn = (title: string, { name, label, synonyms = [] }: Table): number =>
    Math.max(0, ...[name, label, ...synonyms].map(squash).map((text) => (title.includes(text) ? text.length : 0)));
  for (const title of titlesOf(sheet).map(squash)) {
    const [best] = allTables
      .filter((table) => lengthIn(title, table) > 0)
      .sort((one, other) => lengthIn(title, other) - lengthIn(title, one));
    if (best) return Object.hasOwn(PAIRS, best.name) ? best : undefined;
  }
  return undefined;
}

/** The same names along both sides make a grid. In a sheet that is named after a table of pairs, any names do. */
function gridOf({ rows }: RawSheet, named: Table | undefined): Grid | null {
  const filled = (row: RawRow): number => row.filter((cell) => !isBlank(cell)).length;
  const widest = Math.max(...rows.slice(0, MOST_TITLE_ROWS * 2).map(filled));
  // Only the first wide row can be its header, or a list's row of data might pass for one.
  const top = rows.slice(0, MOST_TITLE_ROWS).findIndex((row) => filled(row) >= Math.max(2, widest - 1));
  const below = rows.slice(top + 1, top + 1 + LIMITS.columns).filter((row) => !row.every(isEmpty));
  if (top < 0 || below.length === 0) return null;
  const left = below[0].findIndex((cell) => !isBlank(cell));
  const names = new Set(below.map((row) => looseId(textOf(row[left]))).filter(Boolean));
  // Some programs write no cell for the corner.
  const lacksCorner = below[0].length === rows[top].length + 1 && looseId(textOf(rows[top][0])) === [...names][0];
  const header = lacksCorner ? [null, ...rows[top]] : rows[top];
  const [corner = '', ...written] = Array.from(header.slice(left), textOf);
  const across = written.filter(Boolean);
  const cells = below.slice(0, 20).flatMap((row) => row.slice(left + 1).filter((cell) => !isEmpty(cell)));
  if (across.length < 2 || cells.filter(isFigure).length * 2 <= cells.length) return null;

  const isHeader = (text: string): boolean => allTables.some((table) => meaningsOf(table, text).length > 0);
  const shared = across.filter((text) => names.has(looseId(text))).length;
  if (shared >= 2 && shared * 2 > across.length && !isFigure(corner)) return { top, left, header };
  if (!named || across.some((text) => meaningsOf(named, text).length > 0)) return null;
  const isCorner = corner === '' || /[\\/]/.test(corner) || isHeader(corner);
  return isCorner && across.filter(isHeader).length * 2 < across.length ? { top, left, header } : null;
}

function headersFor(
  sheet: RawSheet,
  named: Table | undefined,
  notes: string,
): { headers: string[]; isUnsure: boolean } {
  const texts = [notes, ...titlesOf(sheet)].map((text) => fold(text.replaceAll('_', ' ')));
  const withUnit = (header: string, unit: 'km' | 'min'): string => {
    const stated = texts
      .flatMap(wordsOf)
      .find((word) => word !== 'in' && word !== 's' && factorOf(word, unit) !== null);
    return stated ? `${header} (${stated})` : header;
  };
  if (named && named.name !== 'distances') {
    const headers = PAIRS[named.name].map((name) => named.columns[name].label);
    if (named.name === 'door_times') headers[2] = withUnit('Transfer time', 'min');
    return { headers, isUnsure: false };
  }
  const measureIn = (text: string): string | undefined =>
    [
      SAYS_TIME.test(text) && withUnit(TIME, 'min'),
      SAYS_LENGTH.test(text) && withUnit(LENGTH, 'km'),
      SAYS_COST.test(text) && 'Cost',
    ].find((each) => each !== false);
  const hasClocks = sheet.rows.at(-1)?.some((cell) => isMoment(cell) || /^\d+:\d\d/.test(textOf(cell)));
  const measure = hasClocks ? TIME : texts.map(measureIn).find(Boolean);
  return { headers: ['From', 'To', measure ?? LENGTH], isUnsure: !measure };
}

function join(lengths: RawSheet, times: RawSheet): RawSheet {
  const keyOf = (from: RawRow[number], to: RawRow[number]): string => [from, to].map(textOf).map(looseId).join('\t');
  const [ofLengths, ofTimes] = [lengths, times].map(
    ({ rows, grid }) =>
      new Map(rows.map((row, index) => [keyOf(row[0], row[1]), { row, origin: grid?.origins[index][0] }])),
  );
  const pairs = [...new Map([...ofLengths, ...ofTimes]).values()].map(({ row: [from, to] }) => ({
    ends: [from, to],
    // Half a grid serves both directions.
    parts: [ofLengths, ofTimes].map((each) => each.get(keyOf(from, to)) ?? each.get(keyOf(to, from))),
  }));
  return {
    ...lengths,
    rows: pairs.map(({ ends, parts }) => [...ends, ...parts.map((part) => part?.row[2] ?? null)]),
    grid: { isUnsure: false, origins: pairs.map(({ parts }) => parts.flatMap((part) => part?.origin ?? [])) },
  };
}
