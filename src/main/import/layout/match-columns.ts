/** Which of a heading's columns is which of a table's. */
import { sum } from '../../../core/collections.ts';
import type { Table } from '../../../core/tables/declare.ts';
import { fold, squash } from '../../../core/text/fold.ts';
import { isBlank, isMoment, type RawRow, textOf } from '../sheet.ts';
import { splitWindow } from '../values/clock.ts';
import { readFlags } from '../values/words.ts';
import type { Header, Heading } from './headings.ts';
import { chosenMatch, type Match, meaningsOf } from './meanings.ts';
import { RANK } from './vocabulary.ts';

export interface Layout extends Heading {
  table: Table;
  /** For each column of the sheet, what it holds. */
  matches: (Match | null)[];
  /** Pairs of the sheet's columns with an equal claim to one of the table's. */
  rivals: [number, number][];
  missing: string[];
  score: number;
}

/** The user's targets by squashed header. An empty one leaves the column out. */
export type Chosen = ReadonlyMap<string, string>;

const ROLE_ORDER = { value: 0, date: 0, item: 0, total: 10, unsure: 20 };
const standing = ({ rank, role }: Match): number => (rank === RANK.chosen ? rank : rank + ROLE_ORDER[role]);
const slotOf = ({ column, role, item }: Match): string =>
  role === 'date' || role === 'item' ? `${column}:${item ?? role}` : column;

export function matchColumns(table: Table, heading: Heading, rows: RawRow[], chosen: Chosen): Layout {
  const sample = rows.slice(heading.bottom + 1, heading.bottom + 21);
  const claims = heading.headers
    .flatMap((header, at) => {
      const cells = sample.map((row) => row[at]);
      return candidates(table, header, cells, chosen).map((match) => ({ at, match }));
    })
    .sort((one, other) => standing(one.match) - standing(other.match));

  const matches: (Match | null)[] = heading.headers.map(() => null);
  const holders = new Map<string, (typeof claims)[number]>();
  for (const claim of claims) {
    if (matches[claim.at] || holders.has(slotOf(claim.match))) continue;
    matches[claim.at] = claim.match;
    holders.set(slotOf(claim.match), claim);
  }

  const rivals = new Map<number, number>();
  for (const { at, match } of claims) {
    const holder = holders.get(slotOf(match));
    if (matches[at] || !holder || standing(holder.match) !== standing(match)) continue;
    const { kind, required, references } = table.columns[match.column];
    const isTwin = heading.headers[at].readings[0] === heading.headers[holder.at].readings[0];
    // Either of two descriptions will do, but not either of two weights.
    if (isTwin || match.rank === RANK.chosen || kind !== 'text' || required || references) rivals.set(at, holder.at);
  }
  const holdsWindows = (name: string): boolean => {
    const at = holders.get(name)?.at;
    return at !== undefined && sample.some((row) => splitWindow(fold(textOf(row[at]))) !== null);
  };
  const isInWindow = (name: string): boolean =>
    table.windows?.some((pair) => pair.includes(name) && pair.some(holdsWindows)) ?? false;
  return {
    ...heading,
    table,
    matches,
    rivals: [...rivals].map(([second, first]) => [first, second]),
    missing: missingColumns(table, (name) => holders.has(name) || isInWindow(name)),
    score: sum(holders.values(), ({ match }) => (match.rank === RANK.guess ? 0.5 : 1)),
  };
}

/** Of a group of which one is needed, the first stands for all. */
export function missingColumns({ columns, either = [] }: Table, has: (name: string) => boolean): string[] {
  const needs = [...Object.keys(columns).flatMap((name) => (columns[name].required ? [[name]] : [])), ...either];
  return needs.flatMap((group) => (group.some(has) ? [] : group[0]));
}

/** The sheet's column that a column of the table was read from, or -1. */
export function positionOf({ table, matches }: Layout, name: string): number {
  const partner = table.windows?.find((pair) => pair.includes(name))?.find((other) => other !== name);
  const find = (column: string | undefined, isDate: boolean): number =>
    matches.findIndex((match) => match !== null && match.column === column && (match.role === 'date') === isDate);
  return [find(name, false), find(name, true), find(partner, false)].find((at) => at >= 0) ?? -1;
}

function candidates(table: Table, { name, readings }: Header, cells: RawRow, chosen: Chosen): Match[] {
  const target = [name, ...readings.slice(1)]
    .map((text) => chosen.get(squash(text)))
    .find((each) => each !== undefined);
  if (target === '') return [];
  const corrected = target && chosenMatch(table, target, name);
  if (corrected) return [corrected];

  let found: Match[] = [];
  for (const reading of readings) if (found.length === 0) found = meaningsOf(table, reading);
  const filled = found.length > 0 ? cells.filter((cell) => !isBlank(cell)) : [];
  if (filled.length === 0) return found;
  if (found[0].role === 'item')
    return readFlags(filled).every((flag) => ['yes', 'no', ''].includes(flag as string)) ? found : [];
  // "Start" or "Deliver to" heads a place or a time, and only the cells can tell.
  const areTimes = filled.filter(isTimely).length * 2 >= filled.length;
  const fitting = found.filter(({ column }) => ['time', 'date'].includes(table.columns[column].kind) === areTimes);
  return fitting.length > 0 ? fitting : found.filter(({ rank }) => rank !== RANK.guess);
}

function isTimely(cell: RawRow[number]): boolean {
  return isMoment(cell) || /\d:\d\d|\d[-/.]\d\d?[-/.]\d|\d ?[ap]m$/.test(fold(textOf(cell)));
}
