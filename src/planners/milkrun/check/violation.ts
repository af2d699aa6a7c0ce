import type { Violation } from '../../../core/planner.ts';
import type { Params } from '../../../core/text/message.ts';
import type { Route } from '../plan.ts';
import type { milkrunText } from '../text/en.ts';

export type Rule = keyof typeof milkrunText.rule;

/** `route` and `stop` count from 0. */
export interface Where {
  route?: number;
  stop?: number;
  order?: string;
}

export interface MilkrunViolation extends Violation, Where {
  rule: Rule;
}

export type Report = (rule: Rule, where: Where, params?: Params) => void;

/** The same report, for findings that all lie in one part of the plan. */
export const within =
  (report: Report, part: Where, shared?: Params): Report =>
  (rule, where, params) =>
    report(rule, { ...part, ...where }, { ...shared, ...params });

/** The number of a route's truck. */
export const numberOf = (routes: Route[], route: number): number => routes[route].number ?? route + 1;
