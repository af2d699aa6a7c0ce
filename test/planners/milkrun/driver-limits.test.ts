import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { checkPlan } from '../../../src/planners/milkrun/check/index.ts';
import { scheduleOf } from '../../../src/planners/milkrun/rules/schedule.ts';
import { BOTH_ON_ONE_TRUCK, planOf, tinyProblem } from '../../support/tiny.ts';

function outcome(changes) {
  const problem = tinyProblem(changes);
  const plan = planOf(problem, BOTH_ON_ONE_TRUCK);
  const truck = problem.vehicleTypes.get('truck');
  return {
    begins: plan.routes[0].stops.map((stop) => stop.begin),
    broken: checkPlan(problem, plan).map((violation) => violation.rule),
    keeps: scheduleOf(problem, truck, [BOTH_ON_ONE_TRUCK]).breaches.length === 0,
  };
}

test('a break lengthens the leg on which the driving time runs out', () => {
  // 10 min to B and 20 on to P. Without limits work begins at 480, 508 and 548.
  expect(outcome({ truck: { break_after_min: 25, break_min: 45 } }).begins).toEqual([480, 508, 593]);
  expect(outcome({ truck: { break_after_min: 10, break_min: 45 } }).begins).toEqual([480, 508, 638]);
  expect(outcome({ truck: { break_after_min: 30, break_min: 45 } }).begins).toEqual([480, 508, 548]);
});

test('the checker refuses a plan that skips the break', () => {
  const plan = planOf(tinyProblem(), BOTH_ON_ONE_TRUCK);
  const violations = checkPlan(tinyProblem({ truck: { break_after_min: 25, break_min: 45 } }), plan);
  expect(violations[0]).toMatchObject({ rule: 'arrive-time', stop: 2 });
});

test('with a longest shift the truck sets off as late as saves waiting and keeps the windows', () => {
  // The plant takes o2 from 700, and the trip without waiting lasts 92 min.
  const waiting = { truck: { max_shift_min: 92 }, o2: { deliver_from: 700 } };
  expect(outcome(waiting)).toEqual({ begins: [632, 660, 700], broken: [], keeps: true });
  expect(outcome({ ...waiting, B: { closes: 650 } })).toEqual({
    begins: [622, 650, 700],
    broken: ['shift-length'],
    keeps: false,
  });
});

test('the evaluator agrees with the checker, and limits never make a stop earlier', async () => {
  const maybe = (min, max) => fc.option(fc.integer({ min, max }));
  const limits = fc.record({ max_shift_min: maybe(80, 400), break_after_min: maybe(5, 60) });
  const truck = fc.record({ start: fc.option(fc.constant('P')), end: fc.option(fc.constant('A')) });
  const windows = fc.record({
    A: fc.record({ closes: maybe(470, 700) }),
    B: fc.record({ opens: maybe(480, 600), closes: maybe(600, 700) }),
    o2: fc.record({ deliver_from: maybe(500, 800), due: maybe(560, 900) }),
  });
  await fc.assert(
    fc.property(limits, truck, maybe(600, 1000), windows, (limit, ends, shift_end, changes) => {
      const free = outcome({ ...changes, truck: { ...ends, shift_end } });
      const bound = outcome({ ...changes, truck: { ...ends, shift_end, ...limit, break_min: 15 } });
      expect(bound.keeps).toBe(bound.broken.length === 0);
      bound.begins.forEach((begin, stop) => expect(begin).toBeGreaterThanOrEqual(free.begins[stop] - 1e-9));
    }),
    { numRuns: 1000, seed: 1 },
  );
});
