/** What a truck's day costs. */
import { lookUp, sum } from '../../../core/collections.ts';
import type { MilkrunProblem, Order, VehicleType } from '../model.ts';
import type { UntimedStop } from '../plan.ts';

export interface DrivenTrip {
  stops: UntimedStop[];
  /** The cost of the legs that belong to it. */
  legs: number;
}

const bringsMetalFactor = ({ pallet, empties }: Order): boolean =>
  pallet.material === 'metal' && !pallet.returns && !empties;

/** The cost of each route, for a truck that is out for so many minutes. The first carries those of the day. */
export function routeCosts(problem: MilkrunProblem, type: VehicleType, trips: DrivenTrip[], minutes: number): number[] {
  const factorFor = (orders: Order[]): number =>
    orders.some(bringsMetalFactor) ? problem.settings.metal_return_factor : 1;
  const laneCost = ({ supplier, destination }: Order): number =>
    problem.roads.findLeg(type, supplier, destination)?.cost ?? 0;
  const loads = trips.map(({ stops }) => stops.flatMap((stop) => stop.pickup).map((id) => lookUp(problem.orders, id)));
  const [first, ...later] = trips.map(({ stops, legs }, trip) => {
    const haul = type.pricing === 'dearest' ? Math.max(0, ...loads[trip].map(laneCost)) : legs;
    const stopCharges = Math.max(0, stops.length - type.free_stops) * type.cost_per_stop;
    return (haul + type.cost_per_trip) * factorFor(loads[trip]) + stopCharges;
  });
  const overtime = Math.max(0, minutes - (type.overtime_after_min ?? Infinity));
  const wages = (minutes * type.cost_per_hour + overtime * type.overtime_per_hour) / 60;
  const leftOfMinimum = type.min_charge - sum(later, (cost) => cost);
  return [Math.max(leftOfMinimum, first + type.fixed_cost * factorFor(loads.flat()) + wages), ...later];
}
