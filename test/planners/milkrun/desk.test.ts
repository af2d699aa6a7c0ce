import { readFileSync } from 'node:fs';
import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { remarkText } from '../../../src/core/desk.ts';
import { inEnglish } from '../../../src/planners/all/english.ts';
import { checkPlan } from '../../../src/planners/milkrun/check/index.ts';
import { milkrunDesk as desk, milkrunEditing as editing } from '../../../src/planners/milkrun/desk/index.ts';
import { moveOptions } from '../../../src/planners/milkrun/desk/move.ts';
import { buildProblem } from '../../../src/planners/milkrun/problem.ts';
import { explainUnplanned } from '../../../src/planners/milkrun/rules/unplanned.ts';
import { viewPlan } from '../../../src/planners/milkrun/view.ts';
import { caseTables, faultsOf } from '../../support/files.ts';
import { BOTH_ON_ONE_TRUCK, planOf, setting, tinyProblem, tinyTables, visit } from '../../support/tiny.ts';

// Apart, the trucks cost 100 + 2 × 30 = 160 and (100 + 2 × 20) × 1.5 = 210. Together they cost 240.
const APART = [
  [visit('A', ['o1']), visit('P', [], ['o1'])],
  [visit('B', ['o2']), visit('P', [], ['o2'])],
];
const JOIN = { kind: 'moveOrder', order: 'o2', to: 1 };
const inWords = (remarks) => remarks.map((remark) => remarkText(remark, inEnglish));

function edited(changes, routes, ...edits) {
  const problem = tinyProblem(changes);
  const before = planOf(problem, ...routes);
  const plan = edits.reduce((each, edit) => editing.edit(problem, each, edit), before);
  return { problem, before, plan, warnings: inWords(desk.warnings(problem, plan)), view: viewPlan(problem, plan) };
}

test('a moved order goes to its cheapest place, and the emptied truck is dropped', () => {
  const { plan, before, warnings } = edited({}, APART, JOIN);
  expect(plan).toMatchObject({ cost: 240, routes: [{ number: 1, edited: true, stops: BOTH_ON_ONE_TRUCK }] });
  expect(warnings).toEqual([]);
  expect(inWords(desk.changes(before, plan))).toEqual([
    'Truck 1: takes o2 from truck 2',
    'Truck 2: no longer runs',
    'Truck 2: gives o2 to truck 1',
  ]);
});

test('it takes a dearer place to keep a window', () => {
  const { plan, warnings } = edited({ B: { closes: 300 } }, APART, JOIN);
  expect([plan.routes[0].stops.map((stop) => stop.place), warnings]).toEqual([['B', 'A', 'P'], []]);
});

test('the number of a dropped truck is not given again', () => {
  const { plan } = edited({}, APART, JOIN, { ...JOIN, to: 'new' });
  expect(plan.routes.map((route) => route.number)).toEqual([1, 3]);
});

test.each([
  [{ truck: { payload_kg: 2000 } }, 'Truck 1, stop 2: 1,200 kg over'],
  [{ truck: { length_m: 3 } }, 'Truck 1, stop 2: 0.6 m too long for the deck'],
  [{ P: { closes: 530 }, o2: { ready: 480 } }, 'Truck 1, stop 3: reaches P 18 min after closing'],
])('an edit that breaks a rule is made, and marked where it breaks', (changes, warning) => {
  expect(edited(changes, APART, JOIN).warnings).toEqual([warning]);
});

test('a truck too low for the pallets still gives a plan that can be saved', () => {
  const [truck] = tinyTables().vehicle_types;
  const fleet = { vehicle_types: [truck, { ...truck, id: 'low', height_m: 0.9 }] };
  const { plan, warnings } = edited(fleet, APART, { kind: 'setType', truck: 1, vehicleType: 'low' });
  expect(warnings).toEqual(['Truck 1: the pallets of o1 are too long or too high for this truck']);
  expect(plan.routes[0].pallets.every(({ x, y, z }) => Number.isFinite(x + y + z))).toBe(true);
});

test('stops can change places, but nothing is delivered before it is collected, and a truck that has gone is left', () => {
  const swap = (from, to) => ({ kind: 'moveStop', truck: 1, from, to });
  expect(edited({}, [BOTH_ON_ONE_TRUCK], swap(1, 0)).plan.cost).toBe((100 + 2 * 40) * 1.5);
  expect(faultsOf(() => edited({}, [BOTH_ON_ONE_TRUCK], swap(2, 1)))).toEqual([
    expect.stringContaining('o2 would be delivered before'),
  ]);
  expect(faultsOf(() => edited({}, APART, { kind: 'depart', truck: 2, isOn: true }, JOIN))).toEqual([
    expect.stringContaining('Truck 2 has gone'),
  ]);
});

test.each([[['o1', 'o2']], [['o2', 'o1']]])('rows stand as they are ordered by hand', (orders) => {
  const { view, warnings } = edited({}, [BOTH_ON_ONE_TRUCK], { kind: 'orderRows', truck: 1, orders });
  expect(view.routes[0].cargo.toSorted((a, b) => a.front - b.front).map(({ order }) => order.id)).toEqual(orders);
  expect(warnings).toEqual([]);
});

