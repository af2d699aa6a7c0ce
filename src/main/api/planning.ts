/** Making plans. One job runs at a time, since each takes every core. */
import type { JobState } from '../../domain/api.ts';
import type { Revise, Revision } from '../../domain/desk.ts';
import { errorText, refuse } from '../../domain/fault.ts';
import type { Planner } from '../../domain/planner.ts';
import { plannerNamed } from '../../domain/planners.ts';
import { completeOptions } from '../jobs/options.ts';
import { runJob } from '../jobs/run-job.ts';
import type { Store } from '../store/store.ts';
import type { Context, Handlers } from './context.ts';
import { deskHandlers } from './desk.ts';
import { inputOf, saveDraft } from './drafts.ts';

export function planningHandlers(context: Context): Handlers<'job' | 'plans'> {
  const { store, host, trials } = context;
  let running: { state: JobState; stop(): void; saved: Promise<void> } | null = null;

  return {
    ...deskHandlers(context, (planner, day) => running?.state.planner === planner && running.state.day === day),
    'job.start': ({ planner: name, day, options: given, revise = { goal: 'again' } }) => {
      if (running) refuse('fault.alreadyPlanning');
      const planner = plannerNamed(name);
      const tables = inputOf(store, planner, day);
      const options = completeOptions(planner, given);
      const state: JobState = { planner: name, day, startedAt: Date.now(), timeLimit: options.timeLimit, trail: [] };
      const job = runJob(host.spawnSolver, {
        planner,
        tables,
        options,
        day: planner.scope === 'day' ? day : undefined,
        revision: revisionOf(store, planner, day, revise),
        onProgress(standing, seconds) {
          state.trail.push({ ...standing, seconds });
          host.emit({ type: 'job', state });
        },
      });
      const saved = job.outcome
        .then(({ file, warnings }) => {
          if (file)
            store.history.record({ key: 'desk.step.plan' }, () => saveDraft(store, day, file, tables, warnings));
        })
        .catch((error: unknown) => host.emit({ type: 'jobFailed', cause: errorText(error) }))
        .finally(() => {
          running = null;
          trials.hold(false);
          host.emit({ type: 'job', state: null });
        });
      trials.hold(true);
      running = { state, stop: job.stop, saved };
      host.emit({ type: 'job', state });
    },
    'job.stop': () => {
      running?.stop();
      return running?.saved;
    },
    'job.state': () => running?.state ?? null,
  };
}

/** A draft that nobody has touched or seen on paper has nothing worth keeping, not even its numbers. */
function revisionOf(store: Store, planner: Planner, day: string, revise: Revise): Revision | undefined {
  const file = store.plans.latest(planner.name, day)?.file;
  if (!file) return undefined;
  const from = file.plans[file.chosen];
  const isFromScratch = revise.goal === 'again' || revise.goal === 'afresh';
  const isUntouched = !planner.desk.hasMarks(from) && store.releases.of(planner.name, day).length === 0;
  return isFromScratch && isUntouched ? undefined : { ...revise, from };
}
