import { expect, test } from 'vitest';
import { inEnglish } from '../../../src/planners/all/english.ts';
import { checkPlan } from '../../../src/planners/milkrun/check/index.ts';
import { milkrunDesk as desk, milkrunEditing as editing } from '../../../src/planners/milkrun/desk/index.ts';
import { moveOptions, tripMoveOptions } from '../../../src/planners/milkrun/desk/move.ts';
import { faultsOf } from '../../support/files.ts';
import { beginsOf, byHand, inWords, loadsOf, move, ordersWith, shuttle } from '../../support/tiny-desk.ts';
import { tinyProblem } from '../../support/tiny.ts';

const said = ({ key, params }) => inEnglish(key, params);
const JOINED = [move('o1', 'new'), move('o2', 1)];
const APART = [move('o1', 'new'), move('o2', 'new')];
// o1 at A 480–498 and P 528–547; 20 min to reload; o2 at B 587–607 and P 627–647.
// The metal makes the truck 150 and the second trip (40 + 40) × 1.5; the first is 60.
const TWO_TRIPS = [move('o1', 'new'), move('o2', 1, 'new')];

test('an order makes a new trip, and the truck, its price and the figures follow', () => {
  const { problem, plan, warnings } = byHand(shuttle(), ...TWO_TRIPS);
  expect(beginsOf(plan)).toEqual([
    [480, 528],
    [587, 627],
  ]);
  expect(plan).toMatchObject({ cost: 330, trucks: [{ number: 1, setOff: 480, finish: 647, km: 70, cost: 330 }] });
  expect([warnings, checkPlan(problem, plan), desk.figures(problem, plan).trucks]).toEqual([[], [], 1]);
});

test('without a trip it joins one if it fits, and else drives at the time of day that suits it', () => {
  expect(loadsOf(byHand(shuttle(), ...JOINED).plan)).toEqual({ 1: ['o1 o2'] });
  expect(loadsOf(byHand({ ...shuttle(), o2: { due: 300 } }, ...JOINED).plan)).toEqual({ 1: ['o2', 'o1'] });
});

test('the options price each trip of a truck, and its own other trips too', () => {
  const { problem, plan, after } = byHand(shuttle({ payload_kg: 3000 }), move('o1', 'new'));
  const option = moveOptions(problem, plan, 'o2').get(1);
  expect(option).toMatchObject({ trip: 'new', delta: 330 - 160, warning: null });
  expect([option.trips.get(1).delta, said(option.trips.get(1).warning)]).toEqual([240 - 160, '200 kg over']);
  const own = moveOptions(problem, after(plan, move('o2', 1)), 'o2').get(1);
  expect([[...own.trips.keys()], own.delta]).toEqual([[1], 240 - 330]);
});

test('a trip moves within its day or to another truck, with its locks', () => {
  const { problem, plan, after } = byHand(shuttle(), ...TWO_TRIPS, { kind: 'lockOrder', order: 'o2', isOn: true });
  const second = { kind: 'moveTrip', truck: 1, trip: 2 };
  const options = tripMoveOptions(problem, plan, 1, 2);
  expect([...options].map(([to, { delta }]) => [to, delta])).toEqual([
    [1, 0],
    ['new', 160 + 210 - 330],
  ]);
  const swapped = after(plan, { ...second, to: 1, position: 1 });
  expect(beginsOf(swapped)).toEqual([
    [0, 40],
    [480, 528],
  ]);
  expect(inWords(desk.changes(plan, swapped))).toEqual(['Truck 1: drives its trips in another sequence']);
  const given = after(plan, { ...second, to: 'new' });
  expect(given.routes[1]).toMatchObject({ number: 2, trip: 1, cost: 210, lockedOrders: ['o2'] });
  expect(inWords(desk.changes(plan, given))).toEqual([
    'Truck 1: now has 1 instead of 2 trips',
    'Truck 1: gives its trip 2 to truck 2',
    'Truck 2: is new',
    'Truck 2: takes over trip 2 of truck 1, as its trip 1',
  ]);
  expect(inWords(desk.changes(plan, after(plan, move('o1', 1, 2))))).toEqual([
    'Truck 1: now has 1 instead of 2 trips',
    'Truck 1: moves o2 to its trip 1',
  ]);
  expect(after(plan, { ...second, to: 1, position: 2 })).toBe(plan);
  expect(said(editing.describeEdit({ ...second, to: 1 }))).toBe('moving trip 2 of truck 1');
});

