/** The one core behind both hosts: each feature's handlers, merged into the contract, on a site that can be replaced. */
import { version } from '../../../package.json';
import { type Method, type Reply, requestSchemas } from '../../domain/api.ts';
import { refuse } from '../../domain/fault.ts';
import { TrialQueue } from '../jobs/trial-queue.ts';
import { Log } from '../log.ts';
import { isSound, keepAside, replaceSiteFile, siteFile } from '../store/site-file.ts';
import { openStore } from '../store/store.ts';
import { backUpIfDue, backupHandlers } from './backups.ts';
import { borrowHandlers } from './borrow.ts';
import type { Context, Handlers, Host } from './context.ts';
import { documentHandlers } from './documents.ts';
import { failureOf, tellFailure } from './failures.ts';
import { importHandlers } from './importing.ts';
import { planningHandlers } from './planning.ts';
import { siteHandlers } from './site.ts';
import { tableHandlers } from './tables.ts';
import { whatIfHandlers } from './what-if.ts';

export interface Core {
  /** Both arguments come from the page and are checked. It never throws. */
  call(method: unknown, request: unknown): Promise<Reply>;
  /** Keeps the best plan of a job that is still running. */
  close(): Promise<void>;
}

const MS_BETWEEN_LOOKS_AT_BACKUPS = 10 * 60_000;

export function openCore(folder: string, host: Host): Core {
  const log = new Log(folder);
  log.write(`Dockplan ${version} starts`);
  let site = open();
  /** While the site's file is closed, calls wait. */
  let swapping: Promise<void> | null = null;
  let closing: Promise<void> | undefined;
  let upkeep = checkAtStart().catch((error: unknown) => log.failure('the check at start', error));
  const timer = setInterval(() => (upkeep = upkeep.then(backUp)), MS_BETWEEN_LOOKS_AT_BACKUPS).unref();

  function open(): { context: Context; handlers: Handlers } {
    const trials = new TrialQueue(host.spawnSolver, () => host.emit({ type: 'changed' }));
    const context = { store: openStore(folder), host, trials, log };
    const handlers = {
      ...siteHandlers(context),
      ...tableHandlers(context),
      ...borrowHandlers(context),
      ...importHandlers(context),
      ...planningHandlers(context),
      ...whatIfHandlers(context),
      ...documentHandlers(context),
      ...backupHandlers(context, async (file) => {
        await upkeep;
        await reopenAfter(() => replaceSiteFile(folder, file));
      }),
    };
    return { context, handlers };
  }

  async function shut(): Promise<void> {
    const { context, handlers } = site;
    context.trials.drop();
    await handlers['import.close']({});
    await handlers['job.stop']({});
    await context.store.close();
  }

  function reopenAfter(change: () => void): Promise<void> {
    if (swapping) refuse('backup.fault.busy');
    log.write('the site’s file is replaced');
    swapping = shut()
      .then(change)
      .finally(() => {
        swapping = null;
        site = open();
        host.emit({ type: 'changed' });
      });
    return swapping;
  }

  /** In the background, so that a large site starts as quickly as a small one. */
  async function checkAtStart(): Promise<void> {
    if (await isSound(host.spawnChecker, siteFile(folder))) await backUp();
    else await reopenAfter(() => keepAside(folder));
  }

  function backUp(): Promise<void> {
    return backUpIfDue(site.context).catch((error: unknown) => tellFailure(site.context, 'the daily backup', error));
  }

  return {
    async call(method, request) {
      if (closing) return { failure: 'Dockplan is closing' };
      if (!isMethod(method)) return { failure: 'unknown method' };
      const parsed = requestSchemas[method].safeParse(request);
      if (!parsed.success) return { failure: `malformed request for ${method}` };
      try {
        if (swapping) await swapping;
        return { value: (await site.handlers[method](parsed.data as never)) ?? null };
      } catch (error) {
        const { cause, faults } = failureOf(site.context, method, error);
        if (!faults) console.error(error);
        return faults ? { faults } : { failure: cause };
      }
    },
    close() {
      clearInterval(timer);
      return (closing ??= Promise.allSettled([upkeep, swapping]).then(shut));
    },
  };
}

function isMethod(method: unknown): method is Method {
  return typeof method === 'string' && Object.hasOwn(requestSchemas, method);
}
