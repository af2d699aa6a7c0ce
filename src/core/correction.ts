/** What the user says of one sheet: on the import screen, or with options such as `--map`. */
import { z } from 'zod';
import { LIMITS } from './import-limits.ts';
import { LONGEST_PATTERN } from './tables/codes.ts';
import { isDay } from './time.ts';

/** Stands for every place whose coordinates are in doubt. */
export const EVERY_PLACE = '*';

export const sheetCorrection = z.object({
  /** Null leaves the sheet out. */
  table: z.string().nullable().optional(),
  headerRow: z.int().min(1).optional(),
  /** By header: `column`, then any of `:total`, `:date` and `:UNIT`. An empty one leaves the column out. */
  columns: z.record(z.string(), z.string()).optional(),
  /** These two settle only what a column's own cells leave open. */
  decimal: z.enum(['.', ',', '/']).optional(),
  dates: z.enum(['dmy', 'mdy']).optional(),
  /** The day of rows that name none, whatever a title says. */
  day: z.string().refine(isDay).optional(),
  /** Whether a time that is long before the one that it follows is the next day's. */
  overnight: z.boolean().optional(),
  /** Whether an empty cell in a column that groups the rows means the same as the one above. */
  fillDown: z.boolean().optional(),
  /** By the id of a place whose coordinates are in doubt. */
  coordinates: z.record(z.string(), z.enum(['keep', 'swap', 'drop'])).optional(),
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

export function combineCorrections(earlier: SheetCorrection, later: SheetCorrection): SheetCorrection {
  return {
    ...earlier,
    ...later,
    columns: { ...earlier.columns, ...later.columns },
    coordinates: { ...earlier.coordinates, ...later.coordinates },
    rows: { ...earlier.rows, ...later.rows },
    mends: [...(earlier.mends ?? []), ...(later.mends ?? [])],
  };
}
