import { expect, test } from 'vitest';
import { seededWave } from '../../../../bench/picking-cases.ts';
import { buildProblem } from '../../../../src/planners/picking/problem.ts';
import { Archive } from '../../../../src/planners/picking/solver/archive.ts';
import { FrontSearch } from '../../../../src/planners/picking/solver/front-search.ts';
import { Instance } from '../../../../src/planners/picking/solver/instance.ts';
import { Refiner } from '../../../../src/planners/picking/solver/search/refine.ts';
import { SearchState } from '../../../../src/planners/picking/solver/search/search-state.ts';
import { PlanWriter } from '../../../../src/planners/picking/solver/to-plan.ts';
import { Budget } from '../../../../src/toolkit/budget.ts';
import { Random } from '../../../../src/toolkit/random.ts';
import { caseTables, expected } from '../../../support/files.ts';
import { bruteForceFront, recommendedOf } from '../../../support/picking-brute-force.ts';
import { frontOf, planWave, tinyWave } from '../../../support/picking.ts';

test('picking-7 gives its proven front, and stops by itself', async () => {
  expect(frontOf(await planWave(await caseTables('picking-7')))).toEqual(expected['picking-7'].front);
});

const oneWay = [
  { warehouse: 'H1', from: 'depot', to: 'H1-1', metres: 90 },
  { warehouse: 'H1', from: 'H1-1', to: 'depot', metres: 1 },
  { warehouse: 'H1', from: 'H1-2', to: 'H1-5', metres: 0 },
];

test.each([
  ['unequal pickers and shuttles', seededWave(1, { orders: 4, pickers: [2, 1], shuttles: 2 })],
  ['no shuttles', seededWave(2, { orders: 4, pickers: [2, 2], shuttles: 0, settings: { batch_units: 12 } })],
  [
    'batches counted once',
    seededWave(3, { orders: 4, pickers: [2, 1], shuttles: 1, settings: { delivery_sum: 'batches', batch_orders: 2 } }),
  ],
  [
    'one-way distances',
    {
      ...seededWave(4, { orders: 4, pickers: [2], shuttles: 1, settings: { batch_orders: 2 } }),
      pick_distances: oneWay,
    },
  ],
])(
  'every method agrees with brute force: %s',
  async (_, tables) => {
    const front = bruteForceFront(tables);
    expect(front.length).toBeGreaterThan(1);
    for (const method of ['auto', 'mip', 'benders', 'benders-pareto']) {
      const result = await planWave(tables, method);
      expect(frontOf(result)[result.chosen], method).toEqual(recommendedOf(front));
      if (!method.startsWith('benders')) expect(frontOf(result), method).toEqual(front);
      if (method !== 'auto') expect(result.details.isProven).toBe(true);
    }
  },
  60_000,
);

test('Benders closes its bounds with cuts of both kinds', async () => {
  const { bounds } = (await planWave(seededWave(1, { orders: 4, pickers: [2, 1], shuttles: 2 }), 'benders')).details;
  expect(new Set(bounds.map(({ cut }) => cut))).toEqual(new Set(['optimality', 'feasibility', null]));
  expect(bounds[0].upper).toBeGreaterThan(bounds.at(-1).upper);
  expect(bounds.at(-1).upper).toBeCloseTo(bounds.at(-1).lower, 6);
  for (const { lower, upper } of bounds)
    expect(lower - 1e-6 <= bounds.at(-1).lower && bounds.at(-1).upper <= upper + 1e-6).toBe(true);
}, 60_000);

test.each([0, 3])('with %i shuttles, figures that are kept up move by move are those of the plan', (shuttles) => {
  const instance = new Instance(
    buildProblem(seededWave(5, { orders: 45, pickers: [3, 2], shuttles, settings: { batch_units: 14 } })),
  );
  const search = new FrontSearch(instance, new Random(1));
  search.offerFirstCome();
  const archive = new Archive(instance.problem);
  const refiner = new Refiner(new SearchState(instance, new Random(1)), archive);
  const last = refiner.run(search.archive.plans[0], { time: 1, cost: 1 }, new Budget(null, 2000), 1);
  for (const plan of [last, ...archive.plans, ...search.archive.plans]) {
    const { deliveryTime, cost } = new PlanWriter(instance).planOf(plan);
    expect([plan.deliveryTime, plan.cost]).toEqual([expect.closeTo(deliveryTime, 5), expect.closeTo(cost, 5)]);
  }
});

test('picking-200 beats the baseline in both objectives, the same way each time', async () => {
  const tables = await caseTables('picking-200');
  const [{ plans }, again] = [
    await planWave(tables, 'auto', { iterations: 3000 }),
    await planWave(tables, 'auto', { iterations: 3000 }),
  ];
  expect(
    plans.some(
      ({ deliveryTime, cost, baseline }) => deliveryTime < baseline.deliveryTime && cost < 0.7 * baseline.cost,
    ),
  ).toBe(true);
  expect(again.plans).toEqual(plans);
});

test('a weight of 0 or 1 recommends an end of the front', async () => {
  const [cheapest, fastest] = await Promise.all(
    [0, 1].map((time_weight) => planWave(tinyWave({}, { time_weight, batch_orders: 3 }))),
  );
  // One batch: up the first aisle, 4 m down the second and back, down the third, and 20 m across.
  expect(cheapest.plan.cost).toBe(68 + 105);
  expect([cheapest.chosen, fastest.chosen]).toEqual([cheapest.plans.length - 1, 0]);
});

test.each([
  ['one line', { pick_lines: [{ order: 'o', location: 'a' }] }],
  ['no lines', { pick_lines: [] }],
  ['nothing that can be picked', { pickers: [] }],
  [
    'nothing that costs',
    { pickers: [{ id: 'P', warehouse: 'H', cost_per_m: 0 }], shuttles: [{ id: 'T', batches: 2 }] },
  ],
  [
    'huge costs',
    { pickers: [{ id: 'P', warehouse: 'H', cost_per_m: 1e9 }], shuttles: [{ id: 'T', batches: 2, fixed_cost: 1e14 }] },
  ],
  [
    'everything at the depot',
    {
      storage_locations: ['a', 'b', 'c'].map((id) => ({ id, warehouse: 'H', aisle: 1, position_m: 0, sku: 'bolt' })),
      settings: [],
    },
  ],
])('%s gives a valid plan by every method', async (_, changes) => {
  const tables = tinyWave(changes);
  const results = await Promise.all(
    ['auto', 'mip', 'benders-pareto'].map((method) => planWave(tables, method, { iterations: 5000 })),
  );
  for (const { plan } of results) {
    expect(plan.batches.flatMap(({ orders }) => orders).length + plan.unplanned.length).toBe(tables.pick_lines.length);
    expect(plan.deliveryTime).toBeCloseTo(results[0].plan.deliveryTime);
  }
});
