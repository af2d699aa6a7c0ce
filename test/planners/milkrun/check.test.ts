import { expect, test } from 'vitest';
import { inEnglish } from '../../../src/planners/all/english.ts';
import { checkPlan } from '../../../src/planners/milkrun/check/index.ts';
import { milkrunText } from '../../../src/planners/milkrun/text/en.ts';
import { BOTH_ON_ONE_TRUCK, planOf, setting, tinyProblem, tinyTables, visit } from '../../support/tiny.ts';
import { dayBreaches } from './day-breaches.ts';

// The plan begins work at A at 480, at B at 508 and at P at 548, and ends at 572. It carries 3,200 kg on 3.6 m.
const ONE_AFTER_THE_OTHER = [visit('A', ['o1']), visit('P', [], ['o1']), visit('B', ['o2']), visit('P', [], ['o2'])];
const cages = (plan) => plan.routes[0].pallets.filter((pallet) => pallet.order === 'o2');
const stop = (plan, index) => plan.routes[0].stops[index];

function violations({ site = {}, routes = [BOTH_ON_ONE_TRUCK], edit = (_plan) => {} }) {
  const plan = planOf(tinyProblem(), ...routes);
  edit(plan);
  return checkPlan(tinyProblem(site), plan);
}

/** For each rule: a change to the site, the routes or the finished plan that breaks it, and words of the message. */
const breaches = {
  'order-missing': [{ routes: [[visit('A', ['o1']), visit('P', [], ['o1'])]] }, 'o2 is neither'],
  'order-repeated': [
    { edit: (plan) => plan.unplanned.push({ order: 'o1', reason: '' }) },
    'o1 stands in the plan 2 times',
  ],
  'unknown-order': [{ edit: (plan) => stop(plan, 0).pickup.push('o9') }, 'no order o9'],
  'unknown-vehicle': [{ edit: (plan) => (plan.routes[0].vehicleType = 'bus') }, 'no vehicle type bus'],
  'unknown-place': [{ edit: (plan) => (stop(plan, 1).place = 'X') }, 'stop 2: there is no place X'],
  'fleet-count': [
    { site: { truck: { count: 1 } }, routes: [ONE_AFTER_THE_OTHER.slice(0, 2), ONE_AFTER_THE_OTHER.slice(2)] },
    'uses 2',
  ],
  'total-cost': [{ edit: (plan) => (plan.cost = 239) }, 'add up to 240.00'],
  'lower-bound': [{ edit: (plan) => (plan.lowerBound = 241) }, '241.00, is above'],
  'empty-route': [
    { edit: (plan) => plan.routes.push({ vehicleType: 'truck', cost: 0, stops: [], pallets: [] }) },
    'Truck 2',
  ],
  'idle-stop': [{ routes: [[visit('B', []), ...BOTH_ON_ONE_TRUCK]] }, 'stop 1: nothing'],
  'wrong-supplier': [{ site: { o1: { supplier: 'B' } } }, 'its supplier is B'],
  'wrong-destination': [{ site: { o1: { destination: 'B' } } }, 'its destination is B'],
  'not-aboard': [{ edit: (plan) => stop(plan, 2).deliver.push('o1') }, 'o1 is delivered without'],
  'not-delivered': [{ edit: (plan) => stop(plan, 2).deliver.pop() }, 'o2 is collected and never'],
  'collect-first': [{ routes: [ONE_AFTER_THE_OTHER] }, 'stop 3: collects at B'],
  'repeat-visit': [
    { routes: [[visit('A', ['o1']), visit('B', ['o2']), visit('P', [], ['o1']), visit('P', [], ['o2'])]] },
    'P a second time',
  ],
  'no-road': [
    { site: { places: [...tinyTables().places, { id: 'X' }] }, edit: (plan) => (stop(plan, 1).place = 'X') },
    'from A to X',
  ],
  'arrive-time': [{ site: { truck: { speed_kmh: 30 } } }, 'given as 08:28; it is 08:38'],
  'begin-time': [{ edit: (plan) => (stop(plan, 1).begin += 5) }, 'it begins at 08:28'],
  'leave-time': [{ site: { P: { stop_min: 25 } } }, 'it leaves at 09:42'],
  opens: [{ site: { B: { opens: 520 } } }, '12 min before it opens'],
  ready: [{ site: { o2: { ready: 510 } } }, '2 min before it is ready'],
  'deliver-from': [{ site: { o2: { deliver_from: 550 } } }, '2 min before it is wanted'],
  closes: [{ site: { P: { closes: 540 } } }, '8 min after it closes'],
  'pickup-by': [{ site: { o2: { pickup_by: 500 } } }, '8 min after its last pickup'],
  due: [{ site: { o1: { due: 547.5 } } }, '0.5 min after it is due'],
  break: [{ site: { truck: { break_after_work_min: 30, break_min: 15 } } }, '15 min before the driver’s break ends'],
  'shift-end': [{ site: { truck: { end: 'B', shift_end: 590 } } }, 'ends 2 min after'],
  'max-stops': [{ site: { truck: { max_stops: 2 } } }, 'makes 3 stops'],
  'shift-length': [{ site: { truck: { max_shift_min: 90 } } }, 'is out 2 min longer'],
  'route-cost': [{ site: setting('metal_return_factor', '1') }, 'it is 160.00'],
  payload: [{ site: { truck: { payload_kg: 2000 } } }, 'stop 2: 1,200 kg over'],
  'deck-length': [{ site: { truck: { length_m: 3.5 } } }, 'needs 3.6 m'],
  'pallet-too-big': [{ site: { wood: { height_m: 2.6 } } }, 'pallets of o1'],
  'pallet-count': [
    { edit: (plan) => plan.routes[0].pallets.splice(plan.routes[0].pallets.indexOf(cages(plan)[4]), 1) },
    '4 pallets of o2',
  ],
  'outside-deck': [{ edit: (plan) => (cages(plan)[4].y = 1.3) }, 'o2 sticks out'],
  'rows-together': [{ edit: (plan) => (cages(plan)[4].x += 0.3) }, 'together in 2 rows'],
  'stack-height': [{ site: { cage: { material: 'wood' } } }, 'more than 1 high'],
  'pallet-overlap': [{ edit: (plan) => (cages(plan)[1].y = 1) }, 'o2 overlap'],
  unsupported: [{ edit: (plan) => (cages(plan)[4].z = 0.8) }, 'neither on the floor'],
  'floor-first': [{ edit: (plan) => Object.assign(cages(plan)[3], cages(plan)[4], { z: 0.8 }) }, 'from the floor up'],
  'shared-deck': [
    {
      edit: (plan) =>
        plan.routes[0].pallets.forEach((pallet) => pallet.order === 'o1' && (pallet.x = cages(plan)[0].x)),
    },
    'o2 and o1',
  ],
};

