/** The recommended plan of a plan file, as documents. The libraries load on first use, to keep start-up quick. */
import type { PlanFile } from '../../domain/planner.ts';
import { plannerNamed } from '../../domain/planners.ts';
import type { Tables } from '../../domain/tables/declare.ts';
import { inEnglish } from '../../domain/text/i18n.ts';
import type { SheetsOptions } from '../../sheets/request.ts';

export async function planWorkbook(file: PlanFile, input: Tables): Promise<Buffer> {
  const { writeWorkbook } = await import('./workbook.ts');
  const planner = plannerNamed(file.planner);
  return writeWorkbook(planner.worksheets(planner.buildProblem(input), file.plans[file.chosen], inEnglish, file));
}

export async function planSheets(file: PlanFile, input: Tables, options: SheetsOptions): Promise<string> {
  const { renderSheets } = await import('../../sheets/render.tsx');
  return renderSheets({ file, input, ...options, t: inEnglish });
}
