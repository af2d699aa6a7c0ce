/** `dockplan day`: the daily planners that have input, each fed by those before it. */
import { remarkText } from '../../core/desk.ts';
import { refuse } from '../../core/fault.ts';
import { chosenOf, type Planned, type Planner } from '../../core/planner.ts';
import { inEnglish } from '../../planners/all/english.ts';
import { isFed, withFedProducts } from '../../planners/day/feeds.ts';
import { checkSite } from '../../planners/day/settings.ts';
import { type Day, hasWork, inputOn, keep, mayGetWork } from '../../planners/day/wiring.ts';
import { dailyPlanners, wholeDay } from '../../planners/index.ts';
import { dayWorkbook, packSheets } from '../export/plan.ts';
import { writeOutput } from '../export/write-output.ts';
import { childProcesses } from '../jobs/child-process.ts';
import { completeOptions } from '../jobs/options.ts';
import { runJob } from '../jobs/run-job.ts';
import { EXIT, type Flags } from './arguments.ts';
import { loadTables, warn } from './inputs.ts';
import { checkOutputs, givenOptions, givenPrintOptions, progressPrinter } from './plan.ts';

export async function planDay(inputs: string[], flags: Flags, root: string): Promise<number> {
  for (const flag of ['from', 'sweep', 'statistics'] as const)
    if (flags[flag] !== undefined) refuse('cli.notForDay', { flag });
  const options = completeOptions(dailyPlanners[0], givenOptions(flags));
  checkOutputs(inputs, flags);
  const printOptions = givenPrintOptions(flags);
  const { tables, day } = await loadTables(wholeDay, inputs, flags);
  checkSite(tables);
  const deadline = Date.now() + (options.timeLimit ?? Infinity) * 1000;
  const toCome = dailyPlanners.filter((planner) => mayGetWork(planner, tables));
  for (const { methods } of toCome)
    if (!methods.includes(options.method))
      refuse('fault.unknownMethod', { name: options.method, known: methods.join(', ') });

  const plans: Record<string, Planned> = {};
  const kept: Day = {
    // Only at the doors is every part a product.
    tablesOf: ({ name }) => (isFed(name) ? { ...tables, products: withFedProducts(tables) } : tables),
    planOf: (planner) => plans[planner] ?? null,
    put: (planned) => void (plans[planned.file.planner] = planned),
  };
  let isInterrupted = false;
  for (const [index, planner] of toCome.entries()) {
    const input = inputOn(kept, planner);
    if (isInterrupted || !hasWork(planner, input)) continue;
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
    if (file) keep(kept, { file, input });
  }
  if (Object.keys(plans).length === 0 && !isInterrupted) refuse('day.nothing');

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

const titleOf = ({ name }: Planner): string => inEnglish(`screen.${name}`);
