import { expect, test } from 'vitest';
import { inEnglish } from '../../../src/planners/all/english.ts';
import { network } from '../../../src/planners/network/planner.ts';
import { statusText } from '../../../src/planners/network/report.ts';
import { Run } from '../../../src/planners/network/solver/run.ts';
import { viewPlan } from '../../../src/planners/network/view.ts';
import { lineNetwork, solveNetwork } from '../../support/network.ts';

const solve = (tables) => solveNetwork(tables, 'auto', { iterations: 2000 });
const at = (crossdock, vehicle_type, count) => ({ crossdock, vehicle_type, count });

test.each([
  [[], 'Has no vehicles'],
  [[at('B', 'truck', 0)], 'Has no vehicles'],
  [[at('B', 'tanker', 5)], 'Has no fitting vehicle'],
  [[at('B', 'truck', 1)], 'Has only one vehicle'],
  [[at('B', 'truck', 2)], 'Not opened'],
])('a candidate with the fleet %j: %s', async (fleet, status) => {
  const tables = lineNetwork({ fleet: [at('A', 'truck', 2), ...fleet] });
  tables.products.push({ id: 'oil', volume: 1 });
  tables.vehicle_types.push({ id: 'tanker', volume: 20, products: 'oil' });
  const problem = network.buildProblem(tables);
  expect(statusText(viewPlan(problem, await solve(tables)).sites[1], inEnglish)).toBe(status);
  expect(network.assumptions(problem).map(({ params }) => params.sites)).toEqual(status === 'Not opened' ? [] : ['B']);
});

test.each([
  [true, 8],
  [false, 30],
])('with 8 short and split_deliveries %s, the summary says that %d are left, and where', async (isSplit, left) => {
  const demand = ['C', 'D'].map((customer) => ({ customer, product: 'P', quantity: 30 }));
  const tables = lineNetwork(
    { demand, supply: [{ supplier: 'S', product: 'P', quantity: 52 }], vehicle_types: [{ id: 'truck', volume: 80 }] },
    { split_deliveries: isSplit },
  );
  const summary = network.summary(network.buildProblem(tables), await solve(tables), inEnglish).join('\n');
  expect(summary).toContain(`leaves ${left} units undelivered`);
  expect(summary).toContain('Supply of P is 8 short');
  expect(summary).toMatch(new RegExp(`Not delivered to [CD]: ${left}`));
  expect(summary.includes('More is left than is short')).toBe(!isSplit);
});

test('a bound above the cost proves nothing', async () => {
  const problem = network.buildProblem(lineNetwork());
  const wrong = { ...(await solve(lineNetwork())), lowerBound: 311 };
  expect(() => network.combine([{ plans: [wrong], chosen: 0 }], problem)).toThrow('dropped');
  expect(viewPlan(problem, wrong).gap).toBeNull();
  const run = new Run(problem, { report() {} });
  run.raiseBound(311);
  expect(() => run.offer({ open: [0], routes: [], cost: 310, unmet: 0 })).toThrow('dropped');
});

test.each([
  ['nothing', {}, true],
  ['a closed site alone', { crossdocks: [{ place: 'A' }, { place: 'B', open_cost: 30, status: 'closed' }] }, true],
  ['a site', { crossdocks: [{ place: 'A', open_cost: 30 }] }, false],
  ['a route', { vehicle_types: [{ id: 'truck', volume: 20, fixed_cost: 100 }] }, false],
  ['a kilometre', { vehicle_types: [{ id: 'truck', volume: 20, cost_per_km: 1 }] }, false],
  ['a tariff', { tariffs: [{ vehicle_type: 'truck', from: 'A', to: 'C', cost: 5 }] }, false],
])('the warning that there are no costs, where one is given for %s', (_, changes, isWarned) => {
  const tables = lineNetwork({
    crossdocks: [{ place: 'A' }],
    vehicle_types: [{ id: 'truck', volume: 20 }],
    ...changes,
  });
  expect(network.assumptions(network.buildProblem(tables)).map(({ key }) => key)).toEqual(
    isWarned ? ['network.noCosts'] : [],
  );
});
