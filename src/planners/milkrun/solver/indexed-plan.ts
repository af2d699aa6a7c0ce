/** Tours and plans in an instance's indices, as plain data that can be pooled and sent between processes. */
import { sum } from '../../../core/collections.ts';
import type { Instance } from '../rules/instance.ts';
import { OPTIONAL, type Score } from '../rules/score.ts';
import type { GivenTimes } from '../rules/timing.ts';
import type { Rides } from '../rules/tour.ts';

export interface IndexedTour extends Rides {
  typeIndex: number;
  cost: number;
  /** Where docks are few, its times depend on the other tours. */
  times?: GivenTimes;
}

export interface IndexedPlan extends Score {
  tours: IndexedTour[];
  /** Not those that are left to a courier. */
  unplanned: number;
}

export function indexedPlanOf(instance: Instance, tours: IndexedTour[]): IndexedPlan {
  const { left, cost } = scoreAmong(instance, instance.orders.keys(), tours);
  return { tours, left, cost, unplanned: sum(left, Number) };
}

/** Of the part of a plan that is about these orders. */
export function scoreAmong(
  { rank, rankCount, skipCost }: Instance,
  orders: Iterable<number>,
  tours: readonly IndexedTour[],
): Score {
  const left = Array.from({ length: rankCount }, () => 0);
  let cost = 0;
  const isCarried = new Uint8Array(rank.length);
  for (const tour of tours) {
    cost += tour.cost;
    for (const order of tour.orders) isCarried[order] = 1;
  }
  for (const order of orders) {
    if (isCarried[order]) continue;
    if (rank[order] === OPTIONAL) cost += skipCost[order];
    else left[rank[order]]++;
  }
  return { left, cost };
}

export const tripCountOf = ({ trip }: IndexedTour): number => (trip ? 1 + Math.max(...trip) : 1);
