import { describe, expect, test } from 'vitest';
import { inEnglish } from '../../../src/planners/all/english.ts';
import { checkOneTruck, checkPlan } from '../../../src/planners/milkrun/check/index.ts';
import { dayProblem, handPlan, order, tour, trip, truckType } from '../../support/hand-day.ts';
import { CLASHING, dayBreaches, hours, LISTED, ONE_TRIP, TWO_TRIPS, TWO_TRUCKS } from './day-breaches.ts';

const violations = ({ site = {}, routes = ONE_TRIP, ...fields }) =>
  checkPlan(dayProblem(site), handPlan(routes, fields));
const broken = (site, routes, fields) => violations({ site, routes, ...fields }).map(({ rule }) => rule);

/** What a truck breaks that carries just o1. */
const alone = (site, stops, cost = 180, fields = {}) =>
  broken({ orders: [order('o1', 'A', 'P')], ...site }, [trip(cost, stops)], fields);
const day = (setOff, finish, cost = 180) => ({ trucks: [{ ...LISTED, setOff, finish, km: 80, cost }] });
const priced = (routes, ...costs) => routes.map((route, index) => ({ ...route, cost: costs[index] }));

test.each(Object.keys(dayBreaches))('the checker names a breach of %s, and nothing else', (rule) => {
  const [breach, words] = dayBreaches[rule];
  const found = violations(breach).map(({ rule, message }) => [rule, inEnglish(message.key, message.params)]);
  expect(found).toEqual([[rule, expect.stringContaining(words)]]);
});

describe('trips', () => {
  test('count is of trucks, and the stops, places and collect_first are each trip’s own', () => {
    const site = { truck: { count: 1, max_stops: 2, max_km: 120, max_driving_min: 120, max_shift_min: 180 } };
    expect(broken(site, TWO_TRIPS, { trucks: [LISTED] })).toEqual([]);
    expect(broken(site, TWO_TRUCKS)).toEqual(['fleet-count']);
  });

  test('they may stand in any order, and a violation points into the plan’s routes', () => {
    const found = violations({ site: { o2: { due: 600 } }, routes: TWO_TRIPS.toReversed() });
    expect(found).toMatchObject([{ rule: 'due', route: 0, stop: 1, message: { params: { route: 1, trip: 2 } } }]);
  });

  test('a trip ends empty', () => {
    const routes = tour(trip(110, 'A 490 +o1'), trip(70, 'B 530 +o2, P 560 -o1 -o2'));
    expect(broken({}, routes)).toEqual(['not-delivered', 'not-aboard']);
  });

  test('one truck is checked without docks, counts, or the orders of its groups that are elsewhere', () => {
    const problem = dayProblem({ o1: { together: 'kit' }, o2: { together: 'kit' }, truck: { count: 0 } });
    expect(checkOneTruck(problem, TWO_TRUCKS.slice(0, 1))).toEqual([]);
    expect(checkOneTruck(problem, TWO_TRIPS)).toMatchObject([
      { rule: 'together', route: 0, order: 'o1' },
      { rule: 'together', route: 1, order: 'o2' },
    ]);
  });
});

describe('breaks', () => {
  const working = (break_after_work_min, cells = {}) => ({ truck: { break_after_work_min, break_min: 30, ...cells } });

  test('one falls on the road when driving and work fill the clock', () => {
    // 20 minutes at A, so the break comes 25 into the leg. The clock is at 15 on leaving P: one more on the way home.
    expect(alone(working(45), 'A 490 +o1, P 560 -o1', 180, day(480, 640))).toEqual([]);
  });

  test('one comes before work that would overfill the clock, and not before work that just fills it', () => {
    expect(alone(working(55), 'A 490 +o1, P 530 560 -o1', 180, day(480, 610))).toEqual([]);
    expect(alone(working(55), 'A 490 +o1, P 530 -o1')).toContain('break');
    expect(alone(working(60), 'A 490 +o1, P 530 -o1', 180, day(480, 610))).toEqual([]);
  });

  test('waiting is one only with rest_while_waiting, and only if it is long enough', () => {
    const site = (rest_while_waiting, opens) => ({
      truck: { break_after_min: 60, break_min: 30, rest_while_waiting },
      P: { opens },
    });
    expect(alone(site(true, 560), 'A 490 +o1, P 530 560 -o1', 180, day(480, 610))).toEqual([]);
    expect(alone(site(false, 560), 'A 490 +o1, P 530 560 -o1', 180, day(480, 640))).toEqual([]);
    expect(alone(site(true, 559), 'A 490 +o1, P 530 559 -o1', 180, day(480, 639))).toEqual([]);
  });

  test('reloading is neither a break nor work', () => {
    // The clock is at 60 after the first trip, and at 120 after the second: the break comes on leaving P.
    const site = working(120, { break_min: 15, rest_while_waiting: true });
    expect(broken(site, TWO_TRIPS, { trucks: [{ ...LISTED, finish: 675 }] })).toEqual([]);
  });
});

