import { expect, test } from 'vitest';
import { range } from '../../../src/core/collections.ts';
import { inEnglish } from '../../../src/planners/all/english.ts';
import { explainUnplanned } from '../../../src/planners/milkrun/rules/unplanned.ts';
import { cheapestRoute } from '../../support/brute-force.ts';
import { dayProblem, order, tour, trip, truckType } from '../../support/hand-day.ts';
import { ALL_RULES, randomProblem } from '../../support/random-site.ts';
import { CLASHING, hours } from './day-breaches.ts';

function reason(site, routes = [], id = 'o1') {
  const problem = dayProblem(site);
  const { key, params } = explainUnplanned(problem, problem.orders.get(id), routes);
  return inEnglish(key, params);
}

const withVan = (cells) => ({ vehicle_types: [truckType('van', cells), truckType('truck')] });
const kit = (o1 = {}, o2 = {}) => ({ o1: { together: 'kit', ...o1 }, o2: { together: 'kit', ...o2 } });

// Alone, o1 is loaded from 8:10 and unloaded from 8:50; the truck is back at 9:40, after 80 km.
test.each([
  [{ o1: { needs: 'chilled' } }, 'It needs chilled, which no suitable truck has.'],
  [{ o1: { needs: 'chilled', pallets: 30 } }, 'It needs chilled'],
  [{ o1: { needs: 'chilled' }, ...withVan({ features: 'chilled', height_m: 1 }) }, 'if truck has it, add it'],
  [{ o1: { needs: 'chilled' }, ...withVan({ features: 'chilled', count: 0 }) }, 'One of these would carry it: van.'],
  [{ P: { needs: 'lift' } }, 'A stop at P needs lift'],
  [{ P: { vehicle_types: 'van' }, ...withVan({ payload_kg: 50 }) }, 'may stop at P. Allow truck there'],
  [{ products: [{ id: 'milk' }, { id: 'nuts' }], truck: { products: 'nuts' }, o1: { part: 'milk' } }, 'It is milk'],
  [{ opening_hours: [hours('P', 0, 900, { weekdays: 'tue' })] }, 'P is closed to truck on this day.'],
  [{ opening_hours: [hours('city', 1320, 1800)], truck: { shift_end: 960 } }, 'Zone city is closed to truck whenever'],
  [{ opening_hours: [hours('city', 0, 500)] }, 'before 08:50, and zone city is then closed'],
  [{ o1: { deliver_from: 1000 }, truck: { shift_end: 960 } }, 'opens at 16:40, after the shift of truck ends at 16:00'],
  [{ A: { closes: 470 } }, 'misses the shift of truck, which starts at 08:00'],
  [{ A: { closes: 485 } }, 'before 08:10, 5 min after it closes at 08:05'],
  [{ P: { closes: 520 } }, 'before 08:50, 10 min after it closes at 08:40'],
  [{ P: { closes: 520 }, o1: { due: 525 } }, 'too late, and the place is closed by then'],
  [{ opening_hours: [hours('P', 0, 520), hours('P', 600, 900)], o1: { due: 560 } }, 'Agree a delivery at 10:00.'],
  [{ opening_hours: [hours('P', 0, 520), hours('P', 600, 900)], o1: { due: 510 } }, 'Agree a delivery at 10:00,'],
  [{ A: { opens: 600 }, o1: { pickup_by: 560 } }, 'Agree a pickup at 10:00.'],
  [{ P: { opens: 480, closes: 520 }, o1: { due: 1800 } }, 'Agree a delivery at 08:00+1.'],
  [{ o1: { due: 520 }, ...withVan({ speed_kmh: 70, max_km: 10 }) }, 'Agree a delivery at 08:50'],
  [{ truck: { max_km: 75 } }, 'it takes 80 km; type truck may drive 75'],
  [{ truck: { max_driving_min: 75 } }, 'it takes 80 min of driving; type truck may drive 75'],
  [kit({}, { needs: 'lift' }), 'together with o2, which no truck can take'],
  [kit({ direct: true }), 'but o1 must go direct'],
  [{ ...CLASHING, ...kit(CLASHING.o1, CLASHING.o2) }, 'food may not be aboard with acid'],
  [
    { ...kit({ needs: 'lift' }, { needs: 'ice' }), ...withVan({ features: 'ice' }), truck: { features: 'lift' } },
    'no one',
  ],
  [kit({ pallets: 3 }, { pallets: 2 }), 'o1, o2 must ride together, but are too much for one truck'],
  [kit({ due: 535 }), 'no trip was found'],
  [kit(), 'One more of these would carry it: truck.'],
])('on an empty day, the reason for %j', (site, words) => {
  expect(reason(site)).toContain(words);
});

/** The only truck is at P from 8:50 to 9:00. With another trip it would be there again at 10:30. */
const BUSY = tour(trip(180, 'B 500 +o2, P 530 -o2'));
const one = (cells = {}) => ({ truck: { count: 1, max_trips: 1, ...cells } });

test.each([
  [{ P: { docks: 1 }, o1: { due: 535 } }, 'The docks at P (1) are taken'],
  [{ ...one(), P: { docks: 1 }, o1: { deliver_from: 530, due: 535 } }, 'The docks at P (1) are taken'],
  [{ ...one(), o2: { priority: 2 } }, 'Raise its priority above 2'],
  [{ ...one(), o1: { due: 630 } }, 'has time left for it: allow that type 2 trips.'],
  [{ ...one(), o1: { due: 629 } }, /carry it: truck\.$/],
  [{ ...one({ max_km: 100 }), P: { docks: 1 } }, /carry it: truck\.$/],
])('beside other trucks, the reason for %j', (site, words) => {
  expect(reason(site, BUSY)).toMatch(words);
});

test('empties rank last', () => {
  const site = { ...one(), orders: [order('o2', 'B', 'P')], box: { returns: true } };
  expect(reason(site, BUSY, 'o2/E')).toContain('the empties of o2. They rank below every order');
});

test('on random days, the fleet is blamed only for an order that could go alone, and any other has a cause', () => {
  const seen = new Set();
  for (const seed of range(1000)) {
    const problem = randomProblem(seed, { orders: 1, collectFirst: true, rules: ALL_RULES });
    const [only] = problem.orders.values();
    const { key, params } = explainUnplanned(problem, only);
    const types = [...problem.vehicleTypes.values()].filter(({ count }) => count > 0);
    const canGo = types.some((type) => cheapestRoute(problem, type, [only]) < Infinity);
    expect(key === 'milkrun.why.fleetBusy', `seed ${seed}: ${key}`).toBe(canGo);
    expect(inEnglish(key, params), `seed ${seed}`).not.toMatch(/NaN|Infinity|∞|\{\{|by hand/);
    seen.add(key);
  }
  expect(seen.size).toBeGreaterThan(15);
});
