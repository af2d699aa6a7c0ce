/** The calls that read and edit tables. */
import { z } from 'zod';
import type { Fault } from './fault.ts';
import { day, scenario, table } from './request-fields.ts';
import type { Row } from './tables/declare.ts';
import type { TextKey } from './text/message.ts';

/** `cells` are as typed. A null `rowId` adds a row. */
const rowEdit = z.object({ rowId: z.int().nullable(), cells: z.record(z.string(), z.string()) });
/** The rows of `deleted` go before `rows` are saved. */
const tableChange = z.object({ table, deleted: z.array(z.int()).optional(), rows: z.array(rowEdit).optional() });
const textKey = z.custom<TextKey>((key) => typeof key === 'string');

export type RowEdit = z.infer<typeof rowEdit>;
export type TableChange = z.infer<typeof tableChange>;

export const tableRequests = {
  'tables.read': z.object({ table, day, scenario }),
  'tables.save': z.object({ table, day, scenario, rows: z.array(rowEdit) }),
  'tables.saveValid': z.object({ table, day, scenario, rows: z.array(rowEdit) }),
  'tables.delete': z.object({ table, scenario, rowIds: z.array(z.int()) }),
  'tables.change': z.object({ day, changes: z.array(tableChange), step: textKey.optional() }),
};

export interface TableResponses {
  'tables.read': StoredRow[];
  'tables.save': void;
  /** Saves the rows that it can. */
  'tables.saveValid': RowOutcome[];
  'tables.delete': void;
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
}
