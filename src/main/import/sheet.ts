/** A file's content before anything is known of its meaning. */
import { clean } from '../../core/tables/clean.ts';
import { exactClock } from '../../core/time.ts';

export interface InputFile {
  name: string;
  bytes: Uint8Array;
  /** It merely lay in a folder of inputs, so it is no fault if it cannot be read. */
  isIncidental?: boolean;
}

/** A date, a time or both: `minutes` after the midnight of `day`. */
export interface Moment {
  day: string | null;
  minutes: number | null;
}

/** A number whose format says something: leading zeros, or a unit. */
export interface Formatted {
  number: number;
  padded?: string;
  unit?: string;
}

/** An error such as `#N/A`, or a formula that was saved without its value. */
export interface Broken {
  error: string;
}

export type RawCell = string | number | boolean | Moment | Formatted | Broken | null;
export type RawRow = readonly (RawCell | undefined)[];

/** Counted from 0, with both ends inside. */
export interface Merge {
  top: number;
  left: number;
  bottom: number;
  right: number;
}

/** Where a cell of a grid stands in its file. */
export interface Origin {
  file: string;
  sheet?: string;
  row: number;
  header: string;
}

export interface RawSheet {
  file: string;
  /** Absent for a file that is a single table. */
  sheet?: string;
  /** `rows[0]` is the spreadsheet's row 1. */
  rows: RawRow[];
  merges?: Merge[];
  isHidden?: boolean;
  /** No spreadsheet program has saved it. */
  isUnedited?: boolean;
  /** Of a text file. */
  separator?: string;
  /** The day that a workbook's serial numbers count from. */
  dayZero?: string;
  /** The rows are a grid's cells, with an origin for each of a row's figures. It may not say what they measure. */
  grid?: { origins: Origin[][]; isUnsure: boolean };
}

export const EXCEL_DAY_ZERO = '1899-12-30';

type AnyCell = RawCell | undefined;
const has = (cell: AnyCell, field: string): boolean => typeof cell === 'object' && cell !== null && field in cell;

export const isMoment = (cell: AnyCell): cell is Moment => has(cell, 'minutes');
export const isFormatted = (cell: AnyCell): cell is Formatted => has(cell, 'number');
export const isBroken = (cell: AnyCell): cell is Broken => has(cell, 'error');

export function textOf(cell: AnyCell): string {
  if (typeof cell === 'string') return clean(cell);
  if (cell === null || cell === undefined) return '';
  if (typeof cell !== 'object') return String(cell);
  if (isBroken(cell)) return cell.error;
  if (isFormatted(cell)) return cell.padded ?? `${cell.number} ${cell.unit}`;
  return [cell.day, cell.minutes === null ? null : exactClock(cell.minutes)].filter(Boolean).join(' ');
}

export const isBlank = (cell: AnyCell): boolean =>
  typeof cell === 'string' ? !/^\w/.test(cell) && clean(cell) === '' : cell === null || cell === undefined;

export const isBlankRow = (row: RawRow): boolean => row.every(isBlank);

export function withCell(row: RawRow, at: number, cell: RawRow[number]): RawRow {
  return Array.from({ length: Math.max(row.length, at + 1) }, (_, index) => (index === at ? cell : row[index]));
}

/** A, B, … Z, AA, as a spreadsheet names the column at `index`. */
export function columnLetter(index: number): string {
  return (index >= 26 ? columnLetter(Math.floor(index / 26) - 1) : '') + String.fromCharCode(65 + (index % 26));
}

/** The sheet's name, else the file's without folder and extension. */
export function titlesOf({ file, sheet }: RawSheet): string[] {
  return [...(sheet === undefined ? [] : [sheet]), file.replace(/^.*[\\/]/, '').replace(/\.[^.]*$/, '')];
}
