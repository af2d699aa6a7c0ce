/** The messages between the job runner and a solver process. */
import { z } from 'zod';
import type { ReviseRequest } from './desk.ts';
import type { Result } from './planner.ts';
import type { Tables } from './tables/declare.ts';

export const DEFAULT_TIME_LIMIT = 10;

export interface SolveOptions {
  method: string;
  seed: number;
  threads: number;
  /** Seconds. Null if only `iterations` ends the search. */
  timeLimit: number | null;
  iterations: number | null;
}

/** The options that a user may set, and their limits. */
export const solveOptionsSchema = z
  .object({
    method: z.string(),
    seed: z.int().min(0),
    threads: z.int().min(1).max(256),
    timeLimit: z.number().positive().max(86_400),
    iterations: z.int().min(1),
  })
  .partial();

export interface SolverTask {
  planner: string;
  tables: Tables;
  options: SolveOptions;
  revise?: ReviseRequest;
  /** Which of the `options.threads` processes this is, from 0. */
  worker: number;
  /** When the time limit ends, as `Date.now()` counts. */
  deadline: number | null;
}

/** One solver process's account of its run, for benchmarks and tuning. */
export interface RunStatistics {
  stages: Record<string, { seconds: number; iterations: number }>;
  /** Each result that it posted. */
  reports: { seconds: number; iterations: number; stage: string; objective: number }[];
}

export type ToSolver =
  | { type: 'solve'; task: SolverTask }
  | { type: 'shared'; worker: number; payload: unknown }
  | { type: 'left'; worker: number };

export type FromSolver =
  | { type: 'result'; result: Result }
  | { type: 'share'; payload: unknown }
  /** With `settled`, the others can find nothing better. */
  | { type: 'done'; settled: boolean }
  | { type: 'statistics'; statistics: RunStatistics }
  | { type: 'wrongBound'; event: string }
  | { type: 'failed'; error: string };
