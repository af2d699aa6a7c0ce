/** The part of the contract that brings files into the site. */
import { z } from 'zod';
import { sheetCorrection, type SheetCorrection } from './correction.ts';
import type { Fault } from './fault.ts';
import { allTables } from './tables/catalog.ts';
import { isDay } from './time.ts';

const day = z.string().refine(isDay);
/** With `replaceDay`, the input's days lose the rows that the input lacks. */
const mode = z.enum(['merge', 'replaceDay']);
const files = z.array(z.object({ name: z.string(), base64: z.string() })).min(1);
const corrections = z.object({
  /** By the sheet's place in the preview. */
  sheets: z.record(z.string(), sheetCorrection),
  /** Rows that the files name but nothing has, as typed. */
  created: z.array(
    z.object({ table: z.enum(allTables.map(({ name }) => name)), cells: z.record(z.string(), z.string()) }),
  ),
});
const corrected = z.object({ draft: z.int(), day, mode, corrections });

export type ImportMode = z.infer<typeof mode>;
export type Corrections = z.infer<typeof corrections>;

export const NO_CORRECTIONS: Corrections = { sheets: {}, created: [] };

export const importRequests = {
  'import.example': z.object({ day }),
  /** In one call, for files that need no correction. */
  'import.files': z.object({ day, mode, files }),
  /** Reads files into a draft, in place of any earlier one. */
  'import.open': z.object({ files }),
  'import.preview': corrected,
  'import.commit': corrected,
  'import.close': z.object({}),
};

export interface ImportResponses {
  'import.example': ImportReport;
  'import.files': ImportReport;
  'import.open': { draft: number };
  'import.preview': ImportPreview;
  'import.commit': ImportReport;
  'import.close': void;
}

export interface ImportProgress {
  step: 'file' | 'sheet';
  name: string;
  /** From 0 to 1. */
  share: number;
}

export interface ImportedCounts {
  table: string;
  added: number;
  changed: number;
  unchanged: number;
  removed: number;
}

export interface ImportReport {
  tables: ImportedCounts[];
  days: string[];
  warnings: Fault[];
}

export interface ImportPreview extends Omit<ImportReport, 'warnings'> {
  sheets: SheetPreview[];
  /** Those of no one sheet. */
  faults: Fault[];
  /** Of all sheets too. Nothing is imported until it is 0. */
  faultCount: number;
}

export type Outcome = 'added' | 'changed' | 'unchanged';
export type RowState = Outcome | 'skipped' | 'faulty';
export type SkipReason = 'title' | 'header' | 'total' | 'note' | 'chosen';

export interface SheetPreview {
  /** Empty for the rows that the user created. */
  file: string;
  sheet?: string;
  table: string | null;
  headerRow: number;
  columns: PreviewColumn[];
  answered: Pick<SheetCorrection, 'decimal' | 'dates'>;
  counts: Record<RowState, number>;
  /** Location codes that a pattern could split into aisle and position. */
  codes: string[];
  /** The first ones of each state. */
  rows: PreviewRow[];
  /** Those of no one row, and the questions. */
  faults: Fault[];
  warnings: Fault[];
}

export interface PreviewColumn {
  header: string;
  /** As a correction names it; empty if the column is left out. */
  target: string;
  /** That of cells which name none, and those that the user may choose instead. */
  unit?: string;
  units: string[];
  isGuess: boolean;
}

export interface PreviewRow {
  number: number;
  state: RowState;
  reason?: SkipReason;
  cells: PreviewCell[];
  /** `at` is the index of the cell, or -1. */
  faults: (Fault & { at: number })[];
}

export interface PreviewCell {
  text: string;
  /** What it was read as, and what the site has now, where those differ. */
  read?: string;
  was?: string;
}
