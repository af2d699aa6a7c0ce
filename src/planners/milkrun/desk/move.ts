/** Where an order or a trip can be moved, and what each choice would cost. */
import { lookUp, nameOf, sum } from '../../../core/collections.ts';
import type { Message } from '../../../core/text/message.ts';
import type { MilkrunProblem } from '../model.ts';
import type { MilkrunPlan } from '../plan.ts';
import { byTruck } from '../rules/trucks.ts';
import { bestOf } from './insertion.ts';
import { liftOrder, type Target as OrderTarget } from './move-order.ts';
import { liftTrip } from './move-trip.ts';
import { type Move, onNewTruck, type Placing, placingsOn, type Slot } from './placing.ts';
import { costOf, spareCount, truckNumbered } from './routes.ts';
import { truckFaults } from './warnings.ts';

export type Target = OrderTarget;

export interface MoveOption {
  /** What the plan's cost would rise by. */
  delta: number;
  /** The first rule that the truck would break. */
  warning: Message | null;
  vehicleType: string | null;
  /** On a truck: the trip that an order would join, or the position that a trip would take. */
  trip?: Slot;
  /** Of a truck that the plan has: the same for each of those. */
  trips: Map<Slot, MoveOption>;
}

/** Trucks that have gone are no options, and neither is where the order is now. */
export function moveOptions(problem: MilkrunProblem, plan: MilkrunPlan, id: string): Map<Target, MoveOption> {
  const move = liftOrder(problem, plan, id);
  const { rest, left, orders, gone } = move;
  const takingOff = costOf(rest.flat()) + costOf(left.skipped) - plan.cost;
  const apart: Message | null =
    gone.length > 0 ? { key: 'milkrun.warning.together', params: { order: id, other: gone[0] } } : null;
  const options = new Map<Target, MoveOption>(truckOptions(move, takingOff, apart));
  const offTrucks = (delta: number): MoveOption => ({ delta, warning: null, vehicleType: null, trips: new Map() });
  const isAmong = (entries: { order: string }[] = []): boolean => entries.some(({ order }) => order === id);
  if (!isAmong(plan.unplanned)) options.set('unplanned', offTrucks(takingOff));
  const couriers = sum(orders, (order) => order.skip_cost ?? Infinity);
  if (couriers < Infinity && !isAmong(plan.skipped)) options.set('courier', offTrucks(takingOff + couriers));
  return options;
}

/** For a truck's only trip, neither that truck nor a new one is an option. `trip` counts from 1. */
export function tripMoveOptions(
  problem: MilkrunProblem,
  plan: MilkrunPlan,
  truck: number,
  trip: number,
): Map<number | 'new', MoveOption> {
  const move = liftTrip(problem, plan, truck, trip);
  const options = truckOptions(move, costOf(move.rest.flat()) - costOf(plan.routes), null);
  if (truckNumbered(plan, truck).length === 1) options.delete('new');
  return options;
}

/** `anyway` is a rule that is broken on whichever truck. */
function truckOptions(move: Move, takingOff: number, anyway: Message | null): Map<number | 'new', MoveOption> {
  const { problem, plan, rest } = move;
  const costs = new Map(rest.map((truck) => [truck[0].number, costOf(truck)]));
  const optionOf = (placing: Placing): MoveOption & { vehicleType: string } => {
    const truck = placing.build();
    const [{ number, vehicleType }] = truck;
    return {
      delta: takingOff + costOf(truck) - (costs.get(number) ?? 0),
      warning: truckFaults(placing.around, truck)[0] ?? anyway,
      vehicleType,
      trip: placing.slot,
      trips: new Map(),
    };
  };
  const options = new Map<number | 'new', MoveOption>();
  for (const truck of byTruck(plan.routes).filter(([route]) => !route.departed)) {
    const placings = placingsOn(move, truck);
    if (placings.length === 0) continue;
    let trips: MoveOption['trips'] | undefined;
    options.set(truck[0].number, {
      ...optionOf(bestOf(placings)),
      // Only when asked for: over a hundred trucks, loading and checking every trip takes most of a second.
      get trips() {
        return (trips ??= new Map(placings.map((placing) => [placing.slot, optionOf(placing)])));
      },
    });
  }
  const onNew = optionOf(onNewTruck(move));
  const type = lookUp(problem.vehicleTypes, onNew.vehicleType);
  if (spareCount(problem, type, plan, rest) <= 0)
    onNew.warning ??= { key: 'milkrun.warning.noneSpare', params: { truck: nameOf(type) } };
  return options.set('new', onNew);
}
