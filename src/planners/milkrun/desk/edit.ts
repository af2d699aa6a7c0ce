/** Everything that a dispatcher can do to a plan by hand. Trucks and trips are named by their numbers, stops by their indices. */
import { z } from 'zod';
import { range } from '../../../core/collections.ts';
import { refuse } from '../../../core/fault.ts';
import type { Tables } from '../../../core/tables/declare.ts';
import type { MilkrunProblem } from '../model.ts';
import type { MilkrunPlan, UntimedStop } from '../plan.ts';
import { byTruck } from '../rules/trucks.ts';
import { assignDriver, assignEveryone, assignTruck, withFleet } from './crew.ts';
import { moveOrder } from './move-order.ts';
import { moveTrip } from './move-trip.ts';
import {
  groupOf,
  marksOf,
  numberRoutes,
  ordersOn,
  otherThan,
  type Trip,
  tripOf,
  type TruckMarks,
  truckNumbered,
  truckToChange,
  unplannedEntry,
  waitingEntry,
  withTrips,
  withTrucks,
} from './routes.ts';
import { inSequence } from './stops.ts';

const truck = z.int();
const order = z.string();
const index = z.int().min(0);
const trip = z.int().min(1);
const fresh = z.literal('new');

export const editSchema = z.discriminatedUnion('kind', [
  /** Without `trip`, the best of the truck's trips or a new one. */
  z.object({
    kind: z.literal('moveOrder'),
    order,
    to: z.union([truck, fresh, z.enum(['unplanned', 'courier'])]),
    trip: z.union([trip, fresh]).optional(),
  }),
  /** `position` is the number that the trip then has. Without it, the best. */
  z.object({ kind: z.literal('moveTrip'), truck, trip, to: z.union([truck, fresh]), position: trip.optional() }),
  z.object({ kind: z.literal('moveStop'), truck, trip: trip.optional(), from: index, to: index }),
  z.object({ kind: z.literal('setType'), truck, vehicleType: z.string() }),
  /** Front to back; null leaves it to Dockplan again. */
  z.object({ kind: z.literal('orderRows'), truck, trip: trip.optional(), orders: z.array(order).nullable() }),
  z.object({ kind: z.literal('lockOrder'), order, isOn: z.boolean() }),
  z.object({ kind: z.literal('lockRoute'), truck, isOn: z.boolean() }),
  z.object({ kind: z.literal('depart'), truck, isOn: z.boolean() }),
  z.object({ kind: z.literal('unhold'), order }),
  z.object({ kind: z.literal('breakDown'), truck }),
  z.object({ kind: z.literal('backInService'), truck }),
  z.object({ kind: z.literal('assignDriver'), truck, id: z.string().nullable() }),
  z.object({ kind: z.literal('assignTruck'), truck, id: z.string().nullable() }),
  z.object({ kind: z.literal('assignEveryone') }),
]);

export type PlanEdit = z.infer<typeof editSchema>;

export function applyEdit(problem: MilkrunProblem, plan: MilkrunPlan, edit: PlanEdit, live?: Tables): MilkrunPlan {
  switch (edit.kind) {
    case 'moveOrder':
      return moveOrder(problem, plan, edit.order, edit.to, edit.trip);
    case 'moveTrip':
      return moveTrip(problem, plan, edit);
    case 'moveStop':
      return changeTrip(problem, plan, edit, ({ stops }) => ({ stops: moveStop(problem, stops, edit.from, edit.to) }));
    case 'setType':
      return setType(problem, plan, edit.truck, edit.vehicleType);
    case 'orderRows':
      return changeTrip(problem, plan, edit, () => ({ deckOrder: edit.orders ?? undefined }));
    case 'lockOrder':
      return lockOrder(plan, edit.order, edit.isOn);
    case 'lockRoute':
      return mark(plan, edit.truck, { locked: edit.isOn });
    case 'depart':
      return mark(plan, edit.truck, { departed: edit.isOn });
    case 'unhold':
      return unhold(plan, problem.orders.has(edit.order) ? groupOf(problem, edit.order) : []);
    case 'breakDown':
      return breakDown(problem, plan, edit.truck);
    case 'backInService':
      return {
        ...plan,
        lowerBound: null,
        outOfService: plan.outOfService?.filter(({ number }) => number !== edit.truck),
      };
    case 'assignDriver':
      return {
        ...plan,
        routes: assignDriver(withFleet(problem, live), plan, truckNumbered(plan, edit.truck)[0], edit.id),
      };
    case 'assignTruck':
      return { ...plan, routes: assignTruck(plan, truckNumbered(plan, edit.truck)[0], edit.id) };
    case 'assignEveryone':
      return { ...plan, routes: assignEveryone(withFleet(problem, live), plan) };
  }
}

