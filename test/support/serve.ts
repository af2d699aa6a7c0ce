import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { createInterface } from 'node:readline';
import { onTestFinished } from 'vitest';
import { DAY } from './core.ts';

/** The built `dockplan serve`, with `nodeOptions` for the Node that it is started on. */
export async function serve(folder, nodeOptions = []) {
  const child = spawn(process.execPath, [...nodeOptions, 'bin/dockplan.js', 'serve', '--data-dir', folder], {
    stdio: ['ignore', 'pipe', 'ignore'],
  });
  onTestFinished(() => void child.kill('SIGKILL'));
  const [line] = await once(createInterface(child.stdout), 'line');
  const { origin, port, searchParams } = new URL(/http\S+/.exec(line)[0]);
  const headers = { authorization: `Bearer ${searchParams.get('token')}` };
  async function call(method, request = {}) {
    const response = await fetch(`${origin}/api/${method}`, {
      method: 'POST',
      headers,
      body: JSON.stringify({ day: DAY, ...request }),
    });
    const reply = await response.json();
    if (!('value' in reply)) throw new RangeError(JSON.stringify(reply));
    return reply.value;
  }
  function kill() {
    child.kill('SIGKILL');
    return once(child, 'exit');
  }
  return { call, kill, port, pid: child.pid, get: (route) => fetch(origin + route, { headers }) };
}
