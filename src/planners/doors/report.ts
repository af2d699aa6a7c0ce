/** A plan in words and in worksheets. */
import { nameOf } from '../../core/collections.ts';
import { agrees, type Result, TOLERANCE, type Worksheet } from '../../core/planner.ts';
import type { Cell } from '../../core/tables/declare.ts';
import type { Translate } from '../../core/text/message.ts';
import type { DoorsProblem, Product } from './model.ts';
import type { DoorsPlan } from './plan.ts';
import { replay } from './rules/replay.ts';
import { untimedWork } from './rules/untimed.ts';
import type { doorsText } from './text/en.ts';
import type { PlanView, RemainderView, StayView } from './view.ts';

/** What is proven of the finishing time; empty if nothing is. The gap is rounded up, so that "at most" stays true. */
export function proofText({ makespan, lowerBound }: DoorsPlan, t: Translate, problem?: DoorsProblem): string {
  if (problem && untimedWork(problem).length > 0) return t('doors.untimed.noProof');
  if (lowerBound === null || (lowerBound > makespan && !agrees(lowerBound, makespan))) return '';
  const gap = makespan - lowerBound;
  return gap <= TOLERANCE
    ? t('doors.optimal')
    : t('doors.withinGap', { minutes: Math.ceil(gap * 10 - TOLERANCE) / 10 });
}

export function itemsText(items: Iterable<[Product, number]>, t: Translate): string {
  return [...items].map(([product, pallets]) => t('doors.item', { pallets, product: nameOf(product) })).join(', ');
}

const remaindersText = (remainders: RemainderView[], t: Translate): string =>
  itemsText(
    remainders.map(({ product, pallets }) => [product, pallets]),
    t,
  );

/** What a truck leaves on the floor, or leaves without; empty if nothing. */
export function remainderText({ truck, remainders }: StayView, t: Translate): string {
  return remainders.length > 0 ? t(`doors.remainder.${truck.direction}`, { items: remaindersText(remainders, t) }) : '';
}

export function dueText({ truck: { due }, late }: StayView, t: Translate): string {
  return due === null ? '' : t(late > 0 ? 'doors.overdue' : 'doors.due', { time: due, minutes: Math.ceil(late) });
}

/** What keeps the plan from being complete, a sentence each. */
export function troubles({ unplanned, shortages }: PlanView, t: Translate): string[] {
  return [
    ...unplanned.map(({ truck, why }) =>
      t('doors.summary.unplanned', { truck: truck.id, why: t(why.key, why.params) }),
    ),
    ...shortages.map(({ truck, product, pallets: count, why }) =>
      t('doors.summary.short', { truck: truck.id, count, product: nameOf(product), why: t(why.key, why.params) }),
    ),
  ];
}

export function headline({ plan, stays }: PlanView, t: Translate): string {
  return t('doors.summary.headline', {
    trucks: t('doors.trucks', { count: stays.length }),
    doors: t('doors.doors', { count: plan.doorsUsed }),
    end: plan.makespan,
  });
}

export function summaryLines(view: PlanView, { plans, chosen }: Result<DoorsPlan>, t: Translate): string[] {
  const { problem, plan, doors, stays, surplus } = view;
  const outlook = replay(problem, plan);
  const point = (each: DoorsPlan, index: number): string => {
    const line = t('doors.summary.point', { doors: t('doors.doors', { count: each.doorsUsed }), end: each.makespan });
    return `${index === chosen ? '*' : ' '} ${[line, proofText(each, t, problem)].filter(Boolean).join('. ')}`;
  };
  return [
    headline(view, t),
    ...(outlook.isUncertain ? [t('doors.summary.outlook', { median: outlook.median, ninth: outlook.ninth })] : []),
    '',
    ...plans.map(point),
    '',
    ...doors.flatMap(({ door, stays: queue }) => {
      const trucks = queue.map(({ id, start, end }) => `${id} ${t('format.span', { from: start, to: end })}`);
      return queue.length > 0 ? `${door.id}: ${trucks.join(', ')}` : [];
    }),
    ...stays.flatMap(({ id, late }) =>
      late > 0 ? t('doors.summary.late', { truck: id, minutes: Math.ceil(late) }) : [],
    ),
    ...surplus.map((left) => t('doors.summary.surplus', { truck: left.truck.id, items: remaindersText([left], t) })),
    ...troubles(view, t),
  ];
}

type Heading = keyof typeof doorsText.heading;
type Field<Item> = [heading: Heading, value: (item: Item) => Cell, format?: 'time' | 'decimal'];

export function planWorksheets(view: PlanView, { plans }: Result<DoorsPlan>, t: Translate): Worksheet[] {
  const sheet = <Item>(name: Heading, items: Item[], fields: Field<Item>[]): Worksheet => ({
    name: t(`doors.heading.${name}`),
    columns: fields.map(([heading, , format]) => ({ header: t(`doors.heading.${heading}`), format })),
    rows: items.map((item) => fields.map(([, value]) => value(item))),
  });
  const planFields: Field<DoorsPlan>[] = [
    ['doorsUsed', (plan) => plan.doorsUsed],
    ['makespan', (plan) => plan.makespan, 'time'],
    ['lowerBound', (plan) => plan.lowerBound, 'time'],
    ['lateness', (plan) => plan.lateness, 'decimal'],
  ];
  const productFields: Field<Omit<RemainderView, 'truck'>>[] = [
    ['product', ({ product }) => product.id],
    ['productName', ({ product }) => product.name],
    ['pallets', ({ pallets }) => pallets],
  ];
  const truckField: Field<Pick<RemainderView, 'truck'>> = ['truck', ({ truck }) => truck.id];
  const reasonField: Field<PlanView['unplanned'][number]> = ['reason', ({ why }) => t(why.key, why.params)];
  const outlook = replay(view.problem, view.plan);
  const transfers = view.lots.flatMap((lot) => lot.items.map(([product, pallets]) => ({ ...lot, product, pallets })));
  return [
    sheet(
      'summary',
      [view.plan],
      [...planFields, ['median', () => outlook.median, 'time'], ['ninth', () => outlook.ninth, 'time']],
    ),
    sheet(
      'trucks',
      view.doors.flatMap(({ stays }) => stays),
      [
        ['door', ({ door }) => door.id],
        truckField,
        ['direction', ({ truck }) => t(`doors.direction.${truck.direction}`)],
        ['carrier', ({ truck }) => truck.carrier],
        ['arrival', ({ arrival }) => arrival, 'time'],
        ['start', ({ start }) => start, 'time'],
        ['end', ({ end }) => end, 'time'],
        ['due', ({ truck }) => truck.due, 'time'],
        ['lateness', ({ late }) => late, 'decimal'],
        ['pallets', ({ pallets }) => pallets],
      ],
    ),
    sheet('transfers', transfers, [
      ['ready', ({ ready }) => ready, 'time'],
      ['fromTruck', ({ from }) => from.id],
      ['fromDoor', ({ from }) => from.door.id],
      ['toTruck', ({ to }) => to.id],
      ['toDoor', ({ to }) => to.door.id],
      ...productFields,
    ]),
    sheet('front', plans, planFields),
    sheet('shortages', view.shortages, [truckField, ...productFields, reasonField]),
    sheet('surplus', view.surplus, [truckField, ...productFields]),
    sheet('unplanned', view.unplanned, [truckField, reasonField]),
  ];
}
