import { afterEach, expect, test, vi } from 'vitest';
import { onWrongBound, soundBound } from '../../src/core/bound.ts';
import { milkrun } from '../../src/planners/milkrun/planner.ts';
import { Incumbent } from '../../src/planners/milkrun/solver/incumbent.ts';
import { BOTH_ON_ONE_TRUCK, planOf, tinyProblem } from '../support/tiny.ts';

afterEach(() => vi.unstubAllEnvs());

function asInTheApp() {
  const log = [];
  vi.stubEnv('DOCKPLAN_STRICT_BOUNDS', '');
  onWrongBound((event) => log.push(event));
  return log;
}

test('a wrong bound fails a test, and rounding does not', () => {
  expect([soundBound(90, 100), soundBound(100.000_001, 100)]).toEqual([90, 100]);
  expect(() => soundBound(101, 100)).toThrow('a bound 1.0% beyond a valid plan');
});

test('a bound that a later plan refutes is dropped and logged, and proves nothing', () => {
  const log = asInTheApp();
  const best = new Incumbent({ tours: [], cost: 120, unplanned: 0, left: [0] });
  best.raiseBound({ value: 110, penalty: 1000 });
  expect(best.lowerBound).toBe(110);
  best.offer({ tours: [], cost: 100, unplanned: 0, left: [0] });
  best.raiseBound({ value: 105, penalty: 1000 });
  expect([best.lowerBound, best.isProven, log.length]).toEqual([null, false, 2]);
});

test("one process's bound above another's plan gives way to a sound one", () => {
  const log = asInTheApp();
  const plan = planOf(tinyProblem(), BOTH_ON_ONE_TRUCK);
  const results = [
    { cost: 300, lowerBound: 300 },
    { cost: 240, lowerBound: 200 },
  ].map((figures) => ({ plans: [{ ...plan, ...figures }], chosen: 0 }));
  expect(milkrun.combine(results, tinyProblem()).plans[0]).toMatchObject({ cost: 240, lowerBound: 200 });
  expect(log).toHaveLength(1);
});
