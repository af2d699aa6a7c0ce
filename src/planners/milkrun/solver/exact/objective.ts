import { mostCostOfAnOrder } from '../../rules/cost.ts';
import { DAY } from '../../rules/hours.ts';
import type { Instance } from '../../rules/instance.ts';
import { OPTIONAL } from '../../rules/score.ts';
import type { IndexedPlan } from '../indexed-plan.ts';

/** A score in one number, for HiGHS: the cost, plus a penalty for each unplanned order. */
export interface Objective {
  /** More than any whole plan can cost. */
  penalty: number;
  /** Costs are divided by this, so that rials and euros meet the same tolerances. */
  unit: number;
  /** A gain below this is rounding. */
  noise: number;
}

/** No truck is out longer for one order, even with its breaks. */
const MOST_MINUTES = 7 * DAY;

export function objectiveOf({ orders, types, costFactor, skipCost }: Instance): Objective {
  const factor = costFactor.reduce((most, each) => Math.max(most, each), 1);
  const dearestCourier = skipCost.reduce((most, each) => (each < Infinity ? Math.max(most, each) : most), 0);
  const costs = types.map((type) => mostCostOfAnOrder(type, factor, Math.min(type.maxShift, MOST_MINUTES)));
  const scale = Math.max(...costs) || 1;
  return { penalty: Math.max(scale, dearestCourier) * (orders.length + 1), unit: scale / 1000, noise: scale / 1e9 };
}

/** What it costs to put the order on no truck. */
export const penaltyFor = ({ rank, skipCost }: Instance, { penalty }: Objective, order: number): number =>
  rank[order] === OPTIONAL ? skipCost[order] : penalty;

export const valueOf = ({ cost, unplanned }: IndexedPlan, { penalty }: Pick<Objective, 'penalty'>): number =>
  cost + penalty * unplanned;
