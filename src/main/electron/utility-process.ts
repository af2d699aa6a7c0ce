import path from 'node:path';
import { utilityProcess } from 'electron';
import type { Entry, Spawn } from '../jobs/child-process.ts';

/** `folder` holds the built entries. */
export function utilityProcesses<To, From>(folder: string, name: Entry): Spawn<To, From> {
  return (onMessage, onExit) => {
    const child = utilityProcess.fork(path.join(folder, `${name}.js`), [], { serviceName: `Dockplan ${name}` });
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
