/** A bound for a day that the exact methods do not model: that of an easier day, in which each trip has a truck of its own. */
import { range } from '../../../../core/collections.ts';
import type { Budget } from '../../../../toolkit/budget.ts';
import type { Highs } from '../../../../toolkit/highs.ts';
import { Random } from '../../../../toolkit/random.ts';
import type { Instance } from '../../rules/instance.ts';
import { restrict, withoutDocks } from '../../rules/restrict.ts';
import { type CompiledType, compileType } from '../../rules/vehicle-type.ts';
import { type Bound, Incumbent } from '../incumbent.ts';
import { PARAMETERS } from '../parameters.ts';
import { Annealing } from '../search/annealing.ts';
import { relax } from '../sequencing/relaxation.ts';
import { canProve, prove } from './proof.ts';

const PROOF = PARAMETERS.proof;

/** Null if the budget did not last. */
export function relaxedBound(highs: Highs, instance: Instance, budget: Budget): Bound | null {
  const easier = easierDay(instance);
  const orderCount = easier.orders.length;
  if (orderCount === 0) return null;
  const annealing = new Annealing(easier, new Random(1));
  const descent = budget.part(1, PROOF.relaxedIterationsPerOrder * orderCount);
  const best = new Incumbent(annealing.improve(annealing.construct(), descent));
  if (canProve(easier, best.plan)) Array.from(prove(highs, easier, best, budget, orderCount <= PROOF.smallOrders));
  return best.bound;
}

/** Every plan makes one for this day that costs no more: leave out the empties that break the phases, and cut each tour into its trips. */
export function easierDay(instance: Instance): Instance {
  const relaxed = relax(withoutDocks(instance));
  const kept = range(instance.orders.length).filter((order) => !(instance.collectFirst && instance.isEmpties[order]));
  const counts = relaxed.types.map(({ count, maxTrips }) => count * maxTrips);
  const day = restrict(relaxed, kept, counts);
  return { ...day, isPhased: day.collectFirst, types: day.types.map((type) => forOneTrip(type, day)) };
}

/** A trip bears its share of the truck's fixed cost, and the way on to the nearest supplier or to the end. */
function forOneTrip(type: CompiledType, { places, supplier, start, end, stride, costFactor }: Instance): CompiledType {
  const { row, maxTrips } = type;
  if (maxTrips === 1) return type;
  const suppliers = [...new Set(supplier)];
  const between = (legs: Float64Array, divisor: number): Float64Array => {
    const changed = legs.slice().fill(0, start * stride, (start + 1) * stride);
    for (const from of places.keys())
      changed[from * stride + end] = Math.min(...[end, ...suppliers].map((to) => legs[from * stride + to])) / divisor;
    return changed;
  };
  return compileType(
    { ...row, max_trips: 1, start: null, fixed_cost: row.fixed_cost / maxTrips, min_charge: 0, overtime_per_hour: 0 },
    // That way is paid with the next trip's metal factor, and not with this one's.
    {
      ...type,
      legCost: between(type.legCost, Math.max(...costFactor)),
      legMinutes: between(type.legMinutes, 1),
      isSymmetric: false,
    },
  );
}
