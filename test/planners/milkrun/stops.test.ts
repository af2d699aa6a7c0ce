import { describe, expect, test } from 'vitest';
import { range } from '../../../src/core/collections.ts';
import { remarkText } from '../../../src/core/desk.ts';
import { inEnglish } from '../../../src/planners/all/english.ts';
import { milkrun } from '../../../src/planners/milkrun/planner.ts';
import { bruteForce } from '../../support/brute-force.ts';
import { randomProblem } from '../../support/random-site.ts';
import { solve } from '../../support/solve.ts';
import { BOTH_ON_ONE_TRUCK, planOf, tinyProblem, visit } from '../../support/tiny.ts';

const APART = [
  [visit('A', ['o1']), visit('P', [], ['o1'])],
  [visit('B', ['o2']), visit('P', [], ['o2'])],
];

// Without these rules, one truck with three stops costs 240, and two with two stops each 160 + 210.
describe.each(['auto', 'ges', 'mip'])('%s', (method) => {
  test.each([
    [{ max_stops: 3 }, 240],
    [{ max_stops: 2 }, 370],
    // The metal factor is not on the stops.
    [{ cost_per_stop: 10 }, 270],
    [{ cost_per_stop: 100, free_stops: 2 }, 340],
    [{ cost_per_stop: 140, free_stops: 2 }, 370],
  ])('with %j costs %i', async (truck, cost) => {
    expect(await solve(tinyProblem({ truck }), method, { iterations: 2000 })).toMatchObject({ cost, unplanned: [] });
  });
});

test('where no truck may make two stops, the reason says so', async () => {
  const { unplanned } = await solve(tinyProblem({ truck: { max_stops: 1 } }), 'auto');
  expect(unplanned.map(({ reason }) => reason)).toEqual(
    Array(2).fill(expect.stringContaining('type truck may make 1')),
  );
});

test('a hand edit may exceed the stops, with a warning and at their price', () => {
  const problem = tinyProblem({ truck: { max_stops: 2, cost_per_stop: 10 } });
  const plan = milkrun.editing.edit(problem, planOf(problem, ...APART), { kind: 'moveOrder', order: 'o2', to: 1 });
  expect(plan.cost).toBe(270);
  expect(milkrun.desk.warnings(problem, plan).map((remark) => remarkText(remark, inEnglish))).toEqual([
    'Truck 1: 3 stops, where 2 are allowed',
  ]);
});

test('the checker finds a cost that leaves the stops out', () => {
  const plan = planOf(tinyProblem(), BOTH_ON_ONE_TRUCK);
  expect(milkrun.check(tinyProblem({ truck: { cost_per_stop: 10, free_stops: 1 } }), plan)).toMatchObject([
    { rule: 'route-cost', message: { params: { stated: 240, actual: 260 } } },
  ]);
});

test('the arc model names the rules that it lacks', () => {
  const problem = tinyProblem({ truck: { max_stops: 2, cost_per_stop: 10 } });
  expect(milkrun.assumptions(problem, 'mip')).toMatchObject([{ params: { rules: 'max_stops, cost_per_stop' } }]);
  expect(milkrun.assumptions(problem, 'auto')).toEqual([]);
});

test.each(range(12))('under them, its bound still holds: seed %i', async (seed) => {
  const problem = randomProblem(seed, { orders: 4, collectFirst: true, stopRules: true });
  const { cost, unplanned } = bruteForce(problem);
  const plan = await solve(problem, 'mip');
  // A bound is for plans that carry as many orders as the one that has it.
  const bound = plan.unplanned.length === unplanned ? (plan.lowerBound ?? 0) : 0;
  expect(bound).toBeLessThanOrEqual(cost + 1e-3);
});
