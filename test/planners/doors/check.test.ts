import { expect, test } from 'vitest';
import { checkPlan } from '../../../src/planners/doors/check/index.ts';
import { buildProblem } from '../../../src/planners/doors/problem.ts';
import { tinyDock, tinyPlan } from '../../support/doors.ts';

const broken = (plan, tables = {}) => checkPlan(buildProblem(tinyDock(tables)), tinyPlan(plan)).map(({ rule }) => rule);
const withStay = (id, changes) => ({
  trucks: tinyPlan().trucks.map((stay) => (stay.id === id ? { ...stay, ...changes } : stay)),
});
const moves = (...rows) => ({
  transfers: rows.map(([from, to, pallets, product = 'A']) => ({ from, to, product, pallets })),
});
const loads = (changes) => ({ dock_loads: tinyDock().dock_loads.map((line) => ({ ...line, ...changes[line.truck] })) });

test('the plan worked out by hand is valid', () => {
  expect(broken({})).toEqual([]);
});

test.each([
  ['arrival', withStay('I2', { start: 19 })],
  ['handling', withStay('I1', { end: 9 })],
  ['lot-ready', withStay('O1', { start: 12, end: 22 })],
  ['changeover', withStay('O1', { end: 32 })],
  ['overlap', withStay('O1', { end: 34 })],
  ['makespan', { makespan: 44 }],
  ['doors-used', { doorsUsed: 1 }],
  ['lower-bound', { lowerBound: 44 }],
  ['repeated-truck', { trucks: [...tinyPlan().trucks, tinyPlan().trucks[0]] }],
  ['unknown-truck', { trucks: [...tinyPlan().trucks, { id: 'X', door: 'D1', start: 40, end: 41 }] }],
  ['short-load', moves(['I1', 'O1', 9], ['I2', 'O2', 10])],
  ['supply', moves(['I1', 'O1', 10], ['I1', 'O2', 10])],
  ['unknown-product', moves(['I1', 'O1', 10], ['I2', 'O2', 10], ['I1', 'O1', 1, 'Z'])],
  ['transfer-trucks', moves(['I1', 'O1', 10], ['I2', 'O2', 10], ['O1', 'O2', 1])],
  ['whole-pallets', moves(['I1', 'O1', 10], ['I2', 'O2', 10], ['I1', 'O2', -1])],
  ['arrival', { arrivals: [{ truck: 'I1', time: 1, isHere: true }] }],
])('%s is found alone', (rule, plan) => {
  expect(broken(plan)).toEqual([rule]);
});

test('doors must exist, fit and be open, and every truck needs one', () => {
  expect(broken(withStay('O2', { door: 'D9' }))).toContain('unknown-door');
  expect(broken({}, { doors: [{ id: 'D1' }, { id: 'D2', mode: 'in' }] })).toEqual(['door-mode', 'door-mode']);
  expect(broken({ closedDoors: ['D1'] })).toEqual(['door-closed', 'door-closed']);
  expect(broken({}, { dock_trucks: [...tinyDock().dock_trucks, { id: 'X', direction: 'in' }] })).toEqual([
    'missing-truck',
  ]);
});

test('a shortage or a surplus that cannot be helped breaks no rule, but an overload does', () => {
  expect(broken({}, loads({ O2: { pallets: 14 } }))).toEqual([]);
  expect(broken({}, loads({ I2: { pallets: 14 } }))).toEqual(['handling']);
  expect(broken({}, loads({ O2: { pallets: 6 } }))).toEqual(['demand']);
  expect(broken(moves(['I1', 'O1', 10], ['I2', 'O2', 6]), loads({ O2: { pallets: 6 } }))).toEqual([]);
});

test('bound pallets go to their truck and to no other', () => {
  expect(broken({}, loads({ I1: { to_truck: 'O1' } }))).toEqual([]);
  expect(broken({}, loads({ I1: { to_truck: 'O2' } }))).toEqual(['bound-elsewhere', 'bound-left']);
});

test('two lots that are ready together take twice as long one after another', () => {
  // Both lots of 5 reach O2 at 33.
  const trucks = [
    { id: 'I1', door: 'D1', start: 20, end: 30 },
    { id: 'I2', door: 'D3', start: 20, end: 30 },
    { id: 'O2', door: 'D2', start: 28, end: 38 },
    { id: 'O1', door: 'D2', start: 40, end: 50 },
  ];
  const plan = {
    trucks,
    makespan: 50,
    doorsUsed: 3,
    ...moves(['I1', 'O1', 5], ['I2', 'O1', 5], ['I1', 'O2', 5], ['I2', 'O2', 5]),
  };
  const site = { doors: [...tinyDock().doors, { id: 'D3' }], door_times: [{ from: 'D2', to: 'D3', minutes: 3 }] };
  expect(broken(plan, site)).toEqual(['sequential']);
  expect(broken(plan, { ...site, settings: { loading_rule: 'overlapped' } })).toEqual([]);
});
