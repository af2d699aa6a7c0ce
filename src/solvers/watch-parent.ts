import { Worker } from 'node:worker_threads';

const WATCH = `
  const parent = require('node:worker_threads').workerData;
  setInterval(() => {
    try {
      // An orphan gets another parent on Linux and macOS; on Windows its parent is just gone.
      if (process.ppid === parent && process.kill(parent, 0)) return;
    } catch {}
    process.kill(process.pid, 'SIGKILL');
  }, 500);`;

/** Ends this process if the app dies. It needs a thread of its own, since a search does not stop to look. */
export function watchParent(): void {
  new Worker(WATCH, { eval: true, workerData: process.ppid }).unref();
}
