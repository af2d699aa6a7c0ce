/** Annealing at every number of doors, in rounds that grow longer, and HiGHS between them where the day is small. */
import type { DoorsProblem } from '../../domain/doors/model.ts';
import { type DoorsPlan, type Marks, NO_MARKS } from '../../domain/doors/plan.ts';
import type { Budget } from '../toolkit/budget.ts';
import type { Outcome, SolverContext } from '../toolkit/solver.ts';
import { solveExactly } from './exact.ts';
import { Frontier, type Point } from './frontier.ts';
import { buildInstance, hasHolds } from './instance.ts';
import { Search } from './search.ts';

/** Beyond this, HiGHS neither proves nor improves anything in seconds. */
const MOST_TRUCKS_FOR_PROOF = 10;
/** Of the time that is left, for the first rounds. Each later one may take it all. */
const ROUND_SHARES = [0.04, 0.16];
/** The search ends after so many rounds of full length in which nothing got better. */
const PATIENCE = 6;

export function solveAuto(
  problem: DoorsProblem,
  context: SolverContext<DoorsPlan>,
  marks: Marks = NO_MARKS,
): Promise<Outcome> {
  const search = new Search(new Frontier(buildInstance(problem, marks)), context);
  search.start();
  return improve(search, context);
}

export async function improve(search: Search, context: SolverContext<DoorsPlan>): Promise<Outcome> {
  const { frontier } = search;
  const { budget, worker, workers } = context;
  const { length: trucks } = frontier.instance.trucks;
  const isSmall = trucks <= MOST_TRUCKS_FOR_PROOF && !hasHolds(frontier.instance);
  const fullLength = 600 * trucks ** 2;
  let fruitless = 0;
  for (let round = 0; frontier.unsettled().length > 0 && !budget.isOver() && fruitless < PATIENCE; round++) {
    // Dealt by number of doors, which is the same in every process however much each knows.
    const open = frontier.unsettled();
    const dealt = open.filter(({ doors }) => (doors + round) % workers === worker);
    const own = open.length <= workers || dealt.length === 0 ? open : dealt;
    const moves = Math.min(fullLength, 500 * trucks * 8 ** round);
    const scores = (): string => frontier.points.map(({ best }) => `${best?.makespan} ${best?.lateness}`).join();
    const before = scores();
    search.round(
      own,
      budget.part(ROUND_SHARES[round] ?? 1),
      moves,
      round > ROUND_SHARES.length && (round >> 1) % 2 === 0,
    );
    search.post();
    if (isSmall && round > 0 && round < 4) await prove(search, dealt, budget.part(round < 3 ? 0.4 : 0.8), context.seed);
    for (const theirs of await context.exchange<Point[]>(frontier.points)) frontier.merge(theirs);
    fruitless = moves === fullLength && scores() === before ? fruitless + 1 : 0;
  }
  search.post();
  return { settled: frontier.unsettled().length === 0 };
}

async function prove(search: Search, points: Point[], budget: Budget, seed: number): Promise<void> {
  const { frontier } = search;
  const options = { isSequential: frontier.instance.isSequential, seed, onSchedule: () => search.post() };
  for (const [index, point] of points.entries()) {
    const share = budget.part(1 / (points.length - index));
    for (const goal of ['makespan', 'lateness'] as const) {
      if (share.isOver() || !frontier.goalsOf(point).includes(goal)) continue;
      if (!(await solveExactly(frontier, point, goal, share, options))) break;
    }
    search.post();
  }
}
