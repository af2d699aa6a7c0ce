/** The one ordering of plans: by the orders that they leave out, the more important first, and then by cost. */
import type { Order } from '../model.ts';

export interface Score {
  /** By rank: how many orders are unplanned. */
  left: readonly number[];
  /** With the couriers. */
  cost: number;
}

/** The rank of an order that may be left to a courier. */
export const OPTIONAL = -1;

/** A share of the cost that adding in another order could explain. */
const ROUNDING = 1e-11;

/** Negative if `one` leaves out less. */
export function compareLeft(one: Score, other: Score): number {
  for (let rank = 0; rank < one.left.length; rank++) {
    if (one.left[rank] !== other.left[rank]) return one.left[rank] - other.left[rank];
  }
  return 0;
}

export function isBetter(one: Score, other: Score): boolean {
  const difference = compareLeft(one, other);
  return difference === 0 ? one.cost < other.cost * (1 - ROUNDING) : difference < 0;
}

/** By order, from 0: the highest priority first, and returning empties last. */
export function ranksOf(orders: readonly Order[]): { rank: Int32Array; rankCount: number } {
  const priorityOf = (order: Order): number => (order.emptiesOf === undefined ? order.priority : -Infinity);
  const priorities = [...new Set(orders.filter((order) => order.skip_cost === null).map(priorityOf))];
  const ranks = new Map(priorities.sort((one, other) => other - one).map((priority, rank) => [priority, rank]));
  return {
    rank: Int32Array.from(orders, (order) =>
      order.skip_cost === null ? (ranks.get(priorityOf(order)) ?? 0) : OPTIONAL,
    ),
    rankCount: Math.max(1, ranks.size),
  };
}
