/** Making plans. One job runs at a time, since each takes every core. */
import { randomUUID } from 'node:crypto';
import type { JobState, RequestOf } from '../../contract/api.ts';
import type { Revise, ReviseRequest } from '../../core/desk.ts';
import { refuse } from '../../core/fault.ts';
import type { Planner } from '../../core/planner.ts';
import type { Message } from '../../core/text/message.ts';
import { checkSite } from '../../planners/day/settings.ts';
import { hasWork } from '../../planners/day/wiring.ts';
import { dailyPlanners, plannerNamed } from '../../planners/index.ts';
import { completeOptions } from '../jobs/options.ts';
import { runJob } from '../jobs/run-job.ts';
import type { Store } from '../store/store.ts';
import type { Context, Handlers } from './context.ts';
import { deskHandlers } from './desk.ts';
import { clearDraft, inputOf, saveDraft, staleness } from './drafts.ts';
import { tellFailure } from './failures.ts';

/** One job, or the several of a whole day. */
interface Work {
  isStopped: boolean;
  ended?: Promise<void>;
}

export function planningHandlers(context: Context): Handlers<'job' | 'plans' | 'day'> {
  const { store, host, trials, log } = context;
  let current: { state: JobState; stop(): void } | null = null;
  let work: Work | null = null;

  /** Throws at once if the input makes no problem. `label` names the step of undo. */
  function plan(
    { planner: name, day, options: given, revise = { goal: 'again' }, action }: RequestOf<'job.start'>,
    label?: Message,
  ): Promise<void> {
    const planner = plannerNamed(name);
    const tables = inputOf(store, planner, day);
    const emptied = hasWork(planner, tables) ? null : store.plans.latest(name, day);
    if (emptied)
      return Promise.resolve(
        store.history.record(label ?? { key: 'desk.step.clear' }, () => clearDraft(store, emptied), action),
      );
    const options = completeOptions(planner, given);
    const state: JobState = { planner: name, day, startedAt: Date.now(), timeLimit: options.timeLimit, trail: [] };
    const job = runJob(host.spawnSolver, {
      planner,
      tables,
      options,
      day: planner.scope === 'day' ? day : undefined,
      revise: requestFor(store, planner, day, revise),
      onProgress(standing, seconds) {
        state.trail.push({ ...standing, seconds });
        host.emit({ type: 'job', state });
      },
    });
    current = { state, stop: job.stop };
    host.emit({ type: 'job', state });
    return job.outcome.then(({ file, warnings }) => {
      log.write(`${name} ${options.method} took ${file?.seconds} s`);
      if (file)
        store.history.record(
          label ?? { key: 'desk.step.plan' },
          () => saveDraft(store, day, file, tables, warnings),
          action,
        );
    });
  }

  function begin(task: (isStopped: () => boolean) => Promise<void>): void {
    if (work) refuse('fault.alreadyPlanning');
    const own: Work = { isStopped: false };
    own.ended = task(() => own.isStopped)
      .catch((error: unknown) => tellFailure(context, 'planning', error))
      .finally(() => {
        current = work = null;
        trials.hold(false);
        host.emit({ type: 'job', state: null });
      });
    work = own;
    trials.hold(true);
  }

  async function planDay(
    { day, options, isUpdate, now }: RequestOf<'day.plan'>,
    isStopped: () => boolean,
  ): Promise<void> {
    const action = randomUUID();
    for (const planner of dailyPlanners) {
      if (isStopped()) return;
      const draft = store.plans.latest(planner.name, day);
      const isIdle = !hasWork(planner, inputOf(store, planner, day));
      const isSettled = draft ? (isUpdate || isIdle) && staleness(store, draft).inputChanges.length === 0 : isIdle;
      if (isSettled) continue;
      // Sheets that are out, and a choice that the user has made, are disturbed as little as can be.
      const isReleased = store.releases.of(planner.name, day).length > 0;
      const isGentle = isReleased || (isUpdate && draft?.file.recommended !== undefined);
      const revise: Revise = isGentle ? { goal: 'rest', now: isReleased ? now : undefined } : { goal: 'again' };
      await plan({ planner: planner.name, day, options, revise, action }, { key: 'day.step' });
      host.emit({ type: 'changed' });
    }
  }

  return {
    ...deskHandlers(context, (planner, day) => current?.state.planner === planner && current.state.day === day),
    'job.start': (request) => begin(() => plan(request)),
    'day.plan': (request) => {
      checkSite(store.tables.readTables(['settings', 'places'], request.day));
      begin((isStopped) => planDay(request, isStopped));
    },
    'job.stop': () => {
      if (work) work.isStopped = true;
      current?.stop();
      return work?.ended;
    },
    'job.state': () => current?.state ?? null,
  };
}

/** A draft that nobody has touched or seen on paper has nothing worth keeping, not even its numbers. */
function requestFor(store: Store, planner: Planner, day: string, revise: Revise): ReviseRequest | undefined {
  const file = store.plans.latest(planner.name, day)?.file;
  if (!file) return undefined;
  const from = file.plans[file.chosen];
  const isFromScratch = revise.goal === 'again' || revise.goal === 'afresh';
  const isUntouched = !planner.editing?.hasMarks(from) && store.releases.of(planner.name, day).length === 0;
  return isFromScratch && isUntouched ? undefined : { ...revise, from };
}
