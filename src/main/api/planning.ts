/** Making plans and finding them again. One job runs at a time, since each takes every core. */
import type { JobState } from '../../domain/api.ts';
import { errorText, refuse } from '../../domain/fault.ts';
import type { Planner } from '../../domain/planner.ts';
import { plannerNamed } from '../../domain/planners.ts';
import { isSameInput, type Tables } from '../../domain/tables/declare.ts';
import { completeOptions } from '../jobs/options.ts';
import { runJob } from '../jobs/run-job.ts';
import type { Context, Handlers } from './context.ts';

export function planningHandlers({ store, host }: Context): Handlers<'job' | 'plans'> {
  let running: { state: JobState; stop(): void; saved: Promise<void> } | null = null;
  const inputOf = (planner: Planner, day: string): Tables =>
    store.tables.readTables(
      planner.tables.map((table) => table.name),
      day,
    );

  return {
    'job.start': ({ planner: name, day, options: given }) => {
      if (running) refuse('fault.alreadyPlanning');
      const planner = plannerNamed(name);
      const tables = inputOf(planner, day);
      const options = completeOptions(planner, given);
      const state: JobState = { planner: name, day, startedAt: Date.now(), timeLimit: options.timeLimit, trail: [] };
      const job = runJob(host.spawnSolver, {
        planner,
        tables,
        options,
        day,
        onProgress(standing, seconds) {
          state.trail.push({ ...standing, seconds });
          host.emit({ type: 'job', state });
        },
      });
      const saved = job.outcome
        .then(({ file, warnings }) => {
          if (file) store.plans.save(day, file, tables, warnings);
        })
        .catch((error: unknown) => host.emit({ type: 'jobFailed', cause: errorText(error) }))
        .finally(() => {
          running = null;
          host.emit({ type: 'job', state: null });
        });
      running = { state, stop: job.stop, saved };
      host.emit({ type: 'job', state });
    },
    'job.stop': () => {
      running?.stop();
      return running?.saved;
    },
    'job.state': () => running?.state ?? null,
    'plans.latest': ({ planner, day }) => {
      const plan = store.plans.latest(planner, day);
      return plan && { ...plan, isOutOfDate: !isSameInput(plan.input, inputOf(plannerNamed(planner), day)) };
    },
  };
}
