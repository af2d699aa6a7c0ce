/** What Undo and Redo may act on, and what they tell of it. */
import { z } from 'zod';
import type { Message } from '../core/text/message.ts';
import { day, planner, scenario } from './request-fields.ts';

/** What the user is looking at. On What if, `planner` is the open tab and `scenario` the one being edited. */
export const view = z.object({ screen: z.string(), day, planner: planner.optional(), scenario });

export type View = z.infer<typeof view>;
export type Direction = 'undo' | 'redo';

/** Where a step shows. Without a day, it shows on every day. */
export type Home = Omit<View, 'day'> & { day?: string };

export const isInView = (home: Home, seen: View): boolean =>
  home.screen === seen.screen &&
  home.scenario === seen.scenario &&
  (home.day ?? seen.day) === seen.day &&
  (home.planner ?? seen.planner) === seen.planner;

export interface StepSummary {
  label: Message;
  /** The likeliest place to look for it. */
  home: Home;
  /** Those that it belongs to, earliest first. */
  days: string[];
  /** The site's rows that it changes, with the names of the first few. */
  tables: { table: string; count: number; names: string[] }[];
  /** The name of the scenario that it edits. */
  scenario?: string;
}

/**
 * `taken`: the step was undone or redone. `blocked`: nothing was, since this step builds on the one in view.
 * `elsewhere`: none is in view, and this is the latest one.
 */
export interface Stepped {
  outcome: 'taken' | 'blocked' | 'elsewhere';
  step: StepSummary;
}
