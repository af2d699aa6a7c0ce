import { expect, onTestFinished, test, vi } from 'vitest';
import { floorEditing } from '../../../src/planners/floor/desk/index.ts';
import { combine, detailsOf } from '../../../src/planners/floor/front.ts';
import { buildProblem, runsOf } from '../../../src/planners/floor/problem.ts';
import { planOf } from '../../../src/planners/floor/view.ts';
import { pairsOf, tinyFloor } from '../../support/floor-cases.ts';

const floor = buildProblem(tinyFloor([[5, 5]], { X: 5 }));
// A visit of 10 m, and 1 m or 2 m to shipping.
const [near, far] = ['A1', 'A2'].map((X) => planOf(floor, runsOf(floor, pairsOf({ X }))));
const result = (plan, bounds, isExact = false) => ({ plans: [plan], chosen: 0, details: { bounds, isExact } });

test('a proof that another process’s layout refutes is dropped', () => {
  const results = [result(far, { distance: 12, satisfaction: 50 }, true), result(near, { satisfaction: 40 })];
  expect(() => combine(results, floor)).toThrow('dropped');
  vi.stubEnv('DOCKPLAN_STRICT_BOUNDS', '');
  const warn = vi.spyOn(console, 'warn').mockImplementation(() => {});
  onTestFinished(() => {
    vi.unstubAllEnvs();
    warn.mockRestore();
  });
  const { bounds, isExact } = detailsOf(combine(results, floor));
  expect({ bounds, isExact }).toEqual({ bounds: { satisfaction: 50 }, isExact: false });
});

test.each([
  [{ kind: 'move', retailer: 'X', location: 'A2' }, false],
  [{ kind: 'pin', retailer: 'X', isPinned: false }, false],
  [{ kind: 'unpinAll' }, false],
  [{ kind: 'pin', retailer: 'X', isPinned: true }, true],
])('after %o, the proof holds: %s', (edit, holds) => {
  const proven = combine([result({ ...near, pinned: ['X'] }, { distance: 11 }, true)], floor);
  const { isExact, bounds } = detailsOf({ ...proven, plans: [floorEditing.edit(floor, proven.plans[0], edit)] });
  expect([isExact, bounds.distance]).toEqual(holds ? [true, 11] : [false, undefined]);
});
