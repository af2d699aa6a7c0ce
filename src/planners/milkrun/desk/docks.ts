/** Whether work that is already timed finds a dock beside `problem.booked`. */
import { agrees } from '../../../core/planner.ts';
import type { Booking, MilkrunProblem } from '../model.ts';
import type { Route } from '../plan.ts';

const isBefore = (one: number, other: number): boolean => one < other && !agrees(one, other);

const isAtWork = ({ begin, leave }: Booking, time: number): boolean => !isBefore(time, begin) && isBefore(time, leave);

function lacksDock({ places, booked }: MilkrunProblem, stay: Booking): boolean {
  const limit = places.get(stay.place)?.docks ?? Infinity;
  if (limit === Infinity) return false;
  const others = booked.filter(
    ({ place, begin, leave }) => place === stay.place && begin < stay.leave && stay.begin < leave,
  );
  return [stay, ...others].some(
    ({ begin }) => isAtWork(stay, begin) && others.filter((other) => isAtWork(other, begin)).length >= limit,
  );
}

/** The first of a truck's stops that finds none. */
export const stopWithoutDock = (problem: MilkrunProblem, truck: readonly Route[]): Booking | undefined =>
  truck.flatMap((route) => route.stops).find((stop) => lacksDock(problem, stop));
