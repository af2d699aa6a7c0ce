import { describe, expect, test } from 'vitest';
import { DEFAULT_LOCALE } from '../../../src/core/text/locale.ts';
import { renderSheets } from '../../../src/main/export/render-sheets.tsx';
import { inEnglish } from '../../../src/planners/all/english.ts';
import { translatorFor } from '../../../src/planners/all/translator.ts';
import { milkrun } from '../../../src/planners/milkrun/planner.ts';
import { buildProblem } from '../../../src/planners/milkrun/problem.ts';
import { buildTruck } from '../../../src/planners/milkrun/rules/schedule.ts';
import { beside } from '../../../src/planners/milkrun/rules/trucks.ts';
import { printedText } from '../../support/documents.ts';
import { BOTH_ON_ONE_TRUCK, planOf, tinyTables, visit } from '../../support/tiny.ts';

const O1 = [visit('A', ['o1']), visit('P', [], ['o1'])];
const O2 = [visit('B', ['o2']), visit('P', [], ['o2'])];

/** `trucks` holds the trips of each. A truck waits for the docks of those before it. */
function dayOf(changes, trucks, skipped = []) {
  const input = tinyTables(changes);
  const problem = buildProblem(input);
  const routes = [];
  for (const [index, trips] of trucks.entries()) {
    const own = buildTruck(beside(problem, routes), problem.vehicleTypes.get('truck'), trips);
    routes.push(...own.map((route) => ({ ...route, number: index + 1 })));
  }
  const cost = [...routes, ...skipped].reduce((total, each) => total + each.cost, 0);
  const plan = { ...planOf(problem), cost, routes, skipped };
  const file = { planner: 'milkrun', chosen: 0, plans: [plan] };
  const html = (id, t = inEnglish) => renderSheets({ file, input, only: [id], t });
  const worksheets = milkrun.worksheets(problem, plan, inEnglish, file);
  return {
    ids: milkrun.desk.sheets(problem, plan).map(({ id }) => id),
    text: (id, t?) => printedText(html(id, t)),
    pages: (id) =>
      html(id)
        .split('class="page"')
        .slice(1)
        .map((page) => printedText(`<body ${page}`)),
    summary: milkrun.summary(problem, plan, inEnglish, file),
    sheetNames: worksheets.map(({ name }) => name),
    headers: (name) => worksheets.find((sheet) => sheet.name === name).columns.map(({ header }) => header),
    rows: (name) => worksheets.find((sheet) => sheet.name === name).rows,
  };
}

// A 08:00–08:18, P 08:48–09:07, 20 min of reloading, B 09:47–10:07, P 10:27–10:47.
const TWO_TRIPS = { max_trips: 2, reload_min: 20 };
const twoTrips = (changes = {}) => dayOf({ truck: { ...TWO_TRIPS, ...changes } }, [[O1, O2]]);

