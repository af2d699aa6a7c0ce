import { expect, test } from 'vitest';
import { byId, range } from '../../../../src/core/collections.ts';
import { checkPlan } from '../../../../src/planners/doors/check/index.ts';
import { applyEdit } from '../../../../src/planners/doors/desk/edit.ts';
import { buildProblem } from '../../../../src/planners/doors/problem.ts';
import { Random } from '../../../../src/toolkit/random.ts';
import { randomDock, solveDock, tinyDock, tinyPlan } from '../../../support/doors.ts';
import { caseTables } from '../../../support/files.ts';

const revise = (tables, from, goal, now, iterations = 2000) =>
  solveDock(tables, 'auto', { iterations, request: { from, goal, now } });

test('after a delay and a closed door, what has begun stays and the rest avoids the door', async () => {
  const tables = await caseTables('doors-60');
  const { plan, problem } = await solveDock(tables, 'auto', { iterations: 2000 });
  const now = 480;
  const { id: truck, door } = plan.trucks.find(({ start }) => start > now);
  const delayed = applyEdit(problem, plan, { kind: 'arrival', truck, word: { time: 700, isHere: false } });
  const from = applyEdit(problem, delayed, { kind: 'close', door, isOn: true });
  const { plan: next } = await revise(tables, from, 'rest', now);

  expect(checkPlan(problem, next)).toEqual([]);
  const [stays, begun] = [byId(next.trucks), byId(from.trucks.filter(({ start }) => start < now))];
  expect(begun.size).toBeGreaterThan(5);
  for (const stay of begun.values()) expect(stays.get(stay.id)).toMatchObject({ door: stay.door, start: stay.start });
  const rest = next.trucks.filter(({ id }) => !begun.has(id));
  expect(rest.filter((stay) => stay.start < now || stay.door === door)).toEqual([]);
  expect(stays.get(truck).start).toBeGreaterThanOrEqual(700);
  // The closed door's crew works on at another.
  expect(new Set(rest.map((stay) => stay.door)).size).toBe(plan.doorsUsed);
});

test('planning the rest again moves no truck for nothing', async () => {
  const tables = tinyDock({ door_times: [{ from: 'D1', to: 'D2', minutes: 0 }] });
  const from = tinyPlan();
  const { plan } = await revise({ ...tables, settings: [{ key: 'changeover_min', value: '10' }] }, from, 'rest', null);
  expect(plan.trucks.map(({ id, door }) => [id, door])).toEqual(from.trucks.map(({ id, door }) => [id, door]));
});

test('a locked truck keeps its door and leaves no later, and letting edits go frees only the others', async () => {
  const problem = buildProblem(tinyDock());
  const from = applyEdit(problem, tinyPlan(), { kind: 'lock', truck: 'O1', isOn: true });
  for (const goal of ['again', 'afresh']) {
    const stay = (await revise(tinyDock(), from, goal)).plans.at(-1).trucks.find(({ id }) => id === 'O1');
    expect(stay).toMatchObject({ door: 'D2', locked: true });
    expect(stay.end).toBeLessThanOrEqual(23);
  }
  const edited = applyEdit(problem, tinyPlan(), { kind: 'move', truck: 'I1', door: 'D2', place: 0 });
  const doorOfI1 = ({ trucks }) => trucks.find(({ id }) => id === 'I1').door;
  expect((await revise(tinyDock(), edited, 'again')).plans.map(doorOfI1)).toEqual(['D2', 'D2']);
  expect(
    (await revise(tinyDock(), edited, 'afresh')).plans.some(({ trucks }) => trucks.some((stay) => stay.edited)),
  ).toBe(false);
});

test('a late truck is added, and the others keep their doors and order', async () => {
  const tables = tinyDock();
  tables.dock_trucks.push({ id: 'I3', direction: 'in', arrival: 25 }, { id: 'O3', direction: 'out' });
  tables.dock_loads.push(...['I3', 'O3'].map((truck) => ({ truck, product: 'B', pallets: 4 })));
  const { plan, problem } = await revise(tables, tinyPlan(), 'add');
  expect(checkPlan(problem, plan)).toEqual([]);
  const old = plan.trucks.filter(({ id }) => !id.endsWith('3'));
  expect(old.map(({ id, door }) => id + door)).toEqual(['I1D1', 'I2D1', 'O1D2', 'O2D2']);
  expect(plan.transfers).toEqual([...tinyPlan().transfers, { from: 'I3', to: 'O3', product: 'B', pallets: 4 }]);
});

test.each(range(Number(process.env.DOCK_SEEDS ?? 25)))('seed %i: any edits can be planned on from', async (seed) => {
  const random = new Random(seed);
  const tables = randomDock(seed, random.pick(['sequential', 'overlapped']), 12);
  const problem = buildProblem(tables);
  let { plan } = await solveDock(tables, 'auto', { iterations: 50 });
  let now = 0;
  for (let round = 0; round < 4 && plan.trucks.length > 0; round++) {
    for (let edits = 0; edits < 3; edits++) {
      const { id: truck, begun } = random.pick(plan.trucks);
      const door = random.pick(tables.doors).id;
      const edit = random.pick([
        { kind: 'move', truck, door, place: random.below(4) },
        { kind: 'lock', truck, isOn: true },
        { kind: 'arrival', truck, word: { time: random.below(50), isHere: false } },
        { kind: 'close', door, isOn: random.chance(0.4) },
      ]);
      if (!begun || edit.kind !== 'move') plan = applyEdit(problem, plan, edit);
    }
    const goal = random.pick(['add', 'rest', 'rest', 'again', 'afresh']);
    ({ plan } = await revise(tables, plan, goal, goal === 'rest' ? (now += random.below(15)) : undefined, 50));
    if (goal !== 'add') expect(checkPlan(problem, plan)).toEqual([]);
  }
});
