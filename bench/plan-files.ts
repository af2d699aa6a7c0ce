/** Plans through the built command, as a user would, and measures it from outside. */
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { sum } from '../src/core/collections.ts';
import type { PlanFile } from '../src/core/planner.ts';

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
}

export async function measure<Plan>(
  planner: string,
  input: string,
  ...flags: (string | number)[]
): Promise<Measured<Plan>> {
  const started = performance.now();
  const child = spawn(process.execPath, ['bin/dockplan.js', planner, input, '--json', '-', ...flags.map(String)]);
  const peaks = new Map<number, number>();
  const watch = setInterval(() => notePeaks(child.pid ?? 0, peaks), 200);
  let [output, errors, firstPlanSeconds] = ['', '', NaN];
  child.stdout.setEncoding('utf8').on('data', (text: string) => (output += text));
  child.stderr.setEncoding('utf8').on('data', (text: string) => {
    if (errors === '') firstPlanSeconds = (performance.now() - started) / 1000;
    errors += text;
  });
  const [status] = (await once(child, 'close')) as [number];
  clearInterval(watch);
  if (status !== 0 || errors.includes('Warning')) throw new Error(`${input} ended with status ${status}:\n${errors}`);
  const { plans, chosen, details, seconds } = JSON.parse(output) as PlanFile<Plan>;
  return {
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
