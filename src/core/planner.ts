/** What the command line, the job runner and the plan history know of a planner. */
import type { ZodType } from 'zod';
import type { Desk, Editing, Measure, ReviseRequest } from './desk.ts';
import type { Cell, Row, Table, Tables } from './tables/declare.ts';
import type { Message, TextKey, Translate } from './text/message.ts';

/** A limit is met within this much. */
export const TOLERANCE = 1e-6;

/** Whether a figure that the plan states is the one that the rules give. Plans from elsewhere may be rounded a little. */
export function agrees(stated: number, actual: number): boolean {
  return Math.abs(stated - actual) <= 1e-3 + 1e-9 * Math.abs(actual);
}

export const PLAN_FORMAT = 1;

/** A broken rule. A planner adds fields that say where. */
export interface Violation {
  rule: string;
  message: Message;
}

/** One plan or, where objectives conflict, the non-dominated ones, with the index of the recommended one. */
export interface Result<Plan = unknown> {
  plans: Plan[];
  chosen: number;
  /** What a method has to tell of the run as a whole, such as its bounds at each iteration. */
  details?: unknown;
}

export interface PlanFile<Plan = unknown> extends Result<Plan> {
  format: typeof PLAN_FORMAT;
  planner: string;
  method: string;
  seed: number;
  seconds: number;
  day?: string;
  /** Where the user has chosen another plan of the front, the one that was recommended. */
  recommended?: number;
}

/** A plan, and the tables that it was made from. */
export interface Planned {
  file: PlanFile;
  input: Tables;
}

export const chosenOf = <Plan>({ file }: Planned): Plan => file.plans[file.chosen] as Plan;

/** What a progress display shows of the best plan so far. */
export interface Standing {
  objective: number;
  lowerBound: number | null;
  unplanned: number;
}

/** A sheet of an exported workbook. */
export interface Worksheet {
  name: string;
  columns: { header: string; format?: 'time' | 'decimal' }[];
  rows: Cell[][];
}

/** How a design planner's tables are filled from the rest of the site. */
export interface Borrowing {
  label: TextKey;
  hint: TextKey;
  /** Of a day table, it gets the last four weeks. */
  reads: readonly string[];
  /** Each is added, or changes the row that has its key. */
  rows(site: Tables): { table: Table; cells: Row }[];
}

export interface Planner<Problem = unknown, Plan = unknown> {
  name: string;
  /** A `day` planner has a plan for each day. A `site` planner designs the site, and has one plan in all. */
  scope: Table['scope'];
  /** The first holds the work: without rows in it there is nothing to plan. */
  tables: readonly Table[];
  /** Of the tables that it reads only in part. */
  columnsRead?: Readonly<Record<string, readonly string[]>>;
  /** Its own. It reads those of the site and the sheets too. */
  settings: Table['columns'];
  /** The first is the default. */
  methods: readonly string[];
  /** Throws an `InputError` if the tables, each valid by itself, make no problem that `method` takes. */
  buildProblem(tables: Tables, method?: string): Problem;
  /** What it takes for granted where the input is silent or the method falls short, and the user should know. */
  assumptions?(problem: Problem, method?: string, plan?: Plan): Message[];
  /** The shape of a plan that comes from outside. */
  planSchema: ZodType<Plan>;
  check(problem: Problem, plan: Plan): Violation[];
  /** The best of what several solver processes found. Ties go to the earlier one. */
  combine(results: Result<Plan>[], problem: Problem): Result<Plan>;
  /** What the `objective` of a standing is. */
  objective: Pick<Measure, 'label' | 'format'>;
  standing(plan: Plan): Standing;
  /** `plan` is the chosen one of `result`. */
  summary(problem: Problem, plan: Plan, t: Translate, result: Result<Plan>): string[];
  worksheets(problem: Problem, plan: Plan, t: Translate, result: Result<Plan>): Worksheet[];
  desk: Desk<Problem, Plan>;
  editing?: Editing<Problem, Plan>;
  fromSite?: Borrowing;
  /** By stored version: what makes a plan of the version before it read the same today. */
  upgrades?: Record<number, ((saved: Planned) => Planned) | undefined>;
}

export function withChoice<Plan>(file: PlanFile<Plan>, chosen: number): PlanFile<Plan> {
  return { ...file, chosen, recommended: file.recommended ?? file.chosen };
}

/** The day under which a `site` planner's plan is kept. */
export const NO_DAY = '';

export const planningDay = ({ scope }: Planner, day: string): string => (scope === 'day' ? day : NO_DAY);

/** A revision is not blamed for the rules that the dispatcher chose to break. */
export function checkResult(planner: Planner, problem: unknown, result: Result, revise?: ReviseRequest): Violation[] {
  return result.plans.flatMap((plan) =>
    revise && planner.editing ? planner.editing.checkRevised(problem, plan, revise.from) : planner.check(problem, plan),
  );
}
