/** `--sweep`: the same input planned once for each value. */
import { measureText } from '../../core/desk.ts';
import { describeError, InputError } from '../../core/fault.ts';
import type { Planner } from '../../core/planner.ts';
import type { Tables } from '../../core/tables/declare.ts';
import { inEnglish } from '../../planners/all/english.ts';
import { whyIdle } from '../../planners/all/what-if/idle-changes.ts';
import { targetOf, valuesFor, type Variant, variantsOf } from '../../planners/all/what-if/sweep.ts';
import type { Job, JobRequest } from '../jobs/run-job.ts';
import { warn } from './inputs.ts';

export interface SweepEntry {
  value: number | string;
  /** Null where `plans` is empty, and `error` says why. */
  chosen: number | null;
  plans: unknown[];
  /** How much of the work the chosen plan leaves out. */
  unplanned?: number;
  error?: string;
  /** In a sweep of methods, the best plan's objective over time. */
  trail?: { seconds: number; objective: number; unplanned: number }[];
}

export interface Sweep {
  name: string;
  variants: Variant[];
}

export function readSweep(planner: Planner, tables: Tables, flag: string): Sweep {
  const [, name, list] = /^([^=]+)=(.+)$/s.exec(flag) ?? [];
  if (name === undefined)
    throw new InputError([{ file: '--sweep', value: flag, message: { key: 'whatif.fault.flag' } }]);
  const target = targetOf(planner, name);
  const message = whyIdle(planner, target);
  if (message) warn({ message });
  return { name, variants: variantsOf(planner, tables, name, valuesFor(target, list)) };
}

/** Ctrl-C keeps the values that are done, and the best plan of the one under way. `lines` is a table of figures. */
export async function runSweep(
  { name, variants }: Sweep,
  request: Omit<JobRequest, 'tables'>,
  start: (request: JobRequest) => Job,
): Promise<{ entries: SweepEntry[]; lines: string[] }> {
  const { planner } = request;
  const { measures } = planner.desk;
  const entries: SweepEntry[] = [];
  const rows = [[name, ...measures.map(({ label }) => inEnglish(label))]];
  const notes: string[] = [];
  let job: Job | undefined;
  let isInterrupted = false;
  const interrupt = (): void => {
    isInterrupted = true;
    job?.stop();
  };
  process.once('SIGINT', interrupt);
  for (const { value: written, tables, method } of variants) {
    if (isInterrupted) break;
    console.error(inEnglish('whatif.planning', { name: `${name}=${written}` }));
    const value = /^-?\d*\.?\d+$/.test(written) ? Number(written) : written;
    const trail: SweepEntry['trail'] = [];
    try {
      job = start({
        ...request,
        tables,
        options: { ...request.options, ...(method && { method }) },
        onProgress: ({ objective, unplanned }, seconds) => trail.push({ seconds, objective, unplanned }),
      });
      const { problem, file } = await job.outcome;
      if (!file) break;
      const { unplanned } = planner.standing(file.plans[file.chosen]);
      entries.push({ value, chosen: file.chosen, plans: file.plans, unplanned, ...(method && { trail }) });
      const figures = planner.desk.figures(problem, file.plans[file.chosen]);
      if (unplanned > 0)
        notes.push(`* ${name}=${written}: ${inEnglish('whatif.incompleteNote', { count: unplanned })}`);
      rows.push([
        unplanned > 0 ? `* ${written}` : written,
        ...measures.map((measure) => measureText(measure, figures[measure.name], inEnglish)),
      ]);
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      entries.push({ value, chosen: null, plans: [], error: describeError(error, inEnglish) });
      notes.push(`${name}=${written}: ${describeError(error, inEnglish)}`);
    }
  }
  process.off('SIGINT', interrupt);
  const widths = rows[0].map((_, column) => Math.max(...rows.map((row) => row[column].length)));
  const lines = rows.map((row) => row.map((cell, column) => cell.padStart(widths[column])).join('  '));
  return { entries, lines: ['', ...lines, ...notes] };
}
