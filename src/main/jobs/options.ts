import { availableParallelism } from 'node:os';
import { DEFAULT_TIME_LIMIT, type SolveOptions } from '../../core/job.ts';
import type { Planner } from '../../core/planner.ts';

export function completeOptions(planner: Planner, given: Partial<SolveOptions>): SolveOptions {
  const iterations = given.iterations ?? null;
  return {
    method: given.method ?? planner.methods[0],
    seed: given.seed ?? 1,
    threads: given.threads ?? availableParallelism(),
    timeLimit: given.timeLimit ?? (iterations === null ? DEFAULT_TIME_LIMIT : null),
    iterations,
  };
}