describe('hours', () => {
  const lunch = { opening_hours: [hours('P', 360, 520), hours('P', 600, 900)] };

  test('work waits for the next window, and no longer', () => {
    expect(alone(lunch, 'A 490 +o1, P 530 600 -o1')).toEqual([]);
    expect(alone(lunch, 'A 490 +o1, P 530 610 -o1')).toEqual(['begin-time', 'leave-time']);
  });

  test('the place’s rows, its zone’s and its own hours bind together; rows for other types do not', () => {
    const rows = [...lunch.opening_hours, hours('city', 0, 590), hours('city', 640, 900)];
    const site = {
      vehicle_types: [truckType('truck'), truckType('van')],
      opening_hours: [...rows, hours('A', 0, 1, { vehicle_type: 'van' })],
    };
    expect(alone(site, 'A 490 +o1, P 530 640 -o1')).toEqual([]);
    expect(alone({ ...site, P: { closes: 630 } }, 'A 490 +o1, P 530 -o1')).toEqual(['closed']);
  });

  test('a window may cross midnight', () => {
    expect(alone({ opening_hours: [hours('P', 1320, 360)] }, 'A 490 +o1, P 530 1320 -o1')).toEqual([]);
    expect(alone({ P: { opens: 1320, closes: 360 } }, 'A 1460 +o1, P 1500 -o1')).toEqual([]);
  });

  test('a truck waits for the morning only if all of the stop’s orders are due then, and it opens then', () => {
    const overnight = [trip(180, 'A 490 +o1, B 510 +o2, P 540 1800 -o1 -o2')];
    const due = { o1: { due: 2000 }, o2: { due: 2000 } };
    expect(broken({ ...due, P: { opens: 360, closes: 500 } }, overnight)).toEqual([]);
    expect(broken({ ...due, o2: {}, P: { opens: 360, closes: 500 } }, overnight)).toContain('closes');
    const on = (weekdays) => ({ ...due, opening_hours: [hours('P', 360, 500, { weekdays })] });
    expect(broken(on('tue'), overnight)).toEqual([]);
    expect(broken(on('wed-mon'), overnight)).toContain('closed');
  });

  test('a time that was rounded to a hair after closing stays in its window', () => {
    const site = { ...lunch, truck: { shift_start: 400 } };
    expect(alone(site, 'A 480.0004 +o1, P 520.0004 -o1')).toEqual([]);
    expect(alone(site, 'A 480.01 +o1, P 520.01 -o1')).toEqual(['closed']);
  });

  test('a late plan is late, and its times are not wrong', () => {
    expect(alone({ ...lunch, o1: { due: 550 } }, 'A 490 +o1, P 530 600 -o1')).toEqual(['due']);
    expect(alone({ P: { closes: 520 }, o1: { deliver_from: 540 } }, 'A 490 +o1, P 530 540 -o1')).toEqual(['closes']);
  });
});

describe('traffic', () => {
  const rush = (starts, ends, factor, cells = {}) => ({ starts, ends, factor, ...cells });

  test('it slows just the part of a leg that is driven in its hours, by the largest factor', () => {
    // From A at 8:20: 10 km free, 5 km in 10 minutes, 5 km in 20, and 10 km free.
    const traffic = [rush(510, 530, 2), rush(520, 540, 4)];
    expect(alone({ traffic, truck: { max_driving_min: 100 } }, 'A 490 +o1, P 550 -o1')).toEqual([]);
    expect(alone({ traffic, truck: { max_driving_min: 99 } }, 'A 490 +o1, P 550 -o1')).toEqual(['max-driving']);
  });

  test('a row holds in its zone and on its weekdays, and again on the next day', () => {
    const traffic = [rush(0, 900, 2, { zone: 'city' }), rush(0, 900, 3, { weekdays: 'tue' })];
    expect(alone({ traffic }, 'A 490 +o1, P 560 -o1', 180, day(480, 650))).toEqual([]);
    expect(alone({ traffic }, 'A 1500 +o1, P 1600 -o1', 180, day(1470, 1730))).toEqual([]);
  });

  test('of two times of setting off with the same arrival, either may be the plan’s', () => {
    // From 8:00: 4 km in the rush, 6 more, and a break among them. From 8:20: 10 km, and no break.
    const site = {
      traffic: [rush(480, 488, 2)],
      truck: { break_after_min: 12, break_min: 16, end: null },
      orders: [order('o1', 'A', 'A')],
    };
    const stops = 'A 510 +o1, A 520 -o1';
    const listed = (setOff) => ({ trucks: [{ ...LISTED, setOff, finish: 530, km: 10, cost: 110 }] });
    expect(alone(site, stops, 110, listed(480))).toEqual([]);
    expect(alone(site, stops, 110, listed(500))).toEqual([]);
    expect(alone(site, stops, 110, listed(490))).toEqual(['truck-set-off']);
  });
});

