/** Plans through the built command, as a user would, and measures it from outside. */
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { sum } from '../src/core/collections.ts';
import type { RunStatistics } from '../src/core/job.ts';
import type { PlanFile } from '../src/core/planner.ts';

const PROGRESS = /^[\d.]+ s: /m;

export interface Measured<Plan> {
  /** The recommended one. */
  plan: Plan;
  plans: Plan[];
  details: unknown;
  /** As the plan file gives it: from when the input was read. */
  seconds: number;
  /** From the command's start. */
  firstPlanSeconds: number;
  /** The peaks of the command and its solver processes, added up. Linux only; elsewhere 0. */
  megabytes: number;
  statistics: RunStatistics[];
}

/** With `DOCKPLAN_STATISTICS` set, each run's stages are printed as it ends. */
function printStatistics(input: string, statistics: RunStatistics[]): void {
  statistics.forEach(({ stages, reports }, worker) => {
    const spent = Object.entries(stages).map(([name, { seconds, iterations }]) => {
      const rate = iterations > 0 ? ` at ${Math.round(iterations / seconds).toLocaleString('en')}/s` : '';
      return `${name} ${seconds.toFixed(2)} s${rate}`;
    });
    const last = reports.at(-1);
    const ending = last ? `; last plan after ${last.seconds.toFixed(2)} s, in ${last.stage}` : '';
    console.error(`${path.basename(input)}, process ${worker}: ${spent.join(', ')}${ending}`);
  });
}

export async function measure<Plan>(
  planner: string,
  input: string,
  ...flags: (string | number)[]
): Promise<Measured<Plan>> {
  const file = path.join(tmpdir(), `dockplan-statistics-${process.pid}.json`);
  const started = performance.now();
  const child = spawn(process.execPath, [
    'bin/dockplan.js',
    planner,
    input,
    '--json',
    '-',
    '--statistics',
    file,
    ...flags.map(String),
  ]);
  const peaks = new Map<number, number>();
  const watch = setInterval(() => notePeaks(child.pid ?? 0, peaks), 200);
  let [output, errors, firstPlanSeconds] = ['', '', NaN];
  child.stdout.setEncoding('utf8').on('data', (text: string) => (output += text));
  child.stderr.setEncoding('utf8').on('data', (text: string) => {
    errors += text;
    if (Number.isNaN(firstPlanSeconds) && PROGRESS.test(errors))
      firstPlanSeconds = (performance.now() - started) / 1000;
  });
  const [status] = (await once(child, 'close')) as [number];
  clearInterval(watch);
  // Public instances count load in units of their own, so warnings about the input are expected.
  const hasRunWarning = errors.split('\n').some((line) => line.startsWith('Warning') && !line.includes(input));
  if (status !== 0 || hasRunWarning) throw new Error(`${input} ended with status ${status}:\n${errors}`);
  const { plans, chosen, details, seconds } = JSON.parse(output) as PlanFile<Plan>;
  const statistics = (JSON.parse(readFileSync(file, 'utf8')) as (RunStatistics | null)[]).filter(
    (each) => each !== null,
  );
  rmSync(file);
  if (process.env.DOCKPLAN_STATISTICS) printStatistics(input, statistics);
  return {
    statistics,
    plan: plans[chosen],
    plans,
    details,
    seconds,
    firstPlanSeconds,
    megabytes: sum(peaks.values(), (kilobytes) => kilobytes / 1024),
  };
}

function notePeaks(pid: number, peaks: Map<number, number>): void {
  try {
    const kilobytes = /VmHWM:\s*(\d+)/.exec(readFileSync(`/proc/${pid}/status`, 'utf8'))?.[1];
    if (kilobytes) peaks.set(pid, Number(kilobytes));
    for (const child of readFileSync(`/proc/${pid}/task/${pid}/children`, 'utf8').match(/\d+/g) ?? [])
      notePeaks(Number(child), peaks);
  } catch {
    // The process has ended, or this is not Linux.
  }
}
