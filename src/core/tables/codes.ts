/** Rows whose id is a code that holds other columns, as A-07-21 holds a location's aisle and position. */
import type { Message } from '../text/message.ts';

export const LONGEST_PATTERN = 40;

/** What the user has confirmed. */
export interface CodeRule {
  pattern: string;
  /** From one position to the next. */
  metres: number;
  warehouse: string;
}

export interface Coding {
  /** A file that lacks one of these may give them in its ids. */
  readonly columns: readonly string[];
  /** Returns what gives the cells that a code stands for, or why it does not fit. */
  reader(rule: CodeRule): (code: string) => { cells: Record<string, string | number | null> } | { misfit: Message };
}
