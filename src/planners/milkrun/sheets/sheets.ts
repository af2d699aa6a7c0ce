import type { SheetsRequest } from '../../../core/sheets/request.ts';
import type { SheetContent } from '../../../core/sheets/Sheet.tsx';
import { noticesOf } from '../desk/sheet-list.ts';
import { warningsFor, warningsOf } from '../desk/warnings.ts';
import type { MilkrunPlan } from '../plan.ts';
import { buildProblem } from '../problem.ts';
import { viewPlan } from '../view.ts';
import { noticeSheet } from './notice.ts';
import { summarySheet } from './summary.tsx';
import { truckSheet } from './truck.tsx';

/** Unless some are asked for, the drivers' sheets. */
export function milkrunSheets({ file, input, only, t }: SheetsRequest): SheetContent[] {
  const problem = buildProblem(input);
  const view = viewPlan(problem, file.plans[file.chosen] as MilkrunPlan);
  const warnings = warningsOf(problem, view);
  const trucks = view.trucks.map((truck) => truckSheet(truck, warningsFor(truck, warnings), t));
  if (!only) return trucks;
  const all = [...trucks, summarySheet(view, warnings, t), ...noticesOf(view).map((notice) => noticeSheet(notice, t))];
  return all.filter(({ id }) => only.includes(id));
}
