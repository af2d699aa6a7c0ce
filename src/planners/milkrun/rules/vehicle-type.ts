/** A vehicle type as the evaluator and the searches read it. */
import { TOLERANCE } from '../../../core/planner.ts';
import { type Order, type VehicleType, weightOf } from '../model.ts';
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
  max_stops: { off: null, isMonotone: true },
  cost_per_stop: { off: 0, isMonotone: true },
} as const satisfies { [Column in keyof VehicleType]?: { off: VehicleType[Column]; isMonotone: boolean } };

export type OptionalRule = keyof typeof OPTIONAL_RULES;

export const optionalRulesOf = (row: VehicleType): OptionalRule[] =>
  (Object.keys(OPTIONAL_RULES) as OptionalRule[]).filter((rule) => row[rule] !== OPTIONAL_RULES[rule].off);

export const isMonotone = (rule: OptionalRule): boolean => OPTIONAL_RULES[rule].isMonotone;

export interface Legs {
  /** By `from * stride + to`. */
  legCost: Float64Array;
  legMinutes: Float64Array;
}

export interface CompiledType extends Legs {
  row: VehicleType;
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

export function compileType(row: VehicleType, orders: Order[], { legCost, legMinutes }: Legs): CompiledType {
  const deckMetres = row.length_m + SLACK;
  const payload = row.payload_kg + SLACK;
  const metres = Float64Array.from(orders, (order) => {
    const needed = deckNeeded(order.pallet, order.pallets, row);
    return needed <= deckMetres && weightOf(order) <= payload ? needed : Infinity;
  });
  return {
    row,
    count: Math.min(row.count, orders.length),
    fixedCost: row.fixed_cost,
    deckMetres,
    payload,
    shiftStart: row.shift_start,
    shiftEnd: row.shift_end ?? Infinity,
    hasOptionalRules: optionalRulesOf(row).length > 0,
    metres,
    legCost,
    legMinutes,
  };
}

/** The same object if it has no other optional rules than those that `keeps` lets through. */
export function withOnlyRules(type: CompiledType, keeps: (rule: OptionalRule) => boolean): CompiledType {
  const dropped = optionalRulesOf(type.row).filter((rule) => !keeps(rule));
  if (dropped.length === 0) return type;
  const row = { ...type.row, ...Object.fromEntries(dropped.map((rule) => [rule, OPTIONAL_RULES[rule].off])) };
  return { ...type, row, hasOptionalRules: optionalRulesOf(row).length > 0 };
}
