/** The optimum by trying everything. Only the checker's parts say what is allowed; no code of the evaluator is used. */
import { sum } from '../../src/core/collections.ts';
import { cheapestTiming, toursOf } from './every-tour.ts';

function cheapestOf(problem, tours) {
  let least = Infinity;
  for (const tour of tours) {
    if (tour.floor >= least) break;
    least = Math.min(least, cheapestTiming(problem, tour)?.cost ?? Infinity);
  }
  return least;
}

export const cheapestRoute = (problem, truck, orders) => cheapestOf(problem, toursOf(problem, truck)(orders));

/** What it weighs to leave these orders unplanned: one of a higher rank outweighs all below it. */
export function lossOf(problem, ids) {
  const orders = [...problem.orders.values()];
  const rankOf = (order) => (order.emptiesOf === undefined ? order.priority : -Infinity);
  const below = (id) => new Set(orders.map(rankOf).filter((rank) => rank < rankOf(problem.orders.get(id)))).size;
  return sum(ids, (id) => (orders.length + 1) ** below(id));
}

const NOTHING = { loss: 0, unplanned: 0, cost: 0 };
const plus = (one, { loss = 0, unplanned = 0, cost }) => ({
  loss: one.loss + loss,
  unplanned: one.unplanned + unplanned,
  cost: one.cost + cost,
});
const isBetter = (one, other) => one.loss < other.loss || (one.loss === other.loss && one.cost < other.cost - 1e-9);

const isDirect = ([one, ...others]) =>
  others.every(
    ({ supplier, destination }) =>
      supplier === one.supplier &&
      (destination === one.destination || (destination.zone !== null && destination.zone === one.destination.zone)),
  );

function* loadsIn(set) {
  for (let load = set; load > 0; load = (load - 1) & set) yield load;
}

/**
 * The best plan's `loss` (see `lossOf`), number of `unplanned` orders and `cost`; the same `withoutDocks`; and the cost
 * of the best direct plan. Each of `locks` has a vehicle type and the ids of orders that stay on it.
 *
 * At docks it assumes that the trucks can be ranked so that each takes its cheapest times among the docks that those
 * before it leave free. A cleverer queue may do better, but never better than `withoutDocks`.
 */
export function bruteForce(problem, locks = []) {
  const orders = [...problem.orders.values()];
  const types = [...problem.vehicleTypes.values()];
  const all = (1 << orders.length) - 1;
  const ordersIn = (set) => orders.filter((_, index) => set & (1 << index));
  const lockOf = (order) => locks.find(({ ids }) => ids.includes(order.id));
  const keepsLocks = (load, type) => {
    const [lock, ...others] = load.flatMap((order) => lockOf(order) ?? []);
    return (
      !lock ||
      (lock.vehicleType === type.id && others.every((other) => other === lock) && others.length + 1 === lock.ids.length)
    );
  };
  const listers = types.map((type) => toursOf(problem, type));
  const tours = Array.from({ length: all + 1 }, (_, set) =>
    types.map((type, index) => (set && keepsLocks(ordersIn(set), type) ? listers[index](ordersIn(set)) : [])),
  );
  const costs = tours.map((byType) => byType.map((each) => cheapestOf(problem, each)));

  const leaving = (order) => {
    if (lockOf(order)) return { loss: 1e9, unplanned: 1000, cost: 0 };
    if (order.skip_cost !== null) return { cost: order.skip_cost };
    return { loss: lossOf(problem, [order.id]), unplanned: 1, cost: 0 };
  };

  function withoutDocks(set, spare, mayShare = (_load) => true) {
    if (set === 0) return NOTHING;
    const first = set & -set;
    let best = plus(withoutDocks(set ^ first, spare, mayShare), leaving(ordersIn(first)[0]));
    for (const load of loadsIn(set)) {
      if (!(load & first) || !mayShare(ordersIn(load))) continue;
      costs[load].forEach((cost, type) => {
        if (cost === Infinity || spare[type] === 0) return;
        const option = plus(withoutDocks(set ^ load, spare.with(type, spare[type] - 1), mayShare), { cost });
        if (isBetter(option, best)) best = option;
      });
    }
    return best;
  }

  function withDocks(set, spare, booked, soFar, toBeat) {
    const stopHere = ordersIn(set).map(leaving).reduce(plus, soFar);
    let best = isBetter(stopHere, toBeat) ? stopHere : toBeat;
    for (const load of loadsIn(set)) {
      for (const type of types.keys()) {
        if (costs[load][type] === Infinity || spare[type] === 0) continue;
        const left = spare.with(type, spare[type] - 1);
        const rest = plus(soFar, withoutDocks(set ^ load, left));
        for (const tour of tours[load][type]) {
          if (!isBetter(plus(rest, { cost: Math.max(tour.floor, costs[load][type]) }), best)) break;
          const timing = cheapestTiming(problem, tour, booked);
          if (timing) best = withDocks(set ^ load, left, [...booked, ...timing.holds], plus(soFar, timing), best);
        }
      }
    }
    return best;
  }

  const counts = types.map((type) => type.count);
  const relaxed = withoutDocks(all, counts);
  const hasDocks = [...problem.places.values()].some(({ docks }) => docks !== Infinity);
  const unlimited = types.map(() => Infinity);
  return {
    ...(hasDocks ? withDocks(all, counts, [], NOTHING, { loss: Infinity }) : relaxed),
    withoutDocks: relaxed,
    directCost: withoutDocks(all, unlimited, isDirect).cost,
  };
}
