/** A plan in words. */
import { nameOf, sum } from '../../core/collections.ts';
import type { Translate } from '../../core/text/message.ts';
import type { PlanView, RouteView, StopView, TruckView } from './view.ts';

/** What is proven of the cost; empty if nothing is. The gap is rounded up, so that "at most" stays true. */
export function proofText({ gap }: PlanView, t: Translate): string {
  if (gap === null) return '';
  return gap <= 0 ? t('milkrun.optimal') : t('milkrun.withinGap', { gap: Math.ceil(gap * 1000) / 1000 });
}

export function headlines(view: PlanView, t: Translate): string[] {
  const { plan, trucks, routes, skipped, unplanned, orders, saving, meanFill: fill } = view;
  const savingKey = plan.directProven ? 'milkrun.summary.saving' : 'milkrun.summary.savingUnproven';
  const planned = orders - unplanned.length - skipped.length;
  const trucksKey = routes.length > trucks.length ? 'milkrun.summary.trucksAndTrips' : 'milkrun.summary.trucks';
  const empties = sum(routes, ({ cargo }) => cargo.filter(({ order }) => order.empties).length);
  return [
    [t('milkrun.summary.cost', { cost: plan.cost }), proofText(view, t)].filter(Boolean).join(': '),
    saving !== null && t(savingKey, { saving, direct: plan.plannedDirectCost ?? 0 }),
    t(trucksKey, { count: trucks.length, trips: routes.length, planned, orders, fill }),
    empties > 0 && t('milkrun.summary.empties', { count: empties }),
    skipped.length > 0 && t('milkrun.summary.couriers', { count: skipped.length, cost: courierCost(view) }),
  ].filter((line) => line !== false);
}

export const courierCost = ({ skipped }: PlanView): number => sum(skipped, ({ cost }) => cost);

export function summaryLines(view: PlanView, t: Translate): string[] {
  return [
    ...headlines(view, t),
    '',
    ...view.trucks.flatMap((truck) => truckLines(truck, t)),
    ...view.docks.map(({ place, rows }) => {
      const waits = rows.flat().map(({ stop }) => stop.dockWait);
      const params = { place: place.id, used: rows.length, docks: place.docks, minutes: sum(waits, Number) };
      return t('milkrun.summary.docks', { ...params, count: waits.length });
    }),
    ...view.skipped.map(({ order, cost }) => t('milkrun.summary.courier', { order: order.id, cost })),
    ...view.unplanned.map(({ order, why }) =>
      t('milkrun.summary.unplanned', { order: order.id, why: t(why.key, why.params) }),
    ),
  ];
}

function truckLines({ number, vehicleType, setOff, finish, cost, trips }: TruckView, t: Translate): string[] {
  const day = { number, truck: nameOf(vehicleType), setOff, finish, cost };
  const each = trips.map(({ trip, setOff, finish, fill, stops }) => {
    return { trip, setOff, finish, fill, path: stops.map((stop) => stop.place.id).join(' > ') };
  });
  if (trips.length === 1) return [t('milkrun.summary.route', { ...day, ...each[0] })];
  return [
    t('milkrun.summary.day', { ...day, trips: trips.length }),
    ...each.map((trip) => `  ${t('milkrun.summary.trip', trip)}`),
  ];
}

/** Earliest first, with the docks numbered from 1. */
export function dockCalls({ rows }: PlanView['docks'][number]): { route: RouteView; stop: StopView; dock: number }[] {
  return rows
    .flatMap((calls, index) => calls.map((call) => ({ ...call, dock: index + 1 })))
    .sort((one, other) => one.stop.begin - other.stop.begin);
}

/** When work at a stop may begin; empty if at any time. */
export function windowText({ earliest, latest }: Pick<StopView, 'earliest' | 'latest'>, t: Translate): string {
  if (earliest === null) return latest === null ? '' : t('milkrun.window.by', { to: latest });
  return latest === null
    ? t('milkrun.window.from', { from: earliest })
    : t('format.span', { from: earliest, to: latest });
}
