import { expect, test } from 'vitest';
import { range } from '../../../src/core/collections.ts';
import { remarkText } from '../../../src/core/desk.ts';
import { inEnglish } from '../../../src/planners/all/english.ts';
import { checkPlan } from '../../../src/planners/milkrun/check/index.ts';
import { milkrunDesk as desk, milkrunEditing as editing } from '../../../src/planners/milkrun/desk/index.ts';
import { moveOptions, tripMoveOptions } from '../../../src/planners/milkrun/desk/move.ts';
import { ordersOn, workKey } from '../../../src/planners/milkrun/desk/routes.ts';
import { warningsOf } from '../../../src/planners/milkrun/desk/warnings.ts';
import { planSchema } from '../../../src/planners/milkrun/plan.ts';
import { buildProblem } from '../../../src/planners/milkrun/problem.ts';
import { byTruck } from '../../../src/planners/milkrun/rules/trucks.ts';
import { viewPlan } from '../../../src/planners/milkrun/view.ts';
import { Random } from '../../../src/toolkit/random.ts';
import { faultsOf } from '../../support/files.ts';
import { ALL_RULES, randomTables } from '../../support/random-site.ts';
import { revised } from '../../support/revise.ts';
import { planOf } from '../../support/tiny.ts';

/** What a dispatcher may break. Any other finding means that the plan contradicts itself. */
const BY_HAND = `payload deck-length outside-deck pallet-too-big stack-height floor-first rows-together fleet-count
  closes pickup-by due closed closed-today zone-closed shift-end shift-length max-stops max-trips max-km max-driving
  collect-first repeat-visit place-access place-feature order-feature product goods-conflict direct together docks`.split(
  /\s+/,
);
const FROM_SIZE = ['outside-deck', 'stack-height', 'floor-first', 'rows-together'];

const trucksOf = (plan) => new Map(byTruck(plan.routes).map((truck) => [truck[0].number, truck]));
const timesOf = (truck) => truck.map(({ stops }) => stops);

