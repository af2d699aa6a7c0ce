/** Brings a plan into line with an input that has changed, leaving every order that it can on its truck and trip. */
import { lookUp } from '../../../core/collections.ts';
import { agrees } from '../../../core/planner.ts';
import { checkOneTruck } from '../check/index.ts';
import type { MilkrunProblem } from '../model.ts';
import type { MilkrunPlan, Skipped } from '../plan.ts';
import { scheduleAsPlanned } from '../rules/schedule.ts';
import { beside, byTruck } from '../rules/trucks.ts';
import { stopWithoutDock } from './docks.ts';
import { inserterFor, ordersOf } from './insertion.ts';
import {
  marksOf,
  ordersOn,
  rebuildTruck,
  setOffOf,
  type Trip,
  type TruckRoutes,
  waitingEntry,
  withTrucks,
} from './routes.ts';
import { without } from './stops.ts';

/** A truck of the plan, and for each of its trips the orders that stay on it. */
interface Earlier {
  truck: TruckRoutes;
  staying: string[][];
}

export function adopt(problem: MilkrunProblem, plan: MilkrunPlan): MilkrunPlan {
  const placed = new Set<string>();
  // Only a plan from elsewhere can have an order twice.
  const claim = (id: string): boolean => problem.orders.has(id) && !placed.has(id) && Boolean(placed.add(id));
  const earlier = byTruck(plan.routes)
    .filter(([route]) => problem.vehicleTypes.has(route.vehicleType))
    .map(renumbered)
    .map((truck) => ({ truck, staying: truck.map((route) => ordersOn(route).filter(claim)) }));
  const trucks = adoptTrucks(problem, earlier, plan.notBefore);

  const skipped = (plan.skipped ?? []).flatMap((entry): Skipped[] => {
    const cost = problem.orders.get(entry.order)?.skip_cost ?? null;
    return cost !== null && claim(entry.order) ? [{ ...entry, cost }] : [];
  });
  const known = new Map(plan.unplanned.map((entry) => [entry.order, entry]));
  const unplanned = [...problem.orders.keys()].filter(claim).map((id) => known.get(id) ?? waitingEntry(id));
  const adopted = withTrucks(problem, { ...plan, directCost: null }, trucks, { unplanned, skipped });
  return unplanned.length === 0 ? { ...adopted, directCost: adopted.plannedDirectCost } : adopted;
}

/** A plan from elsewhere may have gaps among a truck's trips. */
const renumbered = (truck: TruckRoutes): TruckRoutes =>
  truck.map((route, index) => ((route.trip ?? 1) === index + 1 ? route : { ...route, trip: index + 1 }));

/** Who is the first to keep a dock. */
const precedence = ({ truck: [{ departed, locked, edited }] }: Earlier): number =>
  departed ? 3 : locked ? 2 : edited ? 1 : 0;

/** Those that still hold keep their times, and the others are timed around them. */
function adoptTrucks(problem: MilkrunProblem, earlier: Earlier[], notBefore: number | undefined): TruckRoutes[] {
  const trucks: TruckRoutes[] = [];
  const changed: (Earlier & { isWhole: boolean })[] = [];
  for (const each of earlier.toSorted((one, other) => precedence(other) - precedence(one))) {
    const { truck, staying } = each;
    const isWhole =
      staying.flat().length === truck.flatMap(ordersOn).length && checkOneTruck(problem, truck).length === 0;
    const holds = isWhole && (truck[0].departed || !stopWithoutDock(beside(problem, trucks.flat()), truck));
    if (holds) trucks.push(withTrueSetOff(problem, truck));
    else changed.push({ ...each, isWhole });
  }
  for (const each of changed) {
    const around = beside(problem, trucks.flat());
    const mended = mend(around, each, notBefore);
    const isNoBetter = each.isWhole && (stopWithoutDock(around, mended) || checkOneTruck(problem, mended).length > 0);
    if (isNoBetter) trucks.push(withTrueSetOff(problem, each.truck));
    else if (mended.length > 0) trucks.push(mended);
  }
  return trucks;
}

/** If the way to the first stop has changed, the truck sets off so as to be there as planned. */
function withTrueSetOff(problem: MilkrunProblem, truck: TruckRoutes): TruckRoutes {
  const [first] = truck;
  if (first.setOff === undefined || agrees(scheduleAsPlanned(problem, truck).stops[0].arrive, first.stops[0].arrive))
    return truck;
  const unset = truck.with(0, { ...first, setOff: undefined });
  return truck.with(0, { ...first, setOff: scheduleAsPlanned(problem, unset).setOff });
}

/** No routes if nothing is left of it. */
function mend(problem: MilkrunProblem, { truck, staying }: Earlier, notBefore: number | undefined): TruckRoutes {
  const marks = marksOf(truck);
  const type = lookUp(problem.vehicleTypes, marks.vehicleType);
  const inPlace = truck.map((route, index) => staying[index].filter((id) => isInPlace(problem, route, id)));
  let trips: readonly Trip[] = truck.map((route, index) => ({
    ...route,
    stops: without(problem, route.stops, (id) => !inPlace[index].includes(id)),
  }));
  const [start] = truck[0].stops;
  const hasSameStart = trips[0].stops[0]?.place === start?.place;
  for (const [index, ids] of staying.entries()) {
    const moved = ids.filter((id) => !inPlace[index].includes(id)).map((id) => lookUp(problem.orders, id));
    if (moved.length > 0) ({ trips } = inserterFor(problem, type, ordersOf(problem, trips), moved)(trips, index));
  }
  if (!marks.departed || !start) return rebuildTruck(problem, marks, trips, notBefore);

  // What is aboard a truck that has gone stays where it stands.
  const retimed = rebuildTruck(problem, marks, trips, hasSameStart ? setOffOf(problem, truck) : start.begin);
  const pallets = truck.flatMap((route) => route.pallets);
  const asLoaded = retimed.map((route) => {
    const aboard = new Set(ordersOn(route));
    return { ...route, pallets: pallets.filter(({ order }) => aboard.has(order)) };
  });
  const faults = (routes: TruckRoutes): string[] =>
    checkOneTruck(problem, routes).map(({ rule, route, stop }) => `${rule} ${route} ${stop}`);
  const anyway = new Set(faults(retimed));
  const stillFits = (index: number): boolean =>
    faults(retimed.with(index, asLoaded[index])).every((fault) => anyway.has(fault));
  return retimed.map((route, index) => (stillFits(index) ? asLoaded[index] : route));
}

/** Whether the trip takes the order once, from its supplier to its destination. */
function isInPlace({ orders }: MilkrunProblem, { stops }: Trip, id: string): boolean {
  const { supplier, destination } = lookUp(orders, id);
  const [from, to] = (['pickup', 'deliver'] as const).map((work) =>
    stops.flatMap((stop, index) => stop[work].filter((other) => other === id).map(() => index)),
  );
  const isOneRide = from.length === 1 && to.length === 1 && from[0] < to[0];
  return isOneRide && stops[from[0]].place === supplier.id && stops[to[0]].place === destination.id;
}
