import { buildProblem } from '../../src/planners/milkrun/problem.ts';

export const MONDAY = '2027-03-22';

/**
 * A straight road: the depot D at km 0, A at 10, B at 20, the plant P at 40. Every stop takes 10 minutes.
 * The truck drives a kilometre a minute, at 1 a kilometre and 100 a day, from D at 8:00 and back.
 * o1 is one pallet from A to P, o2 one from B. `changes` patches rows by id, and replaces whole tables.
 */
export function dayTables(changes = {}) {
  const tables = {
    places: [
      { id: 'D', x_km: 0, y_km: 0 },
      { id: 'A', x_km: 10, y_km: 0, stop_min: 10 },
      { id: 'B', x_km: 20, y_km: 0, stop_min: 10 },
      { id: 'P', x_km: 40, y_km: 0, stop_min: 10, zone: 'city' },
    ],
    pallet_types: [{ id: 'box', length_m: 2, width_m: 1, height_m: 2, material: 'wood' }],
    vehicle_types: [truckType('truck')],
    orders: [order('o1', 'A', 'P'), order('o2', 'B', 'P')],
    ...Object.fromEntries(Object.entries(structuredClone(changes)).filter(([, rows]) => Array.isArray(rows))),
  };
  for (const row of Object.values(tables).flat()) Object.assign(row, changes[row.id]);
  return tables;
}

export const dayProblem = (changes = {}) => buildProblem(dayTables(changes));

export const truckType = (id, cells = {}) => ({
  id,
  length_m: 4,
  width_m: 2,
  height_m: 2,
  payload_kg: 1000,
  fixed_cost: 100,
  cost_per_km: 1,
  start: 'D',
  end: 'D',
  shift_start: 480,
  max_trips: 2,
  reload_min: 20,
  ...cells,
});

export const order = (id, supplier, destination, cells = {}) => ({
  id,
  supplier,
  destination,
  pallet_type: 'box',
  pallets: 1,
  pallet_kg: 100,
  day: MONDAY,
  ...cells,
});

/** A route from stops such as `A 490 +o1` or `P 530 540 -o1`: the place, the arrival, a later begin, and the work. */
export function trip(cost, stopTexts, marks = {}) {
  const stops = stopTexts.split(', ').map((text) => {
    const [place, ...words] = text.split(' ');
    const [arrive, begin = arrive] = words.filter((word) => /^\d/.test(word)).map(Number);
    const signed = (sign) => words.filter((word) => word.startsWith(sign)).map((word) => word.slice(1));
    return { place, arrive, begin, leave: begin + 10, pickup: signed('+'), deliver: signed('-') };
  });
  const pallets = stops.flatMap((stop) => stop.pickup).map((id, x) => ({ order: id, x, y: 0, z: 0 }));
  return { vehicleType: 'truck', cost, stops, pallets, ...marks };
}

/** The routes as the trips of truck 1. */
export const tour = (...routes) => routes.map((route, index) => ({ ...route, number: 1, trip: index + 1 }));

export const handPlan = (routes, fields = {}) => ({
  cost: [...routes, ...(fields.skipped ?? [])].reduce((total, { cost }) => total + cost, 0),
  lowerBound: null,
  unplanned: [],
  routes,
  ...fields,
});
