import { expect, test } from 'vitest';
import { remarkText } from '../../../src/core/desk.ts';
import { inEnglish } from '../../../src/planners/all/english.ts';
import { carryOver } from '../../../src/planners/doors/desk/edit.ts';
import { doorsDesk as desk, doorsEditing as editing } from '../../../src/planners/doors/desk/index.ts';
import { buildProblem } from '../../../src/planners/doors/problem.ts';
import { troubles } from '../../../src/planners/doors/report.ts';
import { viewPlan } from '../../../src/planners/doors/view.ts';
import { reprinted } from '../../support/documents.ts';
import { tinyDock, tinyPlan } from '../../support/doors.ts';
import { faultsOf } from '../../support/files.ts';

const problem = buildProblem(tinyDock());
const edited = (...edits) => edits.reduce((plan, edit) => editing.edit(problem, plan, edit), tinyPlan());
const stays = ({ trucks }) => trucks.map(({ id, door, start, end }) => `${id} ${door} ${start}-${end}`);
const texts = (remarks) => remarks.map((remark) => remarkText(remark, inEnglish));
const delay = { kind: 'arrival', truck: 'I2', word: { time: 50, isHere: false } };

test('a truck that is moved ahead gets the first pallets', () => {
  const plan = edited({ kind: 'move', truck: 'O2', door: 'D2', place: 0 });
  expect(stays(plan)).toEqual(['I1 D1 0-10', 'I2 D1 20-30', 'O2 D2 13-23', 'O1 D2 33-43']);
  expect(desk.warnings(problem, plan)).toEqual([]);
  expect(editing.hasHandEdits(plan)).toBe(true);
});

test('a truck that blocks the only door of its pallets gets the checker’s warning', () => {
  const plan = edited({ kind: 'move', truck: 'O1', door: 'D1', place: 0 });
  expect(texts(desk.warnings(problem, plan))).toEqual([
    expect.stringMatching(/^O1 leaves at 00:10, too soon .* from I1/),
  ]);
});

test('a delay moves the trucks that depend on it, and reprints only their sheets', () => {
  const plan = edited(delay);
  expect(texts(desk.changes(tinyPlan(), plan))).toEqual([
    'I2: 00:50–01:00 instead of 00:20–00:30',
    'O2: 01:03–01:13 instead of 00:33–00:43',
  ]);
  const changed = reprinted('doors', tinyDock(), tinyPlan(), plan);
  expect(changed).toEqual(['board', 'door D1', 'door D2', 'transfers', 'slip I2', 'slip O2']);
  expect(stays(editing.edit(problem, plan, { ...delay, word: null }))).toEqual(stays(tinyPlan()));
});

test('delays and closed doors hold for another plan of the front too', () => {
  const plan = carryOver(problem, edited(delay, { kind: 'close', door: 'D1', isOn: true }), tinyPlan());
  expect(plan.makespan).toBe(73);
  expect(texts(desk.warnings(problem, plan))).toEqual(['I1', 'I2'].map((id) => `${id} stands at D1, which is closed.`));
});

test('a truck that has begun cannot be moved', () => {
  const plan = tinyPlan({ trucks: tinyPlan().trucks.map((stay) => ({ ...stay, begun: stay.id === 'I1' })) });
  expect(faultsOf(() => editing.edit(problem, plan, { kind: 'move', truck: 'I1', door: 'D2', place: 0 }))[0]).toContain(
    'I1 has begun',
  );
});

test('a cancelled truck leaves a shortage that is explained', () => {
  const { dock_trucks, dock_loads } = tinyDock();
  const fewer = buildProblem(
    tinyDock({ dock_trucks: dock_trucks.toSpliced(1, 1), dock_loads: dock_loads.toSpliced(1, 1) }),
  );
  expect(troubles(viewPlan(fewer, editing.adopt(fewer, tinyPlan())), inEnglish)).toEqual([
    'O2 leaves 10 pallets of A short: inbound trucks bring 10, and outbound trucks are to take 20.',
  ]);
});
