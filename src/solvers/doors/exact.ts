/** Asks HiGHS for a better schedule at one point of the front, or for proof that there is none. */
import { range } from '../../domain/collections.ts';
import { TOLERANCE } from '../../domain/planner.ts';
import type { Budget } from '../toolkit/budget.ts';
import { loadHighs } from '../toolkit/highs.ts';
import type { Frontier, Point } from './frontier.ts';
import { DoorModel } from './model.ts';
import { type Schedule, toPlan } from './schedule.ts';

/** Where times have no common measure, a schedule counts as better if it ends this much sooner. */
const LEAST_GAIN = 1e-4;

/** There is a good schedule already, so the effort goes into the proof. */
const SETTINGS = {
  mip_feasibility_tolerance: 1e-8,
  mip_heuristic_effort: 0,
  mip_allow_restart: false,
  mip_pscost_minreliable: 0,
};

interface Options {
  isSequential: boolean;
  seed: number;
  onSchedule: () => void;
}

/** Returns whether HiGHS saw the question through. */
export async function solveExactly(
  frontier: Frontier,
  point: Point,
  goal: 'makespan' | 'lateness',
  budget: Budget,
  { isSequential, seed, onSchedule }: Options,
): Promise<boolean> {
  const { instance, bounds } = frontier;
  const highs = await loadHighs();
  const known = frontier.makespanOn(point.doors);
  const latest = goal === 'lateness' ? known + TOLERANCE / 10 : known - (bounds.grain / 2 || LEAST_GAIN);
  const model = new DoorModel(instance, bounds, {
    doors: point.doors,
    goal,
    earliest: point.bound,
    latest,
    isSequential,
  });
  const take = (values: Float64Array): void => {
    if (frontier.offer(point, scheduleOf(frontier, point, model.layoutIn(values)))) onSchedule();
  };
  const settings = {
    random_seed: seed % 2 ** 31,
    ...SETTINGS,
  };
  const { values, bound, isProven } = model.mip.solve(highs, budget, { onSolution: take }, settings);
  if (values) take(values);
  if (goal === 'lateness') point.isLeastLate = isProven && frontier.makespanOn(point.doors) <= point.bound + TOLERANCE;
  else {
    const least =
      isProven && !values ? known : bounds.roundedUp(Math.min(latest, bound + model.origin) - TOLERANCE / 2);
    frontier.raise(point, Math.min(least, frontier.makespanOn(point.doors)));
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
