/** The chosen plan of a plan file, as documents. The libraries load on first use, to keep start-up quick. */
import type { PlanFile, Planned, Worksheet } from '../../core/planner.ts';
import type { SheetsOptions } from '../../core/sheets/request.ts';
import type { Tables } from '../../core/tables/declare.ts';
import { localeOf } from '../../core/tables/display-settings.ts';
import type { Translate } from '../../core/text/message.ts';
import { today } from '../../core/time.ts';
import { dateText, type Version, versionText } from '../../core/version.ts';
import { plannerNamed } from '../../planners/index.ts';

/** `site` holds today's settings: an old plan is printed in the language that is set now. */
async function sheetsText(site: Tables): Promise<Translate> {
  const { translatorFor } = await import('../../planners/all/translator.ts');
  return translatorFor(localeOf(site, 'sheets'));
}

/** A plan from files was made just now. */
const dated = <Part extends Version>(part: Part): Part => ({ madeOn: today(), ...part });

/** Excel cuts seconds off where screens and sheets round them, so times are rounded here. */
function worksheetsOf({ file, input }: Planned, t: Translate): Worksheet[] {
  const planner = plannerNamed(file.planner);
  return planner.worksheets(planner.buildProblem(input), file.plans[file.chosen], t, file).map((sheet) => ({
    ...sheet,
    rows: sheet.rows.map((row) =>
      row.map((cell, at) =>
        sheet.columns[at].format === 'time' && typeof cell === 'number' ? Math.round(cell) : cell,
      ),
    ),
  }));
}

function versionWorksheet(plans: readonly (Planned & Version)[], t: Translate): Worksheet {
  return {
    name: t('sheet.about.version'),
    columns: (['planner', 'date', 'version', 'warning'] as const).map((name) => ({ header: t(`sheet.about.${name}`) })),
    rows: plans
      .map(dated)
      .map((plan) => [
        t(`screen.${plan.file.planner}`),
        dateText(plan, t),
        versionText(plan, t) || null,
        plan.isOutOfDate ? t('sheet.outOfDate') : null,
      ]),
  };
}

export async function planWorkbook(
  file: PlanFile,
  input: Tables,
  site = input,
  version: Version = {},
): Promise<Buffer> {
  const [{ writeWorkbook }, t] = await Promise.all([import('./workbook.ts'), sheetsText(site)]);
  const plan = { ...version, file, input };
  return writeWorkbook([...worksheetsOf(plan, t), versionWorksheet([plan], t)], t.locale);
}

const LONGEST_SHEET_NAME = 31;

/** Each sheet's name begins with its planner's. */
export async function dayWorkbook(plans: readonly Planned[], site: Tables): Promise<Buffer> {
  const [{ writeWorkbook }, t] = await Promise.all([import('./workbook.ts'), sheetsText(site)]);
  const worksheets = plans.flatMap((planned) =>
    worksheetsOf(planned, t).map((sheet) => ({
      ...sheet,
      name: `${planned.file.planner} ${sheet.name}`.slice(0, LONGEST_SHEET_NAME),
    })),
  );
  return writeWorkbook([...worksheets, versionWorksheet(plans, t)], t.locale);
}

export function planSheets(file: PlanFile, input: Tables, options: SheetsOptions): Promise<string> {
  return packSheets([{ file, input, ...options }], input);
}

/** The sheets of several plans as one document. */
export async function packSheets(parts: readonly (Planned & SheetsOptions)[], site: Tables): Promise<string> {
  const [{ renderSheets }, t] = await Promise.all([import('./render-sheets.tsx'), sheetsText(site)]);
  return renderSheets(...parts.map((part) => ({ ...dated(part), t })));
}
