/** A vehicle type as the evaluator and the searches read it. */
import { TOLERANCE } from '../../../core/planner.ts';
import { type Order, type Truck, weightOf } from '../model.ts';
import { deckNeeded } from './stacking.ts';

/** A hair under the checker's tolerance, since the two add the same numbers in different orders. */
export const SLACK = 0.9 * TOLERANCE;

/**
 * The rules that only the evaluator knows, by their columns. Each may forbid a trip or make it dearer, but never the
 * opposite, so the searches' filters and the bounds stay true without it. `off` is the column's value where the rule is
 * not in use. With `isMonotone`, one more order never mends it or lowers its cost, and bounds may count on it.
 */
const OPTIONAL_RULES = {
  break_after_min: { off: null, isMonotone: false },
  max_shift_min: { off: null, isMonotone: false },
} as const satisfies { [Column in keyof Truck]?: { off: Truck[Column]; isMonotone: boolean } };

export type OptionalRule = keyof typeof OPTIONAL_RULES;

export const optionalRulesOf = (truck: Truck): OptionalRule[] =>
  (Object.keys(OPTIONAL_RULES) as OptionalRule[]).filter((rule) => truck[rule] !== OPTIONAL_RULES[rule].off);

export const isMonotone = (rule: OptionalRule): boolean => OPTIONAL_RULES[rule].isMonotone;

export interface Legs {
  /** By `from * stride + to`. */
  legCost: Float64Array;
  legMinutes: Float64Array;
}

export interface Vehicle extends Legs {
  truck: Truck;
  count: number;
  fixedCost: number;
  /** These two include `SLACK`. Times do not, since plans and messages show them. */
  deckMetres: number;
  payload: number;
  shiftStart: number;
  shiftEnd: number;
  hasOptionalRules: boolean;
  /** By order; infinite where the order may not ride on this type, not even alone. */
  metres: Float64Array;
}

export function compileVehicle(truck: Truck, orders: Order[], { legCost, legMinutes }: Legs): Vehicle {
  const deckMetres = truck.length_m + SLACK;
  const payload = truck.payload_kg + SLACK;
  const metres = Float64Array.from(orders, (order) => {
    const needed = deckNeeded(order.pallet, order.pallets, truck);
    return needed <= deckMetres && weightOf(order) <= payload ? needed : Infinity;
  });
  return {
    truck,
    count: Math.min(truck.count, orders.length),
    fixedCost: truck.fixed_cost,
    deckMetres,
    payload,
    shiftStart: truck.shift_start,
    shiftEnd: truck.shift_end ?? Infinity,
    hasOptionalRules: optionalRulesOf(truck).length > 0,
    metres,
    legCost,
    legMinutes,
  };
}

/** The same object if it has no other optional rules than those that `keeps` lets through. */
export function withOnlyRules(vehicle: Vehicle, keeps: (rule: OptionalRule) => boolean): Vehicle {
  const dropped = optionalRulesOf(vehicle.truck).filter((rule) => !keeps(rule));
  if (dropped.length === 0) return vehicle;
  const truck = { ...vehicle.truck, ...Object.fromEntries(dropped.map((rule) => [rule, OPTIONAL_RULES[rule].off])) };
  return { ...vehicle, truck, hasOptionalRules: optionalRulesOf(truck).length > 0 };
}
