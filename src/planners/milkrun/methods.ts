/** What each method can take. */
import { refuse } from '../../core/fault.ts';
import type { Message } from '../../core/text/message.ts';
import type { MilkrunProblem } from './model.ts';
import { type OptionalRule, optionalRulesOf } from './rules/vehicle-type.ts';

/** A solver process holds a cost and a time for each leg: 400 MB at the limit. */
const MOST = { orders: 10_000, legs: 25_000_000 };

export function checkSize({ orders, vehicleTypes }: MilkrunProblem): void {
  const places = new Set([...orders.values()].flatMap((order) => [order.supplier, order.destination])).size;
  const mostPlaces = Math.floor(Math.sqrt(MOST.legs / Math.max(1, vehicleTypes.size)));
  if (orders.size > MOST.orders) refuse('milkrun.fault.tooManyOrders', { size: orders.size, limit: MOST.orders });
  if (places > mostPlaces)
    refuse('milkrun.fault.tooManyPlaces', { size: places, limit: mostPlaces, types: vehicleTypes.size });
}

/** The model grows with the cube of the orders, and HiGHS finds no plan long before this. */
const MOST_ORDERS_FOR_MIP = 50;

export function checkMipCanTake({ settings, orders }: MilkrunProblem): void {
  if (!settings.collect_first) refuse('milkrun.fault.mipInterleaved');
  if (orders.size > MOST_ORDERS_FOR_MIP)
    refuse('milkrun.fault.mipTooLarge', { orders: orders.size, limit: MOST_ORDERS_FOR_MIP });
}

/** Under any other optional rule the arc model only bounds, and its routes count where the evaluator accepts them. */
export const MODELLED_BY_MIP: readonly OptionalRule[] = [];

export function rulesBeyond(method: string | undefined, { vehicleTypes }: MilkrunProblem): Message[] {
  const inUse = new Set([...vehicleTypes.values()].filter(({ count }) => count > 0).flatMap(optionalRulesOf));
  const rules = method === 'mip' ? [...inUse].filter((rule) => !MODELLED_BY_MIP.includes(rule)) : [];
  return rules.length === 0 ? [] : [{ key: 'milkrun.fault.mipOnlyBounds', params: { rules: rules.join(', ') } }];
}
