import type { PrintOptions } from '../domain/print.ts';
import type { Tables } from '../domain/tables/declare.ts';
import type { Translate } from '../domain/text/message.ts';
import type { Version, Versioned } from '../domain/version.ts';

export interface SheetsOptions extends PrintOptions, Version {}

export interface SheetsRequest extends SheetsOptions, Versioned {
  /** The tables that the plan was made from. */
  input: Tables;
  t: Translate;
}
