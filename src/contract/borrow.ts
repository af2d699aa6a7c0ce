/** The calls that fill a design planner's tables from the rest of the site. */
import { z } from 'zod';
import type { Cell } from '../core/tables/declare.ts';
import { day, planner } from './request-fields.ts';

export const borrowRequests = {
  /** `kept` are the names of overwritten rows that are to stay as they are. */
  'site.borrow': z.object({ planner, day, kept: z.array(z.string()).optional() }),
  'site.previewBorrow': z.object({ planner, day }),
};

export interface BorrowResponses {
  /** How many rows it wrote. */
  'site.borrow': number;
  'site.previewBorrow': OverwrittenRow[];
}

export interface OverwrittenRow {
  table: string;
  /** Its key, and its name if it has one. */
  name: string;
  cells: { column: string; before: Cell; after: Cell }[];
}
