/** The calls that read and edit tables. */
import { z } from 'zod';
import { sheetCorrection } from '../core/correction.ts';
import type { Fault } from '../core/fault.ts';
import type { Row } from '../core/tables/declare.ts';
import type { TextKey } from '../core/text/message.ts';
import { action, day, scenario, table } from './request-fields.ts';

const typed = z.record(z.string(), z.string());
/** `cells` are as typed. A null `rowId` adds a row. */
const rowEdit = z.object({ rowId: z.int().nullable(), cells: typed });
/** The rows of `deleted` go before `rows` are saved. */
const tableChange = z.object({ table, deleted: z.array(z.int()).optional(), rows: z.array(rowEdit).optional() });
const textKey = z.custom<TextKey>((key) => typeof key === 'string');
/** The user's answers to what the cells leave open. */
const notation = sheetCorrection.pick({ decimal: true, dates: true });
const paste = z.object({
  text: z.string(),
  /** The columns and the rows as they are shown, from the marked block's first corner on, with their unsaved text. */
  columns: z.array(z.string()),
  over: z.array(rowEdit),
  /** Of the marked block, which a single value fills. */
  width: z.int().min(1).optional(),
  height: z.int().min(1).max(1e6).optional(),
  /** The cells that a new row begins with. */
  preset: typed.optional(),
  notation: notation.optional(),
});

/** By column. */
export type Typed = z.infer<typeof typed>;
export type Notation = z.infer<typeof notation>;
export type Paste = z.infer<typeof paste>;
export type RowEdit = z.infer<typeof rowEdit>;
export type TableChange = z.infer<typeof tableChange>;

export const tableRequests = {
  'tables.read': z.object({ table, day, scenario }),
  'tables.save': z.object({ table, day, scenario, rows: z.array(rowEdit), action }),
  'tables.saveValid': z.object({ table, day, scenario, rows: z.array(rowEdit) }),
  'tables.delete': z.object({ table, scenario, rowIds: z.array(z.int()) }),
  'tables.planPaste': z.object({ table, day, scenario, paste }),
  'tables.planDelete': z.object({ table, day, scenario, rowIds: z.array(z.int()) }),
  'tables.readTyped': z.object({ table, day, cells: typed }),
  'tables.change': z.object({ day, changes: z.array(tableChange), step: textKey.optional() }),
};

export interface TableResponses {
  'tables.read': StoredRow[];
  'tables.save': void;
  /** Saves the rows that it can, each whole or not at all. */
  'tables.saveValid': RowOutcome[];
  'tables.delete': void;
  /** These two change nothing. */
  'tables.planPaste': PastePlan;
  'tables.planDelete': Consequence[];
  /** In the plain form that `parseCell` reads. A cell with a fault keeps its text. */
  'tables.readTyped': { cells: Typed; faults: Fault[] };
  /** Makes the changes in their order, all or none, as one step of undo. `step` completes "Undo …". */
  'tables.change': void;
}

export interface StoredRow {
  rowId: number;
  cells: Row;
}

export interface RowOutcome {
  /** Null for a new row that was not saved. */
  rowId: number | null;
  faults: Fault[];
  /** The columns whose text was not taken. */
  unsaved: string[];
  /** Those of all the rows stand with the last one that was saved. */
  consequences?: Consequence[];
}

/** What a change does to the rows of another table. */
export interface Consequence {
  /** They are deleted too; they name a `value` or a zone that is gone; or they no longer hold for the `examples`. */
  kind: 'goes' | 'stranded' | 'emptyZone' | 'leftZone';
  table: string;
  setting?: string;
  count: number;
  value: string;
  examples: string[];
  /** The edits of `table` that make it follow, where the value merely got a new name. */
  mend?: { value: string; rows: RowEdit[] };
}

export interface PastedRow extends RowEdit {
  faults: Fault[];
  /** The row of the paste's `over` that it falls on, unless it is matched by its key. */
  over?: number;
}

export interface Overwrite {
  row: string;
  column: string;
  was: string;
  now: string;
}

export interface PastePlan {
  /** Those without faults are for `tables.saveValid`. */
  rows: PastedRow[];
  added: number;
  changed: number;
  /** Of both, those on another day. */
  elsewhere: number;
  overwrites: Overwrite[];
  consequences: Consequence[];
  /** Headings that were understood though they are not the columns' own, and those that were not. */
  headings: { text: string; column: string }[];
  leftOut: string[];
  /** There are no rows until it is answered. */
  question?: Fault;
}
