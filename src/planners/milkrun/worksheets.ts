import { sum } from '../../core/collections.ts';
/** A plan as a workbook. Other programs read it, so a new column goes last, and a new sheet after the old. */
import type { Worksheet } from '../../core/planner.ts';
import type { Cell } from '../../core/tables/declare.ts';
import type { TextKey, Translate } from '../../core/text/message.ts';
import { weightOf } from './model.ts';
import { priceLineText } from './price-text.ts';
import { courierCost, dockCalls } from './report.ts';
import type { Cargo, PlanView } from './view.ts';

type Heading = TextKey extends infer Key ? (Key extends `milkrun.heading.${infer Name}` ? Name : never) : never;
type Field<Item> = [heading: Heading, value: (item: Item) => Cell, format?: 'time' | 'decimal'];

const orderFields: Field<Pick<Cargo, 'order'>>[] = [
  ['order', ({ order }) => order.id],
  ['part', ({ order }) => order.part],
  ['supplier', ({ order }) => order.supplier.id],
  ['supplierName', ({ order }) => order.supplier.name],
  ['destination', ({ order }) => order.destination.id],
  ['destinationName', ({ order }) => order.destination.name],
  ['pallets', ({ order }) => order.pallets],
  ['kg', ({ order }) => weightOf(order)],
];

const sheetMaker =
  (t: Translate) =>
  <Item>(name: Heading, items: Item[], fields: Field<Item>[]): Worksheet => ({
    name: t(`milkrun.heading.${name}`),
    columns: fields.map(([heading, , format]) => ({ header: t(`milkrun.heading.${heading}`), format })),
    rows: items.map((item) => fields.map(([, value]) => value(item))),
  });

export function planWorksheets(view: PlanView, t: Translate): Worksheet[] {
  const sheet = sheetMaker(t);
  const ids = (cargo: Cargo[]): string => cargo.map((item) => item.order.id).join(', ');
  const stops = view.routes.flatMap((route) => route.stops.map((stop, index) => ({ ...stop, route, index })));
  const cargo = view.routes.flatMap((route) => route.cargo.map((item) => ({ ...item, route })));
  const pallets = cargo.flatMap((item) => item.pallets.map((pallet) => ({ ...pallet, route: item.route })));
  return [
    sheet(
      'summary',
      [view],
      [
        ['cost', ({ plan }) => plan.cost, 'decimal'],
        ['directCost', ({ plan }) => plan.plannedDirectCost, 'decimal'],
        ['savingPercent', ({ saving }) => (saving === null ? null : saving * 100), 'decimal'],
        ['lowerBound', ({ plan }) => plan.lowerBound, 'decimal'],
        ['trucks', ({ trucks }) => trucks.length],
        ['orders', ({ orders }) => orders],
        ['unplanned', ({ unplanned }) => unplanned.length],
        ['trips', ({ routes }) => routes.length],
        ['byCourier', ({ skipped }) => skipped.length],
        ['courierCost', courierCost, 'decimal'],
      ],
    ),
    sheet('trucks', view.trucks, [
      ['truck', (truck) => truck.number],
      ['vehicleType', (truck) => truck.vehicleType.id],
      ['vehicleName', (truck) => truck.vehicleType.name],
      ['driver', (truck) => truck.driver?.name ?? null],
      ['plate', (truck) => truck.fleetTruck?.plate ?? null],
      ['setOff', (truck) => truck.setOff, 'time'],
      ['finish', (truck) => truck.finish, 'time'],
      ['stops', ({ trips }) => sum(trips, (trip) => trip.stops.length)],
      ['pallets', ({ trips }) => sum(trips, (trip) => trip.pallets)],
      ['km', (truck) => truck.km, 'decimal'],
      ['deckPercent', ({ trips }) => Math.max(...trips.map((trip) => trip.deckFill)) * 100, 'decimal'],
      ['payloadPercent', ({ trips }) => Math.max(...trips.map((trip) => trip.weightFill)) * 100, 'decimal'],
      ['cost', (truck) => truck.cost, 'decimal'],
      ['trips', ({ trips }) => trips.length],
      ['drivingMinutes', (truck) => truck.drivingMinutes, 'decimal'],
      ['carrier', (truck) => truck.vehicleType.carrier],
    ]),
    sheet('stops', stops, [
      ['truck', (stop) => stop.route.number],
      ['stop', (stop) => stop.index + 1],
      ['place', (stop) => stop.place.id],
      ['placeName', (stop) => stop.place.name],
      ['address', (stop) => stop.place.address],
      ['phone', (stop) => stop.place.phone],
      ['arrive', (stop) => stop.arrive, 'time'],
      ['begin', (stop) => stop.begin, 'time'],
      ['leave', (stop) => stop.leave, 'time'],
      ['unload', (stop) => ids(stop.deliver)],
      ['load', (stop) => ids(stop.pickup)],
      ['kgAboard', (stop) => stop.kg],
      ['frontAxle', (stop) => stop.axles?.front.kg ?? null, 'decimal'],
      ['rearAxle', (stop) => stop.axles?.rear.kg ?? null, 'decimal'],
      ['breakBefore', (stop) => stop.breaks[0]?.from ?? null, 'time'],
      ['trip', (stop) => stop.route.trip],
      ['dockWait', (stop) => stop.dockWait, 'decimal'],
    ]),
    sheet('loads', cargo, [
      ['truck', (item) => item.route.number],
      ...orderFields,
      ['collected', (item) => item.route.stops[item.from].begin, 'time'],
      ['delivered', (item) => item.route.stops[item.to].begin, 'time'],
      ['trip', (item) => item.route.trip],
      ['empties', (item) => item.order.empties],
    ]),
    sheet('pallets', pallets, [
      ['truck', (pallet) => pallet.route.number],
      ['order', (pallet) => pallet.order],
      ['x', (pallet) => pallet.x, 'decimal'],
      ['y', (pallet) => pallet.y, 'decimal'],
      ['z', (pallet) => pallet.z, 'decimal'],
      ['trip', (pallet) => pallet.route.trip],
    ]),
    sheet('unplanned', view.unplanned, [...orderFields, ['reason', ({ why }) => t(why.key, why.params)]]),
    priceSheet(view, t),
    ...ruleSheets(view, t).filter(({ rows }) => rows.length > 0),
  ];
}

