/** One trip, for whoever loads the shuttle and whoever receives it. */
import { nameOf, sum } from '../../../core/collections.ts';
import { orderLetter } from '../../../core/palette.ts';
import { blanks, type Block, lines, pad, table, tickBox } from '../../../core/sheets/blocks.tsx';
import type { SheetContent } from '../../../core/sheets/Sheet.tsx';
import type { Translate } from '../../../core/text/message.ts';
import { manifestId } from '../desk/sheet-list.ts';
import { linesByWarehouse, type PickingProblem, unitsOf } from '../model.ts';
import type { BatchView, TripView } from '../view.ts';

export function manifest({ settings }: PickingProblem, trip: TripView, t: Translate): SheetContent {
  const { shuttle, turn, batches } = trip;
  const [start, leaves, delivers, back] = [trip.start, trip.leaves, trip.delivers, trip.back].map(
    (time) => settings.wave_start + time,
  );
  const load = [
    t('picking.batches', { count: batches.length }),
    t('picking.orders', { count: sum(batches, ({ orders }) => orders.length) }),
    t('picking.units', { count: sum(batches, ({ units }) => units) }),
  ];
  return {
    id: manifestId(trip),
    title: t('picking.sheet.manifest'),
    subtitle: t('picking.tripNamed', { shuttle: shuttle.id, turn }),
    blocks: [
      pad(
        lines([
          { text: t('picking.sheet.loads', { start, leaves }), size: 'large', isBold: true },
          { text: t('picking.sheet.delivers', { delivers, back }) },
          { text: load },
        ]),
        2,
      ),
      ...batches.flatMap((batch) => orderTable(batch, t)),
      blanks([t('picking.sheet.loadedBy'), t('sheet.driverSignature'), t('picking.sheet.receivedBy')]),
    ],
  };
}

function orderTable({ id, orders, marks }: BatchView, t: Translate): Block[] {
  return table(
    [
      {
        text: [t('picking.batchNamed', { batch: id }), marks.rush && t('picking.screen.rush')],
        size: 'large',
        isBold: true,
      },
    ],
    [
      [t('picking.heading.tote'), 15],
      [t('picking.heading.order'), 35],
      [t('picking.sheet.from'), 88],
      [t('picking.heading.lines'), 16],
      [t('picking.heading.units'), 16],
      [t('picking.sheet.loaded'), 18],
    ],
    orders.map((order, tote) => [
      [{ text: orderLetter(tote), isBold: true }],
      [{ text: order.id, isBold: true }],
      [{ text: [...linesByWarehouse([order]).keys()].map(nameOf).sort(), size: 'small' }],
      [{ text: t('format.whole', { value: order.lines.length }) }],
      [{ text: t('format.decimal', { value: unitsOf(order.lines) }) }],
      tickBox,
    ]),
  );
}
