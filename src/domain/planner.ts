/** What the command line, the job runner and the plan history know of a planner. */
import type { ZodType } from 'zod';
import type { Desk, Revision } from './desk.ts';
import type { Cell, Table, Tables } from './tables/declare.ts';
import type { Message, Translate } from './text/message.ts';

/** A limit is met within this much. */
export const TOLERANCE = 1e-6;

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
}

export interface PlanFile<Plan = unknown> extends Result<Plan> {
  format: typeof PLAN_FORMAT;
  planner: string;
  method: string;
  seed: number;
  seconds: number;
  day?: string;
}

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

export interface Planner<Problem = unknown, Plan = unknown> {
  name: string;
  tables: readonly Table[];
  /** The first is the default. */
  methods: readonly string[];
  /** Throws an `InputError` if the tables, each valid by itself, make no problem that `method` takes. */
  buildProblem(tables: Tables, method?: string): Problem;
  /** The shape of a plan that comes from outside. */
  planSchema: ZodType<Plan>;
  check(problem: Problem, plan: Plan): Violation[];
  /** The best of what several solver processes found. Ties go to the earlier one. */
  combine(results: Result<Plan>[]): Result<Plan>;
  standing(plan: Plan): Standing;
  summary(problem: Problem, plan: Plan, t: Translate): string[];
  worksheets(problem: Problem, plan: Plan, t: Translate): Worksheet[];
  desk: Desk<Problem, Plan>;
}

/** A revision is not blamed for the rules that the dispatcher chose to break. */
export function checkResult(planner: Planner, problem: unknown, result: Result, revision?: Revision): Violation[] {
  return result.plans.flatMap((plan) =>
    revision ? planner.desk.checkRevised(problem, plan, revision.from) : planner.check(problem, plan),
  );
}