/** Its amounts add up to the plan's cost. */
function priceSheet({ trucks, skipped }: PlanView, t: Translate): Worksheet {
  const ofTrucks = trucks.flatMap((truck) =>
    truck.price.map((line) => ({ ...line, truck, text: priceLineText(line, t) })),
  );
  const ofCouriers = skipped.map(({ order, cost }) => ({ order, amount: cost, text: t('milkrun.price.courier') }));
  const lines: (Partial<(typeof ofTrucks)[number]> & { text: string; amount: number })[] = [...ofTrucks, ...ofCouriers];
  return sheetMaker(t)('price', lines, [
    ['truck', (line) => line.truck?.number ?? null],
    ['trip', (line) => line.trip ?? null],
    ['carrier', (line) => line.truck?.vehicleType.carrier ?? null],
    ['order', (line) => line.order?.id ?? null],
    ['item', (line) => line.text],
    ['cost', (line) => line.amount, 'decimal'],
  ]);
}

/** Each is empty for a plan that makes no use of its rule. */
function ruleSheets({ trucks, routes, skipped, docks }: PlanView, t: Translate): Worksheet[] {
  const sheet = sheetMaker(t);
  return [
    sheet('trips', routes.length > trucks.length ? routes : [], [
      ['truck', (route) => route.number],
      ['trip', (route) => route.trip],
      ['setOff', (route) => route.setOff, 'time'],
      ['finish', (route) => route.finish, 'time'],
      ['stops', (route) => route.stops.length],
      ['pallets', (route) => route.pallets],
      ['km', (route) => route.km, 'decimal'],
      ['deckPercent', (route) => route.deckFill * 100, 'decimal'],
      ['payloadPercent', (route) => route.weightFill * 100, 'decimal'],
    ]),
    sheet('couriers', skipped, [...orderFields, ['cost', ({ cost }) => cost, 'decimal']]),
    sheet('docks', docks.flatMap(dockCalls), [
      ['place', ({ stop }) => stop.place.id],
      ['placeName', ({ stop }) => stop.place.name],
      ['dock', ({ dock }) => dock],
      ['truck', ({ route }) => route.number],
      ['trip', ({ route }) => route.trip],
      ['arrive', ({ stop }) => stop.arrive, 'time'],
      ['begin', ({ stop }) => stop.begin, 'time'],
      ['leave', ({ stop }) => stop.leave, 'time'],
      ['dockWait', ({ stop }) => stop.dockWait, 'decimal'],
    ]),
  ];
}
