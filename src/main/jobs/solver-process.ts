/** The entry of a solver process: an Electron utility process in the app, a Node child process elsewhere. */
import type { ToSolver } from '../../core/job.ts';
import { serveSolver } from './serve-solver.ts';
import { watchParent } from './watch-parent.ts';

watchParent();

if (process.parentPort) {
  const receive = serveSolver((message) => process.parentPort.postMessage(message));
  process.parentPort.on('message', (event) => receive(event.data as ToSolver));
} else {
  process.on(
    'message',
    serveSolver((message) => new Promise((sent) => process.send?.(message, () => sent()))),
  );
  process.on('disconnect', () => process.exit());
  // Ctrl-C reaches the whole process group; the parent decides what it means.
  process.on('SIGINT', () => {});
}
