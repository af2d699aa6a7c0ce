/** Sheets, PDFs and workbooks. */
import type { RequestOf } from '../../contract/api.ts';
import { NO_DAY, type Planned } from '../../core/planner.ts';
import { dayOf, today } from '../../core/time.ts';
import { documentName, type Version } from '../../core/version.ts';
import { tableNamed } from '../../planners/all/tables.ts';
import { plannerNamed } from '../../planners/index.ts';
import { packSheets, planWorkbook } from '../export/plan.ts';
import type { Context, Handlers } from './context.ts';
import { openPlan, planAt, settingsOf, staleness } from './drafts.ts';
import { currentRelease } from './releases.ts';
import { storedRows } from './tables.ts';

export function documentHandlers(context: Context): Handlers<'sheets' | 'export'> {
  const { store, host } = context;
  function partOf(planId: number, revision?: number): Planned & Version {
    const saved = planAt(store, planId);
    const { file, input, day, createdAt } = saved;
    const own = store.releases.of(file.planner, day).filter((release) => release.planId === planId);
    const named = own.find((release) => release.revision === revision);
    // A release of a day that is over is a record, which later changes to the site do not outdate.
    const isOutOfDate = !(named && day < today()) && staleness(store, saved).isOutOfDate;
    if (day === NO_DAY) return { file, input, planId, isOutOfDate, madeOn: dayOf(new Date(createdAt)) };
    const isDraft = store.releases.isDraft(planId);
    const release = named ?? currentRelease(store, saved) ?? (isDraft ? null : own.at(0)) ?? null;
    return { file, input, planId, isOutOfDate, release };
  }
  const partsOf = ({ planId, revision, others = [], ...options }: RequestOf<'sheets.html'>): (Planned & Version)[] =>
    [partOf(planId, revision), ...others.map((id) => partOf(id))].map((part) => ({ ...part, ...options }));
  return {
    'sheets.list': ({ planId }) => {
      const { planner, problem, plan } = openPlan(planAt(store, planId));
      return planner.desk.sheets(problem, plan).map(({ id, group, name }) => ({ id, group, name }));
    },
    'sheets.html': (request) => packSheets(partsOf(request), settingsOf(store)),
    'export.pdf': async (request) => {
      if (!host.renderPdf) return null;
      const parts = partsOf(request);
      return host.deliver(
        `${documentName(parts)}.pdf`,
        await host.renderPdf(await packSheets(parts, settingsOf(store))),
      );
    },
    'export.plan': async ({ planId, revision }) => {
      const part = partOf(planId, revision);
      return host.deliver(
        `${documentName([part])}.xlsx`,
        await planWorkbook(part.file, part.input, settingsOf(store), part),
      );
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
