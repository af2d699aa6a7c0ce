import type { SheetsRequest } from '../../../core/sheets/request.ts';
import type { SheetContent } from '../../../core/sheets/Sheet.tsx';
import { hasSign, MOVES_ID, signId, WALL_ID } from '../desk/sheet-list.ts';
import type { FloorPlan } from '../plan.ts';
import { buildProblem } from '../problem.ts';
import { viewLayout } from '../view.ts';
import { movesSheet } from './moves.ts';
import { signSheet } from './sign.tsx';
import { wallSheet } from './wall.tsx';

/** Unless some are asked for, all of them. */
export function floorSheets({ file, input, only, t }: SheetsRequest): SheetContent[] {
  const problem = buildProblem(input);
  const view = viewLayout(problem, file.plans[file.chosen] as FloorPlan);
  const isWanted = (id: string): boolean => only?.includes(id) ?? true;
  return [
    ...(isWanted(WALL_ID) ? [wallSheet(problem, view, t)] : []),
    ...(isWanted(MOVES_ID) && problem.today.size > 0 ? [movesSheet(problem, view, t)] : []),
    ...view.locations
      .filter((here) => hasSign(here) && isWanted(signId(here.location)))
      .map((here) => signSheet(here, t)),
  ];
}
