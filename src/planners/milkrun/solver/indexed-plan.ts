/** Trips and plans in an instance's indices, as plain data that can be pooled and sent between processes. */
import { sum } from '../../../core/collections.ts';
import type { Instance } from '../rules/instance.ts';
import { isLocked } from '../rules/locks.ts';
import type { Score } from '../rules/score.ts';
import type { Rides } from '../rules/trip.ts';

export interface IndexedTrip extends Rides {
  typeIndex: number;
  cost: number;
}

export interface IndexedPlan extends Score {
  trips: IndexedTrip[];
}

export function indexedPlanOf(instance: Instance, trips: IndexedTrip[]): IndexedPlan {
  const lockedOn = ({ orders }: IndexedTrip): number => sum(orders, (order) => Number(isLocked(instance, order)));
  return {
    trips,
    cost: sum(trips, (trip) => trip.cost),
    unplanned: instance.orders.length - sum(trips, (trip) => trip.orders.length),
    unplannedLocked: instance.locks ? sum(instance.locks.sizes, Number) - sum(trips, lockedOn) : 0,
  };
}
