import { describe, expect, test } from 'vitest';
import { range } from '../../../../src/core/collections.ts';
import { buildProblem } from '../../../../src/planners/doors/problem.ts';
import { Bounds } from '../../../../src/planners/doors/solver/bounds.ts';
import { buildInstance } from '../../../../src/planners/doors/solver/instance.ts';
import { bruteForceFront, randomDock, solveDock, tinyDock } from '../../../support/doors.ts';
import { caseTables, expected } from '../../../support/files.ts';

const SEEDS = Number(process.env.DOCK_SEEDS ?? 12);
const pointsOf = ({ plans }) => plans.map(({ doorsUsed, makespan, lateness }) => [doorsUsed, makespan, lateness]);

describe.each(['sequential', 'overlapped'])('on random tiny days under %s', (rule) => {
  test.each(range(SEEDS))('seed %i: the methods equal brute force, and no bound is above it', async (seed) => {
    const tables = randomDock(seed, rule);
    const front = bruteForceFront(tables);
    const optimum = (doors) => front.findLast(([used]) => used <= doors)[1];
    const [auto, mip] = [await solveDock(tables), await solveDock(tables, 'mip')];
    expect(pointsOf(auto)).toEqual(front);
    expect(auto.plans.map(({ lowerBound }) => lowerBound)).toEqual(front.map(([, makespan]) => makespan));
    // The paper's model knows only the overlapped rule.
    if (rule === 'overlapped') expect(pointsOf(mip)).toEqual(front);
    for (const { doorsUsed, lowerBound } of [...auto.reported, ...mip.reported])
      expect(lowerBound).toBeLessThanOrEqual(optimum(doorsUsed) + 1e-6);
    const bounds = new Bounds(buildInstance(buildProblem(tables)));
    for (const [doors, makespan] of front) expect(bounds.onDoors(doors)).toBeLessThanOrEqual(makespan + 1e-6);
  });
});

test.each(['auto', 'mip'])('%s proves the front of doors-6', async (method) => {
  const { plans } = await solveDock(await caseTables('doors-6'), method);
  expect(plans.map(({ makespan, doorsUsed }) => [makespan, doorsUsed])).toEqual(expected['doors-6'].front);
  expect(plans.map(({ lowerBound }) => lowerBound)).toEqual(plans.map(({ makespan }) => makespan));
});

test('the paper’s case ends no later than published on 3 and 6 doors', async () => {
  const { plans, plan } = await solveDock(await caseTables('doors-paper'), 'auto', { iterations: 20_000 });
  const on = (doors) => plans.findLast(({ doorsUsed }) => doorsUsed <= doors);
  expect(on(1).makespan).toBe(279);
  expect(on(3).makespan).toBeLessThanOrEqual(99.5);
  expect(on(3).lowerBound).toBeGreaterThanOrEqual(99.1);
  expect(on(6).makespan).toBeLessThanOrEqual(64.75);
  expect(plan.doorsUsed).toBe(3);
});

test('two outbound trucks share the last inbound one, so that both finish sooner', async () => {
  const { plans } = await solveDock(tinyDock({ doors: ['D1', 'D2', 'D3'].map((id) => ({ id })) }));
  // I2 ends at 30. One truck would load its 10 pallets until 40; two load 5 each.
  expect(plans.at(-1)).toMatchObject({ doorsUsed: 3, makespan: 35 });
});

test('of many doors, those near each other are opened', async () => {
  const doors = [0, 6000, 3000, 6060].map((x_m, index) => ({
    id: `D${index}`,
    mode: index < 2 ? 'in' : 'out',
    x_m,
    y_m: 0,
  }));
  const [{ trucks, makespan }] = (await solveDock(tinyDock({ doors }))).plans;
  expect(new Set(trucks.map(({ door }) => door))).toEqual(new Set(['D1', 'D3']));
  expect(makespan).toBe(41);
});

test('with no door for outbound trucks, the inbound ones are still unloaded', async () => {
  const { plan } = await solveDock(tinyDock({ doors: [{ id: 'D1', mode: 'in' }] }));
  expect(plan).toMatchObject({ makespan: 30, transfers: [], surplus: [{ pallets: 10 }, { pallets: 10 }] });
  expect(plan.unplanned).toEqual(
    ['O1', 'O2'].map((truck) => ({ truck, reason: expect.stringContaining('no door takes outbound') })),
  );
});

test.each(['auto', 'mip'])('%s copes with days on which nothing takes time, or nothing can be done', async (method) => {
  const instant = tinyDock({ products: [{ id: 'A' }], settings: { changeover_min: 0 } });
  expect(pointsOf(await solveDock(instant, method))).toEqual([[1, 20, 0]]);
  const empty = tinyDock({ dock_trucks: [], dock_loads: [] });
  expect(pointsOf(await solveDock(empty, method))).toEqual([[0, 0, 0]]);
  const shut = tinyDock({
    doors: [{ id: 'D1', mode: 'in' }],
    dock_trucks: [{ id: 'O1', direction: 'out' }],
    dock_loads: [],
  });
  expect((await solveDock(shut, method)).plan.unplanned).toHaveLength(1);
});
