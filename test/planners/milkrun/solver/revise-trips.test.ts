import { expect, test } from 'vitest';
import { checkPlan } from '../../../../src/planners/milkrun/check/index.ts';
import { revised } from '../../../support/revise.ts';
import { byHand, loadsOf, move, ordersWith, shuttle } from '../../../support/tiny-desk.ts';
import { tinyProblem } from '../../../support/tiny.ts';

/** As if a search had made it. */
function planned(changes, ...edits) {
  const { plan } = byHand(changes, ...edits);
  return { ...plan, routes: plan.routes.map(({ edited: _edited, ...route }) => route) };
}

const mark = (kind, truck) => ({ kind, truck, isOn: true });
const JOINED = [move('o1', 'new'), move('o2', 1)];
const GOALS = ['add', 'rest', 'again', 'afresh'];

test('a late order gives the only truck another trip, unless it has gone', async () => {
  const fleet = shuttle({ count: 1, payload_kg: 3500 });
  const problem = tinyProblem({ ...fleet, ...ordersWith({ late: { ready: 700 }, o2: { due: 600 } }) });
  const from = planned(fleet, ...JOINED);
  // The first trip costs 240, and back to A and on to P 120 more.
  const plan = await revised(problem, { goal: 'add', from, now: 400 });
  expect([loadsOf(plan), plan.cost, checkPlan(problem, plan)]).toEqual([{ 1: ['o1 o2', 'late'] }, 360, []]);
  const gone = await revised(problem, { goal: 'add', from, now: 500 });
  expect([loadsOf(gone), gone.unplanned.length]).toEqual([{ 1: ['o1 o2'] }, 1]);
});

test('a truck that has yet to leave its depot takes a late order', async () => {
  const fleet = { truck: { start: 'P', count: 1 }, o2: { ready: 480 } };
  const problem = tinyProblem({ ...fleet, ...ordersWith({ o2: fleet.o2, late: {} }) });
  const plan = await revised(problem, { goal: 'add', from: planned(fleet, ...JOINED), now: 400 });
  expect(loadsOf(plan)).toEqual({ 1: ['late o1 o2'] });
});

test.each(GOALS)('%s: other trucks wait for the dock of a locked one', async (goal) => {
  // The locked truck is at P from 528 to 547, and o2 could be there at 530.
  const { problem, plan: from } = byHand({ P: { docks: 1 }, o2: { ready: 490 } }, JOINED[0], mark('lockRoute', 1));
  const plan = await revised(problem, { goal, from });
  expect([plan.routes.map(({ stops }) => stops[1].begin), checkPlan(problem, plan)]).toEqual([[528, 547], []]);
});

test.each(GOALS)('%s: locked trucks that clash at a dock do not stop the rest', async (goal) => {
  const site = { P: { docks: 1 }, ...ordersWith({ o1: { due: 535 }, o2: { ready: 490, due: 535 }, o3: {} }) };
  const locks = [1, 2].map((truck) => mark('lockRoute', truck));
  const { problem, plan: from } = byHand(site, move('o1', 'new'), move('o2', 'new'), ...locks);
  const plan = await revised(problem, { goal, from });
  expect(plan.routes.map(({ stops }) => stops[1].begin)).toEqual([528, 530, 550]);
});

test.each(GOALS)('%s: a late order joins its group, or says which truck has gone without it', async (goal) => {
  const kit = { together: 'kit' };
  const problem = tinyProblem(ordersWith({ o1: kit, late: kit }));
  const from = planned({ o1: kit }, ...JOINED);
  expect(loadsOf(await revised(problem, { goal, from }))).toEqual({ 1: ['late o1 o2'] });
  expect((await revised(problem, { goal, from, now: 500 })).unplanned).toMatchObject([
    { order: 'late', reason: expect.stringContaining('It must ride with o1, on truck 1') },
  ]);
});

test('an urgent order takes the place of another when the rest is planned, but not when it is only added', async () => {
  const fleet = { truck: { count: 1, payload_kg: 3200 } };
  const problem = tinyProblem({ ...fleet, ...ordersWith({ o2: { priority: 1 }, late: { priority: 2 } }) });
  const from = planned(fleet, ...JOINED);
  expect(loadsOf(await revised(problem, { goal: 'add', from }))).toEqual({ 1: ['o1 o2'] });
  expect(loadsOf(await revised(problem, { goal: 'rest', from }))).toEqual({ 1: ['late o2'] });
});

test.each([
  ['add', false, 360],
  ['rest', false, 240],
  ['rest', true, 360],
  ['again', true, 360],
  ['afresh', true, 240],
])('%s: an order that is with a courier, held: %s', async (goal, isHeld, cost) => {
  // On the truck it adds 80 to 160, and the courier takes 200.
  const site = { o2: { skip_cost: 200 } };
  const from = planned(site, JOINED[0], move('o2', 'courier'), ...(isHeld ? [] : [{ kind: 'unhold', order: 'o2' }]));
  expect(await revised(tinyProblem(site), { goal, from })).toMatchObject({ cost, unplanned: [] });
});

test.each([
  [79, []],
  [70, [{ order: 'o2', cost: 70 }]],
])('a courier at %i instead of 80 on the truck is called only if that saves 2%%', async (skip_cost, skipped) => {
  const plan = await revised(tinyProblem({ o2: { skip_cost } }), { goal: 'rest', from: planned({}, ...JOINED) });
  expect(plan.skipped).toEqual(skipped);
});