describe("a driver's sheet", () => {
  test('has the day at a glance, then a loading page for each trip, and no price', () => {
    const day = twoTrips({ fixed_cost: 7777 });
    expect(day.ids).toEqual(['truck 1', 'summary', 'notice A', 'notice B']);
    const [glance, first, second, ...others] = day.pages('truck 1');
    expect(others).toEqual([]);
    expect(glance).toContain('08:00–10:47 · 2 trips · 4 stops · 9 pallets · at most 2,000 of 5,000 kg · 70 km');
    expect(glance).toMatch(
      /Trip 1 of 2.*A Load 4 pallets.*reload time, 09:07–09:27. Then trip 2, from B.*Trip 2 of 2.*09:47–10:07 B Load 5 pallets/,
    );
    expect(first).toMatch(/Trip 1 of 2.*From above.*Load A o1.*Unload A o1/);
    expect(second).toMatch(/Trip 2 of 2.*From above.*Load A o2.*Unload A o2/);
    expect(first).not.toContain('o2');
    expect(day.text('truck 1')).not.toMatch(/cost|7,?777|11,\d\d\d/i);
  });

  test('does not send a driver away from the place of the first stop', () => {
    expect(twoTrips({ start: 'A', end: 'P' }).text('truck 1')).toMatch(
      /day begins at A, at 08:00.*day ends at P, at about 10:47/,
    );
    expect(twoTrips({ start: 'B', end: 'B' }).text('truck 1')).toMatch(/Leave B by 07:50.*Return to B, at about 11:07/);
  });

  test('says nothing of rules that are not in use', () => {
    const day = dayOf({ o1: { ready: 1430 } }, [[BOTH_ON_ONE_TRUCK]]);
    for (const id of day.ids) expect(day.text(id)).not.toMatch(/trip|empt|dock|needs|carrier|courier|next day/i);
  });

  test('names the carrier, and what an order or a place needs', () => {
    const truck = { carrier: 'Alborz', features: 'chilled|tail-lift' };
    const text = dayOf({ truck, o1: { needs: 'chilled' }, B: { needs: 'tail-lift' } }, [[BOTH_ON_ONE_TRUCK]]).text(
      'truck 1',
    );
    expect(text).toContain('Carrier: Alborz · Needs: chilled · tail-lift');
    expect(text).toMatch(/o1 · 4 × wood · 1,200 kg Needs: chilled.* B Needs: tail-lift/);
  });

  test('tells a break at a stop from one on the road', () => {
    // 18 min of work and 10 of driving; the 20 at B would pass 45.
    const text = dayOf({ truck: { break_after_work_min: 45, break_min: 30 } }, [[BOTH_ON_ONE_TRUCK]]).text('truck 1');
    expect(text).toContain('BREAK at B before the work, 08:28–08:58');
  });

  test('shows the hours of a place that closes for lunch, and a wait for the morning', () => {
    const opening_hours = [
      { place: 'P', opens: 480, closes: 720 },
      { place: 'P', opens: 780, closes: 960 },
    ];
    expect(dayOf({ opening_hours }, [[O1]]).text('truck 1')).toContain('Open to this truck: 08:00–12:00 · 13:00–16:00');
    // It loads just in time for the morning: 18 min of work and 30 of driving before 08:00.
    const late = dayOf({ opening_hours, o1: { ready: 1000, due: 2100 } }, [[O1]]);
    expect(late.text('truck 1')).toContain('NEXT DAY: work begins at 07:12+1');
  });

  test('is in Persian too', () => {
    const t = translatorFor({ ...DEFAULT_LOCALE, language: 'fa', digits: 'persian' });
    expect(twoTrips().text('truck 1', t)).toContain('سفر ۲ از ۲');
  });
});

describe('empties', () => {
  const back = [visit('B', ['o2']), visit('P', ['o2/E'], ['o2']), visit('B', [], ['o2/E'])];
  const day = () => dayOf({ cage: { returns: true, empty_kg: 30 } }, [[O1], [back]]);

  test('are counted where they are taken on and handed over', () => {
    expect(day().text('truck 2')).toMatch(
      /Take on 5 empties o2\/E · 5 × cage · 150 kg.*?Counted.*Hand over 5 empties.*?Counted/,
    );
  });

  test('come back on the notice of their supplier, and of no other', () => {
    expect(day().text('notice B')).toMatch(/Pickup notice.*o2 5 × cage.*o2\/E Empties back to you 5 × cage 150/);
    expect(day().text('notice A')).not.toMatch(/empties/i);
  });

  test('give the plant a notice that asks for no goods', () => {
    const text = day().text('notice P');
    expect(text).toMatch(/Empties notice.*have these empties ready.*o2\/E Empties 5 × cage 150 B/);
    expect(text).not.toMatch(/Pickup notice|these orders/);
  });
});

test('a notice and the summaries name the trip', () => {
  const day = twoTrips();
  expect(day.text('notice B')).toContain('09:47–10:07 · Truck 1, trip 2');
  expect(day.text('summary')).toMatch(/on 1 truck in 2 trips.*trip 1 08:00–09:07.*trip 2 09:27–10:47/);
  // 100 × 1.5 + 30 km × 2 + 40 km × 2 × 1.5
  expect(day.summary.slice(-3)).toEqual([
    'Truck 1  truck  08:00-10:47  2 trips  cost 330.00',
    '  Trip 1  08:00-09:07  27% full  A > P',
    '  Trip 2  09:27-10:47  40% full  B > P',
  ]);
});

