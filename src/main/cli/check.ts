import { readFile } from 'node:fs/promises';
import { z } from 'zod';
import { errorText, fileError, InputError, refuse } from '../../core/fault.ts';
import { PLAN_FORMAT, type Planner, type Result } from '../../core/planner.ts';
import { inEnglish } from '../../planners/all/english.ts';
import { EXIT, type Flags } from './arguments.ts';
import { loadTables } from './inputs.ts';

export async function check(planner: Planner, inputs: string[], flags: Flags): Promise<number> {
  const { plans, day } = await readPlanFile(planner, flags.plan ?? refuse('cli.needsPlan'));
  const { tables } = await loadTables(planner, inputs, { ...flags, day: flags.day ?? day });
  const problem = planner.buildProblem(tables);
  const lines = plans.flatMap((plan, index) => {
    const prefix = plans.length > 1 ? inEnglish('cli.inPlan', { index }) : '';
    return planner
      .check(problem, plan)
      .map(({ rule, message }) => `${prefix}${rule}: ${inEnglish(message.key, message.params)}`);
  });
  console.log([...lines, inEnglish(lines.length > 0 ? 'cli.broken' : 'cli.valid', { count: lines.length })].join('\n'));
  return lines.length > 0 ? EXIT.incomplete : EXIT.complete;
}

export async function readPlanFile(planner: Planner, file: string): Promise<Result & { day?: string }> {
  const bytes = await readFile(file).catch((error: unknown) => {
    throw fileError(file, 'fault.cannotRead', error);
  });
  const schema = z
    .object({
      format: z.literal(PLAN_FORMAT),
      planner: z.literal(planner.name),
      day: z.string().optional(),
      plans: z.array(planner.planSchema).min(1),
      chosen: z.int().min(0).default(0),
    })
    .refine(({ plans, chosen }) => chosen < plans.length, { path: ['chosen'] });
  try {
    return schema.parse(JSON.parse(new TextDecoder().decode(bytes)));
  } catch (error) {
    const issue = error instanceof z.ZodError ? error.issues[0] : null;
    const cause = issue ? `${z.core.toDotPath(issue.path)}: ${issue.message}` : errorText(error);
    throw new InputError([{ file, message: { key: 'cli.badPlanFile', params: { planner: planner.name, cause } } }]);
  }
}