describe('docks', () => {
  const queued = [TWO_TRUCKS[0], trip(180, 'B 500 +o2, P 530 540 -o2')];

  test('a truck may wait for one, but only where they are limited and not past its deadline', () => {
    expect(broken({ P: { docks: 1 } }, queued)).toEqual([]);
    expect(broken({}, queued)).toEqual(['begin-time', 'leave-time']);
    expect(broken({ P: { docks: 1 }, o2: { due: 535 } }, queued)).toEqual(['due']);
    expect(broken({ P: { docks: 1 }, opening_hours: [hours('P', 0, 535)] }, queued)).toEqual(['closed']);
  });

  test('as many trucks as docks may work at once', () => {
    expect(broken({ P: { docks: 2 } }, TWO_TRUCKS)).toEqual([]);
  });
});

describe('goods', () => {
  test('clashing goods may follow each other, even at one stop', () => {
    const site = {
      ...CLASHING,
      orders: [order('o1', 'A', 'B'), order('o2', 'B', 'P')],
      settings: [{ key: 'collect_first', value: 'no' }],
    };
    expect(broken(site, [trip(180, 'A 490 +o1, B 510 -o1 +o2, P 540 -o2')])).toEqual([]);
  });

  test('a direct order shares its trip with its own lane, and its truck with any', () => {
    expect(broken({ o1: { direct: true } }, TWO_TRIPS)).toEqual([]);
    const site = { o1: { direct: true }, o2: { supplier: 'A' } };
    expect(broken(site, [trip(180, 'A 490 +o1 +o2, P 530 -o1 -o2')])).toEqual([]);
  });

  test('empties go back after a delivery, and neither they nor pallets that return bring the metal factor', () => {
    const routes = [trip(180, 'A 490 +o1, P 530 -o1 +o1/E, A 570 -o1/E')];
    expect(broken({ orders: [order('o1', 'A', 'P')], box: { material: 'metal', returns: true } }, routes)).toEqual([]);
    expect(alone({ box: { material: 'metal' }, o1: { empties: true } }, 'A 490 +o1, P 530 -o1')).toEqual([]);
    expect(alone({ box: { material: 'plastic' } }, 'A 490 +o1, P 530 -o1')).toEqual([]);
  });
});

describe('cost', () => {
  const box = { length_m: 2, width_m: 1, height_m: 2 };
  const pallet_types = [
    { id: 'box', ...box, material: 'wood' },
    { id: 'cage', ...box, material: 'metal' },
  ];

  test.each([
    ['trips and stops', { cost_per_trip: 7, cost_per_stop: 3, free_stops: 1 }, 150, 90],
    [
      'three hours’ wages, one of them overtime',
      { cost_per_hour: 10, overtime_after_min: 120, overtime_per_hour: 5 },
      175,
      80,
    ],
    ['a minimum charge', { min_charge: 300 }, 220, 80],
    ['the dearest lane', { pricing: 'dearest' }, 130, 20],
  ])('%s', (_, truck, ...costs) => {
    expect(broken({ truck }, priced(TWO_TRIPS, ...costs))).toEqual([]);
    expect(broken({ truck }, TWO_TRIPS)).toContain('route-cost');
  });

  test('metal on a later trip raises that trip and the fixed cost, but not the stop charges', () => {
    const site = { pallet_types, o2: { pallet_type: 'cage' }, truck: { cost_per_trip: 10, cost_per_stop: 1 } };
    expect(broken(site, priced(TWO_TRIPS, 150 + 50 + 2, 135 + 2))).toEqual([]);
  });

  test('one price stands for a trip of several lanes', () => {
    expect(broken({ truck: { pricing: 'dearest' } }, priced(ONE_TRIP, 130))).toEqual([]);
  });

  test('wages run from setting off, and an order left to a courier completes the plan', () => {
    const site = { truck: { cost_per_hour: 60 }, o2: { skip_cost: 30 } };
    const skipped = [{ order: 'o2', cost: 30 }];
    expect(broken(site, [trip(280, 'A 610 +o1, P 650 -o1')], { skipped })).toEqual([]);
  });
});
