/** Divides an earlier plan into what stays as it is and what a search may change. */
import { byId, groupBy, lookUp } from '../../../core/collections.ts';
import type { Revise, ReviseRequest } from '../../../core/desk.ts';
import type { Message } from '../../../core/text/message.ts';
import { checkOneTruck } from '../check/index.ts';
import { stopWithoutDock } from '../desk/docks.ts';
import { ordersOf } from '../desk/insertion.ts';
import { ordersOn, spareCount, startingAt, type TruckRoutes } from '../desk/routes.ts';
import type { MilkrunProblem, Order } from '../model.ts';
import type { MilkrunPlan } from '../plan.ts';
import { compile } from '../rules/instance.ts';
import { beside, byTruck } from '../rules/trucks.ts';
import { isFixed, prepare } from './revise-prepare.ts';
import { indexedTourOf } from './to-plan.ts';

export interface Scope {
  /** The earlier plan, fitted to the input. */
  plan: MilkrunPlan;
  /** The problem with no truck setting off in the past, and the frozen trucks' docks booked. */
  today: MilkrunProblem;
  /** What is left of that beside the frozen trucks and the orders held back. */
  open: MilkrunProblem;
  frozen: TruckRoutes[];
  /** All the other trucks, and those of them that a search can start from. */
  loose: TruckRoutes[];
  start: TruckRoutes[];
  locked: Set<string>;
  /** Orders that no search can plan, since they must ride with one that it may not move; and why. */
  tied: Map<string, Message>;
}

export function scopeOf(problem: MilkrunProblem, revise: ReviseRequest<MilkrunPlan>): Scope {
  const { goal } = revise;
  const plan = prepare(problem, revise);
  const types = [...problem.vehicleTypes.values()].map((type) => startingAt(type, plan.notBefore));
  const trucks = byTruck(plan.routes);
  const { frozen, start } = divide(problem, { ...problem, vehicleTypes: byId(types) }, plan, trucks, goal);
  const today = beside({ ...problem, vehicleTypes: byId(types) }, frozen.flat());

  const groups = [...groupBy(problem.orders.values(), (order) => order.together ?? order).values()];
  const held = [...plan.unplanned, ...(plan.skipped ?? [])].filter((entry) => entry.held);
  const tied = tiedOrders(groups, frozen, new Set(held.map(({ order }) => order)));
  const settled = new Set([
    ...frozen.flat().flatMap(ordersOn),
    ...held.map(({ order }) => order),
    ...tied.keys(),
    ...(goal === 'add' ? withCouriers(groups, plan) : []),
  ]);
  const open: MilkrunProblem = {
    ...today,
    orders: byId([...problem.orders.values()].filter((order) => !settled.has(order.id))),
    vehicleTypes: byId(types.map((type) => ({ ...type, count: Math.max(0, spareCount(problem, type, plan, frozen)) }))),
  };
  const loose = trucks.filter((truck) => !frozen.includes(truck));
  const locked = new Set(start.flatMap((truck) => locksOf(truck, goal)));
  return { plan, today, open, frozen, loose, start, locked, tied };
}

const locksOf = (truck: TruckRoutes, goal: Revise['goal']): string[] =>
  truck.flatMap((route) => (goal === 'add' ? ordersOn(route) : (route.lockedOrders ?? [])));

/** A truck that no search can start from is given up, or frozen if orders are locked on it. */
function divide(
  problem: MilkrunProblem,
  today: MilkrunProblem,
  plan: MilkrunPlan,
  trucks: TruckRoutes[],
  goal: Revise['goal'],
): Pick<Scope, 'frozen' | 'start'> {
  const hasLocks = (truck: TruckRoutes): boolean => locksOf(truck, goal).length > 0;
  const sound = new Set(trucks.filter((truck) => !isFixed(truck, goal) && canStart(problem, today, truck)));
  const frozen = trucks.filter((truck) => isFixed(truck, goal) || (!sound.has(truck) && hasLocks(truck)));
  // Where the fleet or the docks have shrunk, the trucks that come last here find no room.
  const claim = (truck: TruckRoutes): number => Number(hasLocks(truck)) * 2 + Number(truck[0].fleetTruck !== undefined);
  for (let waiting = [...sound].sort((a, b) => claim(b) - claim(a)); ;) {
    const start: TruckRoutes[] = [];
    for (const truck of waiting) {
      const others = [...frozen, ...start];
      const hasTruck = spareCount(problem, lookUp(problem.vehicleTypes, truck[0].vehicleType), plan, others) > 0;
      if (hasTruck && !stopWithoutDock(beside(problem, others.flat()), truck)) start.push(truck);
    }
    // One that is frozen now may take the place of one that was let in before it.
    const stuck = waiting.filter((truck) => hasLocks(truck) && !start.includes(truck));
    if (stuck.length === 0) return { frozen, start };
    frozen.push(...stuck);
    waiting = waiting.filter((truck) => !stuck.includes(truck));
  }
}

function canStart(problem: MilkrunProblem, today: MilkrunProblem, truck: TruckRoutes): boolean {
  if (checkOneTruck(problem, truck).length > 0) return false;
  const instance = compile(today, ordersOf(today, truck), [lookUp(today.vehicleTypes, truck[0].vehicleType)]);
  return indexedTourOf(instance, truck, today) !== null;
}

function tiedOrders(groups: Order[][], frozen: TruckRoutes[], held: Set<string>): Map<string, Message> {
  const truckOf = new Map(frozen.flat().flatMap((route) => ordersOn(route).map((id) => [id, route.number] as const)));
  const isSettled = ({ id }: Order): boolean => truckOf.has(id) || held.has(id);
  return new Map(
    groups.flatMap((group) => {
      const other = group.find(isSettled)?.id;
      if (other === undefined) return [];
      const number = truckOf.get(other);
      const why: Message =
        number === undefined
          ? { key: 'milkrun.tied.toHeld', params: { other } }
          : { key: 'milkrun.tied.toTruck', params: { other, number } };
      return group.filter((order) => !isSettled(order)).map(({ id }) => [id, why] as const);
    }),
  );
}

/** Their courier may be booked already. A group that has gained an order is decided anew. */
function withCouriers(groups: Order[][], { skipped = [] }: MilkrunPlan): string[] {
  const ids = new Set(skipped.map(({ order }) => order));
  return groups.filter((group) => group.every(({ id }) => ids.has(id))).flatMap((group) => group.map(({ id }) => id));
}
