import { spawnSync } from 'node:child_process';

/** Runs the built command. */
export function dockplan(...args) {
  const { status, stdout, stderr } = spawnSync(process.execPath, ['bin/dockplan.js', ...args], {
    encoding: 'utf8',
    maxBuffer: 2 ** 28,
  });
  return { status, stdout, stderr };
}

export function planFile(...args) {
  const { stdout, ...rest } = dockplan('milkrun', ...args, '--json', '-');
  return { ...rest, file: JSON.parse(stdout) };
}
