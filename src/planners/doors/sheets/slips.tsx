/** What the gate hands each driver. Several share a page and are cut apart, so each repeats the site and the day. */
import { type Block, type Line, lines, pad, row, stack } from '../../../core/sheets/blocks.tsx';
import type { SheetsRequest } from '../../../core/sheets/request.ts';
import type { SheetContent } from '../../../core/sheets/Sheet.tsx';
import { readSettings } from '../../../core/tables/settings.ts';
import { siteSettings } from '../../../core/tables/site.ts';
import { dateText, versionText } from '../../../core/version.ts';
import { slipId } from '../desk/sheet-list.ts';
import { dueText, itemsText, remainderText } from '../report.ts';
import type { StayView } from '../view.ts';

/** A driver needs the total; the door's list has every line. */
const MOST_PRODUCTS = 12;
const DOOR_BOX = 24;

export function slipSheet(
  stays: StayView[],
  warningsFor: (stay: StayView) => string[],
  request: SheetsRequest,
): SheetContent {
  const { input, isOutOfDate, t } = request;
  const issued = [readSettings(input, siteSettings).site_name, dateText(request, t), versionText(request, t)];
  const slip = (stay: StayView): Block => {
    const { id, truck, door, start, end, pallets, remainders } = stay;
    const isIn = truck.direction === 'in';
    const items = [...truck.loads]
      .map(([product, listed]): [typeof product, number] => [
        product,
        listed - (isIn ? 0 : (remainders.find((short) => short.product === product)?.pallets ?? 0)),
      ])
      .filter(([, count]) => count > 0);
    const isBrief = truck.loads.size <= MOST_PRODUCTS;
    const details: Line[] = [
      { text: [isOutOfDate && t('sheet.outOfDate')], size: 'small', isBold: true },
      { text: [id, truck.carrier], size: 'large', isBold: true },
      { text: t('doors.sheet.beAt', { door: door.id, time: start }), size: 'large', isBold: true },
      { text: [t('doors.sheet.leaveAt', { time: end }), dueText(stay, t)] },
      { text: [t(`doors.work.${truck.direction}`, { count: pallets }), isBrief && itemsText(items, t)] },
      { text: [!isIn && isBrief && remainderText(stay, t)], isBold: true },
      ...warningsFor(stay)
        .slice(0, 2)
        .map((text) => ({ text, isBold: true })),
    ];
    const doorBox = (): Block => ({
      height: DOOR_BOX,
      node: (
        <svg viewBox={`0 0 40 ${DOOR_BOX}`} textAnchor="middle">
          <rect x={0.4} y={0.4} width={37.2} height={DOOR_BOX - 0.8} fill="none" stroke="#000" strokeWidth={0.7} />
          <text x={19} y={5.5} fontSize={3.8}>
            {t('doors.heading.door')}
          </text>
          <text x={19} y={19} fontWeight={700} fontSize={Math.min(14, 52 / door.id.length)}>
            {door.id}
          </text>
        </svg>
      ),
    });
    const footer = pad(lines([{ text: [t('doors.sheet.slip'), ...issued], size: 'small' }]), 1.5);
    return pad(stack([row([42, 146], [doorBox, details]), footer]), 5, 'ruled cut');
  };
  return {
    id: 'slips',
    title: t('doors.sheet.slips'),
    subtitle: t('doors.sheet.slipsHint'),
    blocks: stays.map(slip),
    cutOuts: stays.map(({ id }) => slipId(id)),
  };
}
