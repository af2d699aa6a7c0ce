import type { SheetsRequest } from '../../../core/sheets/request.ts';
import type { SheetContent } from '../../../core/sheets/Sheet.tsx';
import { manifestId, pickListId } from '../desk/sheet-list.ts';
import type { PickingPlan } from '../plan.ts';
import { buildProblem } from '../problem.ts';
import { viewPlan } from '../view.ts';
import { manifest } from './manifest.ts';
import { pickList } from './pick-list.tsx';

/** Unless some are asked for, all: the pick lists picker by picker, then the manifests. */
export function pickingSheets({ file, input, only, t }: SheetsRequest): SheetContent[] {
  const problem = buildProblem(input);
  const { tours, trips } = viewPlan(problem, file.plans[file.chosen] as PickingPlan);
  const wanted = only && new Set(only);
  const isWanted = (id: string): boolean => wanted?.has(id) ?? true;
  return [
    ...tours.filter((tour) => isWanted(pickListId(tour))).map((tour) => pickList(problem, tour, t)),
    ...trips.filter((trip) => isWanted(manifestId(trip))).map((trip) => manifest(problem, trip, t)),
  ];
}
