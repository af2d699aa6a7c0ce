import { expect, test } from 'vitest';
import { range } from '../../../src/core/collections.ts';
import { inEnglish } from '../../../src/planners/all/english.ts';
import { milkrun } from '../../../src/planners/milkrun/planner.ts';
import { dayProblem, handPlan, order, truckType } from '../../support/hand-day.ts';
import { CLASHING, hours, ONE_TRIP, TWO_TRIPS } from './day-breaches.ts';

const doubts = (site, routes = ONE_TRIP) =>
  milkrun.assumptions(dayProblem(site), 'auto', handPlan(routes)).map(({ key, params }) => inEnglish(key, params));

const card = (...lanes) => lanes.map(([from, to, cost]) => ({ vehicle_type: 'truck', from, to, cost }));
const CARD = card(['A', 'P', 50], ['B', 'P', 30], ['D', 'A', 0], ['D', 'P', 0]);
const UNMEASURED = {
  B: { x_km: null, y_km: null },
  distances: ['D', 'A', 'P'].map((from) => ({ from, to: 'B', minutes: 10, km: from === 'A' ? null : 20 })),
  tariffs: card(['A', 'B', 10]),
};

test.each([
  [{ tariffs: CARD, truck: { cost_per_km: 0 } }, 'nor a cost per km: A – B. Add either one. If the haulier'],
  [
    { tariffs: CARD.slice(1), truck: { cost_per_km: 0, pricing: 'dearest' } },
    'ride for nothing, since truck has neither',
  ],
  [{ ...UNMEASURED, truck: { max_km: 500 } }, '(max_km) of truck leaves them out: A – B.'],
  [{ o1: { needs: 'chilled' }, B: { needs: 'lift' } }, 'has chilled, lift, so none can take o1, o2.'],
  [{ opening_hours: [hours('B', 0, 900, { weekdays: 'sat-sun' })] }, 'Closed on this day: B. So no truck can take o2.'],
  [{ P: { opens: 600 }, o1: { due: 590 } }, 'The times of o1 lie outside the opening hours of P.'],
  [{ A: { closes: 470 } }, 'No shift meets the window of o1 at A.'],
  [{ o2: { deliver_from: 1000 }, truck: { shift_end: 960 } }, 'No shift meets the window of o2 at P.'],
  [{ opening_hours: [hours('city', 1320, 1800)], truck: { shift_end: 960 } }, 'The zone of P is closed to the trucks'],
  [{ ...CLASHING, o2: { goods_class: 'Acids' } }, 'goods class Acids, but the goods conflicts say acid.'],
  [{ ...CLASHING, o2: { goods_class: 'aicd' } }, 'goods class aicd,'],
  [{ truck: { free_stops: 2 } }, 'no stop has a price'],
  [{ box: { empty_kg: 20 } }, 'No empties are planned for box'],
])('%j gets one warning', (site, words) => {
  expect(doubts(site)).toEqual([expect.stringContaining(words)]);
});

test.each([
  {},
  { tariffs: CARD },
  { tariffs: CARD, truck: { cost_per_km: 0, pricing: 'dearest' } },
  { truck: { cost_per_km: 0 } },
  UNMEASURED,
  { ...CLASHING, o2: { goods_class: 'paint' } },
  { goods_conflicts: [{ goods_class: 'ADR3', other: 'ADR5' }], o1: { goods_class: 'ADR8' } },
  { A: { closes: 470 }, vehicle_types: [truckType('truck'), truckType('early', { shift_start: 300 })] },
  { opening_hours: [hours('P', 0, 900, { weekdays: 'tue' })], o1: { due: 2000 }, o2: { due: 2000 } },
  { box: { empty_kg: 20, returns: true } },
])('%j gets none', (site) => {
  expect(doubts(site)).toEqual([]);
});

test('a free leg that the plan does not drive gets none', () => {
  expect(doubts({ tariffs: CARD, truck: { cost_per_km: 0 } }, TWO_TRIPS)).toEqual([]);
});

test('hundreds of orders share one warning', () => {
  const orders = range(500).map((index) => order(`o${index}`, 'A', 'P', { needs: 'lift' }));
  expect(doubts({ orders }, [])).toEqual([expect.stringContaining('o6, o7, ….')]);
});
