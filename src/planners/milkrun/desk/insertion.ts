/** Where an order that is put on a truck by hand goes among its stops. */
import { groupBy, leastBy, range, sum } from '../../../core/collections.ts';
import { TOLERANCE } from '../../../core/planner.ts';
import type { MilkrunProblem, Order, Truck } from '../model.ts';
import type { Visit } from '../plan.ts';
import type { Breach, TimeRule } from '../rules/evaluate.ts';
import { ordersAt, Scheduler } from '../rules/schedule.ts';

/** The cheapest way that keeps the limits, or else the one that misses them by least. Other stops keep their sequence. */
export function insertOrder(problem: MilkrunProblem, truck: Truck, visits: readonly Visit[], order: Order): Visit[] {
  const ways = pickups(problem, visits, order).flatMap(({ visits: collecting, at }) =>
    deliveries(problem, collecting, at, order),
  );
  ways.sort((one, other) => one.length - other.length);
  const scheduler = new Scheduler(problem, truck, ordersAt(problem, ways[0]));
  const cheapest = leastBy(
    ways.map((way) => ({ way, cost: scheduler.costOf(way) })),
    ({ cost }) => cost,
  );
  if (cheapest.cost < Infinity) return cheapest.way;
  const judged = ways.map((way) => {
    const { cost, breaches } = scheduler.scheduleOf(way);
    return { way, cost, excess: excessOf(breaches) };
  });
  const least = leastBy(judged, ({ excess }) => excess).excess;
  return leastBy(judged, ({ cost, excess }) => (excess <= least + TOLERANCE ? cost : Infinity)).way;
}

function pickups(
  problem: MilkrunProblem,
  visits: readonly Visit[],
  { id, supplier }: Order,
): { visits: Visit[]; at: number }[] {
  const { collect_first } = problem.settings;
  const joined = visits.flatMap((visit, at) =>
    visit.place === supplier.id && (!collect_first || visit.pickup.length > 0)
      ? { visits: visits.with(at, { ...visit, pickup: [...visit.pickup, id] }), at }
      : [],
  );
  if (collect_first && joined.length > 0) return joined;
  const last = collect_first ? visits.findLastIndex((visit) => visit.pickup.length > 0) + 1 : visits.length;
  const stop = { place: supplier.id, pickup: [id], deliver: [] };
  return [...joined, ...range(last + 1).map((at) => ({ visits: visits.toSpliced(at, 0, stop), at }))];
}

function deliveries(problem: MilkrunProblem, visits: Visit[], pickupAt: number, { id, destination }: Order): Visit[][] {
  const { collect_first } = problem.settings;
  const joined = visits.flatMap((visit, at) =>
    at > pickupAt && visit.place === destination.id && (!collect_first || visit.deliver.length > 0)
      ? [visits.with(at, { ...visit, deliver: [...visit.deliver, id] })]
      : [],
  );
  if (collect_first && joined.length > 0) return joined;
  const first = 1 + (collect_first ? visits.findLastIndex((visit) => visit.pickup.length > 0) : pickupAt);
  const stop = { place: destination.id, pickup: [], deliver: [id] };
  return [...joined, ...range(visits.length + 1 - first).map((offset) => visits.toSpliced(first + offset, 0, stop))];
}

const IS_TIME: Record<TimeRule, true> = { window: true, 'shift-end': true, 'shift-length': true };

/** Each rule where it is worst: minutes for a time, and per cent of the limit for any other. */
function excessOf(breaches: Breach[]): number {
  const over = ({ rule, value, limit }: Breach): number =>
    rule in IS_TIME ? value - limit : 100 * (value / limit - 1);
  return sum(groupBy(breaches, ({ rule }) => rule).values(), (same) => Math.max(...same.map(over)));
}
