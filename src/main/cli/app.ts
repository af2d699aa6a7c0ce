/** Starting the app: in Electron where that can be had, else in the browser. */
import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { existsSync } from 'node:fs';
import { createRequire } from 'node:module';
import path from 'node:path';
import { z } from 'zod';
import { refuse } from '../../core/fault.ts';
import type { TextKey } from '../../core/text/message.ts';
import { inEnglish } from '../../planners/all/english.ts';
import { childProcesses } from '../jobs/child-process.ts';
import { childEnvironment, isChild, watchParent } from '../jobs/watch-parent.ts';
import { dataFolder } from '../store/data-folder.ts';
import { EXIT, type Flags } from './arguments.ts';
import { numberFlag } from './numbers.ts';

const STOP_SIGNALS = ['SIGINT', 'SIGTERM'] as const;
/** On older ones the SQLite addon crashes the process as it loads. */
const OLDEST_NODE_FOR_STORE = 22;
const DOWNLOAD_TIMEOUT_MS = 300_000;
/** An Electron that fails this soon never showed a window. */
const START_UP_MS = 5000;

export async function openApp(flags: Flags, root: string): Promise<number> {
  const serveInstead = (why: TextKey): Promise<number> => {
    console.log(inEnglish(why));
    return serve(flags, root);
  };
  if (process.platform === 'linux' && !process.env.DISPLAY && !process.env.WAYLAND_DISPLAY)
    return serveInstead('cli.noDisplay');
  const electron = findElectron(root);
  if (!electron) return serveInstead('cli.noElectron');
  // Chromium refuses to run as root with its sandbox on.
  const asRoot = process.getuid?.() === 0 ? ['--no-sandbox'] : [];
  const started = Date.now();
  const status = await runChild(electron, [root, `--data-dir=${dataFolder(flags['data-dir'])}`, ...asRoot]);
  const hasRun = status === EXIT.complete || status === EXIT.badInput;
  return !hasRun && Date.now() - started < START_UP_MS ? serveInstead('cli.electronFailed') : status;
}

export async function serve(flags: Flags, root: string): Promise<number> {
  const port = numberFlag('port', flags.port, z.int().min(0).max(65_535), 'port') ?? 0;
  const folder = dataFolder(flags['data-dir']);
  if (Number.parseInt(process.versions.node) < OLDEST_NODE_FOR_STORE) {
    const node = bundledNode(root) ?? refuse('cli.nodeTooOld', { version: process.version });
    const args = [path.join(root, 'bin/dockplan.js'), 'serve', `--data-dir=${folder}`, `--port=${port}`];
    return runChild(node, args, childEnvironment());
  }
  if (isChild()) watchParent();
  const { startServer } = await import('../browser/server.ts');
  const pageFolder = path.join(root, 'out/renderer');
  const server = await startServer({
    dataFolder: folder,
    pageFolder,
    port,
    spawnSolver: childProcesses(root),
    spawnReader: childProcesses(root, 'reader'),
    spawnChecker: childProcesses(root, 'checker'),
  });
  console.log(inEnglish('cli.serving', { address: server.address }));
  await new Promise((resolve) => STOP_SIGNALS.forEach((signal) => process.on(signal, resolve)));
  await server.close();
  return EXIT.complete;
}

/** Loading the `electron` package downloads the runtime on first use; in a child, a failure makes no noise. */
function findElectron(root: string): string | null {
  const node = bundledNode(root) ?? process.execPath;
  const { status, stdout } = spawnSync(node, ['-p', 'require("electron")'], {
    cwd: root,
    encoding: 'utf8',
    timeout: DOWNLOAD_TIMEOUT_MS,
  });
  const executable = status === 0 ? stdout.trim().split('\n').at(-1) : undefined;
  return executable && existsSync(executable) ? executable : null;
}

/** The Node that comes with the `node` package. */
function bundledNode(root: string): string | null {
  try {
    const manifest = createRequire(path.join(root, 'package.json')).resolve('node/package.json');
    const executable = path.join(path.dirname(manifest), 'bin', process.platform === 'win32' ? 'node.exe' : 'node');
    return existsSync(executable) ? executable : null;
  } catch {
    return null;
  }
}

async function runChild(executable: string, args: string[], env = process.env): Promise<number> {
  const child = spawn(executable, args, { stdio: 'inherit', env });
  let wasStopped = false;
  for (const signal of STOP_SIGNALS) process.on(signal, () => (wasStopped = child.kill(signal)));
  const [status] = (await once(child, 'exit').catch(() => [null])) as [number | null];
  return wasStopped ? EXIT.complete : (status ?? EXIT.failure);
}
