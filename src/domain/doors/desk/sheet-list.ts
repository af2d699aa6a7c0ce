/** A plan's printable documents: the board, a list for each door, the forklift's list and a slip for each driver. */
import { nameOf } from '../../collections.ts';
import type { SheetEntry } from '../../desk.ts';
import type { TextKey } from '../../text/message.ts';
import { checkPlan } from '../check.ts';
import type { DoorsProblem, Product } from '../model.ts';
import type { DoorsPlan } from '../plan.ts';
import { type LotView, type StayView, viewPlan } from '../view.ts';

export const BOARD_ID = 'board';
export const TRANSFERS_ID = 'transfers';
export const doorSheetId = (door: string): string => `door ${door}`;
export const slipId = (truck: string): string => `slip ${truck}`;

const minutes = (...times: (number | null)[]): unknown => times.map((time) => time && Math.round(time));
const itemFacts = (items: Iterable<[Product, number]>): unknown =>
  [...items].map(([product, pallets]) => [nameOf(product), pallets]);
const stayFacts = ({ id, truck, door, arrival, start, end, pallets, remainders }: StayView): unknown => [
  [id, truck.direction, truck.carrier, door.id, pallets],
  minutes(arrival, start, end, truck.due),
  itemFacts(truck.loads),
  itemFacts(remainders.map((left) => [left.product, left.pallets])),
];
const lotFacts = ({ from, to, ready, items }: LotView): unknown => [
  [from.id, from.door.id, to.id, to.door.id],
  minutes(ready),
  itemFacts(items),
];

export function sheetsOf(problem: DoorsProblem, plan: DoorsPlan): (SheetEntry & { content: string })[] {
  const { doors, stays, lots, surplus } = viewPlan(problem, plan);
  const violations = checkPlan(problem, plan);
  const warned = (some: StayView[]): unknown => violations.filter(({ truck }) => some.some(({ id }) => id === truck));
  const entry = (
    id: string,
    group: TextKey,
    text: string | null,
    facts: unknown,
  ): SheetEntry & { content: string } => ({
    id,
    group,
    name: text === null ? { key: group } : { key: 'verbatim', params: { text } },
    content: JSON.stringify(facts),
  });
  return [
    entry(BOARD_ID, 'doors.sheet.board', null, [
      stays.map(stayFacts),
      plan.unplanned,
      plan.closedDoors ?? [],
      violations,
    ]),
    ...doors
      .filter((each) => each.stays.length > 0)
      .map(({ door, stays: queue }) =>
        entry(doorSheetId(door.id), 'doors.sheet.doorLists', door.id, [
          queue.map((stay) => [stayFacts(stay), stay.lots.map(lotFacts)]),
          warned(queue),
        ]),
      ),
    entry(TRANSFERS_ID, 'doors.sheet.transfers', null, [
      lots.map(lotFacts),
      surplus.map(({ truck, product, pallets }) => [truck.id, nameOf(product), pallets]),
    ]),
    ...stays.map((stay) => entry(slipId(stay.id), 'doors.sheet.slips', stay.id, [stayFacts(stay), warned([stay])])),
  ];
}
