/** Routes and plans in an instance's indices, as plain data that can be pooled and sent between processes. */
import { sum } from '../../../core/collections.ts';
import type { Instance } from '../rules/instance.ts';
import { isLocked } from '../rules/locks.ts';
import type { Score } from '../rules/score.ts';
import type { Rides } from '../rules/trip.ts';

export interface DraftRoute extends Rides {
  vehicle: number;
  cost: number;
}

export interface Draft extends Score {
  routes: DraftRoute[];
}

export function draftOf(instance: Instance, routes: DraftRoute[]): Draft {
  const lockedOn = ({ orders }: DraftRoute): number => sum(orders, (order) => Number(isLocked(instance, order)));
  return {
    routes,
    cost: sum(routes, (route) => route.cost),
    unplanned: instance.orders.length - sum(routes, (route) => route.orders.length),
    unplannedLocked: instance.locks ? sum(instance.locks.sizes, Number) - sum(routes, lockedOn) : 0,
  };
}
