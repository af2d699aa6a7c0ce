import { expect, test } from 'vitest';
import { range } from '../../../src/core/collections.ts';
import { recommend } from '../../../src/planners/doors/compromise.ts';
import { doors } from '../../../src/planners/doors/planner.ts';
import { buildProblem } from '../../../src/planners/doors/problem.ts';
import { replay } from '../../../src/planners/doors/rules/replay.ts';
import { tinyDock, tinyPlan } from '../../support/doors.ts';
import { faultsOf } from '../../support/files.ts';

const withI2 = (cells, settings = {}) =>
  tinyDock({
    settings,
    dock_trucks: tinyDock().dock_trucks.map((row) => (row.id === 'I2' ? { ...row, ...cells } : row)),
  });

test.each([
  [0, 18],
  [0.5, 24],
  [1, 30],
])('at alpha %d an arrival of (16, 20, 40) is planned for %d', (alpha, planned) => {
  expect(buildProblem(withI2({ arrival_low: 16, arrival_high: 40 }, { alpha })).trucks.get('I2').arrival.planned).toBe(
    planned,
  );
});

test('the time between doors is their row, else the opposite row, else the forklift’s way', () => {
  const site = [...tinyDock().doors, { id: 'D3' }, { id: 'D4' }];
  const door_times = [
    { from: 'D1', to: 'D3', minutes: 7 },
    { from: 'D3', to: 'D1', minutes: 8 },
    { from: 'D2', to: 'D3', minutes: 9 },
  ];
  const problem = buildProblem(tinyDock({ doors: site, door_times }));
  const [d1, d2, d3] = problem.doors.values();
  expect(
    [
      [d1, d3],
      [d3, d1],
      [d3, d2],
      [d1, d2],
      [d3, d3],
    ].map(([from, to]) => problem.travel(from, to)),
  ).toEqual([7, 8, 9, 3, 0]);
  expect(doors.assumptions(problem)).toEqual([{ key: 'doors.noTravel', params: { from: 'D1', to: 'D4' } }]);
});

test('repeated lines add up, and a bound line is the order of a truck that has none', () => {
  const dock_loads = [3, 4].map((pallets) => ({ truck: 'I1', product: 'B', pallets, to_truck: 'O1' }));
  const { trucks } = buildProblem(tinyDock({ dock_loads }));
  expect(['I1', 'O1'].map((id) => [...trucks.get(id).loads.values()])).toEqual([[7], [7]]);
});

test.each([
  [withI2({ arrival: null, arrival_low: 5 }), 'dock_trucks I2: expected arrival_low ≤ arrival ≤ arrival_high'],
  [tinyDock({ settings: { changeover_min_high: 1 } }), 'settings: expected changeover_min_low ≤'],
  [tinyDock({ dock_loads: [{ truck: 'I1', product: 'A', pallets: 1, to_truck: 'I2' }] }), 'I2, which is inbound'],
  [tinyDock({ dock_loads: [{ truck: 'O1', product: 'A', pallets: 1, to_truck: 'O2' }] }), 'O1 is outbound'],
  [tinyDock({ doors: [] }), 'There are no doors'],
  [tinyDock({ products: [{ id: 'A', load_min: 1e12 }] }), 'products A, load_min: expected a time of at most'],
  [tinyDock({ doors: range(21).map((id) => ({ id: String(id) })) }), 'mip takes at most 20 rows of doors'],
])('bad input %# is refused with its place', (tables, text) => {
  expect(faultsOf(() => doors.buildProblem(tables, 'mip'))).toEqual([expect.stringContaining(text)]);
});

test('of the published front, the compromise picks 3 doors', () => {
  const front = [
    [278, 1],
    [99.5, 3],
    [64.75, 6],
  ].map(([makespan, doorsUsed]) => ({ makespan, doorsUsed, lateness: 0 }));
  const picked = (settings) => front[recommend(front, buildProblem(tinyDock({ settings })).settings)].doorsUsed;
  expect(picked({})).toBe(3);
  expect([0, 0.5, 1].map((makespan_weight) => picked({ compromise: 'maxmin', makespan_weight }))).toEqual([1, 3, 6]);
});

test('of two plans, which always tie, the compromise picks the less late, or else the fewer doors', () => {
  const picked = (lateness) =>
    recommend(
      [
        { makespan: 90, doorsUsed: 1, lateness },
        { makespan: 50, doorsUsed: 2, lateness: 0 },
      ],
      buildProblem(tinyDock()).settings,
    );
  expect([15, 0].map(picked)).toEqual([1, 0]);
});

test('the replay follows the triangle of the one time that is uncertain', () => {
  expect(replay(buildProblem(tinyDock()), tinyPlan())).toEqual({ median: 43, ninth: 43, isUncertain: false });
  // The day ends 23 minutes after I2 arrives, which is before 120 − 100·√(1 − p) with chance p.
  const { median, ninth } = replay(buildProblem(withI2({ arrival_high: 120 })), tinyPlan());
  expect(Math.abs(median - (143 - 100 * Math.sqrt(0.5)))).toBeLessThan(4);
  expect(Math.abs(ninth - (143 - 100 * Math.sqrt(0.1)))).toBeLessThan(4);
});
