/** Where what is put on a truck by hand goes in its day. */
import { groupBy, leastBy, range, sum } from '../../../core/collections.ts';
import { TOLERANCE } from '../../../core/planner.ts';
import type { MilkrunProblem, Order, VehicleType } from '../model.ts';
import type { UntimedStop } from '../plan.ts';
import type { Breach } from '../rules/log.ts';
import { ordersAt, Scheduler, type Trips } from '../rules/schedule.ts';
import type { Trip } from './routes.ts';
import { hasGoods } from './stops.ts';

/** One way to drive a day, and by how much it misses the limits. */
export interface Way {
  trips: readonly Trip[];
  cost: number;
  excess: number;
}

/** The cheapest that keeps the limits, or else the one that misses them by least. */
export function bestOf<Judged extends Way>(ways: readonly Judged[]): Judged {
  const least = leastBy(ways, ({ excess }) => excess).excess;
  return leastBy(ways, ({ cost, excess }) => (excess <= least + TOLERANCE ? cost : Infinity));
}

export const ordersOf = (problem: MilkrunProblem, trips: readonly Trip[]): Order[] =>
  trips.flatMap(({ stops }) => ordersAt(problem, stops));

const stopsOf = (trips: readonly Trip[]): Trips => trips.map(({ stops }) => stops).filter((stops) => stops.length > 0);

/** Picks the best of several days that carry just these orders. */
export function judgeFor(
  problem: MilkrunProblem,
  type: VehicleType,
  orders: Order[],
): (days: readonly (readonly Trip[])[]) => Way {
  // A group is put on one order at a time.
  const untied = orders.map((order) => (order.together === null ? order : { ...order, together: null }));
  const scheduler = new Scheduler(problem, type, untied);
  return (days) => {
    const cheapest = leastBy(
      days.map((trips) => ({ trips, cost: scheduler.costOf(stopsOf(trips)), excess: 0 })),
      ({ cost }) => cost,
    );
    if (cheapest.cost < Infinity) return cheapest;
    return bestOf(
      days.map((trips) => {
        const { cost, breaches } = scheduler.scheduleOf(stopsOf(trips));
        return { trips, cost, excess: excessOf(breaches) };
      }),
    );
  };
}

/** Puts `orders` into one trip, by its index, of any day that carries what is `aboard`. Other stops keep their sequence. */
export function inserterFor(
  problem: MilkrunProblem,
  type: VehicleType,
  aboard: Order[],
  orders: Order[],
): (trips: readonly Trip[], index: number) => Way {
  const judges = orders.map((_, at) => judgeFor(problem, type, [...aboard, ...orders.slice(0, at + 1)]));
  return (start, index) => {
    let way: Way = { trips: start, cost: 0, excess: 0 };
    for (const [at, order] of orders.entries()) {
      const { trips } = way;
      const sequences = sequencesWith(problem, trips[index].stops, order);
      way = judges[at](sequences.map((stops) => trips.with(index, { ...trips[index], stops })));
    }
    return way;
  };
}

/** Those with the fewest stops first. */
function sequencesWith(problem: MilkrunProblem, stops: readonly UntimedStop[], order: Order): UntimedStop[][] {
  const isPhased = problem.settings.collect_first && !order.empties;
  const withGoods = (some: readonly UntimedStop[], work: Work): number[] =>
    isPhased ? range(some.length).filter((at) => hasGoods(problem, some[at][work])) : [];
  const [collections, [firstDelivery = stops.length]] = [withGoods(stops, 'pickup'), withGoods(stops, 'deliver')];
  const pickups = { from: 0, to: Math.max(firstDelivery, (collections.at(-1) ?? 0) + Number(stops.length > 0)) };
  return withWork(stops, order, 'pickup', pickups, collections)
    .flatMap(({ stops: collecting, at }) => {
      const from = 1 + Math.max(at, ...withGoods(collecting, 'pickup'));
      const deliveries = withGoods(collecting, 'deliver').filter((index) => index > at);
      return withWork(collecting, order, 'deliver', { from, to: collecting.length }, deliveries);
    })
    .map((way) => way.stops)
    .sort((one, other) => one.length - other.length);
}

type Work = 'pickup' | 'deliver';

/** The work joins a stop of the span or makes a new one in it. If one of `visits` is at its place, it must join that. */
function withWork(
  stops: readonly UntimedStop[],
  { id, supplier, destination }: Order,
  work: Work,
  { from, to }: { from: number; to: number },
  visits: number[],
): { stops: UntimedStop[]; at: number }[] {
  const place = (work === 'pickup' ? supplier : destination).id;
  const joining = (indices: number[]): ReturnType<typeof withWork> =>
    indices
      .filter((at) => stops[at].place === place)
      .map((at) => ({ stops: stops.with(at, { ...stops[at], [work]: [...stops[at][work], id] }), at }));
  const forced = joining(visits);
  if (forced.length > 0) return forced;
  const span = range(to - from).map((offset) => from + offset);
  const stop = { place, pickup: [], deliver: [], [work]: [id] };
  return [...joining(span), ...[...span, to].map((at) => ({ stops: stops.toSpliced(at, 0, stop), at }))];
}

const IN_MINUTES: Breach['rule'][] = ['window', 'shift-end', 'shift-length', 'max-driving'];

/** Each rule where it is worst: minutes for a time, and per cent of the limit for any other. */
function excessOf(breaches: Breach[]): number {
  const over = ({ rule, value, limit }: Breach): number =>
    IN_MINUTES.includes(rule) ? value - limit : 100 * (value / limit - 1);
  return sum(groupBy(breaches, ({ rule }) => rule).values(), (same) => Math.max(...same.map(over)));
}
