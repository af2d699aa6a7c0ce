import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { range } from '../../../../src/core/collections.ts';
import { milkrunEditing as editing } from '../../../../src/planners/milkrun/desk/index.ts';
import { numberRoutes, ordersOn, rebuildTruck, workKey } from '../../../../src/planners/milkrun/desk/routes.ts';
import { without } from '../../../../src/planners/milkrun/desk/stops.ts';
import { buildProblem } from '../../../../src/planners/milkrun/problem.ts';
import { withoutIdleChanges } from '../../../../src/planners/milkrun/solver/revise-churn.ts';
import { bruteForce } from '../../../support/brute-force.ts';
import { caseTables, expected, faultsOf } from '../../../support/files.ts';
import { randomProblem } from '../../../support/random-site.ts';
import { revised } from '../../../support/revise.ts';
import { solve } from '../../../support/solve.ts';
import { BOTH_ON_ONE_TRUCK, planOf, setting, tinyProblem, tinyTables, visit } from '../../../support/tiny.ts';

test('a truck is gone by the time that its driver was given, not by the one after a cancellation', async () => {
  // o1 is ready at 480. Without it the truck could set off at midnight.
  const from = planOf(tinyProblem(), BOTH_ON_ONE_TRUCK);
  const problem = tinyProblem({ orders: tinyTables().orders.slice(1) });
  const [early] = (await revised(problem, { goal: 'rest', now: 420, from })).routes;
  expect([early.departed, early.stops[0].begin]).toEqual([undefined, 420]);
  const [gone] = (await revised(problem, { goal: 'rest', now: 490, from })).routes;
  expect(gone).toMatchObject({ departed: true, pallets: from.routes[0].pallets.filter(({ order }) => order === 'o2') });
});

test('a change that saves less than 2% of its trucks is taken back', () => {
  const problem = tinyProblem();
  const apart = planOf(
    problem,
    [visit('A', ['o1']), visit('P', [], ['o1'])],
    [visit('B', ['o2']), visit('P', [], ['o2'])],
  ).routes.map((route) => [route]);
  const together = (cost) => [[{ ...planOf(problem, BOTH_ON_ONE_TRUCK).routes[0], cost }]];
  // Apart they cost 370.
  expect(withoutIdleChanges(problem, apart, together(363))).toEqual(apart);
  expect(withoutIdleChanges(problem, apart, together(362))).toEqual(together(362));
});

test.each(['yes', 'no'])(
  'whatever was edited and changed, a revision keeps every lock (collect_first %s)',
  async (value) => {
    const tables = { ...(await caseTables('milkrun-10')), ...setting('collect_first', value) };
    const before = buildProblem(tables);
    const first = await revised(before, { goal: 'rest', from: planOf(before) });
    const [order, truck] = [fc.constantFrom(...before.orders.keys()), fc.integer({ min: 1, max: first.routes.length })];
    const edit = fc.oneof(
      fc.record({ kind: fc.constant('moveOrder'), order, to: fc.oneof(truck, fc.constantFrom('new', 'unplanned')) }),
      fc.record({ kind: fc.constant('lockOrder'), order, isOn: fc.constant(true) }),
      fc.record({ kind: fc.constantFrom('lockRoute', 'depart', 'breakDown'), truck, isOn: fc.constant(true) }),
      fc.record({ kind: fc.constant('setType'), truck, vehicleType: fc.constantFrom(...before.vehicleTypes.keys()) }),
    );
    const day = fc.record({
      edits: fc.array(edit, { maxLength: 6 }),
      goal: fc.constantFrom('add', 'rest', 'again', 'afresh'),
      now: fc.option(fc.integer({ min: 360, max: 660 })),
      cancelled: order,
      grown: order,
      count: fc.option(fc.integer({ min: 0, max: 2 })),
      max_shift_min: fc.option(fc.integer({ min: 200, max: 600 })),
    });
    await fc.assert(
      fc.asyncProperty(day, async ({ edits, goal, now, cancelled, grown, count, max_shift_min }) => {
        let from = first;
        for (const each of edits) faultsOf(() => (from = editing.edit(before, from, each)));
        const problem = buildProblem({
          ...tables,
          vehicle_types: tables.vehicle_types.map((row) => ({ ...row, count, max_shift_min })),
          orders: [...tables.orders, { ...tables.orders[0], id: 'late' }]
            .filter(({ id }) => id !== cancelled)
            .map((row) => (row.id === grown ? { ...row, pallets: row.pallets + 3 } : row)),
        });
        const { routes } = await revised(problem, { goal, now, from });
        for (const old of numberRoutes(from)) {
          const isFixed = old.locked || old.departed;
          const tied = (isFixed || goal === 'add' ? ordersOn(old) : (old.lockedOrders ?? [])).filter((id) =>
            problem.orders.has(id),
          );
          const route = routes.find(({ number }) => number === old.number);
          if (tied.length > 0) expect(ordersOn(route)).toEqual(expect.arrayContaining(tied));
          if (isFixed && tied.length === ordersOn(old).length) expect(workKey([route])).toBe(workKey([old]));
        }
      }),
      { numRuns: 60, seed: 1 },
    );
  },
  60_000,
);

const locking = (plan, pick) => ({
  ...plan,
  routes: plan.routes.map((route, index) => ({ ...route, lockedOrders: pick(ordersOn(route), index) })),
});

test.each(range(40))('around locked orders, planning again equals brute force: seed %i', async (seed) => {
  const collectFirst = seed % 4 > 0;
  const problem = randomProblem(seed, { orders: collectFirst ? 6 : 3, collectFirst });
  const from = locking(await solve(problem, 'ges', { iterations: 1 }), (ids, index) =>
    ids.slice(0, (seed + index) % 3),
  );
  const locks = from.routes.map(({ vehicleType, lockedOrders }) => ({ vehicleType, ids: lockedOrders }));
  const { unplanned, cost } = bruteForce(problem, locks);
  const plan = await revised(problem, { goal: 'again', from }, 1e9);
  expect([plan.unplanned.length, plan.cost]).toEqual([unplanned, expect.closeTo(cost, 3)]);
});

test('a lock that the optimum keeps does not keep the search from it', async () => {
  const problem = buildProblem(await caseTables('milkrun-50'));
  const { routes } = await solve(problem, 'auto');
  const { vehicleType } = routes[0];
  const ids = ordersOn(routes[0]).slice(0, 2);
  const stops = without(problem, routes[0].stops, (id) => !ids.includes(id));
  const truck = rebuildTruck(problem, { number: 1, vehicleType }, [{ stops, lockedOrders: ids }]);
  const plan = await revised(problem, { goal: 'again', from: { ...planOf(problem), routes: truck } }, 60_000);
  expect(plan.cost).toBeCloseTo(expected['milkrun-50'].optimalCost, 3);
});
