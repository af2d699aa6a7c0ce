import { onWrongBound } from '../../core/bound.ts';
import { errorText } from '../../core/fault.ts';
import type { FromSolver, SolverTask, ToSolver } from '../../core/job.ts';
import { checkResult } from '../../core/planner.ts';
import { inEnglish } from '../../planners/all/english.ts';
import { solverFor } from '../../planners/all/solvers.ts';
import { plannerNamed } from '../../planners/index.ts';
import { Budget } from '../../toolkit/budget.ts';
import { Mailbox } from '../../toolkit/mailbox.ts';

/** A long message leaves only while the event loop turns. Where that is so, the promise says when it has gone. */
type Send = (message: FromSolver) => Promise<void> | void;

/** The solver's end of a job. Returns the function that takes the job runner's messages. */
export function serveSolver(send: Send): (message: ToSolver) => void {
  let mailbox: Mailbox;
  onWrongBound((event) => void send({ type: 'wrongBound', event }));
  return (message) => {
    if (message.type === 'shared') mailbox.put(message.worker, message.payload);
    else if (message.type === 'left') mailbox.markLeft(message.worker);
    else {
      mailbox = new Mailbox(message.task.worker, message.task.options.threads);
      solve(message.task, mailbox, send).catch((error: unknown) => send({ type: 'failed', error: errorText(error) }));
    }
  };
}

async function solve(task: SolverTask, mailbox: Mailbox, send: Send): Promise<void> {
  const { method, seed, threads, iterations } = task.options;
  const planner = plannerNamed(task.planner);
  const problem = planner.buildProblem(task.tables, method);
  const budget = new Budget(task.deadline, iterations);
  const { statistics } = budget;
  // A process may be ended at any moment, so its account goes with whatever else it sends.
  const sendStatistics = (): void => void send({ type: 'statistics', statistics: statistics.soFar() });
  let sending: ReturnType<Send>;
  const { settled } = await solverFor(
    planner.name,
    method,
    task.revise,
  )(problem, {
    seed,
    budget,
    worker: task.worker,
    workers: threads,
    report(result) {
      // Checked here, so that the last result to arrive is always valid and the main process stays free.
      const [violation] = checkResult(planner, problem, result, task.revise);
      if (violation) throw new Error(`invalid plan: ${inEnglish(violation.message.key, violation.message.params)}`);
      statistics.noteReport(planner.standing(result.plans[result.chosen]).objective);
      sendStatistics();
      sending = send({ type: 'result', result });
    },
    flush: () => sending,
    async exchange<Payload>(payload: Payload) {
      await (threads > 1 ? send({ type: 'share', payload }) : sending);
      return (await (budget.isRepeatable ? mailbox.takeOneFromEach() : mailbox.takeArrived())) as Payload[];
    },
  });
  sendStatistics();
  await send({ type: 'done', settled });
}
