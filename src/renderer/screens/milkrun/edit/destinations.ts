/** Where an order or a trip can go, in the order in which the places are offered. */
import type { PlanEdit } from '../../../../planners/milkrun/desk/edit.ts';
import { type MoveOption, moveOptions, type Target, tripMoveOptions } from '../../../../planners/milkrun/desk/move.ts';
import type { MilkrunProblem } from '../../../../planners/milkrun/model.ts';
import type { MilkrunPlan } from '../../../../planners/milkrun/plan.ts';
import type { Movable } from './editing.ts';

export interface Destination {
  to: Target;
  /** Where it is one of a truck's trips. */
  trip?: number | 'new';
  option: MoveOption;
  edit: PlanEdit;
}

export function destinationsOf(problem: MilkrunProblem, plan: MilkrunPlan, what: Movable): Destination[] {
  if ('trip' in what) {
    const { truck, trip } = what;
    return ranked(tripMoveOptions(problem, plan, truck, trip)).map(([to, option]) => ({
      to,
      option,
      edit: { kind: 'moveTrip', truck, trip, to },
    }));
  }
  const { order } = what;
  return ranked(moveOptions(problem, plan, order)).map(([to, option]) => ({
    to,
    option,
    edit: { kind: 'moveOrder', order, to },
  }));
}

/** The trips that an order can join on a truck, where there is a choice. */
export function tripsOf({ to, option, edit }: Destination): Destination[] {
  if (edit.kind !== 'moveOrder' || option.trips.size < 2) return [];
  return [...option.trips].map(([trip, own]) => ({ to, trip, option: own, edit: { ...edit, trip } }));
}

/** Those that keep the rules come first, the cheapest on top, so that the good choices need no scrolling. */
function ranked<To extends Target, Option extends MoveOption>(options: Map<To, Option>): [To, Option][] {
  const rank = ([to, { warning }]: [To, Option]): number =>
    to === 'unplanned' ? 1 : warning ? (to === 'new' ? 2 : 3) : 0;
  return [...options].sort((one, other) => rank(one) - rank(other) || one[1].delta - other[1].delta);
}