function expectConsistent(problem, plan, before) {
  const findings = checkPlan(problem, plan);
  expect(findings.map(({ rule }) => rule).filter((rule) => !BY_HAND.includes(rule))).toEqual([]);
  const shown = warningsOf(problem, viewPlan(problem, plan));
  for (const { rule, route } of findings.filter((each) => !FROM_SIZE.includes(each.rule))) {
    const truck = route === undefined ? null : plan.routes[route].number;
    expect(shown.map((each) => [each.truck, each.message.key])).toContainEqual([truck, `milkrun.warning.${rule}`]);
  }
  for (const truck of trucksOf(plan).values()) {
    for (const mark of ['locked', 'departed', 'edited'])
      expect(new Set(truck.map((route) => route[mark])).size).toBe(1);
    for (const route of truck) expect(ordersOn(route)).toEqual(expect.arrayContaining(route.lockedOrders ?? []));
  }
  expect(planSchema.safeParse(JSON.parse(JSON.stringify(plan))).success).toBe(true);
  const words = [...desk.warnings(problem, plan), ...desk.changes(before, plan)].map((each) =>
    remarkText(each, inEnglish),
  );
  expect(words.filter((text) => /\{\{|milkrun\.|NaN|undefined/.test(text))).toEqual([]);
}

/** An edit, with the option that offered it if there is one. */
function randomEdit(problem, plan, random) {
  const order = random.pick([...problem.orders.keys()]);
  const route = plan.routes.length > 0 && random.chance(0.6) ? random.pick(plan.routes) : null;
  const offered = (options, edit, slotName) => {
    if (options.size === 0) return [{ kind: 'unhold', order }];
    const [to, option] = random.pick([...options]);
    const [slot, exact] = random.pick([[undefined, option], ...option.trips]);
    return [{ ...edit, to, [slotName]: slot }, exact];
  };
  if (!route) return offered(moveOptions(problem, plan, order), { kind: 'moveOrder', order }, 'trip');
  const where = { truck: route.number, trip: route.trip };
  if (random.chance(0.3))
    return offered(tripMoveOptions(problem, plan, where.truck, where.trip), { kind: 'moveTrip', ...where }, 'position');
  const [from, to] = [0, 1].map(() => random.below(route.stops.length));
  const edit = random.pick([
    { kind: 'moveStop', from, to },
    { kind: 'moveOrder', order, to: route.number, trip: 'new' },
    { kind: 'setType', vehicleType: random.pick([...problem.vehicleTypes.keys()]) },
    { kind: 'orderRows', orders: random.shuffle(ordersOn(route)) },
    { kind: 'lockOrder', order: random.pick(ordersOn(route)), isOn: true },
    { kind: random.pick(['lockRoute', 'depart', 'breakDown']), isOn: random.chance(0.7) },
    { kind: 'unhold', order },
  ]);
  return [{ ...where, ...edit }];
}

function edited(problem, plan, random) {
  let [next, edit, option] = [plan, {}, null];
  const refusals = faultsOf(() => {
    [edit, option] = randomEdit(problem, plan, random);
    next = editing.edit(problem, plan, editing.editSchema.parse(edit));
  });
  expect(refusals.filter((text) => option || !/has gone|delivered before/.test(text))).toEqual([]);
  const [was, is] = [plan, next].map(trucksOf);
  for (const [number, truck] of is) {
    const old = was.get(number);
    if (old && number !== edit.truck && workKey(old) === workKey(truck)) expect(timesOf(truck)).toEqual(timesOf(old));
  }
  if (!option) return next;
  expect(next.cost - plan.cost).toBeCloseTo(option.delta, 6);
  if (typeof edit.to === 'number') {
    const own = warningsOf(problem, viewPlan(problem, next)).filter(({ truck }) => truck === edit.to);
    if (!option.warning) expect(own.filter(({ message }) => !/docks|together/.test(message.key))).toEqual([]);
  }
  return next;
}

/** One change to the input, as a morning brings them. */
function changed(tables, random, step) {
  const next = structuredClone(tables);
  const [order, place, type] = [next.orders, next.places, next.vehicle_types].map((rows) => random.pick(rows));
  random.pick([
    () => next.orders.push({ ...order, id: `late${step}` }),
    () => next.orders.length > 2 && next.orders.splice(next.orders.indexOf(order), 1),
    () => (order.pallets += 2),
    () => (order.skip_cost = random.pick([null, 40])),
    () => (order.together = 'kit'),
    () => (order.supplier = place.id),
    () => (order.pallet_type = random.pick(['rack', 'wood'])),
    () => (place.docks = random.pick([1, null])),
    () => (place.x_km += 5),
    () => Object.assign(type, random.pick([{ count: 1 }, { max_trips: 1 }, { reload_min: 45 }])),
  ])();
  return next;
}

function expectLocksKept(problem, from, plan, goal) {
  const trucks = trucksOf(plan);
  for (const [number, old] of trucksOf(editing.adopt(problem, from))) {
    const [{ locked, departed, edited: isEdited }] = old;
    const isFixed = locked || departed || (isEdited && ['rest', 'again'].includes(goal));
    const tied = old.flatMap((route) => (isFixed || goal === 'add' ? ordersOn(route) : (route.lockedOrders ?? [])));
    if (tied.length > 0) expect(trucks.get(number)?.flatMap(ordersOn)).toEqual(expect.arrayContaining(tied));
  }
  for (const [number, old] of trucksOf(from)) {
    const isUntouched = old[0].departed && checkPlan(problem, from).length === 0;
    if (isUntouched) expect(timesOf(trucks.get(number))).toEqual(timesOf(old));
  }
  for (const { order, held } of plan.unplanned)
    expect(held ?? problem.orders.get(order).skip_cost).toBeOneOf([true, null]);
}

test.each(range(40))('a day of edits, changes and revisions with all rules: seed %i', async (seed) => {
  const random = new Random(seed);
  let tables = randomTables(seed, { orders: 8, collectFirst: seed % 3 > 0, rules: ALL_RULES });
  for (const type of tables.vehicle_types) type.count = 1 + random.below(3);
  let problem = buildProblem(tables);
  let plan = await revised(problem, { goal: 'rest', from: planOf(problem) }, 100);
  for (const step of range(16)) {
    const before = plan;
    if (random.chance(0.65)) plan = edited(problem, plan, random);
    else {
      problem = buildProblem((tables = changed(tables, random, step)));
      const goal = random.pick([null, 'add', 'rest', 'again', 'afresh']);
      const now = random.pick([undefined, undefined, random.below(150)]);
      plan = goal ? await revised(problem, { goal, now, from: before }, 60) : editing.adopt(problem, before);
      if (goal) expectLocksKept(problem, before, plan, goal);
    }
    expectConsistent(problem, plan, before);
  }
});