test('a wait for a dock stands on the sheet, in the dock list and in the workbook', () => {
  // Truck 2 must load at 08:10, so it is at P at 08:50, where truck 1 works until 09:07.
  const day = dayOf({ P: { docks: 1 }, o2: { ready: 490, pickup_by: 490 } }, [[O1], [O2]]);
  expect(day.text('truck 2')).toContain('Wait 17 min for a dock');
  expect(day.text('summary')).toMatch(/P, 1 dock .*08:48–09:07 1 Truck 1 .*09:07–09:27 1 Truck 2 Wait 17 min/);
  expect(day.summary).toContain('Docks at P: 2 stops, 1 of 1 in use, 17 min of waiting');
  expect(day.rows('Docks')).toEqual([
    ['P', null, 1, 1, 1, 528, 528, 547, 0],
    ['P', null, 1, 2, 1, 530, 547, 567, 17],
  ]);
});

test("a courier's order is on no truck, and its supplier is told without the price", () => {
  const day = dayOf({ o2: { skip_cost: 77 } }, [[O1]], [{ order: 'o2', cost: 77 }]);
  expect(day.text('summary')).toMatch(/1 of 2 orders on 1 truck.*Left to a courier.*o2 from B to P.* 77 /);
  expect(day.text('notice B')).toMatch(/A courier will collect these.*o2/);
  expect(day.text('notice B')).not.toContain('77');
  expect(day.summary).toContain('By courier o2: cost 77.00');
  expect(day.rows('Couriers')).toEqual([['o2', null, 'B', null, 'P', null, 5, 2000, 77]]);
  expect(day.rows('Price').map((row) => row.slice(-2))).toEqual([
    ['Driving', 60],
    ['Fixed cost of the truck', 100],
    ['Courier', 77],
  ]);
});

describe('the workbook', () => {
  test('works the price out line by line', () => {
    const stops = { cost_per_trip: 10, cost_per_stop: 7, free_stops: 1 };
    const wages = { cost_per_hour: 60, overtime_after_min: 120, overtime_per_hour: 30 };
    const day = twoTrips({ pricing: 'dearest', ...stops, ...wages, min_charge: 900 });
    expect(day.rows('Price').map(([, trip, , , item, cost]) => [trip, item, Number(cost.toFixed(6))])).toEqual([
      [1, 'Dearest lane, A to P', 60],
      [1, 'Charge for the trip', 10],
      [1, '1 stop × 7', 7],
      [2, 'Dearest lane, B to P', 40],
      [2, 'Charge for the trip', 10],
      [2, 'Return of metal pallets, 50 × 0.5', 25],
      [2, '1 stop × 7', 7],
      [null, 'Fixed cost of the truck', 100],
      [null, 'Return of metal pallets, 100 × 0.5', 50],
      [null, 'Time (2 h 47 min), 2.7833 h × 60 an hour', 167],
      [null, 'Overtime (0 h 47 min), 0.7833 h × 30 an hour', 23.5],
      [null, 'Up to the minimum charge of 900', 400.5],
    ]);
    expect(day.rows('Summary')[0][0]).toBeCloseTo(900);
  });

  test('has a row for each truck and for each trip, after what was released', () => {
    const day = twoTrips({ carrier: 'Alborz' });
    expect(day.sheetNames).toEqual(['Summary', 'Trucks', 'Stops', 'Loads', 'Pallets', 'Unplanned', 'Price', 'Trips']);
    expect(day.headers('Trucks').slice(12)).toEqual(['Cost', 'Trips', 'Driving (min)', 'Carrier']);
    expect(day.rows('Trucks')).toEqual([
      [1, 'truck', null, null, null, 480, 647, 4, 9, 70, expect.closeTo(100 / 3), 40, 330, 2, 70, 'Alborz'],
    ]);
    expect(day.rows('Trips').map((row) => row.slice(0, 7))).toEqual([
      [1, 1, 480, 547, 2, 4, 30],
      [1, 2, 567, 647, 2, 5, 40],
    ]);
    expect(day.rows('Stops').map((row) => row[15])).toEqual([1, 1, 2, 2]);
  });
});
