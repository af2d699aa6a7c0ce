import { expect, test } from 'vitest';
import { choose } from '../../../src/core/choice.ts';
import { remarkText } from '../../../src/core/desk.ts';
import { inEnglish } from '../../../src/planners/all/english.ts';
import { plannerNamed } from '../../../src/planners/index.ts';
import { Random } from '../../../src/toolkit/random.ts';
import { plannedCase } from '../../support/documents.ts';
import { tinyDock, tinyPlan as dockPlan } from '../../support/doors.ts';
import { tinyPlan as wavePlan, tinyWave } from '../../support/picking.ts';

function desk(name, tables, plan) {
  const planner = plannerNamed(name);
  const problem = planner.buildProblem(tables);
  return {
    edited: (edits, start = plan) => edits.reduce((each, edit) => planner.editing.edit(problem, each, edit), start),
    choose(plans, chosen = 0) {
      const { file, leftBehind } = choose(planner, { planner: name, plans, chosen }, problem, 1 - chosen);
      return { plans: file.plans, left: leftBehind.map((remark) => remarkText(remark, inEnglish)) };
    },
  };
}

const dock = desk('doors', tinyDock(), dockPlan());
const lock = (truck, isOn = true) => ({ kind: 'lock', truck, isOn });
const stay = (plan, truck) => plan.trucks.find(({ id }) => id === truck);
const unmarked = (plan) => ({ ...plan, trucks: plan.trucks.map((each) => ({ ...each, edited: undefined })) });

test('a locked truck keeps its door where the other plan staffs it, and is named where it does not', () => {
  const oneDoor = unmarked(dock.edited(['O1', 'O2'].map((truck) => ({ kind: 'move', truck, door: 'D1', place: 9 }))));
  const { plans, left } = dock.choose([dock.edited([lock('I1'), lock('O1')]), oneDoor]);
  expect(left).toEqual(['O1: is locked at door D2']);
  expect([stay(plans[1], 'I1').locked, plans[1].doorsUsed]).toEqual([true, 1]);

  // What stayed behind is there on coming back, and a lock that was opened meanwhile is not.
  const [back] = dock.choose([plans[0], dock.edited([lock('I1', false)], plans[1])], 1).plans;
  expect(back.trucks.filter(({ locked }) => locked).map(({ id }) => id)).toEqual(['O1']);
});

test('a truck that was moved by hand is moved in the other plan too', () => {
  const { plans, left } = dock.choose([dock.edited([{ kind: 'move', truck: 'I2', door: 'D2', place: 1 }]), dockPlan()]);
  expect([left, stay(plans[1], 'I2')]).toMatchObject([[], { door: 'D2', edited: true }]);
});

test('a batch takes its picker and its sequence along, but only to a plan that has the same batch', () => {
  const wave = desk('picking', tinyWave(), wavePlan());
  const B2 = { batch: 'B2', warehouse: 'H' };
  const marked = wave.edited([
    { kind: 'setPicker', ...B2, picker: 'P/2' },
    { kind: 'moveStop', ...B2, from: 0, to: 1 },
    { kind: 'lock', batch: 'B1', isLocked: true },
  ]);
  const same = wave.choose([marked, wavePlan()]);
  expect(same.left).toEqual([]);
  expect(same.plans[1].batches).toMatchObject([{ locked: true }, { edited: true }]);
  expect(same.plans[1].tours[1]).toMatchObject({ picker: 'P/2', start: 0, locations: ['c', 'b'], keepsSequence: true });
  const other = wave.choose([marked, wave.edited([{ kind: 'moveOrder', order: 'o2', to: 'B1' }])]);
  expect(other.left).toEqual(['Batch B1: is locked', 'Batch B2: was changed by hand']);
});

const LOCKS = {
  picking: {
    name: 'picking-200',
    ids: (plan) => plan.batches.map(({ id }) => id),
    edit: (batch) => ({ kind: 'lock', batch, isLocked: true }),
    held: (plan) => plan.batches.flatMap(({ id, orders, locked }) => (locked ? `${id} ${orders}` : [])),
  },
  doors: {
    name: 'doors-60',
    ids: (plan) => plan.trucks.map(({ id }) => id),
    edit: lock,
    held: (plan) => plan.trucks.flatMap(({ id, door, locked }) => (locked ? `${id} ${door}` : [])),
  },
  floor: {
    name: 'floor-27',
    ids: (plan) => plan.assignments.map(({ retailer }) => retailer),
    edit: (retailer) => ({ kind: 'pin', retailer, isPinned: true }),
    held: (plan) =>
      (plan.pinned ?? []).map(
        (id) => `${id} ${plan.assignments.flatMap((each) => (each.retailer === id ? each.location : []))}`,
      ),
  },
};

test.each(Object.keys(LOCKS))(
  '%s: every lock goes along or is named, and the chosen plan keeps the rules',
  async (name) => {
    const { ids, edit, held } = LOCKS[name];
    const site = await plannedCase(name, LOCKS[name].name);
    const planner = plannerNamed(name);
    const random = new Random(1);
    const any = (items) => items[random.below(items.length)];
    const shown = async () => site.draft().then(({ file }) => file.plans[file.chosen]);
    const problem = planner.buildProblem((await site.draft()).input);
    for (let round = 0; round < 8; round++) {
      await site.call('plans.edit', { edit: edit(any(ids(await shown()))) });
      const { file } = await site.draft();
      const before = held(await shown());
      const index = any([...file.plans.keys()].filter((at) => at !== file.chosen));
      const named = (await site.call('plans.choose', { index })).map(({ subject }) => Object.values(subject.params)[0]);
      const plan = await shown();
      const missing = before.filter((each) => !held(plan).includes(each)).map((each) => each.split(' ')[0]);
      expect(named.sort()).toEqual(missing.sort());
      expect(planner.check(problem, plan)).toEqual([]);
    }
  },
);
