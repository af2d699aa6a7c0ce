/** A plan's printable documents: a sheet for each truck, the dispatcher's summary, and a notice for each place that sends goods or has to do with empties. */
import { groupBy, nameOf } from '../../../core/collections.ts';
import type { SheetEntry } from '../../../core/desk.ts';
import type { Place } from '../../../core/legs.ts';
import type { MilkrunProblem, Order } from '../model.ts';
import type { MilkrunPlan } from '../plan.ts';
import { type PlanView, type RouteView, type StopView, viewPlan } from '../view.ts';

export const SUMMARY_ID = 'summary';
export const truckSheetId = (number: number): string => `truck ${number}`;
export const noticeId = (supplier: Place): string => `notice ${supplier.id}`;

export interface Notice {
  supplier: Place;
  /** The trucks that collect there or bring empties back, earliest first. */
  calls: { route: RouteView; stop: StopView; collected: Order[]; returned: Order[] }[];
  byCourier: Order[];
  notCollected: Order[];
}

export function noticesOf({ routes, skipped, unplanned }: PlanView): Notice[] {
  const ordersOf = (items: { order: Order }[]): Order[] => items.map(({ order }) => order);
  const calls = groupBy(
    routes
      .flatMap((route) =>
        route.stops.map((stop) => {
          const returned = ordersOf(stop.deliver).filter((order) => order.empties);
          return { route, stop, collected: ordersOf(stop.pickup), returned };
        }),
      )
      .filter(({ collected, returned }) => collected.length + returned.length > 0)
      .sort((a, b) => a.stop.begin - b.stop.begin),
    ({ stop }) => stop.place,
  );
  const [byCourier, left] = [skipped, unplanned].map((items) => groupBy(ordersOf(items), (order) => order.supplier));
  return [...new Set([...calls.keys(), ...byCourier.keys(), ...left.keys()])]
    .sort((a, b) => nameOf(a).localeCompare(nameOf(b), 'en', { numeric: true }))
    .map((supplier) => ({
      supplier,
      calls: calls.get(supplier) ?? [],
      byCourier: byCourier.get(supplier) ?? [],
      notCollected: left.get(supplier) ?? [],
    }));
}

export function sheetsOf(problem: MilkrunProblem, plan: MilkrunPlan): SheetEntry[] {
  const view = viewPlan(problem, plan);
  const trucks = view.trucks.map(({ number }): SheetEntry => ({
    id: truckSheetId(number),
    group: 'milkrun.sheet.group.trucks',
    name: { key: 'milkrun.truckNumber', params: { number } },
  }));
  const notices = noticesOf(view).map(({ supplier }): SheetEntry => ({
    id: noticeId(supplier),
    group: 'milkrun.sheet.group.notices',
    name: { key: 'verbatim', params: { text: nameOf(supplier) } },
  }));
  return [
    ...trucks,
    { id: SUMMARY_ID, group: 'milkrun.sheet.summary.title', name: { key: 'milkrun.sheet.summary.title' } },
    ...notices,
  ];
}
