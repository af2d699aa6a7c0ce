import { expect, test } from 'vitest';
import { renderSheets } from '../../../src/main/export/render-sheets.tsx';
import { inEnglish } from '../../../src/planners/all/english.ts';
import { buildProblem } from '../../../src/planners/milkrun/problem.ts';
import { BOTH_ON_ONE_TRUCK, planOf, setting, tinyTables, visit } from '../../support/tiny.ts';

const apart = [
  [visit('A', ['o1']), visit('P', [], ['o1'])],
  [visit('B', ['o2']), visit('P', [], ['o2'])],
];

function render(changes, routes, options = {}) {
  const input = tinyTables(changes);
  const file = { planner: 'milkrun', day: '2027-03-01', chosen: 0, plans: [planOf(buildProblem(input), ...routes)] };
  return renderSheets({ file, input, ...options, t: inEnglish });
}

const textOf = (html) =>
  html
    .replace(/<style.*<\/style>/s, '')
    .replaceAll(/<[^>]+>/g, ' ')
    .replaceAll(/\s+/g, ' ');

test('a sheet has the stops with address, phone and times, the work, the drawings and room to sign', () => {
  const text = textOf(
    render({ A: { name: 'Arya Seating', address: '5 Bahar Street', phone: '021 555' } }, [BOTH_ON_ONE_TRUCK]),
  );
  for (const words of [
    '1 March 2027',
    '08:00–08:18',
    'Arya Seating',
    '5 Bahar Street',
    '021 555',
    'Load A o1',
    'Unload B o2',
    '5 × cage · 2,000 kg',
    'From above',
    'From the left side',
    'B×2',
    'signature',
  ]) {
    expect(text).toContain(words);
  }
});

test('each truck has its own sheet, and one can be printed alone', () => {
  expect(textOf(render({}, apart)).match(/Truck \d/g)).toEqual(['Truck 1', 'Truck 2']);
  expect(textOf(render({}, apart, { only: ['truck 2'] })).match(/Truck \d/g)).toEqual(['Truck 2']);
});

test('where stops interleave, the deck is drawn until every order has been shown', () => {
  const text = textOf(render(setting('collect_first', 'no'), [apart.flat()]));
  expect(text.match(/on leaving stop \d/g)).toEqual(['on leaving stop 1', 'on leaving stop 3']);
});

test("users' text stays text, and the page needs no other file", () => {
  const html = render({ A: { name: '<script>alert(1)</script>' } }, [BOTH_ON_ONE_TRUCK]);
  expect(html).toContain('&lt;script&gt;');
  expect(html).not.toMatch(/<script|<link|url\((?!data:|#)/);
});

test('a sheet shows the break, the axles, and the rules that the plan breaks', () => {
  const axles = { front_axle_m: 0, rear_axle_m: 6, front_axle_kg: 9000, rear_axle_kg: 9000 };
  const truck = { break_after_min: 25, break_min: 45, payload_kg: 2000, ...axles };
  const text = textOf(render({ truck }, [BOTH_ON_ONE_TRUCK]));
  // It leaves B at 08:48 with 10 min driven.
  expect(text).toContain('BREAK on the way, 09:03–09:48');
  expect(text).toContain('Truck 1, stop 2: 1,200 kg over');
  expect(text).toMatch(/front axle 1,[56]\d\d of 9,000 kg/);
});

test('on both sides, a sheet with an odd number of pages gets a blank one', () => {
  const pagesOf = (options) => render({}, apart, options).match(/class="page[ "]/g).length;
  expect([pagesOf({}), pagesOf({ isTwoSided: true })]).toEqual([2, 4]);
});

test("a supplier's notice names its own orders, and no cost", () => {
  const text = textOf(render({}, [BOTH_ON_ONE_TRUCK], { only: ['notice B'] }));
  expect(text).toContain('08:28–08:48 · Truck 1');
  expect(text).toContain('o2 5 × cage 2,000 P');
  expect(text).not.toMatch(/o1|240/);
});

test('only a picture that the setting itself holds is taken for a logo', () => {
  const withLogo = (value) => render(setting('site_logo', value), apart);
  expect(withLogo('data:image/png;base64,AAAA').match(/class="logo"/g)).toHaveLength(2);
  expect(withLogo('logo.png')).not.toContain('logo.png');
});
