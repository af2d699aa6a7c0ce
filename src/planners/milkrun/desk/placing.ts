/** Putting on a truck what was taken off another, be it orders or a whole trip. */
import { leastBy, lookUp } from '../../../core/collections.ts';
import type { MilkrunProblem, VehicleType } from '../model.ts';
import type { MilkrunPlan } from '../plan.ts';
import { beside } from '../rules/trucks.ts';
import type { Way } from './insertion.ts';
import {
  among,
  costOf,
  highestNumber,
  marksOf,
  rebuildTruck,
  spareCount,
  startingAt,
  type Trip,
  type TruckMarks,
  type TruckRoutes,
} from './routes.ts';
import { truckFaults } from './warnings.ts';

/** Where in a truck's day something goes, from 1: the trip that an order joins, or the position that a trip takes. */
export type Slot = number | 'new';

/** Something that is off its truck. A `truck` here is as it was before that, and has no routes if it is a new one. */
export interface Move {
  problem: MilkrunProblem;
  plan: MilkrunPlan;
  /** All trucks without it. */
  rest: TruckRoutes[];
  /** Those that would change something. */
  slotsOn(truck: TruckRoutes): Slot[];
  /** `around` has the docks of the other trucks booked. */
  waysOn(around: MilkrunProblem, type: VehicleType, truck: readonly Trip[]): (slot: Slot) => Way;
}

export interface Placing extends Way {
  slot: Slot;
  around: MilkrunProblem;
  build(): TruckRoutes;
}

function placings(
  move: Move,
  around: MilkrunProblem,
  marks: TruckMarks,
  truck: readonly Trip[],
  slots: Slot[],
): Placing[] {
  const { notBefore } = move.plan;
  const wayInto = move.waysOn(around, startingAt(lookUp(around.vehicleTypes, marks.vehicleType), notBefore), truck);
  return slots.map((slot) => {
    const way = wayInto(slot);
    return {
      ...way,
      slot,
      around,
      build: () => rebuildTruck(around, { ...marks, edited: true }, way.trips, notBefore),
    };
  });
}

export function placingsOn(move: Move, truck: TruckRoutes, slots = move.slotsOn(truck)): Placing[] {
  if (slots.length === 0) return [];
  return placings(move, among(move.problem, move.rest, truck[0].number), marksOf(truck), truck, slots);
}

/** Of the types that break the fewest rules, the cheapest. */
export function onNewTruck(move: Move): Placing {
  const { problem, plan, rest } = move;
  const [number, around] = [highestNumber(plan) + 1, beside(problem, rest.flat())];
  const choices = [...problem.vehicleTypes.values()].map((type) => {
    const [placing] = placings(move, around, { number, vehicleType: type.id }, [], ['new']);
    const truck = placing.build();
    const faults = 2 * truckFaults(around, truck).length + (spareCount(problem, type, plan, rest) > 0 ? 0 : 1);
    return { placing, cost: costOf(truck), faults };
  });
  const fewest = Math.min(...choices.map(({ faults }) => faults));
  return leastBy(choices, ({ cost, faults }) => (faults === fewest ? cost : Infinity)).placing;
}
