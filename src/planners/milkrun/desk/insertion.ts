/** Where an order that is put on a truck by hand goes among its stops. */
import { groupBy, leastBy, range, sum } from '../../../core/collections.ts';
import { TOLERANCE } from '../../../core/planner.ts';
import type { MilkrunProblem, Order, VehicleType } from '../model.ts';
import type { UntimedStop } from '../plan.ts';
import type { Breach, TimeRule } from '../rules/log.ts';
import { ordersAt, Scheduler } from '../rules/schedule.ts';

/** The cheapest way that keeps the limits, or else the one that misses them by least. Other stops keep their sequence. */
export function insertOrder(
  problem: MilkrunProblem,
  type: VehicleType,
  stops: readonly UntimedStop[],
  order: Order,
): UntimedStop[] {
  const ways = pickups(problem, stops, order).flatMap(({ stops: collecting, at }) =>
    deliveries(problem, collecting, at, order),
  );
  ways.sort((one, other) => one.length - other.length);
  const scheduler = new Scheduler(problem, type, ordersAt(problem, ways[0]));
  const cheapest = leastBy(
    ways.map((way) => ({ way, cost: scheduler.costOf([way]) })),
    ({ cost }) => cost,
  );
  if (cheapest.cost < Infinity) return cheapest.way;
  const judged = ways.map((way) => {
    const { cost, breaches } = scheduler.scheduleOf([way]);
    return { way, cost, excess: excessOf(breaches) };
  });
  const least = leastBy(judged, ({ excess }) => excess).excess;
  return leastBy(judged, ({ cost, excess }) => (excess <= least + TOLERANCE ? cost : Infinity)).way;
}

function pickups(
  problem: MilkrunProblem,
  stops: readonly UntimedStop[],
  { id, supplier }: Order,
): { stops: UntimedStop[]; at: number }[] {
  const { collect_first } = problem.settings;
  const joined = stops.flatMap((stop, at) =>
    stop.place === supplier.id && (!collect_first || stop.pickup.length > 0)
      ? { stops: stops.with(at, { ...stop, pickup: [...stop.pickup, id] }), at }
      : [],
  );
  if (collect_first && joined.length > 0) return joined;
  const last = collect_first ? stops.findLastIndex((stop) => stop.pickup.length > 0) + 1 : stops.length;
  const stop = { place: supplier.id, pickup: [id], deliver: [] };
  return [...joined, ...range(last + 1).map((at) => ({ stops: stops.toSpliced(at, 0, stop), at }))];
}

function deliveries(
  problem: MilkrunProblem,
  stops: UntimedStop[],
  pickupAt: number,
  { id, destination }: Order,
): UntimedStop[][] {
  const { collect_first } = problem.settings;
  const joined = stops.flatMap((stop, at) =>
    at > pickupAt && stop.place === destination.id && (!collect_first || stop.deliver.length > 0)
      ? [stops.with(at, { ...stop, deliver: [...stop.deliver, id] })]
      : [],
  );
  if (collect_first && joined.length > 0) return joined;
  const first = 1 + (collect_first ? stops.findLastIndex((stop) => stop.pickup.length > 0) : pickupAt);
  const stop = { place: destination.id, pickup: [], deliver: [id] };
  return [...joined, ...range(stops.length + 1 - first).map((offset) => stops.toSpliced(first + offset, 0, stop))];
}

const IS_TIME: Record<TimeRule, true> = {
  window: true,
  closed: true,
  docks: true,
  'max-driving': true,
  'shift-end': true,
  'shift-length': true,
};

/** Each rule where it is worst: minutes for a time, and per cent of the limit for any other. */
function excessOf(breaches: Breach[]): number {
  const over = ({ rule, value, limit }: Breach): number =>
    rule in IS_TIME ? value - limit : 100 * (value / limit - 1);
  return sum(groupBy(breaches, ({ rule }) => rule).values(), (same) => Math.max(...same.map(over)));
}
