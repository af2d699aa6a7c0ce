import { describe, expect, test } from 'vitest';
import { range } from '../../../../src/core/collections.ts';
import { buildProblem } from '../../../../src/planners/milkrun/problem.ts';
import { bruteForce } from '../../../support/brute-force.ts';
import { caseTables, expected } from '../../../support/files.ts';
import { randomProblem } from '../../../support/random-site.ts';
import { solve } from '../../../support/solve.ts';
import { setting, tinyProblem, tinyTables } from '../../../support/tiny.ts';

const near = (value) => expect.closeTo(value, 3);

describe.each([
  ['auto', { orders: 6, collectFirst: true }, 60],
  ['auto', { orders: 5, collectFirst: true, driverLimits: true }, 30],
  ['auto', { orders: 6, collectFirst: true, stopRules: true }, 40],
  ['auto', { orders: 3, collectFirst: false, stopRules: true }, 25],
  ['auto', { orders: 3, collectFirst: false }, 40],
  ['auto', { orders: 3, collectFirst: false, driverLimits: true }, 15],
  ['auto', { orders: 4, collectFirst: false }, 4],
  ['mip', { orders: 4, collectFirst: true }, 30],
])('%s on random sites %j', (method, shape, cases) => {
  test.each(range(cases))('equals brute force, with a proof and no false bound: seed %i', async (seed) => {
    const problem = randomProblem(seed, shape);
    const optimum = bruteForce(problem);
    const plan = await solve(problem, method);
    expect({ unplanned: plan.unplanned.length, cost: plan.cost }).toEqual({
      unplanned: optimum.unplanned,
      cost: near(optimum.cost),
    });
    expect(Math.max(0, ...plan.bounds)).toBeLessThanOrEqual(optimum.cost + 1e-3);
    expect(plan).toMatchObject({
      lowerBound: plan.cost,
      settled: true,
      directCost: near(optimum.directCost),
      directProven: true,
    });
  });
});

test.each(['milkrun-10', 'milkrun-20', 'milkrun-30', 'milkrun-50'])(
  'auto proves the optimum of %s, and stops',
  async (name) => {
    const plan = await solve(buildProblem(await caseTables(name)), 'auto');
    const { optimalCost, directCost } = expected[name];
    expect(plan).toMatchObject({
      cost: near(optimalCost),
      lowerBound: near(optimalCost),
      directCost: near(directCost),
      directProven: true,
      settled: true,
    });
  },
);

test('costs in rials, of ten digits and more, give the same optimum', async () => {
  const tables = await caseTables('milkrun-20');
  for (const truck of tables.vehicle_types)
    Object.assign(truck, { fixed_cost: truck.fixed_cost * 1e7, cost_per_km: truck.cost_per_km * 1e7 });
  const { cost, lowerBound } = await solve(buildProblem(tables), 'auto');
  expect([cost / 1e7, lowerBound]).toEqual([near(expected['milkrun-20'].optimalCost), cost]);
});

test('the best of five runs of ges is the optimum of milkrun-10', async () => {
  const problem = buildProblem(await caseTables('milkrun-10'));
  const plans = await Promise.all(range(5).map((seed) => solve(problem, 'ges', { seed, iterations: 2000 })));
  expect(Math.min(...plans.map((plan) => plan.cost))).toEqual(near(expected['milkrun-10'].optimalCost));
  expect(plans[0].lowerBound).toBeNull();
});

describe.each([
  ['auto', 5000],
  ['ges', 30],
])('%s on larger random sites', (method, iterations) => {
  test.each(range(12))('reports only valid plans: seed %i', async (seed) => {
    const problem = randomProblem(seed, { orders: 40, collectFirst: seed % 2 === 0, driverLimits: seed % 3 === 0 });
    const plan = await solve(problem, method, { iterations });
    expect(
      plan.routes.flatMap((route) => route.stops.flatMap((stop) => stop.pickup)).length + plan.unplanned.length,
    ).toBe(40);
  });
});

test('a lane too large to enumerate still gets a proven direct cost', async () => {
  // 14 orders of 2 rows of 0.8 m: three to a 6 m deck, so 5 trucks at 100 + 2 × 30.
  const orders = range(14).map((index) => ({ ...tinyTables().orders[0], id: `o${index}` }));
  expect(await solve(tinyProblem({ orders }), 'auto')).toMatchObject({
    cost: 800,
    directCost: 800,
    directProven: true,
  });
});

test('when the fleet is short, the saving compares only the orders that are planned', async () => {
  // One short truck takes o1 for 160 or o2 for 210. Directly, both go.
  const plan = await solve(tinyProblem({ truck: { count: 1, length_m: 2 } }), 'auto');
  expect(plan).toMatchObject({ cost: 160, unplanned: [{ order: 'o2' }], directCost: 370, plannedDirectCost: 160 });
});

test('a day of one lane saves nothing, even where the direct cost is not proven', async () => {
  const tables = await caseTables('milkrun-50');
  for (const order of tables.orders) Object.assign(order, { supplier: 'S001', destination: 'P1' });
  const { cost, directCost } = await solve(buildProblem(tables), 'auto', { iterations: 20_000 });
  expect(directCost).toBeLessThanOrEqual(cost + 1e-6);
});

describe.each(['auto', 'ges'])('%s is never dearer than direct shipping, where the fleet allows it', (method) => {
  test('on 20 like orders, after one iteration', async () => {
    // Each takes a row of 0.8 m: seven to a 6 m deck, so 3 trucks at 100 + 2 × 30.
    const orders = range(20).map((index) => ({ ...tinyTables().orders[0], id: `o${index}`, pallets: 1 }));
    for (const seed of range(10))
      expect((await solve(tinyProblem({ orders }), method, { seed, iterations: 1 })).cost).toBe(480);
  });

  test.each(range(20))('on a random site: seed %i', async (seed) => {
    const problem = randomProblem(seed, { orders: 25, collectFirst: seed % 2 === 0 });
    for (const type of problem.vehicleTypes.values()) type.count = Infinity;
    const { cost, plannedDirectCost } = await solve(problem, method, { iterations: 1 });
    expect(cost).toBeLessThanOrEqual((plannedDirectCost ?? Infinity) + 1e-6);
  });
});

describe('a day too large to search whole', () => {
  const orders = range(2102).map((index) => ({
    ...tinyTables().orders[0],
    id: `o${index}`,
    supplier: index % 2 ? 'A' : 'B',
    pallets: 1,
  }));

  test('is planned in full where direct shipping needs too many trucks', async () => {
    // Seven fit a truck. Direct shipping takes 2 × 151 trucks, so one must call at both suppliers.
    const plan = await solve(tinyProblem({ orders, truck: { count: 301 } }), 'auto', { iterations: 3000 });
    expect(plan).toMatchObject({ unplanned: [], directProven: false });
  });

  test('is no dearer than direct shipping where stops interleave', async () => {
    const problem = tinyProblem({ orders, truck: { shift_end: 600 }, ...setting('collect_first', 'no') });
    const { unplanned, cost, directCost } = await solve(problem, 'auto', { iterations: 3000 });
    expect(unplanned).toEqual([]);
    expect(cost).toBeLessThanOrEqual(directCost);
  });
});
