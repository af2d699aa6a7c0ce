import type { SheetsRequest } from '../../../core/sheets/request.ts';
import type { SheetContent } from '../../../core/sheets/Sheet.tsx';
import { REPORT_ID, routeSheetId } from '../desk/index.ts';
import type { NetworkPlan } from '../plan.ts';
import { buildProblem } from '../problem.ts';
import { viewPlan } from '../view.ts';
import { reportSheet } from './report.ts';
import { routeSheet } from './route.tsx';

/** Unless some are asked for, the report and every route's sheet. */
export function networkSheets({ file, input, only, t }: SheetsRequest): SheetContent[] {
  const problem = buildProblem(input);
  const view = viewPlan(problem, file.plans[file.chosen] as NetworkPlan);
  const isWanted = (id: string): boolean => only?.includes(id) ?? true;
  return [
    ...(isWanted(REPORT_ID) ? [reportSheet(problem, view, t)] : []),
    ...view.routes.filter(({ number }) => isWanted(routeSheetId(number))).map((route) => routeSheet(route, t)),
  ];
}