test.each([
  [move('o1', 1, 3), 'Truck 1 has no trip 3.'],
  [{ kind: 'moveStop', truck: 1, trip: 3, from: 0, to: 1 }, 'Truck 1 has no trip 3.'],
  [{ kind: 'moveTrip', truck: 1, trip: 1, to: 1, position: 3 }, 'too few trips for this to be its trip 3'],
  [move('o1', 'courier'), 'o1 has no courier’s price'],
])('what cannot be done is refused', (edit, text) => {
  expect(faultsOf(() => byHand(shuttle(), ...TWO_TRIPS, edit))).toEqual([expect.stringContaining(text)]);
});

test('crew and marks belong to the whole truck, which counts once', () => {
  const drivers = ['d1', 'd2'].map((id) => ({ id, name: id }));
  const marks = [{ kind: 'assignEveryone' }, { kind: 'lockRoute', truck: 1, isOn: true }];
  const { plan, warnings, after } = byHand({ ...shuttle({ count: 1 }), drivers }, ...TWO_TRIPS, ...marks);
  expect([plan.routes, warnings]).toMatchObject([[1, 2].map((trip) => ({ trip, driver: 'd1', locked: true })), []]);
  expect(after(plan, { kind: 'breakDown', truck: 1 })).toMatchObject({ cost: 0, trucks: [], unplanned: { length: 2 } });
});

test('orders that ride together move as one, also to a courier and back', () => {
  const kit = { o1: { together: 'kit', skip_cost: 30 }, o2: { together: 'kit', skip_cost: 50 } };
  const { problem, plan, after } = byHand(kit, move('o2', 'new'));
  expect([loadsOf(plan), moveOptions(problem, plan, 'o1').get('courier').delta]).toEqual([{ 1: ['o1 o2'] }, 80 - 240]);
  const sent = after(plan, move('o1', 'courier'));
  expect([sent.cost, editing.hasHandEdits(sent), checkPlan(problem, sent)]).toEqual([80, true, []]);
  expect(inWords(desk.changes(plan, sent))).toContain('Truck 1: leaves o2 to a courier');
  const freed = after(sent, { kind: 'unhold', order: 'o2' });
  expect([freed.cost, editing.hasHandEdits(freed)]).toEqual([80, false]);
  expect(after(freed, move('o1', 'new'))).toMatchObject({ cost: 240, skipped: [] });
});

test('empties are collected at the stop that delivers, though goods are collected first', () => {
  const { plan, warnings } = byHand({ wood: { returns: true } }, move('o1', 'new'), move('o1/E', 1));
  expect(plan.routes[0].stops).toMatchObject([
    { place: 'A', pickup: ['o1'] },
    { place: 'P', deliver: ['o1'], pickup: ['o1/E'] },
    { place: 'A', deliver: ['o1/E'] },
  ]);
  expect(warnings).toEqual([]);
});

// o2 could be at P at 530, but o1 has its one dock from 528 to 547.
const QUEUE = { P: { docks: 1 }, o2: { ready: 490 } };

test('a changed truck waits for its dock, and no other truck moves', () => {
  const { plan, warnings } = byHand(QUEUE, ...APART);
  expect([plan.routes.map(({ stops }) => stops[1].begin), warnings]).toEqual([[528, 547], []]);
  const hurried = byHand({ ...QUEUE, o2: { ready: 490, due: 535 } }, APART[0]);
  expect(said(moveOptions(hurried.problem, hurried.plan, 'o2').get('new').warning)).toBe(
    'no dock is free at P in time',
  );
});

const hours = (place, cells = {}) => ({ opening_hours: [{ place, opens: 0, closes: 500, ...cells }] });

