import type { Violation } from '../../../core/planner.ts';
import type { Params } from '../../../core/text/message.ts';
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
