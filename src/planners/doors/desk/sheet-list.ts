/** A plan's printable documents: the board, a list for each door, the forklift's list and a slip for each driver. */
import type { SheetEntry } from '../../../core/desk.ts';
import type { TextKey } from '../../../core/text/message.ts';
import type { DoorsProblem } from '../model.ts';
import type { DoorsPlan } from '../plan.ts';
import { viewPlan } from '../view.ts';

export const BOARD_ID = 'board';
export const TRANSFERS_ID = 'transfers';
export const doorSheetId = (door: string): string => `door ${door}`;
export const slipId = (truck: string): string => `slip ${truck}`;

export function sheetsOf(problem: DoorsProblem, plan: DoorsPlan): SheetEntry[] {
  const { doors, stays } = viewPlan(problem, plan);
  const entry = (id: string, group: TextKey, text?: string): SheetEntry => ({
    id,
    group,
    name: text === undefined ? { key: group } : { key: 'verbatim', params: { text } },
  });
  return [
    entry(BOARD_ID, 'doors.sheet.board'),
    ...doors
      .filter((each) => each.stays.length > 0)
      .map(({ door }) => entry(doorSheetId(door.id), 'doors.sheet.doorLists', door.id)),
    entry(TRANSFERS_ID, 'doors.sheet.transfers'),
    ...stays.map(({ id }) => entry(slipId(id), 'doors.sheet.slips', id)),
  ];
}
