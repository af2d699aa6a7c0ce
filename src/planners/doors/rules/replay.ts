/** Plays a plan through on many days, each with its own arrivals, handling and changeovers. */
import { range } from '../../../core/collections.ts';
import { TOLERANCE } from '../../../core/planner.ts';
import type { DockTruck, DoorsProblem } from '../model.ts';
import { type DoorsPlan, goneTrucks, queuesOf } from '../plan.ts';
import { orderOfWork, type Reading, timeSteps } from './timing.ts';
import { quantile } from './uncertain.ts';

export const REPLAYED_DAYS = 500;

export interface Outlook {
  /** The day has ended by then in 5 cases out of 10, and in 9. */
  median: number;
  ninth: number;
  /** Whether the days differ at all. */
  isUncertain: boolean;
}

/** Queues and transfers stay as planned. A truck is quick or slow with all of its pallets alike. */
export function replay(problem: DoorsProblem, plan: DoorsPlan): Outlook {
  const { steps } = orderOfWork(problem, queuesOf(plan), plan.transfers);
  const draw = repeatableChances();
  const gone = goneTrucks(plan);
  const ends = range(REPLAYED_DAYS).map(() => {
    const paces = new Map<DockTruck, number>(steps.map(({ truck }) => [truck, draw()]));
    const read: Reading = (time, truck) =>
      truck && gone.has(truck.id) ? time.planned : quantile(time, (truck && paces.get(truck)) ?? draw());
    let last = 0;
    for (const { end } of timeSteps(problem, steps, plan, read).values()) last = Math.max(last, end);
    return last;
  });
  ends.sort((one, other) => one - other);
  const within = (share: number): number => ends[Math.ceil(share * REPLAYED_DAYS) - 1];
  return { median: within(0.5), ninth: within(0.9), isUncertain: within(1) - ends[0] > TOLERANCE };
}

/** Park and Miller's generator, always from the same start, so that one plan always shows the same figures. */
function repeatableChances(): () => number {
  const MODULUS = 2 ** 31 - 1;
  let state = 20_270_301;
  return () => (state = (state * 48_271) % MODULUS) / MODULUS;
}
