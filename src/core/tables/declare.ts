/** How a table is declared. Import, validation, editors, templates and the reference page all read these records. */
import type { Coding } from './codes.ts';

export type Cell = string | number | boolean | null;
export type Row = Record<string, Cell>;

/** What a cell of each kind holds. A time is minutes from the day's midnight; a date is `YYYY-MM-DD`. */
interface KindValues {
  text: string;
  choice: string;
  date: string;
  number: number;
  integer: number;
  time: number;
  flag: boolean;
}

export type Unit = 'm' | 'km' | 'kg' | 'min' | 'km/h' | 'm/min';

/** The default of a list that, left empty, holds everything. */
export const EVERY_ITEM = 'all';

export interface Column {
  readonly kind: keyof KindValues;
  /** The English heading on screen. */
  readonly label: string;
  readonly help: string;
  readonly required?: boolean;
  /** What an empty cell means. An infinite default reads as "unlimited". */
  readonly default?: Cell;
  readonly unit?: Unit;
  readonly min?: number;
  readonly max?: number;
  /** An exclusive lower limit. */
  readonly above?: number;
  /** The range of real values. Outside it, the importer doubts its own reading and asks. */
  readonly usual?: readonly [number, number];
  readonly choices?: readonly string[];
  /** Other words for each choice. */
  readonly choiceSynonyms?: Readonly<Record<string, readonly string[]>>;
  /** Words that stand for a number. */
  readonly numberWords?: Readonly<Record<string, readonly string[]>>;
  /** The text is a list, kept with `|` between its items. */
  readonly isList?: boolean;
  /** The list is one of weekdays. */
  readonly isWeekdays?: boolean;
  /** Its words must meet those of the other columns of this kind, so it takes over their spelling. */
  readonly words?: 'features' | 'goods_classes';
  /** Items of the list that a file may give as a column of yes and no, each with its headers. */
  readonly ticks?: Readonly<Record<string, readonly string[]>>;
  /** The time is a latest one, so a date alone means the end of that day. */
  readonly isDeadline?: boolean;
  /** The deadline binds nothing, so it may have passed before the work can begin. */
  readonly mayBeMissed?: boolean;
  /** Earlier than the time that it follows, it is the next day's, however long that makes the wait. */
  readonly isAlwaysOvernight?: boolean;
  /** An empty cell among filled ones is usual here, so the importer does not warn of its default. */
  readonly isOftenEmpty?: boolean;
  /** The text is a code, and is read as ids are: in Latin digits, and with no `.0` after a number. */
  readonly isId?: boolean;
  /** The table whose `id` this column names. Of a day table, it names a row of the same day. */
  readonly references?: string;
  /** The row is deleted with the one that it names. */
  readonly isOwned?: boolean;
  /** The setting only chooses among the plans of a front, so a plan does not go out of date with it. */
  readonly onlyRecommends?: boolean;
  /** The reference may name a zone of `places` too. */
  readonly orZone?: boolean;
  /** The reference names a zone of `places`, and never a place. */
  readonly isZone?: boolean;
  /** A name that no row has is kept, with a warning. */
  readonly mayNameNothing?: boolean;
  /**
   * Other headers that mean this column. The importer adds the rest: any order of words, units, the table's own
   * names, "code" or "name" beside a reference, and "time" or "date" beside a time.
   */
  readonly synonyms?: readonly string[];
  /** Headers that probably mean it. One counts only if there is no better, and the user is told. */
  readonly guesses?: readonly string[];
  /** For a value of one piece: the column that counts them, headers of the row's total, and headers that may be either. */
  readonly total?: { readonly per: string; readonly synonyms: readonly string[]; readonly unsure: readonly string[] };
}

export type ColumnGroup =
  | 'trips'
  | 'limits'
  | 'prices'
  | 'equipment'
  | 'axles'
  | 'access'
  | 'goods'
  | 'urgency'
  | 'empties';

