/** Asks HiGHS for a better schedule at one point of the front, or for proof that there is none. */
import { soundBound } from '../../../core/bound.ts';
import { range } from '../../../core/collections.ts';
import { TOLERANCE } from '../../../core/planner.ts';
import type { Budget } from '../../../toolkit/budget.ts';
import { type Highs, loadHighs, NO_HEURISTICS } from '../../../toolkit/highs.ts';
import type { Frontier, Point } from './frontier.ts';
import { DoorModel } from './model.ts';
import { PARAMETERS } from './parameters.ts';
import { type Goal, type Schedule, toPlan } from './schedule.ts';
import type { Search } from './search.ts';

const { proof: PROOF } = PARAMETERS;

/** Where times have no common measure, a schedule counts as better if it ends this much sooner. */
const LEAST_GAIN = 1e-4;

/** After annealing there is a good schedule already, so the effort goes into the proof. */
export const FOR_PROOF = {
  ...NO_HEURISTICS,
  mip_allow_restart: false,
  mip_pscost_minreliable: 0,
};

interface Options {
  isSequential: boolean;
  seed: number;
  /** HiGHS's own options. */
  tuning?: typeof FOR_PROOF;
}

/** In several turns, so that what the easy points leave of their time goes to the hard ones. */
export async function prove(search: Search, points: Point[], budget: Budget, options: Options): Promise<void> {
  budget.enter('proof');
  const highs = await loadHighs();
  let open = points;
  for (let turn = 0; turn < PROOF.turns; turn++) {
    const unfinished: Point[] = [];
    for (const [index, point] of open.entries()) {
      const share = budget.part(1 / (open.length - index));
      const isSettled = (goal: Goal): boolean =>
        !search.frontier.goalsOf(point).includes(goal) ||
        (!share.isOver() && solve(highs, search, point, goal, share, options));
      if (!isSettled('makespan') || !isSettled('lateness')) unfinished.push(point);
      await search.report();
    }
    open = unfinished;
  }
}

/** Returns whether HiGHS saw the question through. */
function solve(
  highs: Highs,
  search: Search,
  point: Point,
  goal: Goal,
  budget: Budget,
  { isSequential, seed, tuning }: Options,
): boolean {
  const { frontier } = search;
  const { instance, bounds } = frontier;
  const known = frontier.makespanOn(point.doors);
  const latest = goal === 'lateness' ? known + TOLERANCE / 10 : known - (bounds.timeStep / 2 || LEAST_GAIN);
  const model = new DoorModel(instance, bounds, {
    doors: point.doors,
    goal,
    earliest: point.bound,
    latest,
    isSequential,
  });
  const take = (values: Float64Array): void => {
    if (frontier.offer(point, scheduleOf(frontier, point, model.layoutIn(values)))) void search.report();
  };
  const settings = {
    random_seed: seed % 2 ** 31,
    mip_feasibility_tolerance: 1e-8,
    ...tuning,
  };
  const { values, bound, isProven } = model.mip.solve(highs, budget, { onSolution: take }, settings);
  if (values) take(values);
  if (goal === 'lateness') point.isLeastLate = isProven && frontier.makespanOn(point.doors) <= point.bound + TOLERANCE;
  else {
    const least = isProven && !values ? known : bounds.roundUp(Math.min(latest, bound + model.origin) - TOLERANCE / 2);
    frontier.raise(point, soundBound(least, frontier.makespanOn(point.doors)) ?? 0);
  }
  return isProven;
}

/** Timed by the day's own loading rule, whichever the model had. */
function scheduleOf({ instance }: Frontier, point: Point, layout: Pick<Schedule, 'queues' | 'flows'>): Schedule {
  const { makespan, lateness } = toPlan(instance, layout);
  const isUsed = (door: number): number => Math.sign(layout.queues[door].length);
  const open = range(instance.doors.length)
    .sort((one, other) => isUsed(other) - isUsed(one))
    .slice(0, point.doors);
  return { ...layout, open, pins: layout.flows, makespan, lateness, slip: 0, moved: 0 };
}
