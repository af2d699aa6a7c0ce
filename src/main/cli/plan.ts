import path from 'node:path';
import { InputError } from '../../domain/fault.ts';
import { type SolveOptions, solveOptionsSchema } from '../../domain/job.ts';
import type { Planner, Standing } from '../../domain/planner.ts';
import { inEnglish } from '../../domain/text/i18n.ts';
import { planSheets, planWorkbook } from '../export/plan.ts';
import { writeOutput } from '../export/write-output.ts';
import { childProcesses } from '../jobs/child-process.ts';
import { completeOptions } from '../jobs/options.ts';
import { runJob } from '../jobs/run-job.ts';
import { EXIT, type Flags } from './arguments.ts';
import { loadTables, warn } from './inputs.ts';
import { numberFlag } from './numbers.ts';

const SECONDS_BETWEEN_LINES = 1;

export async function plan(planner: Planner, inputs: string[], flags: Flags, root: string): Promise<number> {
  const options = completeOptions(planner, givenOptions(flags));
  const clash = [flags.json, flags.xlsx, flags.sheets].find(
    (file) => file && inputs.some((input) => path.relative(input, file) === ''),
  );
  if (clash) throw new InputError([{ file: clash, message: { key: 'cli.wouldOverwriteInput' } }]);
  const { tables, day } = await loadTables(planner, inputs, flags);

  const job = runJob(childProcesses(root), { planner, tables, options, day, onProgress: progressPrinter() });
  process.once('SIGINT', job.stop);
  const { problem, file, warnings } = await job.outcome.finally(() => process.off('SIGINT', job.stop));
  if (!file) {
    console.error(inEnglish('fault.noPlanInTime'));
    return EXIT.incomplete;
  }
  for (const message of warnings) warn({ message });

  const chosen = file.plans[file.chosen];
  const json = JSON.stringify(file, null, 2);
  console.log(flags.json === '-' ? json : planner.summary(problem, chosen, inEnglish).join('\n'));
  if (flags.json && flags.json !== '-') await writeOutput(flags.json, `${json}\n`);
  if (flags.xlsx) await writeOutput(flags.xlsx, await planWorkbook(file, tables));
  if (flags.sheets) await writeOutput(flags.sheets, await planSheets(file, tables));
  return planner.standing(chosen).unplanned > 0 ? EXIT.incomplete : EXIT.complete;
}

function givenOptions(flags: Flags): Partial<SolveOptions> {
  const { shape } = solveOptionsSchema;
  return {
    method: flags.method,
    seed: numberFlag('seed', flags.seed, shape.seed, 'seed'),
    threads: numberFlag('threads', flags.threads, shape.threads, 'threads'),
    timeLimit: numberFlag('time-limit', flags['time-limit'], shape.timeLimit, 'timeLimit'),
    iterations: numberFlag('iterations', flags.iterations, shape.iterations, 'iterations'),
  };
}

function progressPrinter(): (standing: Standing, seconds: number) => void {
  let printed = { seconds: -Infinity, objective: NaN };
  return ({ objective, unplanned }, seconds) => {
    if (objective === printed.objective || seconds < printed.seconds + SECONDS_BETWEEN_LINES) return;
    console.error(
      inEnglish(unplanned > 0 ? 'cli.progressUnplanned' : 'cli.progress', { seconds, objective, unplanned }),
    );
    printed = { seconds, objective };
  };
}
