/** Routes and plans in an instance's indices, as plain data that can be pooled and sent between processes. */
import { sum } from '../../domain/collections.ts';
import type { Instance } from './instance.ts';

export interface DraftRoute {
  vehicle: number;
  cost: number;
  orders: number[];
  /** For each of `orders`, the stop where it is collected and where it is delivered, counted from 1. */
  pickupStop: number[];
  deliveryStop: number[];
}

export interface Draft {
  routes: DraftRoute[];
  cost: number;
  unplanned: number;
}

export function draftOf(instance: Instance, routes: DraftRoute[]): Draft {
  return {
    routes,
    cost: sum(routes, (route) => route.cost),
    unplanned: instance.orders.length - sum(routes, (route) => route.orders.length),
  };
}

type Score = Pick<Draft, 'cost' | 'unplanned'>;

/** More orders planned, or as many for less than rounding could explain. */
export function isBetter(one: Score, other: Score): boolean {
  return one.unplanned === other.unplanned ? one.cost < other.cost * (1 - 1e-11) : one.unplanned < other.unplanned;
}
