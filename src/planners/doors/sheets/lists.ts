/** What the crews work from: each door's trucks, and the forklift's trips. */
import {
  type Block,
  type Cell,
  type Line,
  lines,
  pad,
  table,
  tickBox,
  warningBox,
} from '../../../core/sheets/blocks.tsx';
import type { SheetContent } from '../../../core/sheets/Sheet.tsx';
import type { Translate } from '../../../core/text/message.ts';
import { doorSheetId, TRANSFERS_ID } from '../desk/sheet-list.ts';
import { dueText, itemsText, remainderText } from '../report.ts';
import type { DoorView, PlanView, StayView } from '../view.ts';

export function doorSheet({ door, stays }: DoorView, warnings: string[], t: Translate): SheetContent {
  return {
    id: doorSheetId(door.id),
    title: t('doors.sheet.door', { door: door.id }),
    subtitle: `${t('doors.trucks', { count: stays.length })}, ${t('format.span', { from: stays[0].start, to: stays[stays.length - 1].end })}`,
    hasWarnings: warnings.length > 0,
    blocks: [...warningBox(t('sheet.warnings'), warnings), ...stays.flatMap((stay) => stayBlocks(stay, t))],
  };
}

/** A row for each lot, so that a truck with many can run over a page. */
function stayBlocks(stay: StayView, t: Translate): Block[] {
  const { id, truck, start, end, pallets, lots } = stay;
  const isIn = truck.direction === 'in';
  const title: Line[] = [
    {
      text: [t('format.span', { from: start, to: end }), id, t(`doors.work.${truck.direction}`, { count: pallets })],
      size: 'large',
      isBold: true,
    },
    { text: [truck.carrier, t('doors.arrives', { time: stay.arrival }), dueText(stay, t)], size: 'small' },
    { text: remainderText(stay, t), size: 'small', isBold: true },
  ];
  const rows = lots.map(({ from, to, items, ready }): Cell[] => [
    [{ text: (isIn ? to : from).id }],
    [{ text: (isIn ? to : from).door.id }],
    [{ text: itemsText(items, t) }],
    [{ text: t('format.clock', { value: isIn ? to.start : ready }) }],
    tickBox,
  ]);
  const columns: [string, number][] = [
    [t(isIn ? 'doors.heading.toTruck' : 'doors.heading.fromTruck'), 36],
    [t('doors.heading.door'), 22],
    [t('doors.heading.pallets'), 92],
    [t(isIn ? 'doors.sheet.loadsAt' : 'doors.heading.ready'), 26],
    [t('doors.sheet.done'), 12],
  ];
  return rows.length > 0 ? table(title, columns, rows) : [pad(lines(title), 2, 'ruled')];
}

export function transferSheet({ lots, stays }: PlanView, t: Translate): SheetContent {
  const place = ({ door, id }: StayView): Line[] => [{ text: [door.id, id], isBold: true }];
  const trips = table(
    [],
    [
      [t('doors.sheet.pickUp'), 19],
      [t('doors.sheet.from'), 38],
      [t('doors.sheet.to'), 38],
      [t('doors.heading.pallets'), 61],
      [t('doors.sheet.neededAt'), 20],
      [t('doors.sheet.done'), 12],
    ],
    lots
      .toSorted((one, other) => one.from.end - other.from.end || one.to.start - other.to.start)
      .map(({ from, to, items, ready }) => [
        [{ text: t('format.clock', { value: from.end }) }],
        place(from),
        place(to),
        [{ text: itemsText(items, t) }],
        [{ text: t('format.clock', { value: Math.max(ready, to.start) }) }],
        tickBox,
      ]),
  );
  const surplus = table(
    [{ text: t('doors.sheet.surplus'), size: 'large', isBold: true }],
    [
      [t('doors.sheet.pickUp'), 19],
      [t('doors.sheet.from'), 38],
      [t('doors.heading.pallets'), 131],
    ],
    stays
      .filter(({ truck, remainders }) => truck.direction === 'in' && remainders.length > 0)
      .map((stay) => [
        [{ text: t('format.clock', { value: stay.end }) }],
        place(stay),
        [
          {
            text: itemsText(
              stay.remainders.map(({ product, pallets }) => [product, pallets]),
              t,
            ),
          },
        ],
      ]),
  );
  const none = lots.length === 0 ? [pad(lines([{ text: t('doors.sheet.noTransfers') }]), 2)] : [];
  return { id: TRANSFERS_ID, title: t('doors.sheet.transfers'), blocks: [...none, ...trips, ...surplus] };
}
