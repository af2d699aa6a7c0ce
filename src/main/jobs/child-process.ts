import { fork } from 'node:child_process';
import path from 'node:path';
import type { FromSolver } from '../../domain/job.ts';
import type { SpawnSolver } from './run-job.ts';

/** Solver processes for the hosts that run on plain Node. `root` is the package's folder. */
export function childProcesses(root: string): SpawnSolver {
  const entry = path.join(root, 'out/main/solver.js');
  return (onMessage, onExit) => {
    const child = fork(entry, { serialization: 'advanced', stdio: ['ignore', 'ignore', 'inherit', 'ipc'] });
    child.on('message', (message) => onMessage(message as FromSolver));
    child.on('error', (error) => onExit(error.message));
    child.on('close', (code, signal) => onExit(`it ended with ${signal ?? `status ${code}`}`));
    return { send: (message) => child.send(message), kill: () => child.kill('SIGKILL') };
  };
}
