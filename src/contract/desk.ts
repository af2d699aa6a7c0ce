/** The part of the contract that edits, releases and compares plans. */
import { z } from 'zod';
import type { Figures, Remark, SheetEntry } from '../core/desk.ts';
import { NO_DAY, type PlanFile } from '../core/planner.ts';
import type { Tables } from '../core/tables/declare.ts';
import type { InputChange } from '../core/tables/input-changes.ts';
import type { Message } from '../core/text/message.ts';
import { isDay } from '../core/time.ts';
import type { Release } from '../core/version.ts';

export const draft = z.object({ planner: z.string(), day: z.string().refine((day) => day === NO_DAY || isDay(day)) });

export const deskRequests = {
  'plans.latest': draft,
  'plans.work': draft,
  'plans.edit': draft.extend({ edit: z.unknown() }),
  'plans.choose': draft.extend({ index: z.int().min(0) }),
  'plans.postpone': draft.extend({ id: z.string() }),
  'plans.release': draft,
  'plans.compare': z.object({ before: z.int(), after: z.int() }),
  'plans.history': z.object({ planner: z.string() }),
};

export interface DeskResponses {
  'plans.latest': DraftPlan | null;
  /** The rows of the planner's first table, and how many of them come from other planners' plans. */
  'plans.work': { rows: number; fed: number };
  'plans.edit': void;
  /** Makes another plan of the front the one that is shown, edited and printed. Tells which marks stay behind. */
  'plans.choose': Remark[];
  'plans.postpone': void;
  'plans.release': Release;
  'plans.compare': Comparison;
  /** Latest day first, and within a day the draft before the latest release. */
  'plans.history': HistoryEntry[];
}

export interface SavedPlan<Plan = unknown> {
  id: number;
  day: string;
  createdAt: string;
  warnings: Message[];
  file: PlanFile<Plan>;
  input: Tables;
}

/** The plan of a day that the dispatcher works on. */
export interface DraftPlan extends SavedPlan {
  isOutOfDate: boolean;
  /** How many rows of each table differ from the plan's input. */
  inputChanges: InputChange[];
  /** For a plan that builds on others: those that are out of date themselves, and what has changed in the trucks. */
  staleFeeders: string[];
  fedChanges: Remark[];
  /** The day's latest. */
  release: Release | null;
  /** Its sheets are those of `release`. */
  isReleased: boolean;
  /** The plan of the last release whose sheets it would replace. */
  lastPrinted: number | null;
}

export interface SheetChanges {
  reprint: SheetEntry[];
  /** Sheets of the earlier plan that the later one no longer has. */
  withdrawn: SheetEntry[];
}

export interface Comparison extends SheetChanges {
  figures: [before: Figures, after: Figures];
  /** Empty for plans of different days, as are the lists of sheets. */
  changes: Remark[];
}

export interface HistoryEntry {
  day: string;
  planId: number;
  /** Null for a draft. */
  revision: number | null;
  at: string;
  figures: Figures;
}
