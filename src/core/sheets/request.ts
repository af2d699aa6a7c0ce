import type { PrintOptions } from '../print.ts';
import type { Tables } from '../tables/declare.ts';
import type { Translate } from '../text/message.ts';
import type { Version, Versioned } from '../version.ts';

export interface SheetsOptions extends PrintOptions, Version {}

export interface SheetsRequest extends SheetsOptions, Versioned {
  /** The tables that the plan was made from. */
  input: Tables;
  t: Translate;
}
