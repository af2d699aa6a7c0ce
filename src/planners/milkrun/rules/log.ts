/** With a log, the evaluator goes on past broken rules, and notes what a search has no use for. */
import type { Break } from './breaks.ts';
import type { CompanyRule } from './company.ts';

/** `closed`: no window is left, though no deadline has passed. `docks`: waiting for a dock would miss the stop. */
export type TimeRule = 'window' | 'closed' | 'docks' | 'shift-end' | 'shift-length' | 'max-driving';
/** `vehicle-type`: an order may not ride on it even alone, for its size, needs or places. */
export type LoadRule =
  | CompanyRule
  | 'locks'
  | 'vehicle-type'
  | 'deck-length'
  | 'payload'
  | 'unbroken-deck'
  | 'max-stops'
  | 'max-trips'
  | 'max-km';

export interface Breach {
  rule: TimeRule | LoadRule;
  /** From 1, through the whole tour; 0 for the tour itself. */
  stop: number;
  /** What the tour comes to, and what it may. A rule that has no measure comes to 2 of 1. */
  value: number;
  limit: number;
}

export interface Log {
  breaches: Breach[];
  /** Each stop, and last the end. `depart` begins the leg into it, and `breaks` are on that leg or before the work. */
  stops: { depart: number; arrive: number; begin: number; breaks: Break[]; dockWait: number }[];
}

/** Notes a broken rule, and says whether to go on. */
export function goesOn(log: Log | undefined, rule: Breach['rule'], stop = 0, value = 2, limit = 1): boolean {
  log?.breaches.push({ rule, stop, value, limit });
  return log !== undefined;
}