test('rows are ordered to keep within the axles, and a hand order that does not is marked', () => {
  // On a full 3.6 m deck o1, 1,200 kg, is centred at 0.8 m or 2.8 m, and o2, 2,000 kg, 0.7 m behind its own front.
  // o1 first: (960 + 2,000 × 2.3) / 4 = 1,390 kg on the rear axle. o2 first: (1,400 + 3,360) / 4 = 1,190.
  const truck = {
    length_m: 3.6,
    front_axle_m: 0,
    rear_axle_m: 4,
    front_axle_kg: 3000,
    rear_axle_kg: 1300,
    rear_empty_kg: 100,
  };
  const { view, warnings } = edited({ truck }, [BOTH_ON_ONE_TRUCK]);
  expect(view.routes[0].stops[1].axles).toMatchObject({
    front: { kg: expect.closeTo(2010) },
    rear: { kg: expect.closeTo(1290) },
  });
  expect(warnings).toEqual([]);
  expect(
    edited({ truck }, [BOTH_ON_ONE_TRUCK], { kind: 'orderRows', truck: 1, orders: ['o1', 'o2'] }).warnings,
  ).toEqual(['Truck 1, stop 2: 190 kg over on the rear axle']);
});

const crew = {
  fleet_trucks: ['t1', 't2', 't3'].map((id) => ({ id, plate: id, vehicle_type: 'truck', available: id !== 't1' })),
  drivers: [
    { id: 'd1', name: 'd1', away_from: '2027-03-01', away_until: '2027-03-01' },
    { id: 'd2', name: 'd2' },
    { id: 'd3', name: 'd3', truck: 't3' },
  ],
  o1: { day: '2027-03-01' },
};

test('drivers and trucks are given out once each, with their usual pairs kept and those away left out', () => {
  const { plan } = edited(crew, APART, { kind: 'assignEveryone' });
  expect(plan.routes).toMatchObject([
    { driver: 'd3', fleetTruck: 't3' },
    { driver: 'd2', fleetTruck: 't2' },
  ]);
  const give = (truck) => ({ kind: 'assignDriver', truck, id: 'd1' });
  expect(edited(crew, APART, give(1), give(2)).warnings).toEqual(['Truck 2: d1 is not available']);
});

test('a truck that is away or out of service lowers the count', () => {
  expect(edited({ ...crew, truck: { count: 2 } }, APART).warnings).toEqual(['The plan uses 2 × truck; the day has 1.']);
  const { problem, plan } = edited(
    { truck: { count: 2 } },
    APART,
    { kind: 'breakDown', truck: 2 },
    { ...JOIN, to: 'new' },
  );
  expect(checkPlan(problem, plan).map(({ rule }) => rule)).toEqual(['fleet-count']);
});

test('an order that outlasts the longest shift says by how much', () => {
  // 18 min at A, 30 on the road and 19 at P.
  const problem = tinyProblem({ truck: { max_shift_min: 60 } });
  const { key, params } = explainUnplanned(problem, problem.orders.get('o1'));
  expect(inEnglish(key, params)).toContain('out for 67 min; the longest shift is 60. Allow 7 min more.');
});

test.each(['yes', 'no'])(
  'every move costs what its target showed, and loses no order (collect_first %s)',
  async (value) => {
    const problem = buildProblem({ ...(await caseTables('milkrun-10')), ...setting('collect_first', value) });
    const ids = [...problem.orders.keys()];
    const BY_HAND = ['payload', 'deck-length', 'outside-deck', 'due', 'fleet-count', 'pallet-too-big'];
    await fc.assert(
      fc.property(fc.array(fc.tuple(fc.constantFrom(...ids), fc.nat()), { minLength: 15 }), (moves) => {
        let plan = editing.adopt(problem, planOf(problem));
        for (const [order, choice] of moves) {
          const options = [...moveOptions(problem, plan, order)];
          const [to, { delta }] = options[choice % options.length];
          const moved = editing.edit(problem, plan, { kind: 'moveOrder', order, to });
          expect(moved.cost - plan.cost).toBeCloseTo(delta, 6);
          plan = moved;
        }
        expect(checkPlan(problem, plan).filter(({ rule }) => !BY_HAND.includes(rule))).toEqual([]);
      }),
      { numRuns: 30, seed: 1 },
    );
  },
);

test('a plan without trips, trucks and couriers, as earlier releases wrote it, can be edited', async () => {
  const problem = buildProblem(await caseTables('milkrun-10'));
  const [old] = JSON.parse(readFileSync('test/fixtures/6d3ffde/milkrun-10.json', 'utf8')).plans;
  const [order] = old.routes[0].stops[0].pickup;
  const plan = editing.edit(problem, old, { kind: 'moveOrder', order, to: 'new' });
  expect(checkPlan(problem, plan)).toEqual([]);
  expect(plan.routes.filter((route) => !route.edited)).toMatchObject(old.routes.slice(1));
  expect(editing.edit(problem, old, { kind: 'moveOrder', order, to: 1 })).toBe(old);
  expect(desk.changes(old, editing.adopt(problem, old))).toEqual([]);
});
