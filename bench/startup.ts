/** How soon the command answers and the app shows its first screen. The app needs Electron and a display. */
import { execFileSync } from 'node:child_process';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { startInElectron } from '../test/e2e/hosts.ts';

const RUNS = 5;

async function medianSeconds(timed: () => Promise<number>): Promise<string> {
  const times: number[] = [];
  for (let run = 0; run < RUNS; run++) times.push(await timed());
  return (times.sort((one, other) => one - other)[RUNS >> 1] / 1000).toFixed(2);
}

function help(): Promise<number> {
  const started = performance.now();
  execFileSync(process.execPath, ['bin/dockplan.js', '--help']);
  return Promise.resolve(performance.now() - started);
}

async function firstScreen(): Promise<number> {
  const site = mkdtempSync(path.join(tmpdir(), 'dockplan-bench-'));
  const started = performance.now();
  const app = await startInElectron(site);
  await app.page.getByText('Welcome to Dockplan').waitFor();
  const elapsed = performance.now() - started;
  await app.close();
  rmSync(site, { recursive: true });
  return elapsed;
}

export async function run(): Promise<void> {
  console.log(`| Work | Target | Median of ${RUNS} |\n| --- | --- | --- |`);
  console.log(`| \`dockplan --help\` | 0.3 s | ${await medianSeconds(help)} s |`);
  console.log(`| From launch to the first screen, on a new site | 2 s | ${await medianSeconds(firstScreen)} s |`);
}
