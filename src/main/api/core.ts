/** The one core behind both hosts: each feature's handlers, merged into the contract, on a site that can be replaced. */
import { version } from '../../../package.json';
import { type Method, type Reply, requestSchemas } from '../../contract/api.ts';
import { onWrongBound } from '../../core/bound.ts';
import { TrialQueue } from '../jobs/trial-queue.ts';
import { Log } from '../log.ts';
import { ownFolder } from '../store/owner.ts';
import { openStore } from '../store/store.ts';
import { backupHandlers } from './backups.ts';
import { borrowHandlers } from './borrow.ts';
import type { Context, Handlers, Host } from './context.ts';
import { documentHandlers } from './documents.ts';
import { failureOf, tellFailure } from './failures.ts';
import { importHandlers } from './importing.ts';
import { planningHandlers } from './planning.ts';
import { siteHandlers } from './site.ts';
import { tableHandlers } from './tables.ts';
import { Upkeep } from './upkeep.ts';
import { whatIfHandlers } from './what-if.ts';

export interface Core {
  /** Both arguments come from the page and are checked. It never throws. */
  call(method: unknown, request: unknown): Promise<Reply>;
  /** Keeps the best plan of a job that is still running. */
  close(): Promise<void>;
}

const MS_BETWEEN_LOOKS_AT_BACKUPS = 10 * 60_000;

/** Refuses a folder that another core has open, and then has touched nothing in it. */
export function openCore(folder: string, host: Host): Core {
  const giveUp = ownFolder(folder);
  try {
    return coreIn(folder, host, giveUp);
  } catch (error) {
    giveUp();
    throw error;
  }
}

function coreIn(folder: string, host: Host, giveUp: () => void): Core {
  const log = new Log(folder);
  onWrongBound((event) => log.write(event));
  const upkeep = new Upkeep(() => site.context, swap);
  let site = open();
  log.write(`Dockplan ${version} starts`);
  /** While the site's file is being replaced, calls wait. */
  let swapping: Promise<void> | null = null;
  let closing: Promise<void> | undefined;
  // In the background, so that a large site starts as quickly as a small one.
  upkeep.checkAtStart().catch((error: unknown) => log.failure('the check at start', error));
  backUpIfDue();
  const timer = setInterval(backUpIfDue, MS_BETWEEN_LOOKS_AT_BACKUPS).unref();

  function open(): { context: Context; handlers: Handlers } {
    const trials = new TrialQueue(host.spawnSolver, () => host.emit({ type: 'changed' }));
    const store = openStore(folder, (error) => {
      log.failure('reading a saved plan', error);
      // After the call that met it, which may be in the middle of a transaction.
      queueMicrotask(() => host.emit({ type: 'changed' }));
    });
    const context = { store, host, trials, log };
    const handlers = {
      ...siteHandlers(context),
      ...tableHandlers(context),
      ...borrowHandlers(context),
      ...importHandlers(context),
      ...planningHandlers(context),
      ...whatIfHandlers(context),
      ...documentHandlers(context),
      ...backupHandlers(context, upkeep),
    };
    return { context, handlers };
  }

  async function endWork(): Promise<void> {
    const { context, handlers } = site;
    context.trials.drop();
    await handlers['import.close']({});
    await handlers['job.stop']({});
  }

  function swap(prepare: () => Promise<() => void>): Promise<void> {
    log.write('the site’s file is replaced');
    const swapped = endWork()
      .then(prepare)
      .then((change) => {
        site.context.store.close();
        try {
          change();
        } finally {
          site = open();
        }
      });
    swapping = Promise.allSettled([swapped]).then(() => {
      swapping = null;
      host.emit({ type: 'changed' });
    });
    return swapped;
  }

  function backUpIfDue(): void {
    upkeep.backUpIfDue().catch((error: unknown) => tellFailure(site.context, 'the daily backup', error));
  }

  async function close(): Promise<void> {
    clearInterval(timer);
    try {
      await upkeep.finish();
      await endWork();
      site.context.store.close();
    } finally {
      giveUp();
    }
  }

  return {
    async call(method, request) {
      if (closing) return { failure: 'Dockplan is closing' };
      if (!isMethod(method)) return { failure: 'unknown method' };
      const parsed = requestSchemas[method].safeParse(request);
      if (!parsed.success) return { failure: `malformed request for ${method}` };
      try {
        while (swapping) await swapping;
        return { value: (await site.handlers[method](parsed.data as never)) ?? null };
      } catch (error) {
        const { cause, faults } = failureOf(site.context, method, error);
        if (!faults) console.error(error);
        return faults ? { faults } : { failure: cause };
      }
    },
    close: () => (closing ??= close()),
  };
}

function isMethod(method: unknown): method is Method {
  return typeof method === 'string' && Object.hasOwn(requestSchemas, method);
}
