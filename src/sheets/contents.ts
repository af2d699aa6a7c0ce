import { doorsSheets } from './doors/sheets.ts';
import { floorSheets } from './floor/sheets.ts';
import { milkrunSheets } from './milkrun/sheets.ts';
import { networkSheets } from './network/sheets.ts';
import type { SheetContent } from './page/Sheet.tsx';
import { pickingSheets } from './picking/sheets.ts';
import type { SheetsRequest } from './request.ts';

const sheetsByPlanner: Record<string, (request: SheetsRequest) => SheetContent[]> = {
  milkrun: milkrunSheets,
  picking: pickingSheets,
  doors: doorsSheets,
  floor: floorSheets,
  network: networkSheets,
};

export const contentsOf = (request: SheetsRequest): SheetContent[] => sheetsByPlanner[request.file.planner](request);
