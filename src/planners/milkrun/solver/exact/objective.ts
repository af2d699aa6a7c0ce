import { mostCostOfAnOrder } from '../../rules/cost.ts';
import type { Instance } from '../../rules/instance.ts';
import type { Score } from '../../rules/score.ts';

/** A score in one number, for HiGHS: the cost, plus a penalty for each unplanned order. */
export interface Objective {
  /** More than any whole plan can cost. */
  penalty: number;
  /** Costs are divided by this, so that rials and euros meet the same tolerances. */
  unit: number;
  /** A gain below this is rounding. */
  noise: number;
}

export function objectiveOf({ orders, types, costFactor }: Instance): Objective {
  const factor = costFactor.reduce((most, each) => Math.max(most, each), 1);
  const scale = Math.max(...types.map((type) => mostCostOfAnOrder(type, factor, orders.length))) || 1;
  return { penalty: scale * (orders.length + 1), unit: scale / 1000, noise: scale / 1e9 };
}

export const valueOf = ({ cost, unplanned }: Score, { penalty }: Pick<Objective, 'penalty'>): number =>
  cost + penalty * unplanned;
