import type { Budget } from '../../../../toolkit/budget.ts';
import { PARAMETERS } from '../parameters.ts';
import type { Run } from '../run.ts';

const { keys: KEYS } = PARAMETERS;

/**
 * Repeats the paper's run for as long as the budget lasts, or until several in a row have found nothing new, so that a
 * time limit serves these methods as it does the others.
 */
export async function runRounds(run: Run, round: (budget: Budget) => Promise<void> | void): Promise<void> {
  let idle = 0;
  do {
    const { version } = run.archive;
    await round(run.budget.part(1, KEYS.iterations));
    idle = run.archive.version === version ? idle + 1 : 0;
  } while (idle < KEYS.mostIdleRounds && !run.budget.isOver());
}
