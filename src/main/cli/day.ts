/** `dockplan day`: the daily planners that have input, each fed by those before it. */
import { withDoorTimes } from '../../planners/day/door-times.ts';
import { withFeeds } from '../../planners/day/feeds.ts';
import { chosenOf, type Planned } from '../../core/planner.ts';
import { checkSite } from '../../planners/day/settings.ts';
import { remarkText } from '../../core/desk.ts';
import { refuse } from '../../core/fault.ts';
import type { Planner } from '../../core/planner.ts';
import { dailyPlanners, wholeDay } from '../../planners/index.ts';
import type { Tables } from '../../core/tables/declare.ts';
import { inEnglish } from '../../core/text/i18n.ts';
import type { TextKey } from '../../core/text/message.ts';
import { dayWorkbook, packSheets } from '../export/plan.ts';
import { writeOutput } from '../export/write-output.ts';
import { childProcesses } from '../jobs/child-process.ts';
import { completeOptions } from '../jobs/options.ts';
import { runJob } from '../jobs/run-job.ts';
import { EXIT, type Flags } from './arguments.ts';
import { loadTables, warn } from './inputs.ts';
import { checkOutputs, givenOptions, givenPrintOptions, progressPrinter } from './plan.ts';

const rowsOfWork = (planner: Planner, tables: Tables): number => tables[planner.tables[0].name]?.length ?? 0;

export async function planDay(inputs: string[], flags: Flags, root: string): Promise<number> {
  for (const flag of ['from', 'sweep'] as const) if (flags[flag] !== undefined) refuse('cli.notForDay', { flag });
  const options = completeOptions(dailyPlanners[0], givenOptions(flags));
  checkOutputs(inputs, flags);
  const printOptions = givenPrintOptions(flags);
  const { tables, day } = await loadTables(wholeDay, inputs, flags);
  checkSite(tables);
  const deadline = Date.now() + (options.timeLimit ?? Infinity) * 1000;
  const toCome = dailyPlanners.filter(
    (planner) => rowsOfWork(planner, tables) > 0 || (planner.name === 'doors' && tables.doors?.length),
  );
  for (const { methods } of toCome)
    if (!methods.includes(options.method))
      refuse('fault.unknownMethod', { name: options.method, known: methods.join(', ') });

  const plans: Record<string, Planned> = {};
  let isInterrupted = false;
  for (const [index, planner] of toCome.entries()) {
    const input = withFeeds(planner.name, tables, plans);
    if (isInterrupted || rowsOfWork(planner, input) === 0) continue;
    console.error(titleOf(planner));
    // They share the time limit, and what one leaves goes to the next.
    const share = Math.max(0.05, (deadline - Date.now()) / 1000 / (toCome.length - index));
    const job = runJob(childProcesses(root), {
      planner,
      tables: input,
      options: { ...options, timeLimit: options.timeLimit && share },
      day,
      onProgress: progressPrinter(planner),
    });
    const interrupt = (): void => {
      isInterrupted = true;
      job.stop();
    };
    process.once('SIGINT', interrupt);
    const { file, warnings } = await job.outcome.finally(() => process.off('SIGINT', interrupt));
    for (const message of warnings) warn({ message });
    if (file) plans[planner.name] = { file, input };
  }
  if (Object.keys(plans).length === 0 && !isInterrupted) refuse('day.nothing');
  if (plans.milkrun && plans.doors) plans.milkrun.file = withDoorTimes(plans.milkrun, plans.doors);

  const made = dailyPlanners.flatMap((planner) => {
    const planned = plans[planner.name];
    return planned
      ? { ...planned, planner, problem: planner.buildProblem(planned.input), plan: chosenOf(planned) }
      : [];
  });
  for (const { planner, problem, plan } of made)
    for (const remark of planner.desk.warnings(problem, plan))
      console.error(inEnglish('cli.warning', { text: remarkText(remark, inEnglish) }));
  const json = JSON.stringify(Object.fromEntries(made.map(({ planner, file }) => [planner.name, file])), null, 2);
  const summaries = made.map(({ planner, problem, plan, file }) =>
    [titleOf(planner), ...planner.summary(problem, plan, inEnglish, file)].join('\n'),
  );
  console.log(flags.json === '-' ? json : summaries.join('\n\n'));
  if (flags.json && flags.json !== '-') await writeOutput(flags.json, `${json}\n`);
  if (flags.xlsx && made.length > 0) await writeOutput(flags.xlsx, await dayWorkbook(made, tables));
  if (flags.sheets && made.length > 0) {
    const parts = made.map(({ planner, problem, plan, file, input }) => ({
      file,
      input,
      ...printOptions,
      only: flags['all-sheets'] ? planner.desk.sheets(problem, plan).map(({ id }) => id) : undefined,
    }));
    await writeOutput(flags.sheets, await packSheets(parts, tables));
  }
  const isShort = isInterrupted || made.some(({ planner, plan }) => planner.standing(plan).unplanned > 0);
  return isShort ? EXIT.incomplete : EXIT.complete;
}

const titleOf = ({ name }: Planner): string => inEnglish(`app.screen.${name}` as TextKey);
