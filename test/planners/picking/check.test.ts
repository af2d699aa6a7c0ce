import { expect, test } from 'vitest';
import { inEnglish } from '../../../src/planners/all/english.ts';
import { checkPlan } from '../../../src/planners/picking/check/index.ts';
import { picking } from '../../../src/planners/picking/planner.ts';
import { buildProblem } from '../../../src/planners/picking/problem.ts';
import { baselineOf } from '../../../src/planners/picking/rules/baseline.ts';
import { faultsOf } from '../../support/files.ts';
import { tinyPlan, tinyWave } from '../../support/picking.ts';

const rulesBroken = (plan, tables = tinyWave()) => checkPlan(buildProblem(tables), plan).map(({ rule }) => rule);

test('a plan worked out by hand, with only the documented fields, is valid', () => {
  expect(rulesBroken(picking.planSchema.parse({ ...tinyPlan(), unplanned: undefined }))).toEqual([]);
});

test.each([
  ['missing-order', (plan) => plan.batches[1].orders.pop()],
  ['repeated-order', (plan) => plan.batches[0].orders.push('o3')],
  ['unknown-order', (plan) => plan.batches[0].orders.push('o9')],
  ['batch-orders', (plan) => plan.batches[1].orders.push('o1')],
  ['empty-batch', (plan) => plan.batches.push({ id: 'B3', orders: [] })],
  ['repeated-batch', (plan) => (plan.batches[1].id = 'B1')],
  ['missing-tour', (plan) => plan.tours.pop()],
  ['repeated-tour', (plan) => plan.tours.push({ ...plan.tours[0], picker: 'P/2' })],
  ['unknown-picker', (plan) => (plan.tours[0].picker = 'P')],
  ['missing-location', (plan) => plan.tours[1].locations.pop()],
  ['needless-location', (plan) => plan.tours[1].locations.push('a')],
  ['repeated-location', (plan) => plan.tours[1].locations.push('b')],
  ['tour-time', (plan) => (plan.tours[1].end -= 1)],
  ['picker-busy', (plan) => Object.assign(plan.tours[1], { start: 1, end: 9 })],
  ['picker-busy', (plan) => Object.assign(plan.tours[0], { start: -1, end: 0.8 })],
  ['not-picked', (plan) => (plan.trips[0].start = 1)],
  ['shuttle-away', (plan) => (plan.trips[1].start = 13)],
  ['trip-batches', (plan) => plan.trips[1].batches.push(...plan.trips.shift().batches)],
  ['missing-trip', (plan) => plan.trips.pop()],
  ['repeated-trip', (plan) => plan.trips.push({ shuttle: 'T', start: 40, batches: ['B1'] })],
  ['unknown-shuttle', (plan) => (plan.trips[0].shuttle = 'X')],
  ['unknown-batch', (plan) => (plan.trips[0].batches = ['B9'])],
  ['distance', (plan) => plan.distance--],
  ['cost', (plan) => plan.cost--],
  ['delivery-time', (plan) => plan.deliveryTime--],
])('%s is found', (rule, spoil) => {
  const plan = tinyPlan();
  spoil(plan);
  expect(rulesBroken(plan)).toContain(rule);
});

test('the settings change what is valid', () => {
  expect(rulesBroken(tinyPlan(), tinyWave({}, { batch_units: 3 }))).toEqual(['batch-units']);
  expect(rulesBroken({ ...tinyPlan(), deliveryTime: 8.8 + 20.8 }, tinyWave({}, { delivery_sum: 'batches' }))).toEqual(
    [],
  );
  const walked = { ...tinyPlan(), trips: [], cost: 68, deliveryTime: 1.8 + 2 * 9.8 };
  expect(rulesBroken(walked, tinyWave({ shuttles: [] }))).toEqual([]);
});

test('the baseline fills batches in order, walks S-shapes, and loads batches as they finish', () => {
  // o1 and o2 walk two whole aisles and 10 m across, until 7; o3 goes 10 m into one, until 5. The shuttle starts at 5 and 17.
  expect(baselineOf(buildProblem(tinyWave()))).toEqual({
    distance: 50 + 40,
    cost: 90 + 110,
    deliveryTime: 12 + 2 * 24,
  });
  // Together: two whole aisles, 10 m there and back in the third, and 20 m across.
  expect(baselineOf(buildProblem(tinyWave({}, { batch_orders: 3 }))).distance).toBe(80);
});

test('repeated rows are one line, and orders that no plan can hold say why', () => {
  const pick_lines = [
    { order: 'twice', location: 'a', quantity: 2 },
    { order: 'twice', sku: 'nut', quantity: 2 },
    { order: 'strange', sku: 'widget' },
    { order: 'big', location: 'b', quantity: 5 },
  ];
  const { orders } = buildProblem(tinyWave({ pick_lines }, { batch_units: 4 }));
  const why = (order) => inEnglish(order.obstacle.key, order.obstacle.params);
  expect(orders.get('twice')).toMatchObject({ lines: [{ quantity: 4 }], obstacle: null });
  expect(why(orders.get('strange'))).toMatch(/^No location holds the SKU widget/);
  expect(why(orders.get('big'))).toMatch(/^It needs 5 units from H, and a cart takes 4/);
  expect(why(buildProblem(tinyWave({ pickers: [] })).orders.get('o1'))).toBe('It has lines in H, which has no picker.');
});

test.each([
  [{ aisle: 4 }, /d is in aisle 4, but H has only 3/],
  [{ position_m: 21 }, /d has position_m 21, but the aisles of H are 20 m long/],
  [{ x_m: 2 }, /d has x_m 2, but e in the same aisle has 1/],
])('a location with %j is refused by name', (cells, text) => {
  const tables = tinyWave();
  const at = { warehouse: 'H', aisle: 1, position_m: 1 };
  tables.storage_locations.push({ id: 'e', ...at, x_m: 1 }, { id: 'd', ...at, ...cells });
  expect(faultsOf(() => buildProblem(tables))).toEqual([expect.stringMatching(text)]);
});

test('a distance to nowhere and a day too large for the exact methods are refused', () => {
  const pick_distances = [{ warehouse: 'H', from: 'depot', to: 'z', metres: 1 }];
  expect(faultsOf(() => buildProblem(tinyWave({ pick_distances })))[0]).toMatch(/names z, which is neither/);
  const pick_lines = Array.from({ length: 12 }, (_, order) => ({ order: `o${order}`, location: 'a' }));
  // Twelve orders with no limit form 4,095 batches.
  const tables = tinyWave({ pick_lines }, { batch_orders: 'unlimited' });
  expect(faultsOf(() => picking.buildProblem(tables, 'benders'))[0]).toMatch(/too large for that method/);
});
