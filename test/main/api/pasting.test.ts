import { expect, test } from 'vitest';
import { cellsOf } from '../../../src/main/editing/clipboard.ts';
import { siteToEdit, SMALL_SITE } from '../../support/editing.ts';

test('a list with a new row on top is matched by id, and says what it overwrites', async () => {
  const site = await siteToEdit(SMALL_SITE);
  const plan = await site.paste('places', 'S0\tNew\r\ns1\tAcme Ltd\r\nS2\tBolt\r\n۹۰۰۱\tCrane\r\n');
  expect(plan).toMatchObject({ added: 1, changed: 1 });
  expect(plan.overwrites).toEqual([{ row: 'S1', column: 'name', was: 'Acme', now: 'Acme Ltd' }]);
  expect(await site.lines('places', 'id', 'name')).toEqual([
    'S1 Acme Ltd',
    'S2 Bolt',
    '9001 Crane',
    'P Plant',
    'S0 New',
  ]);
  expect(await site.lines('orders', 'supplier')).toEqual(['S1', 'S2']);
});

test('rows in another order keep their own cells, and an id that comes twice is a fault', async () => {
  const site = await siteToEdit(SMALL_SITE);
  const { rows } = await site.paste('places', 'S2\ttwo\nS1\tone\nS2\tagain\n\n\tnameless');
  expect(rows.map(({ faults }) => faults[0]?.message.key)).toEqual([
    undefined,
    undefined,
    'fault.repeated',
    'fault.required',
  ]);
  expect(await site.lines('places', 'id', 'name')).toEqual(['S1 one', 'S2 two', '9001 Crane', 'P Plant']);
});

test('planning a paste changes nothing and is no step of undo, in the site or in a scenario', async () => {
  const site = await siteToEdit(SMALL_SITE);
  const state = async () => [await site.rows('places'), (await site.call('site.status')).undo];
  const before = await state();
  await site.planPaste('places', 'S1\tOther\nS7\tNew');
  expect(await state()).toEqual(before);
  await site.call('scenarios.create', { planner: 'milkrun', name: 'Copy' });
  expect(await site.planPaste('places', 'S1\tOther\nS7\tNew', { scenario: 1 })).toMatchObject({ added: 1, changed: 1 });
  expect(await site.call('tables.read', { table: 'places', scenario: 1 })).toHaveLength(4);
});

test('a failed lookup of the spreadsheet does not replace a name', async () => {
  const site = await siteToEdit(SMALL_SITE);
  const { rows } = await site.paste('places', 'S1\t#N/A\nS2\tGate #3');
  expect(rows.map(({ faults }) => faults[0]?.message.key)).toEqual(['import.errorCell', undefined]);
  expect(await site.lines('places', 'name')).toEqual(['Acme', 'Gate #3', 'Crane', 'Plant']);
});

test('a row with one bad cell is not saved at all', async () => {
  const site = await siteToEdit(SMALL_SITE);
  await site.paste('orders', 'Id\tPallets\tpallet_kg\nB\tmany\t999\nA\t5\t555');
  expect(await site.lines('orders', 'pallets', 'pallet_kg')).toEqual(['5 555', '2 200']);
  expect((await site.edit('places', 'S1', { id: 'S2', name: 'Bolt' })).unsaved).toEqual(['id', 'name']);
  expect((await site.lines('places', 'id', 'name'))[0]).toBe('S1 Acme');
});

test('a key of several columns is matched by names too, and completed from the row beneath', async () => {
  const site = await siteToEdit({ ...SMALL_SITE, distances: 'from,to,km\nS1,P,1\nS1,S2,2' });
  await site.paste('distances', 'Acme\tBolt\t20\nBolt\tPlant\t30');
  await site.paste('distances', 'S2\t21\nP\t11', { column: 'to' });
  expect(await site.lines('distances', 'from', 'to', 'km')).toEqual(['S1 P 11', 'S1 S2 21', 'S2 P 30']);
});

test('an order of another day leaves today’s of the same id alone', async () => {
  const site = await siteToEdit(SMALL_SITE);
  const text = 'id\tsupplier\tdestination\tpallet_type\tpallets\tpallet_kg\tday\nA\tS2\tP\tM1\t9\t90\t02.03.2027';
  expect(await site.paste('orders', text)).toMatchObject({ added: 1, elsewhere: 1, overwrites: [] });
  expect(await site.rows('orders', '2027-03-02')).toMatchObject([{ id: 'A', pallets: 9 }]);
});

test('cells without ids go by position, and one value fills the block', async () => {
  const site = await siteToEdit(SMALL_SITE);
  await site.paste('places', 'x\n\n', { column: 'name', top: 1 });
  await site.paste('places', 'East', { column: 'zone', top: 2, height: 2 });
  expect(await site.lines('places', 'name', 'zone')).toEqual(['Acme North', 'x North', ' East', 'Plant East']);
});

test('headings decide the columns and their units, and those that mean nothing are named', async () => {
  const site = await siteToEdit(SMALL_SITE);
  const plan = await site.paste('orders', 'Weight per pallet (t)\tOrder\tColour\n0,4\tB\tred', { column: 'note' });
  expect(plan.leftOut).toEqual(['Colour']);
  expect(await site.lines('orders', 'pallet_kg')).toEqual(['100', '400']);
});

test('a paste that is too wide is refused, unless the cells beyond are empty', async () => {
  const site = await siteToEdit({ ...SMALL_SITE, distances: 'from,to,km\nS1,P,1' });
  await expect(site.paste('distances', '5\t6\t7', { column: 'km' })).rejects.toThrow(
    '3 columns wide, and there is room for 2',
  );
  await site.paste('distances', '5\t6\t', { column: 'km' });
  expect(await site.lines('distances', 'km', 'minutes')).toEqual(['5 6']);
});

test('a number with two meanings is asked about', async () => {
  const site = await siteToEdit({ ...SMALL_SITE, distances: 'from,to,km\nS1,P,1' });
  const { question, rows } = await site.planPaste('distances', 'S1\tP\t1,250');
  expect([question.column, question.value, rows]).toEqual(['km', '1,250', []]);
  const kms = [];
  for (const { correction } of question.answers) {
    await site.paste('distances', 'S1\tP\t1,250', { notation: correction });
    kms.push(...(await site.lines('distances', 'km')));
  }
  expect(kms).toEqual(['1250', '1.25']);
});

test.each([
  ['"Acme\t1\nBolt\t2\n', '"Acme,1|Bolt,2'],
  ['"Acme" Ltd\t1\r\nBolt\t2', '"Acme" Ltd,1|Bolt,2'],
  ['"Big\t1\nPipe 12"\t2', '"Big,1|Pipe 12",2'],
  ['"Big\r\nPipe 12"\r\n', '"Big|Pipe 12"'],
  ['a\t"two\nlines"\r\nb\t"say ""hi"""\r\n', 'a,two\nlines|b,say "hi"'],
  ['a\t"has\ttab"\nb\tc', 'a,has\ttab|b,c'],
  ['a\t\n\tb', 'a,|,b'],
])('the cells of %j', (text, cells) => {
  expect(cellsOf(text).join('|')).toBe(cells);
});
