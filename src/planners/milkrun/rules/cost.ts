/** What a trip costs. The evaluator and the searches' filters all ask here. */
import type { CompiledType } from './vehicle-type.ts';

/** `driving` is the fixed cost and the legs, and `factor` the highest `costFactor` aboard. It rises with each of the three. */
export function tripCost(
  { row, hasOptionalRules }: CompiledType,
  driving: number,
  factor: number,
  stops: number,
): number {
  return driving * factor + (hasOptionalRules ? row.cost_per_stop * Math.max(0, stops - row.free_stops) : 0);
}

/** No order adds more than this to a plan: a truck, three legs and two stops, on the busiest trip that there can be. */
export function mostCostOfAnOrder(type: CompiledType, factor: number, orderCount: number): number {
  const driving = type.fixedCost + 3 * type.legCost.reduce((most, leg) => Math.max(most, leg), 0);
  const stops = 2 * orderCount;
  return tripCost(type, driving, factor, stops) - tripCost(type, 0, factor, Math.max(0, stops - 2));
}
