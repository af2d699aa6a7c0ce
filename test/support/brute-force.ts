/** The optimum by trying everything. Only the checker says what is allowed; no code of the searches is used. */
import { checkPlan } from '../../src/planners/milkrun/check/index.ts';
import { buildRoute } from '../../src/planners/milkrun/rules/schedule.ts';
import { mostPallets } from '../../src/planners/milkrun/rules/stacking.ts';

/** Every list of stops that collects and delivers the orders. */
function* everyRoute(waiting, aboard, visits, collectFirst) {
  if (waiting.length + aboard.length === 0) yield visits;
  const subsets = (orders) => orders.reduce((all, order) => [...all, ...all.map((some) => [...some, order])], [[]]);
  for (const place of new Set([
    ...waiting.map((order) => order.supplier),
    ...aboard.map((order) => order.destination),
  ])) {
    const collectable = waiting.filter((order) => order.supplier === place);
    const deliverable = aboard.filter((order) => order.destination === place);
    const choices = collectFirst
      ? [waiting.length > 0 ? [collectable, []] : [[], deliverable]]
      : subsets(collectable).flatMap((pickup) => subsets(deliverable).map((deliver) => [pickup, deliver]));
    for (const [pickup, deliver] of choices.filter((choice) => choice.flat().length > 0)) {
      const visit = {
        place: place.id,
        pickup: pickup.map((order) => order.id),
        deliver: deliver.map((order) => order.id),
      };
      const stillAboard = [...aboard.filter((order) => !deliver.includes(order)), ...pickup];
      yield* everyRoute(
        waiting.filter((order) => !pickup.includes(order)),
        stillAboard,
        [...visits, visit],
        collectFirst,
      );
    }
  }
}

export function cheapestRoute(problem, truck, orders) {
  if (orders.some((order) => mostPallets(order.pallet, order.pallet_kg, truck) < order.pallets)) return Infinity;
  const alone = {
    ...problem,
    orders: new Map(orders.map((order) => [order.id, order])),
    vehicleTypes: new Map([[truck.id, { ...truck, count: 1 }]]),
  };
  let least = Infinity;
  for (const visits of everyRoute(orders, [], [], problem.settings.collect_first)) {
    const route = buildRoute(problem, truck, visits);
    if (
      route.cost < least &&
      checkPlan(alone, { cost: route.cost, lowerBound: null, unplanned: [], routes: [route] }).length === 0
    )
      least = route.cost;
  }
  return least;
}

/** The best plan, and the best direct one. Each of `locks` has a vehicle type and the ids of orders that stay on it. */
export function bruteForce(problem, locks = []) {
  const orders = [...problem.orders.values()];
  const trucks = [...problem.vehicleTypes.values()];
  const ordersIn = (set) => orders.filter((_, index) => set & (1 << index));
  const lockOf = (order) => locks.find(({ ids }) => ids.includes(order.id));
  const keepsLocks = (load, truck) => {
    const [lock, ...others] = load.flatMap((order) => lockOf(order) ?? []);
    return (
      !lock ||
      (lock.vehicleType === truck.id &&
        others.every((other) => other === lock) &&
        others.length + 1 === lock.ids.length)
    );
  };
  const costs = Array.from({ length: 1 << orders.length }, (_, set) =>
    trucks.map((truck) =>
      set && keepsLocks(ordersIn(set), truck) ? cheapestRoute(problem, truck, ordersIn(set)) : Infinity,
    ),
  );

  function best(set, spare, mayShare) {
    if (set === 0) return { unplanned: 0, cost: 0 };
    const first = set & -set;
    const without = best(set ^ first, spare, mayShare);
    const options = [{ ...without, unplanned: without.unplanned + (lockOf(ordersIn(first)[0]) ? 1000 : 1) }];
    for (let load = set; load > 0; load = (load - 1) & set) {
      if (!(load & first) || !mayShare(ordersIn(load))) continue;
      costs[load].forEach((cost, truck) => {
        if (cost === Infinity || spare[truck] === 0) return;
        const rest = best(set ^ load, spare.with(truck, spare[truck] - 1), mayShare);
        options.push({ ...rest, cost: rest.cost + cost });
      });
    }
    return options.sort((one, other) => one.unplanned - other.unplanned || one.cost - other.cost)[0];
  }

  const isDirect = ([one, ...others]) =>
    others.every(
      ({ supplier, destination }) =>
        supplier === one.supplier &&
        (destination === one.destination || (destination.zone !== null && destination.zone === one.destination.zone)),
    );
  const all = (1 << orders.length) - 1;
  return {
    ...best(
      all,
      trucks.map((truck) => truck.count),
      () => true,
    ),
    directCost: best(
      all,
      trucks.map(() => Infinity),
      isDirect,
    ).cost,
  };
}