test('a plan that keeps the rules has no violations', () => {
  expect(violations({})).toEqual([]);
});

test('a limit that is met exactly is kept, since work need only begin by then', () => {
  const site = { o1: { due: 548 }, P: { closes: 548 }, truck: { payload_kg: 3200, shift_end: 572, count: 1 } };
  expect(violations({ site })).toEqual([]);
});

test('without collect_first, stops interleave and an order may take the place of one that has left', () => {
  const problem = tinyProblem({ ...setting('collect_first', 'no'), truck: { length_m: 2, payload_kg: 2000 } });
  expect(checkPlan(problem, planOf(problem, ONE_AFTER_THE_OTHER))).toEqual([]);
});

test.each(Object.keys(milkrunText.rule).filter((rule) => !(rule in dayBreaches)))(
  'the checker names a breach of %s',
  (rule) => {
    const [breach, words] = breaches[rule];
    const messages = violations(breach)
      .filter((violation) => violation.rule === rule)
      .map(({ message }) => inEnglish(message.key, message.params));
    expect(messages).toContainEqual(expect.stringContaining(words));
  },
);

test('a violation says where it is', () => {
  expect(violations({ site: { o1: { due: 540 } } })).toMatchObject([{ rule: 'due', route: 0, stop: 2, order: 'o1' }]);
});
