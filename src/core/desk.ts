/** What becomes of a plan after it is made: it is edited, revised, released, compared and reprinted. */
import { z, type ZodType } from 'zod';
import type { Row, Table, Tables } from './tables/declare.ts';
import type { Message, TextKey, Translate } from './text/message.ts';

/**
 * How far a search may depart from the plan that it starts from. All four leave alone what is locked or under way.
 * `add` fits in what is new and moves nothing else. `rest` also mends the plan, and moves what is worth moving.
 * `again` looks for the best plan around the hand edits, and `afresh` lets those go too.
 */
export const reviseSchema = z.object({
  goal: z.enum(['add', 'rest', 'again', 'afresh']),
  /** The time of day: what began before it is under way, and nothing else may. If absent, as in the last revision. */
  now: z.number().min(0).nullable().optional(),
});

export type Revise = z.infer<typeof reviseSchema>;

export interface ReviseRequest<Plan = unknown> extends Revise {
  from: Plan;
}

/** A sentence, and what it is about: "Truck 3", "1,200 kg over". */
export interface Remark {
  subject?: Message;
  message: Message;
}

export function remarkText({ subject, message }: Remark, t: Translate): string {
  const text = t(message.key, message.params);
  return subject ? t('desk.remark', { subject: t(subject.key, subject.params), text }) : text;
}

/** One printable document of a plan. */
export interface SheetEntry {
  /** The same in every version of the day's plan. */
  id: string;
  /** The heading of the sheets of its kind. */
  group: TextKey;
  name: Message;
}

/** A figure by which days are compared. */
export interface Measure {
  name: string;
  label: TextKey;
  format: 'whole' | 'decimal' | 'clock' | 'percent' | 'finePercent';
  hasTrend?: boolean;
}

export function measureText(
  { format }: Pick<Measure, 'format'>,
  value: number | null | undefined,
  t: Translate,
): string {
  return typeof value === 'number' ? t(`format.${format}`, { value }) : '–';
}

/** By the name of their measure. */
export type Figures = Record<string, number | null | undefined>;

/** To put something off, the row of `table` that has `key` gives way to `kept`, and `moved` goes to the next day. */
export interface Postponement {
  table: Table;
  key: Row;
  kept: Row[];
  moved: Row;
  /** What cannot stay behind without it. */
  along?: Postponement[];
}

/** What becomes of locks and hand edits when another plan of the front is chosen. */
export interface Handover<Plan = unknown> {
  /** Without the locks that have gone along, so that one that is opened there does not come back. */
  from: Plan;
  to: Plan;
  /** What `to` has no room for. It stays in `from`. */
  leftBehind: Remark[];
}

/** What every planner gives, so that its plans can be released, compared and reprinted. */
export interface Desk<Problem = unknown, Plan = unknown> {
  warnings(problem: Problem, plan: Plan): Remark[];
  /** `problem` is that of `after`, for the names of things. */
  changes(before: Plan, after: Plan, problem?: Problem): Remark[];
  measures: readonly Measure[];
  figures(problem: Problem, plan: Plan): Figures;
  /** Which there are. What they say is declared in the planner's `sheets/` alone. */
  sheets(problem: Problem, plan: Plan): SheetEntry[];
}

/** What a planner adds if its plans can be changed by hand, and planned again around those changes. */
export interface Editing<Problem = unknown, Plan = unknown, Edit = unknown> {
  editSchema: ZodType<Edit>;
  /** The result may break rules. Throws an `InputError` for what cannot be done at all. */
  edit(problem: Problem, plan: Plan, edit: Edit, live?: Tables): Plan;
  /** Completes "Undo …". */
  describeEdit(edit: Edit): Message;
  /** The same plan, as far as it can be, for an input that has changed. */
  adopt(problem: Problem, plan: Plan): Plan;
  /** Whether `afresh` would lose anything that `again` keeps. */
  hasHandEdits(plan: Plan): boolean;
  /** Whether the dispatcher has locked, assigned or changed anything. */
  hasMarks(plan: Plan): boolean;
  /** The rules that a revised plan breaks and did not inherit from `from`. */
  checkRevised(problem: Problem, plan: Plan, from: Plan): { rule: string; message: Message }[];
  /** Tables that an edit reads as they are now, and not as they were when the plan was made. */
  live?: {
    tables: readonly string[];
    /** Of those, what an edited plan accounts for. A change that it leaves out keeps the plan out of date. */
    takeUp(input: Tables, live: Tables, day: string): Tables;
  };
  /** For a planner that offers a front. */
  handOver?(problem: Problem, from: Plan, to: Plan): Handover<Plan>;
  postpone?(problem: Problem, id: string, plan?: Plan): Postponement;
}
