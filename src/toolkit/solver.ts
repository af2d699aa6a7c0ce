import type { Result } from '../core/planner.ts';
import type { Budget } from './budget.ts';

/** What a solver may ask of the process that runs it. */
export interface SolverContext<Plan = unknown> {
  seed: number;
  budget: Budget;
  /** Which of the `workers` processes this is, from 0. */
  worker: number;
  workers: number;
  /** Posts the best result so far. The process may be ended at any moment after. */
  report(result: Result<Plan>): void;
  /** Waits until the last report has left the process. */
  flush?: () => Promise<void> | void;
  /**
   * Sends `payload` to the other processes and returns what they have sent. In a repeatable run it waits for one
   * message from each that is still running; otherwise it waits for none. A large report may not leave the process
   * before this or `flush` is called.
   */
  exchange<Payload>(payload: Payload): Promise<Payload[]>;
}

/** With `settled`, no other process can find anything better, and all stop. */
export interface Outcome {
  settled: boolean;
}

export type Solver<Problem = unknown, Plan = unknown> = (
  problem: Problem,
  context: SolverContext<Plan>,
) => Promise<Outcome>;
