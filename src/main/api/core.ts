/** The one core behind both hosts: each feature's handlers, merged into the contract. */
import { type Method, type Reply, requestSchemas } from '../../domain/api.ts';
import { errorText, InputError } from '../../domain/fault.ts';
import { TrialQueue } from '../jobs/trial-queue.ts';
import { openStore } from '../store/store.ts';
import type { Handlers, Host } from './context.ts';
import { documentHandlers } from './documents.ts';
import { importHandlers } from './importing.ts';
import { planningHandlers } from './planning.ts';
import { siteHandlers } from './site.ts';
import { whatIfHandlers } from './what-if.ts';

export interface Core {
  /** Both arguments come from the page and are checked. It never throws. */
  call(method: unknown, request: unknown): Promise<Reply>;
  /** Keeps the best plan of a job that is still running. */
  close(): Promise<void>;
}

export function openCore(dataFolder: string, host: Host): Core {
  const trials = new TrialQueue(host.spawnSolver, () => host.emit({ type: 'changed' }));
  const context = { store: openStore(dataFolder), host, trials };
  const handlers: Handlers = {
    ...siteHandlers(context),
    ...importHandlers(context),
    ...planningHandlers(context),
    ...whatIfHandlers(context),
    ...documentHandlers(context),
  };
  return {
    async call(method, request) {
      if (!isMethod(method)) return { failure: 'unknown method' };
      const parsed = requestSchemas[method].safeParse(request);
      if (!parsed.success) return { failure: `malformed request for ${method}` };
      try {
        return { value: (await handlers[method](parsed.data as never)) ?? null };
      } catch (error) {
        if (error instanceof InputError) return { faults: error.faults };
        console.error(error);
        return { failure: errorText(error) };
      }
    },
    async close() {
      trials.drop();
      await handlers['import.close']({});
      await handlers['job.stop']({});
      context.store.close();
    },
  };
}

function isMethod(method: unknown): method is Method {
  return typeof method === 'string' && Object.hasOwn(requestSchemas, method);
}
