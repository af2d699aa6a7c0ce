/** Annealing at every number of doors, in rounds that grow longer, and HiGHS between them where the day is small. */
import { Budget } from '../../../toolkit/budget.ts';
import type { Outcome, SolverContext } from '../../../toolkit/solver.ts';
import type { DoorsProblem } from '../model.ts';
import { type DoorsPlan, type Marks, NO_MARKS } from '../plan.ts';
import { FOR_PROOF, prove } from './exact.ts';
import { Frontier, type Point } from './frontier.ts';
import { buildInstance, hasHolds } from './instance.ts';
import { PARAMETERS } from './parameters.ts';
import { Search } from './search.ts';

const { rounds: ROUNDS, proof: PROOF } = PARAMETERS;

export async function solveAuto(
  problem: DoorsProblem,
  context: SolverContext<DoorsPlan>,
  marks: Marks = NO_MARKS,
): Promise<Outcome> {
  // Such a day takes HiGHS less time to solve than to compile, which goes quicker with the other cores free.
  const isAlone = problem.trucks.size <= PROOF.mostTrucksAtOnce;
  if (isAlone && context.worker > 0) return { settled: false };
  if (isAlone) context = isolate(context);
  const search = new Search(new Frontier(buildInstance(problem, marks)), context);
  await search.start();
  return improve(search, context);
}

export const isolate = (context: SolverContext<DoorsPlan>): SolverContext<DoorsPlan> => ({
  ...context,
  workers: 1,
  exchange: () => Promise.resolve([]),
});

export async function improve(search: Search, context: SolverContext<DoorsPlan>): Promise<Outcome> {
  const { frontier } = search;
  const { worker, workers } = context;
  const budget = search.budget();
  const { length: trucks } = frontier.instance.trucks;
  let mayProve = trucks <= PROOF.mostTrucks && !hasHolds(frontier.instance);
  const fullLength = ROUNDS.moves.fullPerTruckSquared * trucks ** 2;
  const scores = (): string => frontier.points.map(({ best }) => `${best?.makespan} ${best?.lateness}`).join();
  let fruitless = 0;
  for (
    let round = 0;
    frontier.unsettledPoints().length > 0 && !budget.isOver() && fruitless < ROUNDS.patience;
    round++
  ) {
    // Dealt by number of doors, which is the same in every process however much each knows.
    const deal = (turn: number): Point[] =>
      frontier.unsettledPoints().filter(({ doors }) => (doors + turn) % workers === worker);
    const own = deal(round).length > 0 ? deal(round) : frontier.unsettledPoints();
    const moves = Math.min(fullLength, ROUNDS.moves.firstPerTruck * trucks * ROUNDS.moves.growth ** round);
    const { share, starts } = ROUNDS.opening[round] ?? {
      share: 1,
      starts: round > ROUNDS.opening.length && (round + 1) % ROUNDS.cycle !== 0 ? 'fresh' : 1,
    };
    const before = scores();
    await search.round(own, budget.part(share), moves, starts);
    await search.report();
    if (
      mayProve &&
      (fruitless >= PROOF.patience || (trucks <= PROOF.mostTrucksAtOnce && round === ROUNDS.opening.length - 1))
    ) {
      mayProve = false;
      const deadline = budget.isRepeatable
        ? budget.deadline
        : Math.min(budget.deadline, Date.now() + 1000 * PROOF.seconds);
      await prove(search, deal(0), new Budget(deadline, Math.min(PROOF.iterations, budget.iterationsLeft()), budget), {
        isSequential: frontier.instance.isSequential,
        seed: context.seed,
        tuning: FOR_PROOF,
      });
    }
    for (const theirs of await context.exchange<Point[]>(frontier.points)) frontier.merge(theirs);
    fruitless = moves === fullLength && scores() === before ? fruitless + 1 : 0;
  }
  await search.report();
  return { settled: frontier.unsettledPoints().length === 0 };
}
