import { expect, test } from 'vitest';
import { centreOfGravity, viewPlan } from '../../../src/planners/milkrun/view.ts';
import { BOTH_ON_ONE_TRUCK, planOf, setting, tinyProblem, visit } from '../../support/tiny.ts';

const routeOf = (changes, visits = BOTH_ON_ONE_TRUCK) => planOf(tinyProblem(changes), visits).routes[0];
const times = (route) => route.stops.map(({ arrive, begin, leave }) => [arrive, begin, leave]);

function viewOf(changes) {
  const problem = tinyProblem(changes);
  return viewPlan(problem, planOf(problem, BOTH_ON_ONE_TRUCK)).routes[0];
}

test('a route without a start begins at its first stop', () => {
  // A: 10 + 4 × 2 min. B: 10 + 5 × 2. P: 15 + 9 × 1.
  expect(times(routeOf({}))).toEqual([
    [480, 480, 498],
    [508, 508, 528],
    [548, 548, 572],
  ]);
});

test('a truck with a start leaves at its shift start, and waits for windows', () => {
  const route = routeOf({
    truck: { start: 'P', end: 'A', shift_start: 420 },
    B: { opens: 520 },
    o1: { deliver_from: 600 },
  });
  expect(times(route)).toEqual([
    [450, 480, 498],
    [508, 520, 540],
    [560, 600, 624],
  ]);
  expect(route.cost).toBe((100 + 2 * 90) * 1.5);
});

test('only metal pallets raise the cost', () => {
  expect(routeOf({}).cost).toBe((100 + 2 * 30) * 1.5);
  expect(routeOf(setting('metal_return_factor', '2')).cost).toBe(320);
  expect(routeOf({}, [visit('A', ['o1']), visit('P', [], ['o1'])]).cost).toBe(160);
});

test('a part row is filled from the floor up', () => {
  const cages = routeOf({ o2: { pallets: 7 } }).pallets.filter((pallet) => pallet.order === 'o2');
  expect(cages.slice(4).map(({ y, z }) => [y, z])).toEqual([
    [0, 0],
    [1.2, 0],
    [0, 0.8],
  ]);
});

test('a light load stands with its centre of gravity in the middle of the deck', () => {
  const centre = centreOfGravity(viewOf({}).stops[1].aboard);
  expect(Math.abs(centre.x - 3)).toBeLessThanOrEqual(0.05);
  expect(centre.y).toBeCloseTo(1.2);
  // 1,200 kg at 0.5 m, three cages at 0.4 m and two at 1.2 m.
  expect(centre.z).toBeCloseTo((1200 * 0.5 + 1200 * 0.4 + 800 * 1.2) / 3200);
});

test('on a full deck the heavy order goes between the light ones', () => {
  const order = (id, pallet_kg) => ({
    id,
    supplier: 'A',
    destination: 'P',
    pallet_type: 'cage',
    pallets: 8,
    pallet_kg,
  });
  const ids = ['heavy', 'light', 'lighter'];
  const { pallets } = routeOf({ orders: [order('heavy', 500), order('light', 20), order('lighter', 10)] }, [
    visit('A', ids),
    visit('P', [], ids),
  ]);
  expect(pallets.find((pallet) => pallet.order === 'heavy').x).toBe(2);
});

test('the view says how full the truck is', () => {
  const { deckFill, weightFill, km, fullestStop } = viewOf({});
  expect([deckFill, weightFill, km, fullestStop]).toEqual([expect.closeTo(3.6 / 6), 3200 / 5000, 30, 1]);
});
