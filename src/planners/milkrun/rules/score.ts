/** The one ordering of plans: by the orders that they leave out, the more important kind first, and then by cost. */
export interface Score {
  /** Those of `unplanned` that are locked on a truck. */
  unplannedLocked: number;
  unplanned: number;
  cost: number;
}

/** A share of the cost that adding in another order could explain. */
const ROUNDING = 1e-11;

export function isBetter(one: Score, other: Score): boolean {
  if (one.unplannedLocked !== other.unplannedLocked) return one.unplannedLocked < other.unplannedLocked;
  return one.unplanned === other.unplanned ? one.cost < other.cost * (1 - ROUNDING) : one.unplanned < other.unplanned;
}

/** For orders of which none is locked. */
export const scoreOf = (unplanned: number, cost: number): Score => ({ unplannedLocked: 0, unplanned, cost });
