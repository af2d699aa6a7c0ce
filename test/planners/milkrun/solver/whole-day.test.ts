import { expect, test } from 'vitest';
import { range } from '../../../../src/core/collections.ts';
import { bruteForce, lossOf } from '../../../support/brute-force.ts';
import { dayProblem, order, truckType } from '../../../support/hand-day.ts';
import { ALL_RULES, randomProblem } from '../../../support/random-site.ts';
import { solve } from '../../../support/solve.ts';
import { CLASHING, hours } from '../day-breaches.ts';

const VAN = { vehicle_types: [truckType('truck'), truckType('van', { fixed_cost: 150, features: 'lift' })] };
const FULL_LOADS = { o1: { pallets: 4 }, o2: { pallets: 4 } };
const WAGE = { cost_per_hour: 60 };
const ONE_TRIP_ONLY = { count: 1, max_trips: 1 };
const JUST_O1 = { orders: [order('o1', 'A', 'P')] };

// A truck costs 100. Both orders on one trip take 80 km and 110 minutes; on two trips, o1 first, 120 km and 180 minutes.
test.each([
  ['one trip takes both', {}, 180],
  ['a second trip is cheaper than a second truck', FULL_LOADS, 220],
  ['reloading leaves no time for a second trip', { ...FULL_LOADS, truck: { shift_end: 659 } }, 360],
  ['max_stops is a trip’s', { truck: { max_stops: 2 } }, 220],
  ['max_km is a day’s', { ...FULL_LOADS, truck: { max_km: 119 } }, 360],
  ['max_driving_min is a day’s', { ...FULL_LOADS, truck: { max_driving_min: 119 } }, 360],
  ['a working-time break is paid for', { truck: { ...WAGE, break_after_work_min: 100, break_min: 30 } }, 180 + 140],
  [
    'a wait serves as the break',
    {
      ...JUST_O1,
      o1: { pickup_by: 490 },
      P: { opens: 560 },
      truck: { ...WAGE, break_after_min: 60, break_min: 30, rest_while_waiting: true },
    },
    180 + 130,
  ],
  ['an order needs a feature', { ...VAN, o1: { needs: 'lift' } }, 230],
  ['a place needs a feature', { ...VAN, B: { needs: 'lift' } }, 230],
  ['a place admits one type', { ...VAN, P: { vehicle_types: 'van' } }, 230],
  [
    'a product rides on one type',
    { ...VAN, products: [{ id: 'milk' }, { id: 'nuts' }], truck: { products: 'nuts' }, o1: { part: 'milk' } },
    230,
  ],
  ['clashing goods take two trips', CLASHING, 220],
  ['a direct order takes its own trip', { o2: { direct: true } }, 220],
  [
    'a group that fits no trip stays behind',
    { o1: { pallets: 4, together: 'kit' }, o2: { together: 'kit' } },
    0,
    ['o1', 'o2'],
  ],
  [
    'the truck sets off so as not to wait for lunch to end',
    { truck: WAGE, opening_hours: [hours('P', 0, 535), hours('P', 600, 900)] },
    180 + 110,
  ],
  [
    'a ban leaves the dearer type',
    { ...VAN, truck: { shift_end: 960 }, opening_hours: [hours('city', 1320, 1800, { vehicle_type: 'truck' })] },
    230,
  ],
  ['a place is closed on Mondays', { opening_hours: [hours('B', 0, 900, { weekdays: 'tue-sun' })] }, 180, ['o2']],
  [
    'only the order due tomorrow waits for the morning',
    { P: { opens: 360, closes: 500 }, o1: { due: 2000 } },
    180,
    ['o2'],
  ],
  ['the truck sets off after the rush', { truck: WAGE, traffic: [{ starts: 420, ends: 600, factor: 2 }] }, 180 + 110],
  [
    'a deadline sends it into the rush',
    { ...JUST_O1, truck: WAGE, o1: { due: 570 }, traffic: [{ starts: 420, ends: 570, factor: 2 }] },
    180 + 140,
  ],
  [
    'two trucks queue for one dock',
    { o1: { pallets: 4, due: 540 }, o2: { pallets: 4, due: 540 }, P: { docks: 1 } },
    360,
  ],
  [
    'one dock is too few',
    { o1: { pallets: 4, due: 539, priority: 1 }, o2: { pallets: 4, due: 539 }, P: { docks: 1 } },
    180,
    ['o2'],
  ],
  [
    'empties ride home, without the metal factor',
    { box: { material: 'metal', returns: true }, truck: ONE_TRIP_ONLY },
    180,
  ],
  [
    'empties rank last',
    { ...JUST_O1, box: { returns: true }, truck: { ...ONE_TRIP_ONLY, max_stops: 2 }, o1: { priority: -5 } },
    180,
    ['o1/E'],
  ],
  [
    'a price for each trip makes the dearer truck the cheaper',
    { ...VAN, ...FULL_LOADS, truck: { cost_per_trip: 30 } },
    270,
  ],
  ['a zone card bills the dearest lane', { truck: { pricing: 'dearest' } }, 130],
  [
    'overtime makes two trucks the cheaper',
    { ...FULL_LOADS, truck: { overtime_after_min: 100, overtime_per_hour: 120 } },
    360,
  ],
  ['a minimum charge', { truck: { min_charge: 200 } }, 200],
  ['a courier is cheaper than a second trip', { o1: { pallets: 4 }, o2: { skip_cost: 39 } }, 219],
  ['a courier is dearer than a second trip', { o1: { pallets: 4 }, o2: { skip_cost: 41 } }, 220],
  [
    'one order of a high priority outranks two',
    {
      truck: ONE_TRIP_ONLY,
      orders: [order('o1', 'A', 'P'), order('o2', 'B', 'P'), order('o3', 'A', 'P', { pallets: 4, priority: 1 })],
    },
    180,
    ['o1', 'o2'],
  ],
])('auto: %s', async (_, site, cost, unplanned = []) => {
  const plan = await solve(dayProblem(site), 'auto', { iterations: 500 });
  expect(plan.unplanned.map((entry) => entry.order)).toEqual(unplanned);
  expect(plan.cost).toBeCloseTo(cost, 4);
});

const isAtMost = (one, other) => one.loss < other.loss || (one.loss === other.loss && one.cost <= other.cost + 1e-3);

test.each([
  [{ orders: 4, collectFirst: true }, 40],
  [{ orders: 3, collectFirst: false }, 40],
])(
  'with all rules on, auto is at brute force’s optimum on nearly all days, %j',
  async (shape, days) => {
    const missed = [];
    for (const seed of range(days)) {
      const problem = randomProblem(seed, { ...shape, rules: ALL_RULES });
      const optimum = bruteForce(problem);
      const { cost, unplanned, lowerBound } = await solve(problem, 'auto', { iterations: 300 });
      const found = {
        cost,
        loss: lossOf(
          problem,
          unplanned.map((entry) => entry.order),
        ),
      };
      expect(isAtMost(optimum.withoutDocks, found), `seed ${seed} beats the optimum`).toBe(true);
      expect(found.loss, `seed ${seed}`).toBeLessThanOrEqual(optimum.loss);
      expect(lowerBound ?? 0, `seed ${seed}`).toBeLessThanOrEqual(Math.min(cost, optimum.cost) + 1e-3);
      if (!isAtMost(found, optimum)) missed.push(seed);
    }
    expect(missed.length, `seeds ${missed.join()}`).toBeLessThanOrEqual(days / 10);
  },
  120_000,
);
