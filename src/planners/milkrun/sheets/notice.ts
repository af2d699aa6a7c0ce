/** Tells a supplier, or a plant that sends empties, who comes when, and for what. It shows no costs and nobody else's orders. */
import { nameOf } from '../../../core/collections.ts';
import { type Block, type Line, lines, pad, table } from '../../../core/sheets/blocks.tsx';
import type { SheetContent } from '../../../core/sheets/Sheet.tsx';
import type { Translate } from '../../../core/text/message.ts';
import { type Notice, noticeId } from '../desk/sheet-list.ts';
import { type Order, weightOf } from '../model.ts';
import { carrierText, tripName } from './phrases.ts';

export function noticeSheet({ supplier, calls, byCourier, notCollected }: Notice, t: Translate): SheetContent {
  const collected = calls.flatMap((call) => call.collected);
  const sendsGoods = [...collected, ...byCourier, ...notCollected].some((order) => !order.empties);
  const address = lines([
    { text: [supplier.name, supplier.id], size: 'large', isBold: true },
    { text: [supplier.address, supplier.phone] },
    { text: [collected.length > 0 && t(`milkrun.sheet.notice.${sendsGoods ? 'intro' : 'emptiesIntro'}`)] },
    { text: [calls.some((call) => call.returned.length > 0) && t('milkrun.sheet.notice.returnsIntro')] },
  ]);
  const heading = (text: string): Line => ({ text, size: 'large', isBold: true });
  const visits = calls.flatMap(({ route, stop, ...call }) => {
    const { truck, vehicleType, fleetTruck, driver } = route;
    const title = [
      heading(t('milkrun.sheet.notice.call', { from: stop.begin, to: stop.leave, truck: tripName(route, t) })),
      { text: [nameOf(vehicleType), carrierText(truck, t), fleetTruck?.plate, driver?.name, driver?.phone] },
    ];
    return orderTable(title, [...call.returned, ...call.collected], call.returned, t);
  });
  return {
    id: noticeId(supplier),
    title: t(`milkrun.sheet.notice.${sendsGoods ? 'title' : 'emptiesTitle'}`),
    subtitle: nameOf(supplier),
    blocks: [
      pad(address, 3),
      ...visits,
      ...orderTable([heading(t('milkrun.sheet.notice.byCourier'))], byCourier, [], t),
      ...orderTable([heading(t('milkrun.sheet.notice.notCollected'))], notCollected, [], t),
    ],
  };
}

function orderTable(title: Line[], orders: Order[], returned: Order[], t: Translate): Block[] {
  return table(
    title,
    [
      [t('milkrun.heading.order'), 32],
      [t('milkrun.heading.part'), 50],
      [t('milkrun.heading.pallets'), 40],
      [t('milkrun.heading.kg'), 24],
      [t('milkrun.heading.destination'), 42],
    ],
    orders.map((order) => {
      const empties = t(returned.includes(order) ? 'milkrun.sheet.notice.returned' : 'milkrun.heading.empties');
      return [
        [{ text: order.id, isBold: true }],
        [{ text: [order.empties && empties], isBold: true }, { text: [order.part] }],
        [{ text: t('format.times', { number: order.pallets, name: nameOf(order.pallet) }) }],
        [{ text: t('format.whole', { value: weightOf(order) }) }],
        [{ text: nameOf(order.destination) }],
      ];
    }),
  );
}
