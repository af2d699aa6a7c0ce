/** Runs a planner's method in one process for each thread, and keeps the best valid result. */
import { reportWrongBound } from '../../core/bound.ts';
import type { ReviseRequest } from '../../core/desk.ts';
import { refuse } from '../../core/fault.ts';
import type { FromSolver, RunStatistics, SolveOptions, ToSolver } from '../../core/job.ts';
import {
  checkResult,
  PLAN_FORMAT,
  type PlanFile,
  type Planner,
  type Result,
  type Standing,
} from '../../core/planner.ts';
import type { Tables } from '../../core/tables/declare.ts';
import type { Message } from '../../core/text/message.ts';
import { inEnglish } from '../../planners/all/english.ts';

export interface SolverProcess {
  send(message: ToSolver): void;
  kill(): void;
}

/** How a host starts a solver process. */
export type SpawnSolver = (onMessage: (message: FromSolver) => void, onExit: (cause: string) => void) => SolverProcess;

export interface JobRequest {
  planner: Planner;
  tables: Tables;
  options: SolveOptions;
  day?: string;
  revise?: ReviseRequest;
  onProgress?: (standing: Standing, seconds: number) => void;
}

export interface JobOutcome {
  problem: unknown;
  /** Null if the job was stopped before it had any plan. */
  file: PlanFile | null;
  warnings: Message[];
  /** By process, as far as each has told. */
  statistics: RunStatistics[];
}

export interface Job {
  outcome: Promise<JobOutcome>;
  stop: () => void;
}

/** A process that is busy in HiGHS cannot look at the clock, so it is ended this long after the time limit. */
const GRACE_MS = 400;

/** Throws an `InputError` at once if the tables make no problem. */
export function runJob(spawn: SpawnSolver, { planner, tables, options, day, revise, onProgress }: JobRequest): Job {
  const started = Date.now();
  if (!planner.methods.includes(options.method)) {
    refuse('fault.unknownMethod', { name: options.method, known: planner.methods.join(', ') });
  }
  const problem = planner.buildProblem(tables, options.method);
  const deadline = options.timeLimit === null ? null : started + options.timeLimit * 1000;
  const seconds = (): number => (Date.now() - started) / 1000;

  const results: (Result | undefined)[] = [];
  const running = new Map<number, SolverProcess>();
  const statistics: RunStatistics[] = [];
  const failures: string[] = [];
  let isOverdue = false;
  let stop = (): void => {};
  const ended = new Promise<void>((resolve) => {
    stop = () => {
      clearTimeout(timer);
      for (const process of running.values()) process.kill();
      running.clear();
      resolve();
    };
  });
  // A limit too short for even one plan is overrun rather than met with nothing.
  const stopIfOverdue = (): void => {
    if (isOverdue && results.length > 0) stop();
  };
  const markOverdue = (): void => {
    isOverdue = true;
    stopIfOverdue();
  };
  const timer = deadline === null ? undefined : setTimeout(markOverdue, deadline + GRACE_MS - Date.now());

  const best = (): Result =>
    planner.combine(
      results.filter((result) => result !== undefined),
      problem,
    );

  function tellOthers(worker: number, message: ToSolver): void {
    for (const [other, process] of running) if (other !== worker) process.send(message);
  }

  function receive(worker: number, message: FromSolver): void {
    if (!running.has(worker)) return;
    if (message.type === 'statistics') return void (statistics[worker] = message.statistics);
    if (message.type === 'wrongBound') return reportWrongBound(message.event);
    if (message.type === 'share') return tellOthers(worker, { type: 'shared', worker, payload: message.payload });
    if (message.type === 'result') {
      results[worker] = message.result;
      const { plans, chosen } = best();
      onProgress?.(planner.standing(plans[chosen]), seconds());
      return stopIfOverdue();
    }
    if (message.type === 'failed') failures.push(message.error);
    running.get(worker)?.kill();
    running.delete(worker);
    tellOthers(worker, { type: 'left', worker });
    // In a repeatable run, the result may not depend on how far the others happened to be.
    const isSettled = message.type === 'done' && message.settled && options.iterations === null;
    if (isSettled || running.size === 0) stop();
  }

  for (let worker = 0; worker < options.threads; worker++) {
    const process = spawn(
      (message) => receive(worker, message),
      (cause) => receive(worker, { type: 'failed', error: cause }),
    );
    running.set(worker, process);
    process.send({ type: 'solve', task: { planner: planner.name, tables, options, revise, worker, deadline } });
  }

  const outcome = ended.then((): JobOutcome => {
    if (results.length === 0 && failures.length > 0) throw new Error(failures[0]);
    if (results.length === 0) return { problem, file: null, warnings: [], statistics };
    const result = best();
    const [violation] = checkResult(planner, problem, result, revise);
    if (violation) throw new Error(inEnglish(violation.message.key, violation.message.params));
    const { method, seed } = options;
    return {
      problem,
      statistics,
      file: { format: PLAN_FORMAT, planner: planner.name, method, seed, seconds: seconds(), day, ...result },
      warnings: [
        ...(planner.assumptions?.(problem, method, result.plans[result.chosen]) ?? []),
        ...[...new Set(failures)].map((cause): Message => ({ key: 'fault.solverFailed', params: { cause } })),
      ],
    };
  });
  return { outcome, stop };
}
