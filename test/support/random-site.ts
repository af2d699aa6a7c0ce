import { groupBy } from '../../src/core/collections.ts';
import { buildProblem } from '../../src/planners/milkrun/problem.ts';
import { Random } from '../../src/toolkit/random.ts';
import { addRules } from './random-rules.ts';

export { ALL_RULES } from './random-rules.ts';

export const randomProblem = (seed, options) => buildProblem(randomTables(seed, options));

/**
 * A small site with a random mix of every rule: windows, shifts, start and end places, limited fleets, tariffs by zone,
 * and distance tables that are asymmetric and break the triangle inequality, unless it `isMetric`.
 * `rules` names the groups of a whole day's rules to add: any of `ALL_RULES`.
 */
export function randomTables(
  seed,
  { orders: orderCount, collectFirst, driverLimits = false, stopRules = false, isMetric = false, rules = [] },
) {
  const random = new Random(seed);
  const between = (low, high) => low + random.below(high - low + 1);
  const maybe = (chance, value) => (random.chance(chance) ? value : null);
  const ids = ['A', 'B', 'C', 'D', 'E'];
  const places = ids.map((id) => ({
    id,
    zone: maybe(0.8, random.pick(['north', 'south'])),
    x_km: between(0, 60),
    y_km: between(0, 60),
    opens: maybe(0.3, between(0, 120)),
    closes: maybe(0.2, between(250, 500)),
    stop_min: random.pick([0, 5, 15]),
  }));
  const pallet_types = [
    {
      id: 'wood',
      length_m: 1.2,
      width_m: 0.8,
      height_m: 1,
      material: 'wood',
      load_min: between(0, 3),
      unload_min: between(0, 2),
    },
    {
      id: 'cage',
      length_m: 1.1,
      width_m: 1.2,
      height_m: 0.9,
      material: 'metal',
      max_stack: 2,
      load_min: between(0, 3),
    },
  ];
  const vehicle_types = [
    ['big', 7, 6000, 300, 4],
    ['small', 3.2, 2500, 120, 2],
  ].map(([id, length_m, payload_kg, fixed, rate]) => ({
    id,
    length_m,
    payload_kg,
    width_m: 2.4,
    height_m: 2,
    count: maybe(0.6, between(0, 2)),
    fixed_cost: random.chance(0.85) ? fixed : 0,
    cost_per_km: rate,
    speed_kmh: between(40, 80),
    start: maybe(0.4, random.pick(ids)),
    end: maybe(0.4, random.pick(ids)),
    shift_start: maybe(0.3, between(0, 60)),
    shift_end: maybe(0.3, between(300, 600)),
    ...(stopRules && {
      max_stops: maybe(0.7, between(2, 4)),
      cost_per_stop: maybe(0.7, between(1, 90)),
      free_stops: between(0, 3),
    }),
    ...(driverLimits && { max_shift_min: between(120, 300), break_after_min: between(40, 120), break_min: 30 }),
  }));
  const pairs = ids.flatMap((from) => ids.filter((to) => to !== from).map((to) => ({ from, to })));
  const distanceRate = random.pick([0, 0, 0.5]) * Number(!isMetric);
  const distances = pairs
    .filter(() => random.chance(distanceRate))
    .map((pair) => ({ ...pair, km: between(1, 150), minutes: maybe(0.5, between(1, 150)) }));
  const tariffs = [
    ['north', 'north'],
    ['north', 'south'],
    ['A', 'E'],
  ]
    .filter(() => random.chance(0.2) && !isMetric)
    .map(([from, to]) => ({ vehicle_type: 'big', from, to, cost: between(0, 200) }));
  const orders = Array.from({ length: orderCount }, (_, index) => {
    const ready = between(0, 150);
    return {
      id: `o${index}`,
      supplier: random.pick(ids.slice(0, 3)),
      destination: random.pick(ids.slice(2)),
      pallet_type: random.pick(['wood', 'cage']),
      pallets: between(1, 7),
      pallet_kg: between(50, 500),
      ready: maybe(0.7, ready),
      pickup_by: maybe(0.2, ready + between(0, 120)),
      deliver_from: maybe(0.2, ready + between(0, 150)),
      due: maybe(0.6, ready + between(60, 300)),
    };
  });
  const settings = [
    { key: 'collect_first', value: collectFirst ? 'yes' : 'no' },
    { key: 'split_oversize', value: 'no' },
  ];
  const tables = { places, pallet_types, vehicle_types, distances, tariffs, orders, settings };
  if (rules.length > 0) addRules(tables, rules, random);
  return tables;
}

/** Any sequence that collects and then delivers the orders, whatever other rule it breaks. */
export function randomStops(orders, collectFirst, random) {
  const events = random
    .shuffle([...orders, ...orders])
    .map((order, index, all) => ({ order, isPickup: all.indexOf(order) === index }));
  if (collectFirst) events.sort((one, other) => other.isPickup - one.isPickup);
  const stops = [];
  for (const { order, isPickup } of events) {
    const place = (isPickup ? order.supplier : order.destination).id;
    const joins = (stop) => stop.place === place && stop.pickup.length > 0 === isPickup;
    const stop =
      (collectFirst ? stops : stops.slice(-1)).find(joins) ?? stops[stops.push({ place, pickup: [], deliver: [] }) - 1];
    stop[isPickup ? 'pickup' : 'deliver'].push(order.id);
  }
  return stops;
}

/** The stops of up to `mostTrips` trips. They keep collect_first if asked, with the empties anywhere. */
export function randomTour(orders, collectFirst, mostTrips, random) {
  const loads = groupBy(orders, () => random.below(mostTrips));
  return [...loads.values()].map((load) => {
    const [goods, empties] = [false, true].map((flag) => load.filter((order) => order.empties === flag));
    const queues = [randomStops(goods, collectFirst, random), randomStops(empties, false, random)];
    const stops = [];
    while (queues.flat().length > 0) {
      const next = random.pick(queues.filter((queue) => queue.length > 0)).shift();
      const last = stops.at(-1);
      const mayJoin = last?.place === next.place && next.deliver.length === 0;
      if (mayJoin && random.chance(0.7)) last.pickup.push(...next.pickup);
      else stops.push(next);
    }
    return stops;
  });
}
