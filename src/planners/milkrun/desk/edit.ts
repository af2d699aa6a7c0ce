/** Everything that a dispatcher can do to a plan by hand. Trucks are named by their numbers, stops by their indices. */
import { z } from 'zod';
import { refuse } from '../../../core/fault.ts';
import type { Tables } from '../../../core/tables/declare.ts';
import type { MilkrunProblem } from '../model.ts';
import type { MilkrunPlan, Route, UntimedStop } from '../plan.ts';
import { assignDriver, assignEveryone, assignTruck, withFleet } from './crew.ts';
import { moveOrder, routeNumbered, routeToChange } from './move.ts';
import { numberRoutes, ordersOn, rebuildRoute, tidy, unplannedEntry, withRoutes } from './routes.ts';

const truck = z.int();
const order = z.string();
const index = z.int().min(0);

export const editSchema = z.discriminatedUnion('kind', [
  z.object({ kind: z.literal('moveOrder'), order, to: z.union([truck, z.enum(['new', 'unplanned'])]) }),
  z.object({ kind: z.literal('moveStop'), truck, from: index, to: index }),
  z.object({ kind: z.literal('setType'), truck, vehicleType: z.string() }),
  /** Front to back; null leaves it to Dockplan again. */
  z.object({ kind: z.literal('orderRows'), truck, orders: z.array(order).nullable() }),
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

const WAITING = { key: 'milkrun.why.waiting' } as const;

export function applyEdit(problem: MilkrunProblem, plan: MilkrunPlan, edit: PlanEdit, live?: Tables): MilkrunPlan {
  switch (edit.kind) {
    case 'moveOrder':
      return moveOrder(problem, plan, edit.order, edit.to);
    case 'moveStop':
      return reroute(problem, plan, edit.truck, {}, (stops) => moveStop(stops, edit.from, edit.to));
    case 'setType':
      if (!problem.vehicleTypes.has(edit.vehicleType)) refuse('milkrun.fault.noSuchType', { truck: edit.vehicleType });
      if (routeNumbered(plan, edit.truck).vehicleType === edit.vehicleType) return plan;
      return reroute(problem, plan, edit.truck, { vehicleType: edit.vehicleType, fleetTruck: undefined });
    case 'orderRows':
      return reroute(problem, plan, edit.truck, { deckOrder: edit.orders ?? undefined });
    case 'lockOrder':
      return lockOrder(plan, edit.order, edit.isOn);
    case 'lockRoute':
      return mark(plan, edit.truck, { locked: edit.isOn });
    case 'depart':
      return mark(plan, edit.truck, { departed: edit.isOn });
    case 'unhold':
      return {
        ...plan,
        unplanned: plan.unplanned.map((entry) =>
          entry.order === edit.order ? unplannedEntry(entry.order, WAITING) : entry,
        ),
      };
    case 'breakDown':
      return breakDown(plan, edit.truck);
    case 'backInService':
      return {
        ...plan,
        lowerBound: null,
        outOfService: plan.outOfService?.filter(({ number }) => number !== edit.truck),
      };
    case 'assignDriver':
      return {
        ...plan,
        routes: assignDriver(withFleet(problem, live), plan, routeNumbered(plan, edit.truck), edit.id),
      };
    case 'assignTruck':
      return { ...plan, routes: assignTruck(plan, routeNumbered(plan, edit.truck), edit.id) };
    case 'assignEveryone':
      return { ...plan, routes: assignEveryone(withFleet(problem, live), plan) };
  }
}

function mark(plan: MilkrunPlan, number: number, marks: Partial<Route>): MilkrunPlan {
  const marked = { ...routeNumbered(plan, number), ...marks };
  return { ...plan, routes: numberRoutes(plan).map((route) => (route.number === number ? marked : route)) };
}

function reroute(
  problem: MilkrunProblem,
  plan: MilkrunPlan,
  number: number,
  changes: Partial<Route>,
  rearrange = (stops: UntimedStop[]): UntimedStop[] => stops,
): MilkrunPlan {
  const old = routeToChange(plan, number);
  const changed = rebuildRoute(
    problem,
    { ...old, ...changes, number, edited: true },
    rearrange(old.stops),
    plan.notBefore,
  );
  return withRoutes(
    plan,
    numberRoutes(plan).map((route) => (route.number === number ? changed : route)),
  );
}

function moveStop(stops: UntimedStop[], from: number, to: number): UntimedStop[] {
  if (Math.max(from, to) >= stops.length) refuse('milkrun.fault.noSuchStop');
  const moved = stops.toSpliced(from, 1).toSpliced(to, 0, stops[from]);
  const collected = new Set<string>();
  for (const { pickup, deliver } of moved) {
    const early = deliver.find((id) => !collected.has(id));
    if (early !== undefined) refuse('milkrun.fault.deliveredFirst', { order: early });
    for (const id of pickup) collected.add(id);
  }
  return tidy(moved);
}

function lockOrder(plan: MilkrunPlan, id: string, isOn: boolean): MilkrunPlan {
  const route =
    numberRoutes(plan).find((each) => ordersOn(each).includes(id)) ?? refuse('desk.fault.noSuchOrder', { order: id });
  const others = route.lockedOrders?.filter((other) => other !== id) ?? [];
  return mark(plan, route.number, { lockedOrders: isOn ? [...others, id] : others });
}

function breakDown(plan: MilkrunPlan, number: number): MilkrunPlan {
  const route = routeNumbered(plan, number);
  const why = { key: 'milkrun.why.outOfService', params: { number } } as const;
  const stranded = ordersOn(route).map((id) => unplannedEntry(id, why));
  const { vehicleType, fleetTruck } = route;
  return {
    ...withRoutes(
      plan,
      numberRoutes(plan).filter((other) => other.number !== number),
      [...plan.unplanned, ...stranded],
    ),
    outOfService: [...(plan.outOfService ?? []), { number, vehicleType, fleetTruck }],
  };
}
