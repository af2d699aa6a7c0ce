import { describeError, InputError, refuse } from '../../core/fault.ts';
import { inEnglish } from '../../planners/all/english.ts';
import { allPlanners, plannerNamed, wholeDay } from '../../planners/index.ts';
import { writeOutput } from '../export/write-output.ts';
import { openApp, serve } from './app.ts';
import { EXIT, type Flags } from './arguments.ts';
import { check } from './check.ts';
import { planDay } from './day.ts';
import { plan } from './plan.ts';

/** Returns the exit status. `root` is the package's folder. */
export async function runCommand([command, ...rest]: string[], flags: Flags, root: string): Promise<number> {
  try {
    if (command === undefined) return await openApp(flags, root);
    if (command === 'serve')
      return rest.length > 0 ? refuse('cli.extraArgument', { argument: rest[0] }) : await serve(flags, root);
    if (command === 'check') return await check(plannerNamed(rest[0] ?? ''), rest.slice(1), flags);
    if (command === 'template') return await template(rest);
    if (command === wholeDay.name) return await planDay(rest, flags, root);
    const planner = allPlanners.find(({ name }) => name === command) ?? refuse('cli.unknownCommand', { name: command });
    return await plan(planner, rest, flags, root);
  } catch (error) {
    console.error(describeError(error, inEnglish));
    return error instanceof InputError ? EXIT.badInput : EXIT.failure;
  }
}

async function template(args: string[]): Promise<number> {
  if (args.length !== 2) refuse('cli.templateUsage');
  const [planner, file] = args;
  const { writeTemplate } = await import('../export/tables.ts');
  await writeOutput(file, await writeTemplate(planner === wholeDay.name ? wholeDay : plannerNamed(planner)));
  console.log(inEnglish('cli.written', { file }));
  return EXIT.complete;
}
