import { afterEach, expect, test, vi } from 'vitest';
import { range } from '../../../src/core/collections.ts';
import { checkPlan } from '../../../src/planners/picking/check/index.ts';
import { linesByWarehouse, locationsOf, pickableOrders, unitsOf } from '../../../src/planners/picking/model.ts';
import { buildProblem } from '../../../src/planners/picking/problem.ts';
import { firstComeBatches } from '../../../src/planners/picking/rules/baseline.ts';
import { tourMetres } from '../../../src/planners/picking/rules/geometry.ts';
import { timeOutline } from '../../../src/planners/picking/rules/timing.ts';
import { Random } from '../../../src/toolkit/random.ts';
import { tinyWave } from '../../support/picking.ts';

vi.mock('../../../src/planners/picking/model.ts', { spy: true });
vi.mock('../../../src/planners/picking/rules/geometry.ts', { spy: true });
afterEach(() => vi.resetAllMocks());

const model = await vi.importActual('../../../src/planners/picking/model.ts');
const geometry = await vi.importActual('../../../src/planners/picking/rules/geometry.ts');

/** With blocks, uneven aisles, given distances, repeated rows, unknown SKUs, and a warehouse U that has no picker. */
function randomWave(random) {
  const warehouses = ['U', 'V', 'W'].map((id) => ({
    id,
    aisles: 4,
    aisle_pitch_m: 3.5,
    aisle_length_m: 30,
    blocks: 1 + random.below(4),
    depot_x_m: random.below(12),
    depot_offset_m: random.below(3),
  }));
  const storage_locations = range(24).map((at) => {
    const aisle = 1 + random.below(4);
    const x_m = random.chance(0.2) ? aisle ** 2 : null;
    const warehouse = at < 2 ? 'U' : 'VW'[at % 2];
    return { id: `L${at}`, warehouse, aisle, x_m, position_m: random.below(13) * 2.5, sku: `S${at % 15}` };
  });
  const ends = ['depot', 'L2', 'L4', 'L6', 'L8'];
  const pick_distances = ends
    .flatMap((from) => ends.map((to) => ({ warehouse: 'V', from, to, metres: random.below(50) })))
    .filter(() => random.chance(0.3));
  const pick_lines = range(40).map(() => {
    const [location, sku] = [`L${random.below(24)}`, `S${random.below(16)}`];
    return {
      order: `o${random.below(12)}`,
      quantity: 1 + random.below(4),
      ...random.pick([{ location }, { sku }, { location, sku }]),
    };
  });
  const pickers = ['V', 'W'].map((id) => ({
    id,
    warehouse: id,
    speed_m_min: 20 + random.below(40),
    cost_per_m: 1 + random.next(),
  }));
  return tinyWave(
    { warehouses, storage_locations, pick_distances, pick_lines, pickers, ...(random.chance(0.5) && { shuttles: [] }) },
    { batch_orders: 3, batch_units: 9, tour_setup_min: 2, delivery_sum: random.pick(['orders', 'batches']) },
  );
}

/** What the checker finds in a plan that the rules' own code has batched and timed, on tours in random order. */
function rulesBroken(seed, spoil = () => {}) {
  const random = new Random(seed);
  const problem = buildProblem(randomWave(random));
  spoil(problem);
  const groups = firstComeBatches(random.shuffle(pickableOrders(problem)), problem.settings);
  const batches = groups.map((orders, at) => ({ id: `B${at}`, orders: orders.map(({ id }) => id) }));
  const tours = groups.flatMap((orders, at) =>
    [...linesByWarehouse(orders)].map(([{ id: picker }, lines]) => ({
      batch: `B${at}`,
      picker,
      locations: random.shuffle(locationsOf(lines)).map(({ id }) => id),
    })),
  );
  const trips = problem.shuttles.size > 0 ? batches.map(({ id }) => ({ shuttle: 'T', batches: [id] })) : [];
  return checkPlan(problem, timeOutline(problem, { batches, tours, trips })).map(({ rule }) => rule);
}

test('the checker agrees with the rules on random days', () => {
  for (const seed of range(300)) expect(rulesBroken(seed), `seed ${seed}`).toEqual([]);
});

const shortOfALine = (orders) =>
  model.linesByWarehouse(orders.map((order) => ({ ...order, lines: order.lines.slice(0, 2) })));

test.each([
  ['tourMetres', 'distance', () => tourMetres.mockImplementation((...tour) => geometry.tourMetres(...tour) - 1)],
  ['linesByWarehouse', 'missing-location', () => linesByWarehouse.mockImplementation(shortOfALine)],
  [
    'locationsOf',
    'missing-location',
    () => locationsOf.mockImplementation((lines) => model.locationsOf(lines).slice(1)),
  ],
  ['unitsOf', 'batch-units', () => unitsOf.mockImplementation((lines) => lines.length)],
  [
    'obstacle',
    'missing-order',
    ({ orders }) =>
      (orders.values().next().value.obstacle = { key: 'picking.why.noPicker', params: { warehouse: 'V' } }),
  ],
  [
    'lines',
    'tour-time',
    ({ orders }) =>
      orders.forEach(({ lines }) => lines.push(...lines.slice(0, 1).map((line) => ({ ...line, quantity: 0 })))),
  ],
  ['x', 'distance', ({ locations }) => locations.forEach((location) => (location.x *= 2))],
  ['walks', 'distance', ({ warehouses }) => warehouses.get('V').walks.clear()],
])('a fault planted in %s is caught as %s', (_, rule, plant) => {
  expect(range(20).flatMap((seed) => rulesBroken(seed, plant))).toContain(rule);
});
