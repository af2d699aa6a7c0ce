import type { SheetsRequest } from '../../core/sheets/request.ts';
import type { SheetContent } from '../../core/sheets/Sheet.tsx';
import { doorsSheets } from '../doors/sheets/sheets.ts';
import { floorSheets } from '../floor/sheets/sheets.ts';
import { milkrunSheets } from '../milkrun/sheets/sheets.ts';
import { networkSheets } from '../network/sheets/sheets.ts';
import { pickingSheets } from '../picking/sheets/sheets.ts';

const sheetsByPlanner: Record<string, (request: SheetsRequest) => SheetContent[]> = {
  milkrun: milkrunSheets,
  picking: pickingSheets,
  doors: doorsSheets,
  floor: floorSheets,
  network: networkSheets,
};

export const contentsOf = (request: SheetsRequest): SheetContent[] => sheetsByPlanner[request.file.planner](request);
