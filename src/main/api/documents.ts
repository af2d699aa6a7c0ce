/** Sheets, PDFs and workbooks. */
import type { RequestOf } from '../../domain/api.ts';
import type { Planned } from '../../domain/day/feeds.ts';
import { NO_DAY, type PlanFile } from '../../domain/planner.ts';
import { plannerNamed, wholeDay } from '../../domain/planners.ts';
import { tableNamed } from '../../domain/tables/catalog.ts';
import type { SheetsOptions } from '../../sheets/request.ts';
import { packSheets, planWorkbook } from '../export/plan.ts';
import type { Context, Handlers } from './context.ts';
import { currentRelease, opened, planAt, settingsOf } from './drafts.ts';
import { storedRows } from './tables.ts';

const fileName = ({ planner, day }: PlanFile, extension: string): string =>
  `${day ? `${planner}-${day}` : planner}.${extension}`;

export function documentHandlers(context: Context): Handlers<'sheets' | 'export'> {
  const { store, host } = context;
  const partOf = (planId: number, revision?: number): Planned & SheetsOptions => {
    const saved = planAt(store, planId);
    const { file, input, day } = saved;
    if (day === NO_DAY) return { file, input };
    const named = store.releases
      .of(file.planner, day)
      .find((release) => release.planId === planId && release.revision === revision);
    return { file, input, release: named ?? currentRelease(store, saved) };
  };
  const sheetsOf = ({ planId, revision, others = [], ...options }: RequestOf<'sheets.html'>): Promise<string> => {
    const parts = [partOf(planId, revision), ...others.map((id) => partOf(id))];
    return packSheets(
      parts.map((part) => ({ ...part, ...options })),
      settingsOf(store),
    );
  };
  return {
    'sheets.list': ({ planId }) => {
      const { planner, problem, plan } = opened(planAt(store, planId));
      return planner.desk.sheets(problem, plan).map(({ id, group, name }) => ({ id, group, name }));
    },
    'sheets.html': sheetsOf,
    'export.pdf': async (request) => {
      if (!host.renderPdf) return null;
      const { file } = planAt(store, request.planId);
      return host.deliver(
        fileName(request.others ? { ...file, planner: wholeDay.name } : file, 'pdf'),
        await host.renderPdf(await sheetsOf(request)),
      );
    },
    'export.plan': async ({ planId }) => {
      const { file, input } = planAt(store, planId);
      return host.deliver(fileName(file, 'xlsx'), await planWorkbook(file, input, settingsOf(store)));
    },
    'export.table': async ({ table, day, scenario }) => {
      const { writeTables } = await import('../export/tables.ts');
      return host.deliver(
        `${table}.xlsx`,
        await writeTables([tableNamed(table)], {
          [table]: storedRows(context, table, day, scenario).map((row) => row.cells),
        }),
      );
    },
    'export.template': async ({ planner }) => {
      const { writeTemplate } = await import('../export/tables.ts');
      return host.deliver(`${planner}-template.xlsx`, await writeTemplate(plannerNamed(planner)));
    },
  };
}
