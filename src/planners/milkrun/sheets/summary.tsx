/** The whole day for the dispatcher's wall. */
import { nameOf } from '../../../core/collections.ts';
import { remarkText } from '../../../core/desk.ts';
import { type Cell, lines, pad, table, tickBox, warningBox } from '../../../core/sheets/blocks.tsx';
import type { SheetContent } from '../../../core/sheets/Sheet.tsx';
import type { Translate } from '../../../core/text/message.ts';
import { SUMMARY_ID } from '../desk/sheet-list.ts';
import { remarkOf, type Warning } from '../desk/warnings.ts';
import { headlines } from '../report.ts';
import type { PlanView, RouteView } from '../view.ts';

export function summarySheet(view: PlanView, warnings: Warning[], t: Translate): SheetContent {
  const trucks = table(
    [],
    [
      [t('milkrun.heading.truck'), 14],
      [t('milkrun.sheet.summary.times'), 31],
      [t('milkrun.sheet.summary.route'), 113],
      [t('milkrun.heading.cost'), 18],
      [t('sheet.gone'), 12],
    ],
    view.routes.map((route) => truckCells(route, t)),
  );
  const unplanned = table(
    [{ text: t('milkrun.screen.unplannedOrders'), size: 'large', isBold: true }],
    [
      [t('milkrun.heading.order'), 30],
      [t('milkrun.sheet.summary.lane'), 57],
      [t('milkrun.heading.reason'), 101],
    ],
    view.unplanned.map(({ order, why }) => [
      [{ text: order.id, isBold: true }],
      [
        {
          text: t('milkrun.screen.lane', { from: nameOf(order.supplier), to: nameOf(order.destination) }),
          size: 'small',
        },
      ],
      [{ text: t(why.key, why.params), size: 'small' }],
    ]),
  );
  return {
    id: SUMMARY_ID,
    title: t('milkrun.sheet.summary.title'),
    blocks: [
      ...warningBox(
        t('sheet.warnings'),
        warnings.map((warning) => remarkText(remarkOf(warning), t)),
      ),
      pad(lines(headlines(view, t).map((text) => ({ text }))), 2),
      ...unplanned,
      ...trucks,
    ],
  };
}

function truckCells(
  { number, vehicleType, driver, fleetTruck, setOff, finish, stops, cargo, cost, fill }: RouteView,
  t: Translate,
): Cell[] {
  return [
    [{ text: t('format.plain', { value: number }), size: 'large', isBold: true }],
    [
      { text: t('format.span', { from: setOff, to: finish }), isBold: true },
      { text: t('milkrun.sheet.summary.full', { fill }), size: 'small' },
    ],
    [
      { text: [nameOf(vehicleType), fleetTruck?.plate, driver?.name, driver?.phone], size: 'small', isBold: true },
      { text: stops.map((stop) => nameOf(stop.place)), size: 'small' },
      { text: cargo.map(({ order }) => order.id), size: 'small' },
    ],
    [{ text: t('format.whole', { value: cost }), size: 'small' }],
    tickBox,
  ];
}
