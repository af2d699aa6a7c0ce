/** The part of the contract that brings files into the site. */
import { z } from 'zod';
import { sheetCorrection, type SheetCorrection } from '../core/correction.ts';
import { type Fault, refuseFile } from '../core/fault.ts';
import { LIMITS } from '../core/import-limits.ts';
import type { CodeRule } from '../core/tables/codes.ts';
import { day, scenario, table } from './request-fields.ts';

/** Which of the stored rows that the input lacks are removed. */
const removal = z.object({
  /** With `replaceDay`, those of the days that the input is for. */
  mode: z.enum(['merge', 'replaceDay']),
  /** Those days, if not the ones that the importer would take. */
  replacedDays: z.array(day).optional(),
  /** The other lines of each order, truck or place that the input has a line of. */
  replacesLines: z.boolean().optional(),
});
const files = z.array(z.object({ name: z.string(), base64: z.string() })).min(1);
const corrections = z.object({
  /** By the sheet's place in the preview. */
  sheets: z.record(z.string(), sheetCorrection),
  /** Rows that the files name but nothing has, as typed. */
  created: z.array(z.object({ table, cells: z.record(z.string(), z.string()) })),
  /** The keys of aliases that are no longer wanted. */
  forgotten: z.array(z.string()).optional(),
});
const corrected = removal.extend({ draft: z.int(), day, corrections, scenario });

export type Removal = z.infer<typeof removal>;
export type Corrections = z.infer<typeof corrections>;

export type CreatedRow = Corrections['created'][number];

export const NO_CORRECTIONS: Corrections = { sheets: {}, created: [] };

export const importRequests = {
  'import.example': z.object({ day }),
  /** In one call, for files that need no correction. */
  'import.files': removal.extend({ day, files, scenario }),
  /** Begins an import, in place of any that is pending. The other calls name it by the number `draft`. */
  'import.open': z.object({ files }),
  'import.preview': corrected,
  'import.commit': corrected,
  'import.close': z.object({}),
  'import.target': z.object({ scenario: z.int() }),
};

export interface ImportResponses {
  'import.example': ImportReport;
  'import.files': ImportReport;
  'import.open': { draft: number };
  'import.preview': ImportPreview;
  'import.commit': ImportReport;
  'import.close': void;
  'import.target': ScenarioTarget;
}

/** What a scenario can take in. */
export interface ScenarioTarget {
  name: string;
  day: string;
  tables: string[];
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
  losses: TableLosses[];
  /** The days that lose the rows which the input lacks. */
  replacedDays: string[];
  /** How many rows `replacesLines` removes, or would. */
  otherLines: number;
}

export interface TableLosses {
  table: string;
  removed: number;
  overwritten: number;
  /** The first ones of each kind. */
  rows: LostRow[];
}

/** `now` has the cells that change, or is null if the row is removed. */
export interface LostRow {
  was: Record<string, string>;
  now: Record<string, string> | null;
}

/** A text that names nothing, and the id that the user chose for it in an earlier import. */
export interface Alias {
  key: string;
  value: string;
  id: string;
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
  /** The one that was last confirmed. */
  codeRule?: CodeRule;
  aliases: Alias[];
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

export function checkSize(file: string, bytes: number): void {
  if (bytes > LIMITS.megabytes * 2 ** 20) refuseFile(file, 'import.tooLarge', LIMITS);
}