test.each([
  [
    { ...QUEUE, o2: { ready: 490, due: 535 } },
    APART,
    'Truck 2, stop 2: no dock is free at P at 08:50: trucks 1, 2 are there at once',
  ],
  [{}, TWO_TRIPS, 'Truck 1: 2 trips, where type truck may drive 1'],
  [shuttle({ max_km: 60 }), TWO_TRIPS, 'Truck 1: 10 km over the day’s limit of 60'],
  [shuttle({ max_driving_min: 65 }), TWO_TRIPS, 'Truck 1: 5 min over the day’s driving time'],
  [
    { ...shuttle(), o2: { needs: 'lift' } },
    TWO_TRIPS,
    'Truck 1, trip 2, stop 1: o2 needs lift, which this truck lacks',
  ],
  [{ B: { needs: 'lift' } }, APART, 'Truck 2, stop 1: B needs lift, which this truck lacks'],
  [{ B: { vehicle_types: 'van' } }, APART, 'Truck 2, stop 1: type truck may not stop at B'],
  [
    { truck: { products: 'milk' }, o2: { part: 'nuts' }, products: [{ id: 'nuts' }] },
    APART,
    'Truck 2, stop 1: o2 is nuts, which this truck may not carry',
  ],
  [{ o1: { direct: true } }, JOINED, 'Truck 1: o1 must go direct, but rides with o2'],
  [
    {
      o1: { goods_class: 'food' },
      o2: { goods_class: 'acid' },
      goods_conflicts: [{ goods_class: 'acid', other: 'food' }],
    },
    JOINED,
    'Truck 1, stop 2: o2 (acid) may not be aboard with o1 (food)',
  ],
  [hours('P'), APART, 'Truck 1, stop 2: P is closed at 08:48'],
  [
    { ...hours('A', { weekdays: 'sun' }), A: { opens: 490 }, o1: { day: '2027-03-01' } },
    APART,
    'Truck 1, stop 1: A is closed on this day',
  ],
  [
    { ...hours('city'), P: { zone: 'city' } },
    APART,
    'Truck 1, stop 2: P is in city, which is closed to type truck at 08:48',
  ],
])('a broken rule of the day is said in a dispatcher’s words', (changes, edits, warning) => {
  expect(byHand(changes, ...edits).warnings).toEqual([warning]);
});

test('a changed input: fewer docks make the later truck wait, and a new group is marked on both trucks', () => {
  const { plan } = byHand({ o2: { ready: 490 } }, ...APART);
  expect(editing.adopt(tinyProblem(QUEUE), plan).routes.map(({ stops }) => stops[1].begin)).toEqual([528, 547]);
  const tied = tinyProblem({ o1: { together: 'kit' }, o2: { together: 'kit', ready: 490 } });
  expect(inWords(desk.warnings(tied, editing.adopt(tied, plan)))).toEqual([
    'Truck 1: o1 must ride on one trip with o2',
    'Truck 2: o2 must ride on one trip with o1',
  ]);
});

test('a changed input: a cancelled trip closes up, empties come and go, and a courier has the new price', () => {
  const returning = { ...shuttle(), wood: { returns: true } };
  const { plan } = byHand(returning, ...TWO_TRIPS, move('o1/E', 1, 1));
  const { orders } = ordersWith({ o3: {} });
  const adopted = editing.adopt(tinyProblem({ ...returning, orders: orders.slice(1) }), plan);
  expect(adopted).toMatchObject({ cost: 210, routes: [{ trip: 1 }], unplanned: [{ order: 'o3' }, { order: 'o3/E' }] });

  const sent = byHand({ o2: { skip_cost: 50 } }, APART[0], move('o2', 'courier')).plan;
  expect(editing.adopt(tinyProblem({ o2: { skip_cost: 70 } }), sent).cost).toBe(160 + 70);
  const stranded = editing.adopt(tinyProblem(), sent);
  expect(stranded).toMatchObject({ cost: 160, skipped: [], unplanned: [{ order: 'o2' }] });
  expect(inWords(desk.changes(sent, stranded))).toEqual(['o2 no longer goes by courier.']);
});

test('a postponed part takes its share of the courier’s price', () => {
  // The deck takes 14 of these.
  const { kept, moved } = editing.postpone(tinyProblem({ o1: { pallets: 15, skip_cost: 150 } }), 'o1/2');
  expect([...kept, moved].map((row) => row.skip_cost)).toEqual([80, 70]);
});
