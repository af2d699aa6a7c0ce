import { expect, test } from 'vitest';
import { range } from '../../../../src/core/collections.ts';
import { network } from '../../../../src/planners/network/planner.ts';
import { lowerBound } from '../../../../src/planners/network/solver/exact/bound.ts';
import { prove } from '../../../../src/planners/network/solver/exact/choose.ts';
import { Instance } from '../../../../src/planners/network/solver/instance.ts';
import { Run } from '../../../../src/planners/network/solver/run.ts';
import { Budget } from '../../../../src/toolkit/budget.ts';
import { caseTables, expected } from '../../../support/files.ts';
import { lineNetwork, randomNetwork, solveNetwork } from '../../../support/network.ts';

/** The whole model with no plan to start from, so that it owes nothing to the search. */
async function coldOptimum(tables) {
  const run = new Run(network.buildProblem(tables), { seed: 1, report() {} });
  await prove(run, new Budget(null, null));
  return run.best;
}

const METHODS = ['auto', 'mip', 'pso'];
const SLOW = 120_000;

test.each(['network-7', 'network-paper'].flatMap((name) => ['auto', 'mip'].map((method) => [name, method])))(
  '%s: %s proves the optimum',
  async (name, method) => {
    const plan = await solveNetwork(await caseTables(name), method);
    expect(plan.cost).toBeCloseTo(expected[name].optimalCost, 3);
    expect([plan.lowerBound, plan.settled]).toEqual([plan.cost, true]);
  },
  SLOW,
);

test.each(range(10))(
  'tiny case %i: auto and mip agree, and no bound exceeds their cost',
  async (seed) => {
    const tables = randomNetwork(seed);
    const [auto, mip] = [await solveNetwork(tables, 'auto'), await solveNetwork(tables, 'mip')];
    expect(auto.unplanned.length > 0).toBe(mip.unplanned.length > 0);
    if (mip.unplanned.length > 0) return;
    expect(auto.cost).toBeCloseTo(mip.cost, 4);
    expect(mip.lowerBound).toBe(mip.cost);
    expect((await coldOptimum(tables)).cost).toBeCloseTo(mip.cost, 4);
    const relaxed = lowerBound(new Instance(network.buildProblem(tables)), mip.cost, new Budget(null, null));
    expect(relaxed).toBeGreaterThan(0);
    expect(Math.max(relaxed, ...auto.bounds, ...mip.bounds)).toBeLessThanOrEqual(mip.cost + 1e-6);
  },
  SLOW,
);

test(
  'the best of five swarms reaches the optimum of most tiny cases',
  async () => {
    let reached = 0;
    for (const seed of range(5)) {
      // As in the paper: any supplier could give it all, and no route is too long.
      const given = randomNetwork(seed, { most: 20 });
      const supply = given.supply?.map((row) => ({ ...row, quantity: 100 }));
      const tables = { ...given, supply, tariffs: [], fleet: [], settings: [] };
      const { cost } = await solveNetwork(tables, 'mip');
      for (const swarm of range(5)) {
        const plan = await solveNetwork(tables, 'pso', { seed: swarm });
        if (plan.unplanned.length > 0 || plan.cost > cost + 1e-6) continue;
        reached++;
        break;
      }
    }
    expect(reached).toBeGreaterThanOrEqual(3);
  },
  SLOW,
);

test.each(METHODS)('%s weighs the sites, and obeys a forced one', async (method) => {
  expect(await solveNetwork(lineNetwork(), method)).toMatchObject({ cost: 310, open: ['A'] });
  // Through B: 30 + 180 to collect + 140 to deliver. Open beside A, it only adds its 30.
  const forcing = (place, status) =>
    lineNetwork({
      crossdocks: lineNetwork().crossdocks.map((site) => (site.place === place ? { ...site, status } : site)),
    });
  expect(await solveNetwork(forcing('A', 'closed'), method)).toMatchObject({ cost: 350, open: ['B'] });
  expect(await solveNetwork(forcing('B', 'open'), method)).toMatchObject({ cost: 340, open: ['A', 'B'] });
});

test('the next best sites come with what they cost, and a revision keeps the sites that it starts from', async () => {
  const { alternatives } = await solveNetwork(lineNetwork(), 'auto');
  expect(alternatives[0]).toEqual({ open: ['B'], cost: 350, opening: 30, vehicles: 200, driving: 120 });
  expect(await solveNetwork(lineNetwork(), 'auto', { from: { open: ['B'] } })).toMatchObject({
    cost: 340,
    lowerBound: null,
  });
});

test.each(['auto', 'mip'])('%s takes a short cut that needs a split delivery', async (method) => {
  // D fills two trucks, and the way there costs 1,000 unless it leads through C: 50 + 2 × (100 + 10 + 10 + 20).
  const tables = lineNetwork({
    crossdocks: [{ place: 'A', open_cost: 50 }],
    supply: [],
    demand: [
      { customer: 'C', product: 'P', quantity: 2 },
      { customer: 'D', product: 'P', quantity: 18 },
    ],
    tariffs: [
      { vehicle_type: 'truck', from: 'A', to: 'D', cost: 1000 },
      { vehicle_type: 'truck', from: 'D', to: 'A', cost: 20 },
    ],
  });
  const plan = await solveNetwork(tables, method);
  expect([plan.cost, Math.max(...plan.bounds)]).toEqual([330, 330]);
});

