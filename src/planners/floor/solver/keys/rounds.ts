import type { Budget } from '../../../../toolkit/budget.ts';
import type { Run } from '../run.ts';

/** The paper's tuned values. */
export const POPULATION = 50;
export const ITERATIONS = 150;

const MOST_IDLE_ROUNDS = 5;

/**
 * Repeats the paper's run for as long as the budget lasts, or until several in a row have found nothing new, so that a
 * time limit serves these methods as it does the others.
 */
export async function inRounds(run: Run, round: (budget: Budget) => Promise<void> | void): Promise<void> {
  let idle = 0;
  do {
    const { version } = run.archive;
    await round(run.budget.part(1, ITERATIONS));
    idle = run.archive.version === version ? idle + 1 : 0;
  } while (idle < MOST_IDLE_ROUNDS && !run.budget.isOver());
}
