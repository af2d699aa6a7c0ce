/** The chosen plan of a plan file, as documents. The libraries load on first use, to keep start-up quick. */
import type { PlanFile } from '../../domain/planner.ts';
import { plannerNamed } from '../../domain/planners.ts';
import type { Tables } from '../../domain/tables/declare.ts';
import { localeOf } from '../../domain/text/locale.ts';
import type { Translate } from '../../domain/text/message.ts';
import type { SheetsOptions } from '../../sheets/request.ts';

/** `site` holds today's settings: an old plan is printed in the language that is set now. */
export async function sheetsText(site: Tables): Promise<Translate> {
  const { translatorFor } = await import('../../domain/text/translator.ts');
  return translatorFor(localeOf(site, 'sheets'));
}

export async function planWorkbook(file: PlanFile, input: Tables, site = input): Promise<Buffer> {
  const [{ writeWorkbook }, t] = await Promise.all([import('./workbook.ts'), sheetsText(site)]);
  const planner = plannerNamed(file.planner);
  return writeWorkbook(planner.worksheets(planner.buildProblem(input), file.plans[file.chosen], t, file), t.locale);
}

export async function planSheets(file: PlanFile, input: Tables, options: SheetsOptions, site = input): Promise<string> {
  const [{ renderSheets }, t] = await Promise.all([import('../../sheets/render.tsx'), sheetsText(site)]);
  return renderSheets({ file, input, ...options, t });
}
