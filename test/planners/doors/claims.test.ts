import { expect, test } from 'vitest';
import { choose } from '../../../src/core/choice.ts';
import { range } from '../../../src/core/collections.ts';
import { inEnglish } from '../../../src/planners/all/english.ts';
import { frontOf } from '../../../src/planners/doors/compromise.ts';
import { NO_MARKS } from '../../../src/planners/doors/plan.ts';
import { doors } from '../../../src/planners/doors/planner.ts';
import { proofText } from '../../../src/planners/doors/report.ts';
import { composePlan } from '../../../src/planners/doors/rules/compose.ts';
import { Random } from '../../../src/toolkit/random.ts';
import { randomDock, solveDock } from '../../support/doors.ts';

/** 60 pallets of P go in and out through the first of two doors. */
function day(times) {
  const problem = doors.buildProblem({
    doors: [
      { id: 'D1', x_m: 0, y_m: 0 },
      { id: 'D2', x_m: 0, y_m: 0 },
    ],
    products: [{ id: 'P', ...times }, { id: 'unused' }],
    dock_trucks: [
      { id: 'I', direction: 'in' },
      { id: 'O', direction: 'out' },
    ],
    dock_loads: ['I', 'O'].map((truck) => ({ truck, product: 'P', pallets: 60 })),
  });
  const transfers = [{ from: 'I', to: 'O', product: 'P', pallets: 60 }];
  const plan = composePlan(problem, new Map([['D1', ['I', 'O']]]), transfers, NO_MARKS);
  return { problem, plan: { ...plan, lowerBound: plan.makespan } };
}

test.each([
  [{}, ['unloaded', 'loaded']],
  [{ unload_min: 0, load_min: 0 }, ['unloaded', 'loaded']],
  [{ unload_min: 1 }, ['loaded']],
  [{ unload_min: 1, load_min: 0 }, []],
])('with the handling times %o, nothing is proven of pallets %o in no time', (times, untimed) => {
  const { problem, plan } = day(times);
  expect(doors.assumptions(problem).map(({ key, params }) => inEnglish(key, params))).toEqual(
    untimed.map((verb) => expect.stringMatching(`^60 pallets count as ${verb} in no time.*: P.$`)),
  );
  const summary = doors.summary(problem, plan, inEnglish, { plans: [plan], chosen: 0 }).join('\n');
  expect(summary.includes('Proven')).toBe(untimed.length === 0);
});

test('a bound beyond the finishing time proves nothing', () => {
  const { problem, plan } = day({ unload_min: 1, load_min: 1 });
  const wrong = { ...plan, lowerBound: 121 };
  expect(() => frontOf([wrong], problem)).toThrow('dropped');
  expect(proofText(wrong, inEnglish)).toBe('');
});

test('a hand edit keeps the proof only while the schedule keeps the rules and its number of doors', () => {
  const { problem, plan } = day({ unload_min: 1, load_min: 1 });
  const edits = [
    { kind: 'close', door: 'D2', isOn: true },
    { kind: 'close', door: 'D1', isOn: true },
    { kind: 'move', truck: 'O', door: 'D2', place: 0 },
    { kind: 'arrival', truck: 'I', word: { time: 30, isHere: false } },
  ];
  expect(edits.map((edit) => doors.editing.edit(problem, plan, edit).lowerBound)).toEqual([120, null, null, null]);
});

test.each(range(12))('after random hand edits and choices, a bound that stays is true: seed %d', async (seed) => {
  const { problem, plans, chosen } = await solveDock(randomDock(seed, 'sequential'));
  const random = new Random(seed);
  let file = { planner: 'doors', plans, chosen };
  for (let step = 0; step < 40; step++) {
    if (step % 4 === 0) file = { planner: 'doors', plans, chosen: random.below(plans.length) };
    const plan = file.plans[file.chosen];
    const [truck, door] = [random.pick(plan.trucks).id, random.pick([...problem.doors.keys()])];
    const edit = random.pick([
      { kind: 'move', truck, door, place: random.below(3) },
      { kind: 'close', door, isOn: random.chance(0.7) },
      { kind: 'lock', truck, isOn: true },
    ]);
    file = { ...file, plans: file.plans.with(file.chosen, doors.editing.edit(problem, plan, edit)) };
    if (random.chance(0.3)) file = choose(doors, file, problem, random.below(plans.length)).file;
    const shown = file.plans[file.chosen];
    expect(shown.lowerBound === null ? [] : doors.check(problem, shown)).toEqual([]);
  }
});
