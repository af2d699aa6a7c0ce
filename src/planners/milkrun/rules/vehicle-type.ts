/** A vehicle type as the evaluator and the searches read it. */
import { TOLERANCE } from '../../../core/planner.ts';
import type { VehicleType } from '../model.ts';
import type { Hours } from './hours.ts';
import type { Traffic } from './traffic.ts';

/** A hair under the checker's tolerance, since the two add the same numbers in different orders. */
export const SLACK = 0.9 * TOLERANCE;

/**
 * The rules that only the evaluator knows in full, by their columns. Each may forbid a tour or make it dearer, but never
 * the opposite, so the searches' filters and the bounds stay true without it. `off` is the column's value where the rule
 * is not in use. With `isMonotone`, one more order never mends it or lowers its cost, and bounds may count on it.
 */
const OPTIONAL_RULES = {
  break_after_min: { off: null, isMonotone: false },
  break_after_work_min: { off: null, isMonotone: false },
  max_shift_min: { off: null, isMonotone: false },
  max_driving_min: { off: null, isMonotone: true },
  max_km: { off: null, isMonotone: false },
  max_stops: { off: null, isMonotone: true },
  cost_per_stop: { off: 0, isMonotone: true },
  cost_per_hour: { off: 0, isMonotone: true },
  overtime_per_hour: { off: 0, isMonotone: true },
  min_charge: { off: 0, isMonotone: true },
} as const satisfies { [Column in keyof VehicleType]?: { off: VehicleType[Column]; isMonotone: boolean } };

export type OptionalRule = keyof typeof OPTIONAL_RULES;

export const optionalRulesOf = (row: VehicleType): OptionalRule[] =>
  (Object.keys(OPTIONAL_RULES) as OptionalRule[]).filter((rule) => row[rule] !== OPTIONAL_RULES[rule].off);

export const isMonotone = (rule: OptionalRule): boolean => OPTIONAL_RULES[rule].isMonotone;

export interface Legs {
  /** By `from * stride + to`. Lengths are kept only where they are limited. */
  legCost: Float64Array;
  legMinutes: Float64Array;
  legKm: Float64Array | null;
  /** Each leg costs and takes what the opposite one does. */
  isSymmetric: boolean;
}

/** What a type's row does not tell. */
export interface Setting extends Legs {
  count: number;
  /** By order; infinite where the order may not ride on this type, not even alone. */
  metres: Float64Array;
  /** By order, under `pricing=dearest`. The legs are then free. */
  lanePrice: Float64Array | null;
  /** By place, if any has more hours than the orders' windows hold. */
  hours: (Hours | null)[] | null;
  traffic: Traffic | null;
  meetsDocks: boolean;
}

export type CompiledType = Setting & Terms;

/** Every compiled type is made here, so that all have one shape, which the innermost loops are quicker for. */
export function compileType(row: VehicleType, setting: Setting): CompiledType {
  const { legCost, legMinutes, legKm, isSymmetric, count, metres, lanePrice, hours, traffic, meetsDocks } = setting;
  const terms = termsOf(row, setting);
  return Object.assign(terms, {
    legCost,
    legMinutes,
    legKm,
    isSymmetric,
    count,
    metres,
    lanePrice,
    hours,
    traffic,
    meetsDocks,
  });
}

interface Terms {
  row: VehicleType;
  /** Of sending it on one trip. */
  fixedCost: number;
  /** These two include `SLACK`. Times do not, since plans and messages show them. */
  deckMetres: number;
  payload: number;
  shiftStart: number;
  shiftEnd: number;
  /** A limit that is not given is infinite. */
  maxShift: number;
  maxDriving: number;
  maxStops: number;
  maxTrips: number;
  reloadMinutes: number;
  costPerTruck: number;
  costPerTrip: number;
  costPerStop: number;
  freeStops: number;
  costPerMinute: number;
  overtimeAfter: number;
  overtimePerMinute: number;
  minCharge: number;
  /** The length of its day is paid for, or limited. */
  mindsDuration: boolean;
  /** It takes longer than its legs, work and windows say, or its driving is counted. */
  hasClockRules: boolean;
  /** It sets off as late as it can, and not when its shift starts. */
  picksSetOff: boolean;
  hasOptionalRules: boolean;
}

function termsOf(row: VehicleType, { hours, traffic, meetsDocks }: Setting): Terms {
  const mindsDuration = row.max_shift_min !== null || row.cost_per_hour > 0 || row.overtime_per_hour > 0;
  const isHeldUp = hours !== null || traffic !== null || meetsDocks || row.break_after_work_min !== null;
  const hasClockRules = isHeldUp || row.break_after_min !== null || row.max_driving_min !== null;
  return {
    row,
    fixedCost: row.fixed_cost + row.cost_per_trip,
    deckMetres: row.length_m + SLACK,
    payload: row.payload_kg + SLACK,
    shiftStart: row.shift_start,
    shiftEnd: row.shift_end ?? Infinity,
    maxShift: row.max_shift_min ?? Infinity,
    maxDriving: row.max_driving_min ?? Infinity,
    maxStops: row.max_stops ?? Infinity,
    maxTrips: row.max_trips,
    reloadMinutes: row.reload_min,
    costPerTruck: row.fixed_cost,
    costPerTrip: row.cost_per_trip,
    costPerStop: row.cost_per_stop,
    freeStops: row.free_stops,
    costPerMinute: row.cost_per_hour / 60,
    overtimeAfter: row.overtime_after_min ?? Infinity,
    overtimePerMinute: row.overtime_per_hour / 60,
    minCharge: row.min_charge,
    mindsDuration,
    hasClockRules,
    picksSetOff: mindsDuration || isHeldUp || row.rest_while_waiting,
    hasOptionalRules: hasClockRules || optionalRulesOf(row).length > 0,
  };
}

export const withSetting = (type: CompiledType, changes: Partial<Setting>): CompiledType =>
  compileType(type.row, { ...type, ...changes });

/** Without traffic, gaps in the hours, and the optional rules that `keeps` does not name. The same object if it has none. */
export function withOnlyRules(type: CompiledType, keeps: (rule: OptionalRule) => boolean): CompiledType {
  const dropped = optionalRulesOf(type.row).filter((rule) => !keeps(rule));
  if (dropped.length === 0 && !type.hours && !type.traffic) return type;
  const row = { ...type.row, ...Object.fromEntries(dropped.map((rule) => [rule, OPTIONAL_RULES[rule].off])) };
  return compileType(row, { ...type, hours: null, traffic: null, legKm: row.max_km === null ? null : type.legKm });
}

/** Whether the evaluator is sure to find the best time to set off, so that a proof may rest on its costs. */
export function isTimedExactly({ row, traffic, hours, mindsDuration }: CompiledType): boolean {
  const takesBreaks = row.break_after_min !== null || row.break_after_work_min !== null;
  if (takesBreaks && row.rest_while_waiting) return false;
  return traffic ? !takesBreaks && !mindsDuration && row.max_driving_min === null : !(hours && mindsDuration);
}
