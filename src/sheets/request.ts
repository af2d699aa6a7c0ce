import type { Release } from '../domain/desk-api.ts';
import type { PlanFile } from '../domain/planner.ts';
import type { PrintOptions } from '../domain/print.ts';
import type { Tables } from '../domain/tables/declare.ts';
import type { Translate } from '../domain/text/message.ts';

export interface SheetsOptions extends PrintOptions {
  /** Null for a draft. Absent for a plan from files and for a design, which are neither. */
  release?: Release | null;
}

export interface SheetsRequest extends SheetsOptions {
  file: PlanFile;
  /** The tables that the plan was made from. */
  input: Tables;
  t: Translate;
}
