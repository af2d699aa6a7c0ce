/** A plan's printable documents: a sheet for each truck, the dispatcher's summary, and a notice for each supplier. */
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
  /** Earliest first. */
  pickups: { route: RouteView; stop: StopView }[];
  notCollected: Order[];
}

export function noticesOf({ routes, unplanned }: PlanView): Notice[] {
  const calls = routes.flatMap((route) =>
    route.stops.filter((stop) => stop.pickup.length > 0).map((stop) => ({ route, stop })),
  );
  const pickups = groupBy(
    calls.sort((a, b) => a.stop.begin - b.stop.begin),
    ({ stop }) => stop.place,
  );
  const left = groupBy(
    unplanned.map(({ order }) => order),
    (order) => order.supplier,
  );
  return [...new Set([...pickups.keys(), ...left.keys()])]
    .sort((a, b) => nameOf(a).localeCompare(nameOf(b), 'en', { numeric: true }))
    .map((supplier) => ({ supplier, pickups: pickups.get(supplier) ?? [], notCollected: left.get(supplier) ?? [] }));
}

export function sheetsOf(problem: MilkrunProblem, plan: MilkrunPlan): SheetEntry[] {
  const view = viewPlan(problem, plan);
  const trucks = view.routes.map(({ number }): SheetEntry => ({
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
