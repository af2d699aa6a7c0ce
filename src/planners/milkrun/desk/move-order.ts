/** Moving an order, with those that must ride with it. */
import { lookUp, range } from '../../../core/collections.ts';
import { refuse } from '../../../core/fault.ts';
import type { MilkrunProblem, Order } from '../model.ts';
import type { MilkrunPlan, Skipped } from '../plan.ts';
import { byTruck } from '../rules/trucks.ts';
import { bestOf, inserterFor, ordersOf } from './insertion.ts';
import { type Move, onNewTruck, type Placing, placingsOn, type Slot } from './placing.ts';
import {
  groupOf,
  type Left,
  marksOf,
  ordersOn,
  otherThan,
  type Trip,
  tripOf,
  truckToChange,
  unplannedEntry,
  withTrips,
  withTrucks,
} from './routes.ts';
import { without } from './stops.ts';

/** A truck's number, or one of the other places that an order can go. */
export type Target = number | 'new' | 'unplanned' | 'courier';

export interface OrderMove extends Move {
  orders: Order[];
  /** The plan's lists without them. */
  left: Required<Left>;
  /** Those of the group that are on a truck that has gone, and so stay there. */
  gone: string[];
}

export function liftOrder(problem: MilkrunProblem, plan: MilkrunPlan, id: string): OrderMove {
  const trucks = byTruck(plan.routes);
  const group = groupOf(problem, id);
  const source = trucks.find((truck) => truck.flatMap(ordersOn).includes(id));
  if (source) truckToChange(plan, source[0].number);
  const underWay = new Set(plan.routes.filter((route) => route.departed).flatMap(ordersOn));
  const ids = group.filter((each) => !underWay.has(each));
  const orders = ids.map((each) => lookUp(problem.orders, each));
  const isMoving = (each: string): boolean => ids.includes(each);
  const movingOn = (trip: Trip): number => ordersOn(trip).filter(isMoving).length;
  const emptied = (trip: Trip): Trip =>
    movingOn(trip) > 0 ? { ...trip, stops: without(problem, trip.stops, isMoving) } : trip;
  // A lock follows its order.
  const locks = plan.routes.flatMap((route) => route.lockedOrders ?? []).filter(isMoving);
  const locking = (trip: Trip): Trip =>
    locks.length > 0 ? { ...trip, lockedOrders: [...new Set([...(trip.lockedOrders ?? []), ...locks])] } : trip;

  let rest = trucks;
  for (const truck of trucks.filter((each) => each.some(movingOn)))
    rest = withTrips(problem, rest, { ...marksOf(truck), edited: true }, truck.map(emptied), plan.notBefore);
  const stays = ({ order }: { order: string }): boolean => !isMoving(order);
  return {
    problem,
    plan,
    rest,
    orders,
    left: { unplanned: plan.unplanned.filter(stays), skipped: plan.skipped?.filter(stays) ?? [] },
    gone: group.filter((each) => underWay.has(each)),
    slotsOn(truck) {
      const own = truck.find((trip) => movingOn(trip) === ids.length);
      const others = range(truck.length).flatMap((index) => (truck[index] === own ? [] : index + 1));
      const isAlone = own !== undefined && ordersOn(own).length === ids.length;
      const mayAddTrip = truck.length < lookUp(problem.vehicleTypes, truck[0].vehicleType).max_trips;
      return mayAddTrip && !isAlone ? [...others, 'new'] : others;
    },
    waysOn(around, type, truck) {
      const trips = truck.map(emptied);
      const insert = inserterFor(around, type, ordersOf(around, trips), orders);
      return (slot) =>
        slot === 'new'
          ? bestOf(
              range(trips.length + 1)
                .map((at) => insert(trips.toSpliced(at, 0, locking({ stops: [] })), at))
                .reverse(),
            )
          : insert(trips.with(slot - 1, locking(trips[slot - 1])), slot - 1);
    },
  };
}

export function moveOrder(
  problem: MilkrunProblem,
  plan: MilkrunPlan,
  id: string,
  to: Target,
  trip?: Slot,
): MilkrunPlan {
  const move = liftOrder(problem, plan, id);
  const { rest, orders, left } = move;
  if (to === 'unplanned') {
    const held = orders.map((order) => unplannedEntry(order.id, { key: 'milkrun.why.held' }, true));
    return withTrucks(problem, plan, rest, { ...left, unplanned: [...left.unplanned, ...held] });
  }
  if (to === 'courier')
    return withTrucks(problem, plan, rest, { ...left, skipped: [...left.skipped, ...orders.map(heldForCourier)] });
  const truck = (to === 'new' ? onNewTruck(move) : onTruck(move, to, trip))?.build();
  return truck ? withTrucks(problem, plan, [...otherThan(truck[0].number, rest), truck], left) : plan;
}

/** Null if the orders are there already. */
function onTruck(move: OrderMove, number: number, trip: Slot | undefined): Placing | null {
  const truck = truckToChange(move.plan, number);
  const offered = move.slotsOn(truck);
  if (typeof trip === 'number' && tripOf(truck, trip) && !offered.includes(trip)) return null;
  const slots = trip === undefined ? offered : [trip];
  return slots.length > 0 ? bestOf(placingsOn(move, truck, slots)) : null;
}

const heldForCourier = ({ id, skip_cost }: Order): Skipped => ({
  order: id,
  cost: skip_cost ?? refuse('milkrun.refusal.noCourier', { order: id }),
  held: true,
});
