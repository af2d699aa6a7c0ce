import path from 'node:path';
import { remarkText, type ReviseRequest } from '../../core/desk.ts';
import { InputError } from '../../core/fault.ts';
import { type SolveOptions, solveOptionsSchema } from '../../core/job.ts';
import type { Planner, Standing } from '../../core/planner.ts';
import { PAPERS, type PrintOptions } from '../../core/print.ts';
import { inEnglish } from '../../planners/all/english.ts';
import { planSheets, planWorkbook } from '../export/plan.ts';
import { writeOutput } from '../export/write-output.ts';
import { childProcesses } from '../jobs/child-process.ts';
import { completeOptions } from '../jobs/options.ts';
import { type Job, type JobRequest, runJob } from '../jobs/run-job.ts';
import { EXIT, type Flags } from './arguments.ts';
import { readPlanFile } from './check.ts';
import { loadTables, warn } from './inputs.ts';
import { numberFlag } from './numbers.ts';
import { readSweep, runSweep } from './sweep.ts';

const SECONDS_BETWEEN_LINES = 1;

export async function plan(planner: Planner, inputs: string[], flags: Flags, root: string): Promise<number> {
  const options = completeOptions(planner, givenOptions(flags));
  checkOutputs(inputs, flags);
  const printOptions = givenPrintOptions(flags);
  const earlier = flags.from === undefined ? undefined : await readPlanFile(planner, flags.from);
  const revise: ReviseRequest | undefined = earlier && { goal: 'add', from: earlier.plans[earlier.chosen] };
  const { tables, day } = await loadTables(planner, inputs, { ...flags, day: flags.day ?? earlier?.day });
  const sweep = flags.sweep === undefined ? undefined : readSweep(planner, tables, flags.sweep);

  const start = (request: JobRequest): Job => runJob(childProcesses(root), request);
  const job = start({ planner, tables, options, day, revise, onProgress: progressPrinter(planner) });
  process.once('SIGINT', job.stop);
  const { problem, file, warnings, statistics } = await job.outcome.finally(() => process.off('SIGINT', job.stop));
  if (!file) {
    console.error(inEnglish('fault.noPlanInTime'));
    return EXIT.incomplete;
  }
  for (const message of warnings) warn({ message });

  const chosen = file.plans[file.chosen];
  const cautions = planner.desk
    .warnings(problem, chosen)
    .map((remark) => inEnglish('cli.warning', { text: remarkText(remark, inEnglish) }));
  const changes = revise ? planner.desk.changes(revise.from, chosen, problem) : [];
  for (const line of [...changes.map((remark) => remarkText(remark, inEnglish)), ...cautions]) console.error(line);
  const swept = sweep && (await runSweep(sweep, { planner, options, day, revise }, start));
  const json = JSON.stringify({ ...file, sweep: swept?.entries }, null, 2);
  const summary = [...planner.summary(problem, chosen, inEnglish, file), ...(swept?.lines ?? [])];
  console.log(flags.json === '-' ? json : summary.join('\n'));
  if (flags.json && flags.json !== '-') await writeOutput(flags.json, `${json}\n`);
  if (flags.statistics) await writeOutput(flags.statistics, `${JSON.stringify(statistics, null, 2)}\n`);
  if (flags.xlsx) await writeOutput(flags.xlsx, await planWorkbook(file, tables));
  if (flags.sheets) {
    const only = flags['all-sheets'] ? planner.desk.sheets(problem, chosen).map(({ id }) => id) : undefined;
    await writeOutput(flags.sheets, await planSheets(file, tables, { ...printOptions, only }));
  }
  const breaksRule = revise !== undefined && planner.check(problem, chosen).length > 0;
  return planner.standing(chosen).unplanned > 0 || breaksRule ? EXIT.incomplete : EXIT.complete;
}

export function checkOutputs(inputs: string[], { json, xlsx, sheets, statistics }: Flags): void {
  const clash = [json, xlsx, sheets, statistics].find(
    (file) => file && inputs.some((input) => path.relative(input, file) === ''),
  );
  if (clash) throw new InputError([{ file: clash, message: { key: 'cli.wouldOverwriteInput' } }]);
}

export function givenPrintOptions({ paper: value = PAPERS[0], 'two-sided': isTwoSided }: Flags): PrintOptions {
  const paper = PAPERS.find((name) => name === value.toLowerCase());
  if (paper) return { paper, isTwoSided };
  const message = { key: 'fault.choice', params: { choices: PAPERS.join(', ') } } as const;
  throw new InputError([{ file: '--paper', value, message }]);
}

export function givenOptions(flags: Flags): Partial<SolveOptions> {
  const { shape } = solveOptionsSchema;
  return {
    method: flags.method,
    seed: numberFlag('seed', flags.seed, shape.seed, 'seed'),
    threads: numberFlag('threads', flags.threads, shape.threads, 'threads'),
    timeLimit: numberFlag('time-limit', flags['time-limit'], shape.timeLimit, 'timeLimit'),
    iterations: numberFlag('iterations', flags.iterations, shape.iterations, 'iterations'),
  };
}

export function progressPrinter({ objective: { format } }: Planner): (standing: Standing, seconds: number) => void {
  let printed = { seconds: -Infinity, objective: NaN };
  return ({ objective, unplanned }, seconds) => {
    if (objective === printed.objective || seconds < printed.seconds + SECONDS_BETWEEN_LINES) return;
    const value = inEnglish(`format.${format}`, { value: objective });
    console.error(inEnglish(unplanned > 0 ? 'cli.progressUnplanned' : 'cli.progress', { seconds, value, unplanned }));
    printed = { seconds, objective };
  };
}
