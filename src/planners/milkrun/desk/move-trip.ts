/** Moving a whole trip to another truck, or to another place in its own truck's day. */
import { range } from '../../../core/collections.ts';
import { refuse } from '../../../core/fault.ts';
import type { MilkrunProblem } from '../model.ts';
import type { MilkrunPlan } from '../plan.ts';
import { byTruck } from '../rules/trucks.ts';
import { bestOf, judgeFor, ordersOf } from './insertion.ts';
import { type Move, onNewTruck, type Placing, placingsOn } from './placing.ts';
import { marksOf, otherThan, type Trip, tripOf, truckToChange, withTrips, withTrucks } from './routes.ts';

/** `trip` counts from 1. */
export function liftTrip(problem: MilkrunProblem, plan: MilkrunPlan, number: number, trip: number): Move {
  const source = truckToChange(plan, number);
  const moving = tripOf(source, trip);
  const less = (trips: readonly Trip[]): Trip[] => trips.filter(({ stops }) => stops !== moving.stops);
  return {
    problem,
    plan,
    rest: withTrips(problem, byTruck(plan.routes), { ...marksOf(source), edited: true }, less(source), plan.notBefore),
    // Among equals, the last place leaves the truck's other trips as they were.
    slotsOn: (truck) =>
      range(less(truck).length + 1)
        .map((index) => index + 1)
        .filter((position) => truck[0].number !== number || position !== trip)
        .reverse(),
    waysOn(around, type, truck) {
      const trips = less(truck);
      const judge = judgeFor(around, type, ordersOf(around, [...trips, moving]));
      return (slot) => judge([trips.toSpliced(slot === 'new' ? trips.length : slot - 1, 0, moving)]);
    },
  };
}

export function moveTrip(
  problem: MilkrunProblem,
  plan: MilkrunPlan,
  { truck, trip, to, position }: { truck: number; trip: number; to: number | 'new'; position?: number },
): MilkrunPlan {
  const isThere = to === truck && position === trip;
  const move = liftTrip(problem, plan, truck, trip);
  const target = isThere ? undefined : (to === 'new' ? onNewTruck(move) : onTruck(move, to, position))?.build();
  return target ? withTrucks(problem, plan, [...otherThan(target[0].number, move.rest), target]) : plan;
}

/** Null if it is the truck's only trip. */
function onTruck(move: Move, number: number, position: number | undefined): Placing | null {
  const truck = truckToChange(move.plan, number);
  const offered = move.slotsOn(truck);
  if (position !== undefined && !offered.includes(position))
    refuse('milkrun.refusal.noSuchPosition', { number, position });
  const slots = position === undefined ? offered : [position];
  return slots.length > 0 ? bestOf(placingsOn(move, truck, slots)) : null;
}
