/** A plan in words and in worksheets. */
import { orderLetter } from '../../core/palette.ts';
import type { Result, Worksheet } from '../../core/planner.ts';
import type { Cell } from '../../core/tables/declare.ts';
import type { Translate } from '../../core/text/message.ts';
import { beatsBaseline, bestAgainstBaseline } from './choice.ts';
import { unitsOf } from './model.ts';
import type { ExactDetails, PickingPlan } from './plan.ts';
import { baselineOf } from './rules/baseline.ts';
import type { pickingText } from './text/en.ts';
import { figuresOf, type PlanView, type TourView } from './view.ts';

export const detailsOf = ({ details }: Result): ExactDetails | undefined => details as ExactDetails | undefined;

export function summaryLines(view: PlanView, result: Result<PickingPlan>, t: Translate): string[] {
  const { problem, plan, figures, batches } = view;
  const { meanDelivery, cost, distance, timeSaving, costSaving, orders, unplanned } = figures;
  const details = detailsOf(result);
  const better = bestAgainstBaseline(result.plans, problem);
  const offset = problem.settings.wave_start;
  const sections = [
    [
      t('picking.summary.figures', { mean: meanDelivery, total: plan.deliveryTime, cost, distance }),
      t('picking.summary.saving', { time: timeSaving ?? 0, cost: costSaving ?? 0 }),
      t('picking.summary.work', {
        planned: orders - unplanned,
        orders,
        batches: batches.length,
        tours: plan.tours.length,
        trips: plan.trips.length,
      }),
      ...(better === null || beatsBaseline(plan, problem) ? [] : [t('picking.summary.better', { index: better })]),
      ...(details ? [t(details.isProven ? 'picking.summary.proven' : 'picking.summary.unproven')] : []),
    ],
    result.plans.map((each, index) =>
      t(index === result.chosen ? 'picking.summary.chosenPlan' : 'picking.summary.plan', {
        index,
        mean: figuresOf(problem, each).meanDelivery,
        cost: each.cost,
      }),
    ),
    details?.bounds?.map(({ iteration, lower, upper }) =>
      t('picking.summary.bounds', { iteration, lower: lower.toFixed(6), upper: upper.toFixed(6) }),
    ) ?? [],
    batches.map(({ id, marks, tours, delivered }) =>
      t('picking.summary.batch', {
        batch: id,
        orders: marks.orders.join(', '),
        pickers: tours.map(({ picker }) => picker.id).join(', '),
        delivered: offset + delivered,
      }),
    ),
    plan.unplanned.map(({ order, reason, why }) =>
      t('picking.summary.unplanned', { order, why: why ? t(why.key, why.params) : reason }),
    ),
  ];
  return sections.filter((lines) => lines.length > 0).flatMap((lines, index) => (index > 0 ? ['', ...lines] : lines));
}

type Heading = keyof typeof pickingText.heading;
type Field<Item> = [heading: Heading, value: (item: Item) => Cell, format?: 'time' | 'decimal'];

export function planWorksheets(view: PlanView, result: Result<PickingPlan>, t: Translate): Worksheet[] {
  const { problem, plan, figures, batches, tours, trips } = view;
  const sheet = <Item>(name: Heading, items: Item[], fields: Field<Item>[]): Worksheet => ({
    name: t(`picking.heading.${name}`),
    columns: fields.map(([heading, , format]) => ({ header: t(`picking.heading.${heading}`), format })),
    rows: items.map((item) => fields.map(([, value]) => value(item))),
  });
  const clock = (minutes: number): number => problem.settings.wave_start + minutes;
  const percent = (share: number | null): Cell => share && share * 100;
  const whose: Field<{ tour: TourView }>[] = [
    ['batch', ({ tour }) => tour.batch.id],
    ['warehouse', ({ tour }) => tour.warehouse.id],
    ['warehouseName', ({ tour }) => tour.warehouse.name],
    ['picker', ({ tour }) => tour.picker.id],
    ['pickerName', ({ tour }) => tour.picker.name],
  ];
  const picks = tours.flatMap((tour) =>
    tour.stops.flatMap(({ lines }, index) => lines.map((line) => ({ tour, stop: index + 1, line }))),
  );
  const totes = batches.flatMap((batch) => batch.orders.map((order, tote) => ({ batch, order, tote })));
  const bounds = detailsOf(result)?.bounds;
  return [
    sheet(
      'summary',
      [figures],
      [
        ['meanDeliveryMin', ({ meanDelivery }) => meanDelivery, 'decimal'],
        ['cost', ({ cost }) => cost, 'decimal'],
        ['metres', ({ distance }) => distance, 'decimal'],
        ['baselineCost', () => baselineOf(problem).cost, 'decimal'],
        ['timeSavingPercent', ({ timeSaving }) => percent(timeSaving), 'decimal'],
        ['costSavingPercent', ({ costSaving }) => percent(costSaving), 'decimal'],
        ['batches', () => batches.length],
        ['orders', ({ orders }) => orders],
        ['unplanned', ({ unplanned }) => unplanned],
      ],
    ),
    sheet('orders', totes, [
      ['order', ({ order }) => order.id],
      ['batch', ({ batch }) => batch.id],
      ['tote', ({ tote }) => orderLetter(tote)],
      ['lines', ({ order }) => order.lines.length],
      ['units', ({ order }) => unitsOf(order.lines)],
      ['picked', ({ batch }) => clock(batch.ready), 'time'],
      ['shuttle', ({ batch }) => batch.trip?.shuttle.id ?? null],
      ['delivered', ({ batch }) => clock(batch.delivered), 'time'],
    ]),
    sheet(
      'tours',
      tours.map((tour) => ({ tour })),
      [
        ...whose,
        ['start', ({ tour }) => clock(tour.start), 'time'],
        ['end', ({ tour }) => clock(tour.end), 'time'],
        ['metres', ({ tour }) => tour.metres, 'decimal'],
        ['lines', ({ tour }) => tour.lines.length],
        ['units', ({ tour }) => unitsOf(tour.lines)],
      ],
    ),
    sheet('picks', picks, [
      ...whose,
      ['stop', ({ stop }) => stop],
      ['location', ({ line }) => line.location.id],
      ['sku', ({ line }) => line.sku],
      ['quantity', ({ line }) => line.quantity],
      ['order', ({ line }) => line.order],
      ['tote', ({ line }) => orderLetter(line.tote)],
    ]),
    sheet('trips', trips, [
      ['shuttle', ({ shuttle }) => shuttle.id],
      ['trip', ({ turn }) => turn],
      ['start', ({ start }) => clock(start), 'time'],
      ['delivered', ({ delivers }) => clock(delivers), 'time'],
      ['back', ({ back }) => clock(back), 'time'],
      ['batches', (trip) => trip.batches.map(({ id }) => id).join(', ')],
    ]),
    sheet('tradeOff', result.plans, [
      ['meanDeliveryMin', (each) => figuresOf(problem, each).meanDelivery, 'decimal'],
      ['cost', (each) => each.cost, 'decimal'],
      ['metres', (each) => each.distance, 'decimal'],
      ['batches', (each) => each.batches.length],
      ['chosen', (each) => each === plan],
    ]),
    ...(bounds
      ? [
          sheet('bounds', bounds, [
            ['iteration', ({ iteration }) => iteration],
            ['lower', ({ lower }) => lower],
            ['upper', ({ upper }) => upper],
          ]),
        ]
      : []),
    sheet('unplanned', plan.unplanned, [
      ['order', ({ order }) => order],
      ['reason', ({ reason, why }) => (why ? t(why.key, why.params) : reason)],
    ]),
  ];
}