export interface Table {
  readonly name: string;
  readonly label: string;
  readonly help: string;
  /** Rows of a `day` table belong to the day in their `day` column; all others belong to the site. */
  readonly scope: 'site' | 'day';
  /** The columns that tell rows apart, within a day for a `day` table. Lines that add up have none. */
  readonly key: readonly string[];
  readonly columns: Readonly<Record<string, Column>>;
  /** Optional columns by what they are for. An editor shows one only once it is used or asked for. */
  readonly groups?: { readonly [Name in ColumnGroup]?: readonly string[] };
  /** Columns whose headers an export may use for something else. One with no value that fits is left unread. */
  readonly mayBeForeign?: readonly string[];
  /** Most sites need none of its rows, so it stays out of sight while it is empty. */
  readonly isRare?: boolean;
  /** Of a table without a key: the rows that agree in these columns belong together, and a file gives them all anew. */
  readonly subject?: readonly string[];
  readonly coding?: Coding;
  /** Other sheet and file names that mean this table. */
  readonly synonyms?: readonly string[];
  /** Groups of columns that are filled all or not at all. */
  readonly together?: readonly (readonly string[])[];
  /** Pairs of columns of which the first may be filled only if the second is. */
  readonly requires?: readonly (readonly [string, string])[];
  /** A column, and the others without one of which it has no effect. */
  readonly serves?: readonly (readonly string[])[];
  /** Groups of columns of which at least one is filled. */
  readonly either?: readonly (readonly string[])[];
  /** Pairs of columns in which the first may not exceed the second. */
  readonly ascending?: readonly (readonly [string, string])[];
  /** Pairs of times that a file may give in one cell, or under one date. */
  readonly windows?: readonly (readonly [string, string])[];
  /** Pairs of times of which the second follows the first, past midnight if need be. They are settled in this order. */
  readonly sequences?: readonly (readonly [string, string])[];
  /** Times at the earliest, most likely and at the latest. The outer two need no date where the middle one has it. */
  readonly spreads?: readonly (readonly [string, string, string])[];
}

/** Lists synonyms in few lines: each argument holds several, with commas between them. */
export const phrases = (...lists: string[]): string[] => lists.flatMap((list) => list.split(', '));

/** The columns of the named table whose cells a reference may hold. */
export const namedColumns = ({ orZone, isZone }: Column): string[] =>
  isZone ? ['zone'] : orZone ? ['id', 'zone'] : ['id'];

export const groupsOf = ({ groups = {} }: Table): [ColumnGroup, readonly string[]][] =>
  Object.entries(groups) as [ColumnGroup, readonly string[]][];

export const groupedColumns = ({ groups = {} }: Table): string[] => Object.values(groups).flat();

export function declareTable<const T extends Table>(table: T): T {
  return table;
}

type ValueOf<C extends Column> =
  | (C extends { choices: readonly (infer Choice)[] } ? Choice : KindValues[C['kind']])
  | (C extends { required: true } | { default: Cell } ? never : null);

export type Values<Columns extends Table['columns']> = { -readonly [Name in keyof Columns]: ValueOf<Columns[Name]> };

/** A row as a planner sees it: typed, and with the defaults filled in. */
export type RowOf<T extends Table> = Values<T['columns']>;

/** Rows by table name, as they were given: an empty cell is null, whatever its default. */
export type Tables = Record<string, Row[] | undefined>;

export function withDefaults<Columns extends Table['columns']>(columns: Columns, row: Row): Values<Columns> {
  const filled: Row = {};
  for (const name in columns) filled[name] = row[name] ?? columns[name].default ?? null;
  return filled as Values<Columns>;
}

export function rowsOf<T extends Table>(tables: Tables, table: T): RowOf<T>[] {
  return (tables[table.name] ?? []).map((row) => withDefaults<T['columns']>(table.columns, row));
}

/** The cells that no other row of the table may share. */
export function keyCells(table: Table, row: Row): Row {
  const names = table.scope === 'day' ? ['day', ...table.key] : table.key;
  return Object.fromEntries(names.map((name) => [name, row[name]]));
}

export function keyOf(table: Table, row: Row): string {
  return JSON.stringify(Object.values(keyCells(table, row)));
}
