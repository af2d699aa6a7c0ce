/** A plan in words and in worksheets. */
import { nameOf } from '../../core/collections.ts';
import type { Worksheet } from '../../core/planner.ts';
import type { Cell } from '../../core/tables/declare.ts';
import type { TextKey, Translate } from '../../core/text/message.ts';
import { weightOf } from './model.ts';
import type { Cargo, PlanView, StopView } from './view.ts';

/** What is proven of the cost; empty if nothing is. The gap is rounded up, so that "at most" stays true. */
export function proofText({ gap }: PlanView, t: Translate): string {
  if (gap === null) return '';
  return gap <= 0 ? t('milkrun.optimal') : t('milkrun.withinGap', { gap: Math.ceil(gap * 1000) / 1000 });
}

export function headlines(view: PlanView, t: Translate): string[] {
  const { plan, routes, unplanned, orders, saving, meanFill } = view;
  const savingKey = plan.directProven ? 'milkrun.summary.saving' : 'milkrun.summary.savingUnproven';
  return [
    [t('milkrun.summary.cost', { cost: plan.cost }), proofText(view, t)].filter(Boolean).join(': '),
    ...(saving === null ? [] : [t(savingKey, { saving, direct: plan.plannedDirectCost ?? 0 })]),
    t('milkrun.summary.trucks', { count: routes.length, planned: orders - unplanned.length, orders, fill: meanFill }),
  ];
}

export function summaryLines(view: PlanView, t: Translate): string[] {
  const { routes, unplanned } = view;
  return [
    ...headlines(view, t),
    '',
    ...routes.map(({ number, vehicleType, setOff, finish, cost, fill, stops }) => {
      const path = stops.map((stop) => stop.place.id).join(' > ');
      return t('milkrun.summary.route', { number, truck: nameOf(vehicleType), setOff, finish, cost, fill, path });
    }),
    ...unplanned.map(({ order, why }) =>
      t('milkrun.summary.unplanned', { order: order.id, why: t(why.key, why.params) }),
    ),
  ];
}

type Heading = TextKey extends infer Key ? (Key extends `milkrun.heading.${infer Name}` ? Name : never) : never;
type Field<Item> = [heading: Heading, value: (item: Item) => Cell, format?: 'time' | 'decimal'];

export function planWorksheets(view: PlanView, t: Translate): Worksheet[] {
  const sheet = <Item>(name: Heading, items: Item[], fields: Field<Item>[]): Worksheet => ({
    name: t(`milkrun.heading.${name}`),
    columns: fields.map(([heading, , format]) => ({ header: t(`milkrun.heading.${heading}`), format })),
    rows: items.map((item) => fields.map(([, value]) => value(item))),
  });
  const ids = (cargo: Cargo[]): string => cargo.map((item) => item.order.id).join(', ');
  const stops = view.routes.flatMap((route) => route.stops.map((stop, index) => ({ ...stop, route, index })));
  const cargo = view.routes.flatMap((route) => route.cargo.map((item) => ({ ...item, route })));
  const pallets = cargo.flatMap((item) => item.pallets.map((pallet) => ({ ...pallet, route: item.route })));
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
  return [
    sheet(
      'summary',
      [view],
      [
        ['cost', ({ plan }) => plan.cost, 'decimal'],
        ['directCost', ({ plan }) => plan.plannedDirectCost, 'decimal'],
        ['savingPercent', ({ saving }) => (saving === null ? null : saving * 100), 'decimal'],
        ['lowerBound', ({ plan }) => plan.lowerBound, 'decimal'],
        ['trucks', ({ routes }) => routes.length],
        ['orders', ({ orders }) => orders],
        ['unplanned', ({ unplanned }) => unplanned.length],
      ],
    ),
    sheet('trucks', view.routes, [
      ['truck', (route) => route.number],
      ['vehicleType', (route) => route.vehicleType.id],
      ['vehicleName', (route) => route.vehicleType.name],
      ['driver', (route) => route.driver?.name ?? null],
      ['plate', (route) => route.fleetTruck?.plate ?? null],
      ['setOff', (route) => route.setOff, 'time'],
      ['finish', (route) => route.finish, 'time'],
      ['stops', (route) => route.stops.length],
      ['pallets', (route) => route.pallets],
      ['km', (route) => route.km, 'decimal'],
      ['deckPercent', (route) => route.deckFill * 100, 'decimal'],
      ['payloadPercent', (route) => route.weightFill * 100, 'decimal'],
      ['cost', (route) => route.cost, 'decimal'],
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
    ]),
    sheet('loads', cargo, [
      ['truck', (item) => item.route.number],
      ...orderFields,
      ['collected', (item) => item.route.stops[item.from].begin, 'time'],
      ['delivered', (item) => item.route.stops[item.to].begin, 'time'],
    ]),
    sheet('pallets', pallets, [
      ['truck', (pallet) => pallet.route.number],
      ['order', (pallet) => pallet.order],
      ['x', (pallet) => pallet.x, 'decimal'],
      ['y', (pallet) => pallet.y, 'decimal'],
      ['z', (pallet) => pallet.z, 'decimal'],
    ]),
    sheet('unplanned', view.unplanned, [...orderFields, ['reason', ({ why }) => t(why.key, why.params)]]),
  ];
}

/** When work at a stop may begin; empty if at any time. */
export function windowText({ earliest, latest }: StopView, t: Translate): string {
  if (earliest === null) return latest === null ? '' : t('milkrun.window.by', { to: latest });
  return latest === null
    ? t('milkrun.window.from', { from: earliest })
    : t('format.span', { from: earliest, to: latest });
}
