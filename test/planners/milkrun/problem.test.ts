import { expect, test } from 'vitest';
import { inEnglish } from '../../../src/planners/all/english.ts';
import { milkrunDesk } from '../../../src/planners/milkrun/desk/index.ts';
import { stackingOf } from '../../../src/planners/milkrun/rules/stacking.ts';
import { explainUnplanned } from '../../../src/planners/milkrun/rules/unplanned.ts';
import { faultsOf } from '../../support/files.ts';
import { planOf, setting, tinyProblem, tinyTables } from '../../support/tiny.ts';

const parts = (changes) => [...tinyProblem(changes).orders.values()].map(({ id, pallets }) => `${id}:${pallets}`);

test('2.4 m takes three pallets of 0.8 m, and wood never stacks', () => {
  const { orders, vehicleTypes: trucks } = tinyProblem({
    wood: { length_m: 0.8, max_stack: 5 },
    cage: { max_stack: null },
  });
  expect(stackingOf(orders.get('o1').pallet, trucks.get('truck'))).toEqual({ across: 3, high: 1 });
  expect(stackingOf(orders.get('o2').pallet, trucks.get('truck'))).toEqual({ across: 2, high: 3 });
});

test('an oversize order is cut into the fewest even parts, the larger first', () => {
  // The deck has 7 rows of 2 wooden pallets; the payload takes 12 cages of 400 kg.
  expect(parts({ o1: { pallets: 14 }, o2: { pallets: 12 } })).toEqual(['o1:14', 'o2:12']);
  expect(parts({ o1: { pallets: 29 }, o2: { pallets: 13 } })).toEqual([
    'o1/1:10',
    'o1/2:10',
    'o1/3:9',
    'o2/1:7',
    'o2/2:6',
  ]);
  expect(parts({ o1: { pallets: 29 }, ...setting('split_oversize', 'no') })).toEqual(['o1:29', 'o2:5']);
});

test("a part may not take another order's name", () => {
  expect(faultsOf(() => tinyProblem({ o1: { pallets: 15 }, o2: { id: 'o1/2' } }))).toEqual([
    expect.stringContaining('o1/2'),
  ]);
});

test('vehicle types without a deck are left to other planners', () => {
  const vehicle_types = [...tinyTables().vehicle_types, { id: 'tanker' }];
  expect([...tinyProblem({ vehicle_types }).vehicleTypes.keys()]).toEqual(['truck']);
  expect(faultsOf(() => tinyProblem({ vehicle_types: [{ id: 'tanker' }] }))).toEqual([
    expect.stringContaining('payload_kg'),
  ]);
});

const whole = setting('split_oversize', 'no');

// Alone, o1 is loaded from 8:00 to 8:18, reaches P at 8:48 and is unloaded by 9:07.
test.each([
  [{ truck: { count: 0 } }, 'count of 0'],
  [{ wood: { height_m: 3 } }, '(1.2 × 0.8 × 3 m), fits on no truck'],
  [{ o1: { pallet_kg: 5200 } }, 'One pallet weighs 5,200 kg; the strongest truck carries 5,000'],
  [{ o1: { pallet_kg: 1300 }, ...whole }, 'It weighs 5,200 kg'],
  [{ o1: { pallets: 15 }, ...whole }, 'needs 6.4 m of deck; the roomiest truck, truck, has 6'],
  [{ A: { closes: 470 } }, 'Loading at A cannot begin before 08:00, 10 min after'],
  [{ o1: { due: 510 } }, 'unloaded at P before 08:48, 18 min after the latest time, 08:30'],
  [{ truck: { shift_end: 540 } }, 'until 09:07, 7 min after the shift ends'],
  [{}, 'One more of these would carry it: truck'],
])('the reason for %j', (changes, words) => {
  const problem = tinyProblem(changes);
  const { key, params } = explainUnplanned(problem, problem.orders.get('o1'));
  expect(inEnglish(key, params)).toContain(words);
});

function withTrailerAway(order) {
  const [truck] = tinyTables().vehicle_types;
  return tinyProblem({
    vehicle_types: [truck, { ...truck, id: 'trailer', length_m: 13.6, height_m: 3, payload_kg: 24_000, count: 1 }],
    fleet_trucks: [{ id: 'T1', vehicle_type: 'trailer', available: false }],
    ...order,
  });
}

test('an order is split for the trucks that are there', () => {
  // The truck takes 7 rows of 2, and the trailer would take all 30.
  const { orders } = withTrailerAway({ o1: { pallets: 30 } });
  expect([...orders.values()].map(({ id, pallets }) => `${id} ${pallets}`)).toEqual([
    'o1/1 10',
    'o1/2 10',
    'o1/3 10',
    'o2 5',
  ]);
});

test('a pallet that only an absent truck takes names that truck', () => {
  const problem = withTrailerAway({ wood: { height_m: 2.8 } });
  expect(explainUnplanned(problem, problem.orders.get('o1'))).toEqual({
    key: 'milkrun.why.trucksAway',
    params: { trucks: 'trailer' },
  });
});

test('returning empties do not count among the orders of a plan', () => {
  const problem = tinyProblem({ cage: { returns: true } });
  expect(problem.orders.size).toBe(3);
  expect(milkrunDesk.figures(problem, planOf(problem)).orders).toBe(2);
});
