/** Sheets, PDFs and workbooks. */
import type { SavedPlan } from '../../domain/api.ts';
import { refuse } from '../../domain/fault.ts';
import { plannerNamed } from '../../domain/planners.ts';
import { tableNamed } from '../../domain/tables/catalog.ts';
import { planSheets, planWorkbook } from '../export/plan.ts';
import type { Context, Handlers } from './context.ts';

export function documentHandlers({ store, host }: Context): Handlers<'sheets' | 'export'> {
  const planAt = (id: number): SavedPlan => store.plans.read(id) ?? refuse('fault.planGone');
  return {
    'sheets.html': ({ planId, only }) => {
      const { file, input } = planAt(planId);
      return planSheets(file, input, only);
    },
    'export.pdf': async ({ planId, only }) => {
      if (!host.renderPdf) return null;
      const { file, input, day } = planAt(planId);
      return host.deliver(`${file.planner}-${day}.pdf`, await host.renderPdf(await planSheets(file, input, only)));
    },
    'export.plan': async ({ planId }) => {
      const { file, input, day } = planAt(planId);
      return host.deliver(`${file.planner}-${day}.xlsx`, await planWorkbook(file, input));
    },
    'export.table': async ({ table, day }) => {
      const { writeTables } = await import('../export/tables.ts');
      return host.deliver(
        `${table}.xlsx`,
        await writeTables([tableNamed(table)], store.tables.readTables([table], day)),
      );
    },
    'export.template': async ({ planner }) => {
      const { writeTemplate } = await import('../export/tables.ts');
      return host.deliver(`${planner}-template.xlsx`, await writeTemplate(plannerNamed(planner)));
    },
  };
}
