import { utilityProcess } from 'electron';
import type { SpawnSolver } from '../jobs/run-job.ts';

export function utilityProcesses(entry: string): SpawnSolver {
  return (onMessage, onExit) => {
    const child = utilityProcess.fork(entry, [], { serviceName: 'Dockplan solver' });
    child.on('message', onMessage);
    child.on('exit', (code) => onExit(`it ended with status ${code}`));
    return {
      send: (message) => child.postMessage(message),
      // A process that has not started yet cannot be killed.
      kill: () => {
        if (!child.kill()) child.once('spawn', () => child.kill());
      },
    };
  };
}
