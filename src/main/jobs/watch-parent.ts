/** No process that Dockplan starts outlives the one that started it, however that one ends. */
import { Worker } from 'node:worker_threads';

const WATCH = `
  const parent = require('node:worker_threads').workerData;
  setInterval(() => {
    try {
      // An orphan gets another parent on Linux and macOS; on Windows its parent is just gone.
      if (process.ppid === parent && process.kill(parent, 0)) return;
    } catch {}
    process.kill(process.pid, 'SIGKILL');
  }, 200);`;

/** A child is told who its parent is, since that may be dead before the child can ask. */
export const childEnvironment = (): NodeJS.ProcessEnv => ({ ...process.env, DOCKPLAN_PARENT: String(process.pid) });

export const isChild = (): boolean => process.env.DOCKPLAN_PARENT !== undefined;

/** Ends this process if its parent dies. It needs a thread of its own, since a search or a read does not stop to look. */
export function watchParent(): void {
  new Worker(WATCH, { eval: true, workerData: Number(process.env.DOCKPLAN_PARENT ?? process.ppid) }).unref();
}
