import { fork, type Serializable } from 'node:child_process';
import path from 'node:path';
import { childEnvironment } from './watch-parent.ts';

/** How a host starts a process that takes `To` and posts `From`. */
export type Spawn<To, From> = (
  onMessage: (message: From) => void,
  onExit: (cause: string) => void,
) => { send(message: To): void; kill(): void };

export type Entry = 'solver' | 'reader' | 'checker';

/** A process that outgrows it ends, which costs its run and leaves the machine usable. Electron's own limit is 4 GB. */
const HEAP_LIMIT = '--max-old-space-size=4096';

/** Processes for the hosts that run on plain Node. `root` is the package's folder. */
export function childProcesses<To, From>(root: string, name: Entry = 'solver'): Spawn<To, From> {
  const entry = path.join(root, `out/main/${name}.js`);
  return (onMessage, onExit) => {
    const child = fork(entry, {
      env: childEnvironment(),
      execArgv: [HEAP_LIMIT],
      serialization: 'advanced',
      stdio: ['ignore', 'ignore', 'inherit', 'ipc'],
    });
    child.on('message', (message) => onMessage(message as From));
    child.on('error', (error) => onExit(error.message));
    child.on('close', (code, signal) => onExit(`it ended with ${signal ?? `status ${code}`}`));
    return { send: (message) => child.send(message as Serializable), kill: () => child.kill('SIGKILL') };
  };
}
