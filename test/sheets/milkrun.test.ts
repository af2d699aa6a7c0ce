import { expect, test } from 'vitest';
import { buildProblem } from '../../src/domain/milkrun/problem.ts';
import { inEnglish } from '../../src/domain/text/i18n.ts';
import { renderSheets } from '../../src/sheets/render.tsx';
import { BOTH_ON_ONE_TRUCK, planOf, setting, tinyTables, visit } from '../support/tiny.ts';

const apart = [
  [visit('A', ['o1']), visit('P', [], ['o1'])],
  [visit('B', ['o2']), visit('P', [], ['o2'])],
];

function render(changes, routes, only?) {
  const input = tinyTables(changes);
  const file = { planner: 'milkrun', day: '2027-03-01', chosen: 0, plans: [planOf(buildProblem(input), ...routes)] };
  return renderSheets({ file, input, only, t: inEnglish });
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
  expect(textOf(render({}, apart)).match(/Truck \d of 2/g)).toEqual(['Truck 1 of 2', 'Truck 2 of 2']);
  expect(textOf(render({}, apart, [2])).match(/Truck \d of 2/g)).toEqual(['Truck 2 of 2']);
});

test('where stops interleave, the deck is drawn until every order has been shown', () => {
  const text = textOf(render(setting('collect_first', 'no'), [apart.flat()]));
  expect(text.match(/on leaving stop \d/g)).toEqual(['on leaving stop 1', 'on leaving stop 3']);
});

test("users' text stays text, and the page needs no other file", () => {
  const html = render({ A: { name: '<script>alert(1)</script>' } }, [BOTH_ON_ONE_TRUCK]);
  expect(html).toContain('&lt;script&gt;');
  expect(html).not.toMatch(/<script|<link|url\((?!data:)/);
});
