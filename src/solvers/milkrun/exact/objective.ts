import type { Draft } from '../draft.ts';
import type { Instance } from '../instance.ts';

/** Both aims in one number, for HiGHS: the cost, plus a penalty for each unplanned order. */
export interface Objective {
  /** More than any whole plan can cost. */
  penalty: number;
  /** Costs are divided by this, so that rials and euros meet the same tolerances. */
  unit: number;
  /** A gain below this is rounding. */
  noise: number;
}

export function objectiveOf({ orders, vehicles, metalFactor }: Instance): Objective {
  // No order adds more than a truck and three legs.
  const dearestOrder = Math.max(
    ...vehicles.map(({ fixedCost, legCost }) => fixedCost + 3 * legCost.reduce((most, leg) => Math.max(most, leg), 0)),
  );
  const scale = dearestOrder * metalFactor || 1;
  return { penalty: scale * (orders.length + 1), unit: scale / 1000, noise: scale / 1e9 };
}

export const valueOf = (draft: Draft, { penalty }: Objective): number => draft.cost + penalty * draft.unplanned;
