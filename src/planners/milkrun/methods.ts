/** What each method can take. */
import { refuse } from '../../core/fault.ts';
import type { Message } from '../../core/text/message.ts';
import type { MilkrunProblem, Order, VehicleType } from './model.ts';
import { compile } from './rules/instance.ts';
import { optionalRulesOf } from './rules/vehicle-type.ts';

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

type Uses = (problem: MilkrunProblem, types: VehicleType[], orders: Order[]) => boolean;

/** The papers' methods put orders on trucks one trip and one order at a time, and count all orders alike. */
const BEYOND_THE_PAPER: Record<string, Uses> = {
  max_trips: (_, types) => types.some((type) => type.max_trips > 1),
  docks: (_, __, orders) => orders.some((order) => Math.min(order.supplier.docks, order.destination.docks) < Infinity),
  empties: (_, __, orders) => orders.some((order) => order.empties),
  together: (_, __, orders) => orders.some((order) => order.together !== null),
  priority: (_, __, orders) => orders.some((order) => order.priority !== orders[0].priority),
  skip_cost: (_, __, orders) => orders.some((order) => order.skip_cost !== null),
};

/** Under these and the optional rules, the arc model only bounds, and its routes count where the evaluator accepts them. */
const BEYOND_THE_ARC_MODEL: Record<string, Uses> = {
  pricing: (_, types) => types.some((type) => type.pricing === 'dearest'),
  opening_hours: (problem, types, orders) =>
    problem.openingHours.length > 0 || compile(problem, orders, types).hasLaterDays,
  traffic: ({ traffic }) => traffic.length > 0,
  goods_conflicts: ({ goodsConflicts }) => goodsConflicts.length > 0,
  direct: (_, __, orders) => orders.some((order) => order.direct),
};

const typesOf = ({ vehicleTypes }: MilkrunProblem): VehicleType[] =>
  [...vehicleTypes.values()].filter(({ count }) => count > 0);

const inUse = (rules: Record<string, Uses>, problem: MilkrunProblem): string[] =>
  Object.keys(rules).filter((rule) => rules[rule](problem, typesOf(problem), [...problem.orders.values()]));

export function rulesBeyond(method: string | undefined, problem: MilkrunProblem): Message[] {
  if (method !== 'ges' && method !== 'mip') return [];
  const beyond = inUse(BEYOND_THE_PAPER, problem);
  const bounded =
    method === 'mip'
      ? [...new Set(typesOf(problem).flatMap(optionalRulesOf)), ...inUse(BEYOND_THE_ARC_MODEL, problem)]
      : [];
  if (beyond.length > 0)
    return [{ key: 'milkrun.fault.beyondMethod', params: { method, rules: [...beyond, ...bounded].join(', ') } }];
  return bounded.length > 0 ? [{ key: 'milkrun.fault.mipOnlyBounds', params: { rules: bounded.join(', ') } }] : [];
}

/** Whether the papers' methods plan the day as it is. If not, their plans are mended afterwards, and nothing is proven. */
export const isWithinThePaper = (problem: MilkrunProblem): boolean => inUse(BEYOND_THE_PAPER, problem).length === 0;
