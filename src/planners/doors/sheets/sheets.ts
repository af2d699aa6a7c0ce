import type { SheetsRequest } from '../../../core/sheets/request.ts';
import type { SheetContent } from '../../../core/sheets/Sheet.tsx';
import { checkPlan } from '../check/index.ts';
import { slipId } from '../desk/sheet-list.ts';
import type { DoorsPlan } from '../plan.ts';
import { buildProblem } from '../problem.ts';
import { type StayView, viewPlan } from '../view.ts';
import { boardSheet } from './board.tsx';
import { doorSheet, transferSheet } from './lists.ts';
import { slipSheet } from './slips.tsx';

/** Unless some are asked for, all. */
export function doorsSheets(request: SheetsRequest): SheetContent[] {
  const { file, input, only, t } = request;
  const problem = buildProblem(input);
  const plan = file.plans[file.chosen] as DoorsPlan;
  const view = viewPlan(problem, plan);
  const violations = checkPlan(problem, plan);
  const warningsFor = (stays?: StayView[]): string[] =>
    violations
      .filter(({ truck }) => stays?.some(({ id }) => id === truck) ?? true)
      .map(({ message }) => t(message.key, message.params));
  const isWanted = (id: string): boolean => only?.includes(id) ?? true;
  const sheets = [
    boardSheet(view, warningsFor(), t),
    ...view.doors.flatMap((door) => (door.stays.length > 0 ? doorSheet(door, warningsFor(door.stays), t) : [])),
    transferSheet(view, t),
  ].filter(({ id }) => isWanted(id));
  const slips = view.stays.filter(({ id }) => isWanted(slipId(id))).sort((one, other) => one.arrival - other.arrival);
  return slips.length > 0 ? [...sheets, slipSheet(slips, (stay) => warningsFor([stay]), request)] : sheets;
}
