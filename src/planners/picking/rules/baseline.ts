/** How the day would go without planning: first-come batches on S-shaped tours. */
import { groupBy, leastBy, lookUp, sum } from '../../../core/collections.ts';
import { TOLERANCE } from '../../../core/planner.ts';
import {
  deliveryLag,
  linesByWarehouse,
  type Location,
  locationsOf,
  type Order,
  pickableOrders,
  type PickingProblem,
  type Settings,
  shuttleCycle,
  tourMinutes,
  unitsOf,
  type Warehouse,
} from '../model.ts';
import { depotOf, legsOf, type Spot } from './geometry.ts';

export interface Baseline {
  deliveryTime: number;
  cost: number;
  distance: number;
}

/** An order that does not fit the open batch opens the next. */
export function firstComeBatches(orders: readonly Order[], settings: Settings): Order[][] {
  const batches: Order[][] = [];
  const load = new Map<Warehouse, number>();
  for (const order of orders) {
    const needs = [...linesByWarehouse([order])].map(([warehouse, lines]) => [warehouse, unitsOf(lines)] as const);
    const fits =
      (batches.at(-1)?.length ?? Infinity) < settings.batch_orders &&
      needs.every(([warehouse, units]) => (load.get(warehouse) ?? 0) + units <= settings.batch_units + TOLERANCE);
    if (!fits) {
      batches.push([]);
      load.clear();
    }
    batches[batches.length - 1].push(order);
    for (const [warehouse, units] of needs) load.set(warehouse, (load.get(warehouse) ?? 0) + units);
  }
  return batches;
}

/** Aisles are taken from the lowest x. An odd last one is entered as far as its last pick. */
export function sShapeMetres(warehouse: Warehouse, locations: readonly Location[]): number {
  const aisles = [...groupBy(locations, ({ aisle }) => aisle).values()].sort(
    ([one], [other]) => one.x - other.x || one.aisle - other.aisle,
  );
  const goesUp = new Set(aisles.flatMap(([{ aisle }], index) => (index % 2 === 0 ? aisle : [])));
  const stops = aisles.flatMap((picks, index) => picks.sort((one, other) => (one.y - other.y) * (index % 2 ? -1 : 1)));
  const walk = (from: Spot, to: Spot): number => {
    if (from.aisle === to.aisle) return Math.abs(from.y - to.y);
    const y = goesUp.has(from.aisle) && to.aisle > 0 ? warehouse.aisle_length_m : 0;
    return Math.abs(from.y - y) + Math.abs(from.x - to.x) + Math.abs(to.y - y);
  };
  const depot = depotOf(warehouse);
  return (
    2 * warehouse.depot_offset_m +
    sum(legsOf(stops), ([from, to]) => warehouse.walks.get(from)?.get(to) ?? walk(from ?? depot, to ?? depot))
  );
}

const known = new WeakMap<PickingProblem, Baseline>();

export function baselineOf(problem: PickingProblem): Baseline {
  const baseline = known.get(problem) ?? computeBaseline(problem);
  known.set(problem, baseline);
  return baseline;
}

/** Times that differ only by rounding are a tie. */
const ticksOf = (minutes: number): number => Math.round(minutes / TOLERANCE);

function computeBaseline(problem: PickingProblem): Baseline {
  const { settings } = problem;
  const crews = groupBy(
    [...problem.pickers.values()].map((picker) => ({ picker, free: 0 })),
    ({ picker }) => picker.warehouse,
  );
  let [cost, distance] = [0, 0];
  const picked = firstComeBatches(pickableOrders(problem), settings).map((orders) => {
    let ready = 0;
    for (const [warehouse, lines] of linesByWarehouse(orders)) {
      const next = leastBy(lookUp(crews, warehouse), ({ free }) => ticksOf(free));
      const metres = sShapeMetres(warehouse, locationsOf(lines));
      next.free += tourMinutes(settings, next.picker, metres, lines.length);
      ready = Math.max(ready, next.free);
      cost += metres * next.picker.cost_per_m;
      distance += metres;
    }
    return { ready, weight: settings.delivery_sum === 'orders' ? orders.length : 1 };
  });
  if (problem.shuttles.size === 0)
    return { deliveryTime: sum(picked, ({ ready, weight }) => ready * weight), cost, distance };

  picked.sort((one, other) => ticksOf(one.ready) - ticksOf(other.ready));
  const fleet = [...problem.shuttles.values()].map((shuttle) => ({ ...shuttle, back: 0, isUsed: false }));
  let deliveryTime = 0;
  while (picked.length > 0) {
    const shuttle = leastBy(fleet, ({ back }) => ticksOf(back));
    const load = picked.splice(0, shuttle.batches);
    const start = Math.max(shuttle.back, load[load.length - 1].ready);
    deliveryTime += (start + deliveryLag(settings)) * sum(load, ({ weight }) => weight);
    cost += load.length * shuttle.batch_cost + (shuttle.isUsed ? 0 : shuttle.fixed_cost);
    shuttle.back = start + shuttleCycle(settings);
    shuttle.isUsed = true;
  }
  return { deliveryTime, cost, distance };
}