test('mip does not trust a load that fits two vehicles only when added up', async () => {
  // Three units of 12 and one of 1 are less than 2 × 20, but no truck takes two of the large ones.
  const tables = lineNetwork({
    products: [
      { id: 'P', volume: 12 },
      { id: 'Q', volume: 12 },
      { id: 'R', volume: 12 },
      { id: 'T', volume: 1 },
    ],
    demand: ['P', 'Q', 'R', 'T'].map((product) => ({ customer: 'C', product, quantity: 1 })),
    supply: [],
  });
  expect(await solveNetwork(tables, 'mip')).toMatchObject({ cost: 50 + 3 * 120, lowerBound: 410 });
  expect((await coldOptimum(tables)).cost).toBe(410);
});

test('mip collects single units of one product from two suppliers', async () => {
  const supply = ['S', 'B'].map((supplier) => ({ supplier, product: 'P', quantity: 1 }));
  const tables = lineNetwork(
    { supply, demand: [{ customer: 'C', product: 'P', quantity: 2 }] },
    { single_supplier: 'no' },
  );
  // Through B: 30 + 180 to S and back + 140 to C and back. Through A: 50 + 180 + 120.
  expect((await coldOptimum(tables)).cost).toBe(350);
});

const sitesWith = (changes) => ({ crossdocks: lineNetwork().crossdocks.map((site) => ({ ...site, ...changes })) });

test.each([
  ['supply', 3, { supply: [{ supplier: 'S', product: 'P', quantity: 7 }] }, {}],
  [
    'supply',
    4,
    { supply: ['S', 'B'].map((supplier) => ({ supplier, product: 'P', quantity: 6 })) },
    { max_crossdocks: 1 },
  ],
  ['capacity', 5, sitesWith({ capacity: 15 }), { max_crossdocks: 1 }],
  ['capacity', 20, sitesWith({ status: 'closed' }), {}],
  ['vehicles', 20, { fleet: [{ crossdock: 'A', vehicle_type: 'truck', count: 1 }] }, {}],
  ['vehicles', 2, { vehicle_types: [{ id: 'truck', volume: 10 }] }, { split_deliveries: 'no' }],
  ['time', 5, { supply: [] }, { max_route_min: 15 }],
])('without a plan, %s is proven to be %d short', async (of, by, tables, settings) => {
  for (const method of METHODS) {
    const plan = await solveNetwork(lineNetwork(tables, settings), method, { iterations: 2000 });
    expect(plan.shortages[0]).toMatchObject({ of, by, proven: true });
    expect([plan.unplanned.length > 0, plan.lowerBound]).toEqual([true, null]);
  }
});

test('where no total is short, the fullest plan tells what ran out', async () => {
  // Lines of 8 and 12 cannot share sites of 14 and 7.
  const plan = await solveNetwork(
    lineNetwork(
      {
        crossdocks: [
          { place: 'A', capacity: 14 },
          { place: 'B', capacity: 7 },
        ],
      },
      { split_deliveries: 'no' },
    ),
    'auto',
  );
  expect(plan.unplanned).toEqual([{ customer: 'C', product: 'P', quantity: 4 }]);
  expect(plan.shortages).toMatchObject([{ of: 'capacity', by: 1, proven: false }]);
});

test.each([
  ['no demand', { demand: [] }, 0],
  ['nothing costs anything', { ...sitesWith({ open_cost: 0 }), vehicle_types: [{ id: 'truck', volume: 7 }] }, 0],
  ['everything is in one spot', { places: lineNetwork().places.map((place) => ({ ...place, x_km: 1 })) }, 230],
  [
    'a site costs a fortune',
    {
      crossdocks: [
        { place: 'A', open_cost: 1e15 },
        { place: 'B', open_cost: 30 },
      ],
    },
    350,
  ],
  [
    'the customer is the site and the supplier',
    { demand: [{ customer: 'A', product: 'P', quantity: 1 }], supply: [{ supplier: 'A', product: 'P', quantity: 1 }] },
    250,
  ],
])('%s', async (_, tables, cost) => {
  for (const method of METHODS)
    expect(await solveNetwork(lineNetwork(tables), method, { iterations: 3000 })).toMatchObject({
      cost,
      unplanned: [],
    });
});

test(
  'a middling case is complete, repeatable, and much cheaper than by the swarm',
  async () => {
    const tables = randomNetwork(3, { sites: 6, customers: 25, suppliers: 6, products: 3, types: 3 });
    const [first, again, swarm] = [
      await solveNetwork(tables, 'auto', { iterations: 15_000 }),
      await solveNetwork(tables, 'auto', { iterations: 15_000 }),
      await solveNetwork(tables, 'pso', { iterations: 5000 }),
    ];
    expect([first.unplanned, again.routes]).toEqual([[], first.routes]);
    expect(first.cost).toBeLessThan(0.9 * swarm.cost);
  },
  SLOW,
);