function mark(plan: MilkrunPlan, number: number, marks: Partial<TruckMarks>): MilkrunPlan {
  truckNumbered(plan, number);
  return {
    ...plan,
    routes: numberRoutes(plan).map((route) => (route.number === number ? { ...route, ...marks } : route)),
  };
}

function reroute(problem: MilkrunProblem, plan: MilkrunPlan, marks: TruckMarks, trips: Trip[]): MilkrunPlan {
  const trucks = withTrips(problem, byTruck(plan.routes), { ...marks, edited: true }, trips, plan.notBefore);
  return withTrucks(problem, plan, trucks);
}

function setType(problem: MilkrunProblem, plan: MilkrunPlan, number: number, vehicleType: string): MilkrunPlan {
  if (!problem.vehicleTypes.has(vehicleType)) refuse('milkrun.fault.noSuchType', { truck: vehicleType });
  if (truckNumbered(plan, number)[0].vehicleType === vehicleType) return plan;
  const routes = truckToChange(plan, number);
  return reroute(problem, plan, { ...marksOf(routes), vehicleType, fleetTruck: undefined }, routes);
}

function changeTrip(
  problem: MilkrunProblem,
  plan: MilkrunPlan,
  where: { truck: number; trip?: number },
  changesTo: (old: Trip) => Partial<Trip>,
): MilkrunPlan {
  const routes = truckToChange(plan, where.truck);
  const old = tripOf(routes, where.trip ?? 1);
  const trips = routes.map((route) => (route === old ? { ...old, ...changesTo(old) } : route));
  return reroute(problem, plan, marksOf(routes), trips);
}

function moveStop(problem: MilkrunProblem, stops: readonly UntimedStop[], from: number, to: number): UntimedStop[] {
  if (Math.max(from, to) >= stops.length) refuse('milkrun.fault.noSuchStop');
  const sequence = range(stops.length).toSpliced(from, 1).toSpliced(to, 0, from);
  const collected = new Set<string>();
  for (const { pickup, deliver } of sequence.map((at) => stops[at])) {
    const early = deliver.find((id) => !collected.has(id));
    if (early !== undefined) refuse('milkrun.fault.deliveredFirst', { order: early });
    for (const id of pickup) collected.add(id);
  }
  return inSequence(problem, stops, sequence);
}

function lockOrder(plan: MilkrunPlan, id: string, isOn: boolean): MilkrunPlan {
  const routes = numberRoutes(plan);
  const route = routes.find((each) => ordersOn(each).includes(id)) ?? refuse('desk.fault.noSuchOrder', { order: id });
  const others = route.lockedOrders?.filter((other) => other !== id) ?? [];
  const lockedOrders = isOn ? [...others, id] : others;
  return { ...plan, routes: routes.map((each) => (each === route ? { ...route, lockedOrders } : each)) };
}

/** An order stays with its courier until a search finds it a better place. */
function unhold(plan: MilkrunPlan, ids: string[]): MilkrunPlan {
  return {
    ...plan,
    unplanned: plan.unplanned.map((entry) => (ids.includes(entry.order) ? waitingEntry(entry.order) : entry)),
    skipped: plan.skipped?.map((entry) => (ids.includes(entry.order) ? { ...entry, held: undefined } : entry)),
  };
}

function breakDown(problem: MilkrunProblem, plan: MilkrunPlan, number: number): MilkrunPlan {
  const routes = truckNumbered(plan, number);
  const why = { key: 'milkrun.why.outOfService', params: { number } } as const;
  const unplanned = [...plan.unplanned, ...routes.flatMap(ordersOn).map((id) => unplannedEntry(id, why))];
  const [{ vehicleType, fleetTruck }] = routes;
  return {
    ...withTrucks(problem, plan, otherThan(number, byTruck(plan.routes)), { unplanned }),
    outOfService: [...(plan.outOfService ?? []), { number, vehicleType, fleetTruck }],
  };
}
