import { expect, test } from 'vitest';
import { withDoorTimes } from '../../../src/planners/day/door-times.ts';
import { withFeeds } from '../../../src/planners/day/feeds.ts';
import { milkrunDesk } from '../../../src/planners/milkrun/desk/index.ts';
import { byHand, inWords, move, ordersWith, shuttle } from '../../support/tiny-desk.ts';
import { setting, tinyTables } from '../../support/tiny.ts';

const plannedWith = (plan, input) => ({ file: { plans: [plan], chosen: 0, day: null }, input });

function fed(changes, ...edits) {
  const { problem, plan } = byHand(changes, ...edits);
  const milkrun = plannedWith(plan, tinyTables(changes));
  return {
    problem,
    milkrun,
    tables: withFeeds('doors', { doors: [{ id: 'D1' }], ...setting('site', 'P') }, { milkrun }),
  };
}

// At P from 528 to 547, and from 627 to 647.
const TWO_TRIPS = [move('o1', 'new'), move('o2', 1, 'new')];

test('each trip to the site is a dock truck of its carrier, due while the later trips stay on time', () => {
  const { tables } = fed({ ...shuttle({ carrier: 'Swift' }), o2: { due: 640 } }, ...TWO_TRIPS);
  expect(tables.dock_trucks).toMatchObject([
    { id: 'MR-1', arrival: 528, due: 547 + 13, carrier: 'Swift' },
    { id: 'MR-1/2', arrival: 627, due: 647 + 13, carrier: 'Swift' },
  ]);
});

test('a trip keeps its id when the one before it delivers elsewhere', () => {
  const idsWith = (destination) =>
    fed(
      {
        ...shuttle(),
        ...ordersWith({ o2: { destination, ready: 600 }, o3: { ready: 900, due: 999 }, o1: { due: 550 } }),
      },
      ...TWO_TRIPS,
      move('o3', 1, 'new'),
    ).tables.dock_trucks.map(({ id }) => id);
  expect(idsWith('P')).toEqual(['MR-1', 'MR-1/2', 'MR-1/3']);
  expect(idsWith('A')).toEqual(['MR-1', 'MR-1/3']);
});

test('door times come back to their trips, and a slow door is marked on the trip that has it', () => {
  const { problem, milkrun, tables } = fed({ ...shuttle(), o2: { due: 640 } }, ...TWO_TRIPS);
  const trucks = [
    { id: 'MR-1', door: 'D1', start: 528, end: 570 },
    { id: 'MR-1/2', door: 'D2', start: 630, end: 650 },
  ];
  const [plan] = withDoorTimes(milkrun, plannedWith({ trucks }, tables)).plans;
  expect(plan.doors).toEqual([
    { truck: 1, stop: 1, arrival: 528, door: 'D1', start: 528, end: 570 },
    { truck: 1, trip: 2, stop: 1, arrival: 627, door: 'D2', start: 630, end: 650 },
  ]);
  expect(inWords(milkrunDesk.warnings(problem, plan))).toEqual([
    'Truck 1, trip 1, stop 2: leaves its door at 09:30, and so is 10 min late at P',
  ]);
});

test('empties that come back to the site are a product of their own', () => {
  const site = { wood: { returns: true }, ...ordersWith({ out: { supplier: 'P', destination: 'A' } }) };
  const { tables } = fed(site, move('o1', 'new'), move('out/E', 1));
  const loads = Object.fromEntries(tables.dock_loads.map(({ product, pallets }) => [product, pallets]));
  expect(loads).toEqual({ wood: 4, 'wood/E': 4 });
});
