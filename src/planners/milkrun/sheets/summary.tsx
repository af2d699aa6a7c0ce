/** The whole day for the dispatcher's wall. */
import { nameOf } from '../../../core/collections.ts';
import { remarkText } from '../../../core/desk.ts';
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
import { SUMMARY_ID } from '../desk/sheet-list.ts';
import { remarkOf, type Warning } from '../desk/warnings.ts';
import { type Order, weightOf } from '../model.ts';
import { dockCalls, headlines } from '../report.ts';
import type { PlanView, RouteView } from '../view.ts';
import { carrierText, dockWaitText, needsText, tripName, workWords } from './phrases.ts';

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
    view.routes.map((route) => tripCells(route, t)),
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
      laneCell(order, t),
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
      ...courierTable(view, t),
      ...view.docks.flatMap((docks) => dockTable(docks, t)),
    ],
  };
}

const laneCell = ({ supplier, destination }: Order, t: Translate): Line[] => [
  { text: t('milkrun.screen.lane', { from: nameOf(supplier), to: nameOf(destination) }), size: 'small' },
];

/** The truck's crew and cost stand with its first trip. */
function tripCells({ truck, trip, setOff, finish, stops, cargo, fill }: RouteView, t: Translate): Cell[] {
  const { number, vehicleType, driver, fleetTruck, cost, trips } = truck;
  const crew = [nameOf(vehicleType), carrierText(truck, t), fleetTruck?.plate, driver?.name, driver?.phone];
  return [
    [
      { text: t('format.plain', { value: number }), size: trip === 1 ? 'large' : 'small', isBold: trip === 1 },
      { text: [trips.length > 1 && t('milkrun.sheet.summary.trip', { trip })], size: 'small' },
    ],
    [
      { text: t('format.span', { from: setOff, to: finish }), isBold: true },
      { text: t('milkrun.sheet.summary.full', { fill }), size: 'small' },
    ],
    [
      { text: trip === 1 ? crew : [], size: 'small', isBold: true },
      { text: stops.map((stop) => nameOf(stop.place)), size: 'small' },
      { text: cargo.map(({ order }) => order.id), size: 'small' },
    ],
    [{ text: [trip === 1 && t('format.whole', { value: cost })], size: 'small' }],
    tickBox,
  ];
}

function courierTable({ skipped }: PlanView, t: Translate): Block[] {
  return table(
    [{ text: t('milkrun.sheet.summary.couriers'), size: 'large', isBold: true }],
    [
      [t('milkrun.heading.order'), 30],
      [t('milkrun.sheet.summary.lane'), 72],
      [t('milkrun.heading.pallets'), 52],
      [t('milkrun.heading.cost'), 18],
      [t('milkrun.sheet.summary.booked'), 16],
    ],
    skipped.map(({ order, cost }) => {
      const times = (['ready', 'due'] as const).map(
        (name) => order[name] !== null && t(`milkrun.sheet.summary.${name}`, { time: order[name] }),
      );
      const pallets = t('format.times', { number: order.pallets, name: nameOf(order.pallet) });
      return [
        [{ text: order.id, isBold: true }],
        [...laneCell(order, t), { text: times, size: 'small' }],
        [{ text: [pallets, t('format.kg', { value: weightOf(order) }), needsText([order], t)], size: 'small' }],
        [{ text: t('format.whole', { value: cost }), size: 'small' }],
        tickBox,
      ];
    }),
  );
}

function dockTable(docks: PlanView['docks'][number], t: Translate): Block[] {
  const { place } = docks;
  const title = t('milkrun.sheet.summary.docks', { place: nameOf(place), count: place.docks });
  return table(
    [{ text: title, size: 'large', isBold: true }],
    [
      [t('milkrun.sheet.summary.atDock'), 40],
      [t('milkrun.heading.dock'), 14],
      [t('milkrun.heading.truck'), 62],
      [t('milkrun.heading.work'), 72],
    ],
    dockCalls(docks).map(({ route, stop, dock }) => [
      [{ text: t('format.span', { from: stop.begin, to: stop.leave }), isBold: true }],
      [{ text: t('format.plain', { value: dock }) }],
      [
        { text: [tripName(route, t), route.fleetTruck?.plate] },
        { text: [dockWaitText(stop, t)], size: 'small', isBold: true },
      ],
      [{ text: workWords(stop, t), size: 'small' }],
    ]),
  );
}
