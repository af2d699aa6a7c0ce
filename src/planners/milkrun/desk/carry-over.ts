/** Gives the trucks that a search found the numbers, locks and crews of the trucks that they take after. */
import { lookUp, sum } from '../../../core/collections.ts';
import { agrees } from '../../../core/planner.ts';
import { checkOneTruck } from '../check/index.ts';
import type { MilkrunProblem } from '../model.ts';
import type { MilkrunPlan } from '../plan.ts';
import { placePallets } from '../rules/loading.ts';
import { ordersAt } from '../rules/schedule.ts';
import { stopWithoutDock } from './docks.ts';
import {
  among,
  costOf,
  highestNumber,
  marked,
  marksOf,
  ordersOn,
  type TruckRoutes,
  withMarksAboard,
  workKey,
} from './routes.ts';

/** Outweighs any number of shared orders. */
const LOCK_WEIGHT = 1e6;

/** `problem` has the docks of all other trucks booked. */
export function carryOver(
  problem: MilkrunProblem,
  plan: MilkrunPlan,
  earlier: TruckRoutes[],
  found: TruckRoutes[],
): TruckRoutes[] {
  const predecessors = predecessorsOf(earlier, found);
  let highest = highestNumber(plan);
  const renewed = found.map((truck) => {
    const old = predecessors.get(truck);
    return old ? inheritMarks(problem, old, truck) : marked(truck, { number: ++highest });
  });
  // A truck that does the same work keeps its times and its sheet, unless another now has its dock.
  const trucks = found.map((truck, index) => {
    const old = predecessors.get(truck);
    return old && isAsGood(problem, old, truck) ? old : renewed[index];
  });
  const isInTheWay = (truck: TruckRoutes, index: number): boolean =>
    truck !== renewed[index] && stopWithoutDock(among(problem, trucks, truck[0].number), truck) !== undefined;
  for (let index = trucks.findIndex(isInTheWay); index >= 0; index = trucks.findIndex(isInTheWay))
    trucks[index] = renewed[index];
  return trucks;
}

function predecessorsOf(earlier: TruckRoutes[], found: TruckRoutes[]): Map<TruckRoutes, TruckRoutes> {
  const loads = earlier.map((old) => ({ old, ids: old.flatMap(ordersOn) }));
  const locked = new Set(earlier.flat().flatMap((route) => route.lockedOrders ?? []));
  const pairs = found.flatMap((truck) => {
    const aboard = new Set(truck.flatMap(ordersOn));
    const weightOf = (id: string): number => (!aboard.has(id) ? 0 : locked.has(id) ? LOCK_WEIGHT : 1);
    return loads.map(({ old, ids }) => ({ truck, old, likeness: sum(ids, weightOf) }));
  });
  const predecessors = new Map<TruckRoutes, TruckRoutes>();
  const taken = new Set<TruckRoutes>();
  for (const { truck, old } of pairs.filter((pair) => pair.likeness > 0).sort((a, b) => b.likeness - a.likeness)) {
    if (predecessors.has(truck) || taken.has(old)) continue;
    predecessors.set(truck, old);
    taken.add(old);
  }
  return predecessors;
}

function isAsGood(problem: MilkrunProblem, old: TruckRoutes, truck: TruckRoutes): boolean {
  const isNoDearer = costOf(old) < costOf(truck) || agrees(costOf(old), costOf(truck));
  return isNoDearer && workKey(old) === workKey(truck) && checkOneTruck(problem, old).length === 0;
}

function inheritMarks(problem: MilkrunProblem, old: TruckRoutes, found: TruckRoutes): TruckRoutes {
  const [{ vehicleType }] = found;
  const crew = old[0].vehicleType === vehicleType ? {} : { driver: undefined, fleetTruck: undefined };
  const locks = old.flatMap((route) => route.lockedOrders ?? []);
  const truck = marked(found, { ...marksOf(old), ...crew, vehicleType }).map((route) => {
    const lockedOrders = ordersOn(route).filter((id) => locks.includes(id));
    return lockedOrders.length > 0 ? { ...route, lockedOrders } : route;
  });
  return truck.map((route, index) => {
    const { stops } = route;
    const deckOrder = old
      .map((trip) => withMarksAboard({ stops, deckOrder: trip.deckOrder }).deckOrder)
      .find((ids) => ids?.length);
    if (!deckOrder) return route;
    const pallets = placePallets(lookUp(problem.vehicleTypes, vehicleType), ordersAt(problem, stops), stops, deckOrder);
    const withRowsKept = { ...route, deckOrder, pallets };
    return checkOneTruck(problem, truck.with(index, withRowsKept)).length === 0 ? withRowsKept : route;
  });
}
