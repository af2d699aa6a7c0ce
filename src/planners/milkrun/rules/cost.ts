/** What a trip and a truck cost. The evaluator and the searches' filters all ask here. */
import type { CompiledType } from './vehicle-type.ts';

export const stopCharge = ({ costPerStop, freeStops }: CompiledType, stops: number): number =>
  stops > freeStops ? costPerStop * (stops - freeStops) : 0;

/** `legs` is their cost, or the one price that stands for them. `factor` is the highest `costFactor` aboard. */
export const tripCost = (type: CompiledType, legs: number, factor: number, stops: number): number =>
  (legs + type.costPerTrip) * factor + stopCharge(type, stops);

export const overtimeOf = ({ overtimeAfter }: CompiledType, minutes: number): number =>
  minutes > overtimeAfter ? minutes - overtimeAfter : 0;

/** For so many minutes from setting off to finishing. */
export const wagesFor = (type: CompiledType, minutes: number): number =>
  type.costPerMinute * minutes + type.overtimePerMinute * overtimeOf(type, minutes);

/** No tour of one trip costs less. `driving` is `sendingCost` and the legs. It rises with each of the three. */
export const leastCost = (type: CompiledType, driving: number, factor: number, stops: number): number =>
  Math.max(type.minCharge, driving * factor + stopCharge(type, stops));

/** What a tour of one trip with these orders costs before any leg. */
export function sendingCost({ fixedCost, lanePrice }: CompiledType, orders: ArrayLike<number>, count: number): number {
  let dearest = 0;
  for (let at = 0; lanePrice && at < count; at++) dearest = Math.max(dearest, lanePrice[orders[at]]);
  return fixedCost + dearest;
}

/** No order adds more than this to a plan: a truck for `minutes`, three legs and two stops. */
export function mostCostOfAnOrder(type: CompiledType, factor: number, minutes: number): number {
  const dearest = (prices: Float64Array | null): number => prices?.reduce((most, each) => Math.max(most, each), 0) ?? 0;
  const driving = type.fixedCost + 3 * dearest(type.legCost) + dearest(type.lanePrice);
  return type.minCharge + driving * factor + 2 * type.costPerStop + wagesFor(type, minutes);
}
