/** What the user says of one sheet: on the import screen, or with `--map`, `--decimal` and `--dates`. */
import { z } from 'zod';
import { LIMITS } from './import-limits.ts';
import { LONGEST_PATTERN } from './picking/codes.ts';

export const sheetCorrection = z.object({
  /** Null leaves the sheet out. */
  table: z.string().nullable().optional(),
  headerRow: z.int().min(1).optional(),
  /** By header: `column`, then any of `:total`, `:date` and `:UNIT`. An empty one leaves the column out. */
  columns: z.record(z.string(), z.string()).optional(),
  /** These two settle only what a column's own cells leave open. */
  decimal: z.enum(['.', ',', '/']).optional(),
  dates: z.enum(['dmy', 'mdy']).optional(),
  /** How storage locations' codes give the aisles and positions that the sheet lacks. */
  codes: z
    .object({ pattern: z.string().max(LONGEST_PATTERN), metres: z.number().positive(), warehouse: z.string() })
    .optional(),
  /** By row number: whether the row is data. */
  rows: z.record(z.string(), z.boolean()).optional(),
  /** New text for the cell in `row`, or else for every cell of the column that says `from`. */
  mends: z
    .array(
      z.object({
        column: z.int().min(0).max(LIMITS.columns),
        row: z.int().optional(),
        from: z.string().optional(),
        text: z.string(),
      }),
    )
    .optional(),
});

export type SheetCorrection = z.infer<typeof sheetCorrection>;

export function combined(earlier: SheetCorrection, later: SheetCorrection): SheetCorrection {
  return {
    ...earlier,
    ...later,
    columns: { ...earlier.columns, ...later.columns },
    rows: { ...earlier.rows, ...later.rows },
    mends: [...(earlier.mends ?? []), ...(later.mends ?? [])],
  };
}
