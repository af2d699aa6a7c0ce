import { expect, onTestFinished, test, vi } from 'vitest';
import { runJob } from '../../../src/main/jobs/run-job.ts';
import { milkrun } from '../../../src/planners/milkrun/planner.ts';
import { BOTH_ON_ONE_TRUCK, planOf, tinyProblem, tinyTables, visit } from '../../support/tiny.ts';

// Together the two orders cost 240; apart, 160 + 210.
const cheap = planOf(tinyProblem(), BOTH_ON_ONE_TRUCK);
const dear = planOf(
  tinyProblem(),
  [visit('A', ['o1']), visit('P', [], ['o1'])],
  [visit('B', ['o2']), visit('P', [], ['o2'])],
);
const result = (plan) => ({ type: 'result', result: { plans: [plan], chosen: 0 } });

/** A job whose two processes the test plays. */
function scriptedJob(options = {}) {
  const processes = [];
  const spawn = (say, exit) => processes[processes.push({ say, exit, send: vi.fn(), kill: vi.fn() }) - 1];
  const job = runJob(spawn, {
    planner: milkrun,
    tables: tinyTables(),
    options: { method: 'auto', seed: 1, threads: 2, timeLimit: null, iterations: null, ...options },
  });
  return { ...job, processes };
}

test("it keeps one process's plan and the other's bound", async () => {
  const { processes, outcome } = scriptedJob();
  processes[0].say(result({ ...dear, lowerBound: 200 }));
  processes[1].say(result(cheap));
  for (const process of processes) process.say({ type: 'done', settled: false });
  expect((await outcome).file.plans).toMatchObject([{ cost: 240, lowerBound: 200 }]);
});

test('a proof by one process ends them all', async () => {
  const { processes, outcome } = scriptedJob();
  processes[0].say(result(cheap));
  processes[0].say({ type: 'done', settled: true });
  await outcome;
  expect(processes[1].kill).toHaveBeenCalled();
});

test('when processes fail or die, the best plan so far is kept and the user is told', async () => {
  const { processes, outcome } = scriptedJob();
  processes[0].say(result(dear));
  processes[0].exit('it ended with SIGKILL');
  expect(processes[1].send).toHaveBeenLastCalledWith({ type: 'left', worker: 0 });
  processes[1].say({ type: 'failed', error: 'out of memory' });
  const { file, warnings } = await outcome;
  expect(file.plans[0].cost).toBe(370);
  expect(warnings.map((warning) => warning.params.cause)).toEqual(['it ended with SIGKILL', 'out of memory']);
});

test('with no plan at all, a failure is ours', async () => {
  const { processes, outcome } = scriptedJob();
  for (const process of processes) process.exit('crashed');
  await expect(outcome).rejects.toThrow('crashed');
});

test('a plan that breaks a rule never comes out', async () => {
  const { processes, outcome, stop } = scriptedJob();
  processes[0].say(result({ ...cheap, cost: 1 }));
  stop();
  await expect(outcome).rejects.toThrow('the routes add up to 240');
});

test('a process that overruns the time limit is ended within a second', async () => {
  vi.useFakeTimers();
  onTestFinished(() => void vi.useRealTimers());
  const { processes, outcome } = scriptedJob({ timeLimit: 5 });
  processes[0].say(result(dear));
  vi.advanceTimersByTime(5000);
  expect(processes[0].kill).not.toHaveBeenCalled();
  vi.advanceTimersByTime(1000);
  expect((await outcome).file.plans[0].cost).toBe(370);
});
