/** Tells a supplier who comes when, and for what. It shows no costs and no other supplier. */
import { nameOf } from '../../../core/collections.ts';
import { type Block, type Line, lines, pad, table } from '../../../core/sheets/blocks.tsx';
import type { SheetContent } from '../../../core/sheets/Sheet.tsx';
import type { Translate } from '../../../core/text/message.ts';
import { type Notice, noticeId } from '../desk/sheet-list.ts';
import { type Order, weightOf } from '../model.ts';

export function noticeSheet({ supplier, pickups, notCollected }: Notice, t: Translate): SheetContent {
  const address = lines([
    { text: [supplier.name, supplier.id], size: 'large', isBold: true },
    { text: [supplier.address, supplier.phone] },
    { text: [pickups.length > 0 && t('milkrun.sheet.notice.intro')] },
  ]);
  const calls = pickups.flatMap(({ route, stop }) => {
    const title: Line[] = [
      {
        text: t('milkrun.sheet.notice.pickup', { from: stop.begin, to: stop.leave, number: route.number }),
        size: 'large',
        isBold: true,
      },
      { text: [nameOf(route.vehicleType), route.fleetTruck?.plate, route.driver?.name, route.driver?.phone] },
    ];
    return orderTable(
      title,
      stop.pickup.map(({ order }) => order),
      t,
    );
  });
  return {
    id: noticeId(supplier),
    title: t('milkrun.sheet.notice.title'),
    subtitle: nameOf(supplier),
    blocks: [
      pad(address, 3),
      ...calls,
      ...orderTable([{ text: t('milkrun.sheet.notice.notCollected'), size: 'large', isBold: true }], notCollected, t),
    ],
  };
}

function orderTable(title: Line[], orders: Order[], t: Translate): Block[] {
  return table(
    title,
    [
      [t('milkrun.heading.order'), 32],
      [t('milkrun.heading.part'), 50],
      [t('milkrun.heading.pallets'), 40],
      [t('milkrun.heading.kg'), 24],
      [t('milkrun.heading.destination'), 42],
    ],
    orders.map((order) => [
      [{ text: order.id, isBold: true }],
      [{ text: [order.part] }],
      [{ text: t('format.times', { number: order.pallets, name: nameOf(order.pallet) }) }],
      [{ text: t('format.whole', { value: weightOf(order) }) }],
      [{ text: nameOf(order.destination) }],
    ]),
  );
}
