import { expect, test } from 'vitest';
import { startCore } from '../../support/core.ts';
import { described } from '../../support/files.ts';
import { filesOf, openImport, ORDERS } from '../../support/imports.ts';

async function siteWithTen() {
  const site = startCore();
  await site.importCase('milkrun-10');
  return site;
}

const oneOrder = (id, supplier = 'S001') => `${ORDERS}\n${id},${supplier},P1,M1,1,100`;
const USE_S004 = { sheets: { 0: { mends: [{ column: 1, from: 'S04', text: 'S004' }] } } };

test('a chosen id holds for the next file, past a restart, until a row has the text as its own id', async () => {
  const first = await siteWithTen();
  await (await openImport(first, { 'monday.csv': oneOrder('a', 'S04') })).commit(USE_S004);
  await first.close();
  const site = startCore(first.folder);
  const reordered = 'Supplier,Order,Destination,Pallet type,Pallets,Kg per pallet,Note\ns04,b,P1,M1,1,100,x';
  const { warnings } = await site.importFiles(filesOf({ 'tuesday.csv': reordered }));
  expect(described(warnings)).toEqual([expect.stringContaining('"s04": is read as S004')]);
  await site.importFiles(filesOf({ 'places.csv': 'id\nS04', 'orders.csv': oneOrder('c', 'S04') }));
  expect((await site.rows('orders')).slice(10).map(({ supplier }) => supplier)).toEqual(['S004', 'S004', 'S04']);
});

test('a chosen id is forgotten by Undo and on request, and comes back with Redo', async () => {
  const site = await siteWithTen();
  await (await openImport(site, { 'monday.csv': oneOrder('a', 'S04') })).commit(USE_S004);
  const draft = await openImport(site, { 'tuesday.csv': oneOrder('b', 'S04') });
  const faults = async (wish?) => (await draft.preview(wish)).faultCount;
  await site.call('history.undo');
  expect(await faults()).toBe(1);
  await site.call('history.redo');
  const forgotten = (await draft.preview()).sheets[0].aliases.map(({ key }) => key);
  expect([await faults(), await faults({ forgotten })]).toEqual([0, 1]);
  await draft.commit({ forgotten, sheets: { 0: { mends: [{ row: 2, column: 1, text: 'S001' }] } } });
  await expect(site.importFiles(filesOf({ 'day.csv': oneOrder('c', 'S04') }))).rejects.toThrow('"S04"');
});

test('a skipped sheet stays skipped beside one with the same headers, until Undo or the user says otherwise', async () => {
  const site = await siteWithTen();
  const week = (number) => ({ [`open ${number}.csv`]: oneOrder('a'), [`cancelled ${number}.csv`]: oneOrder('b') });
  const tablesRead = async (texts) =>
    (await (await openImport(site, texts)).preview()).sheets.map(({ table }) => table);
  await (await openImport(site, week(1))).commit({ sheets: { 1: { table: null } } });
  expect(await tablesRead(week(2))).toEqual(['orders', null]);
  await site.importFiles(filesOf({ 'cancelled 2.csv': oneOrder('alone') }));
  expect((await site.rows('orders')).at(-1).id).toBe('alone');
  expect(described((await site.importFiles(filesOf(week(2)))).warnings)).toEqual([
    expect.stringMatching(/^cancelled 2.csv: was skipped, as you chose/),
  ]);

  await (await openImport(site, week(2))).commit({ sheets: { 1: { table: 'orders' } } });
  expect(await tablesRead(week(3))).toEqual(['orders', 'orders']);
  await site.call('history.undo');
  expect(await tablesRead(week(3))).toEqual(['orders', null]);
  await site.call('history.undo');
  await site.call('history.undo');
  expect(await tablesRead(week(3))).toEqual(['orders', 'orders']);
});

test('of two sheets whose names differ in a number, only the skipped one stays skipped', async () => {
  const site = await siteWithTen();
  const texts = { 'Sheet1.csv': oneOrder('a'), 'Sheet2.csv': oneOrder('b'), 'products.csv': 'id\nA' };
  await (await openImport(site, texts)).commit({ sheets: { 1: { table: null } } });
  const { sheets } = await (await openImport(site, texts)).preview();
  expect(sheets.map(({ table }) => table)).toEqual(['orders', null, 'products']);
});

test('a confirmed pattern and its metres read the next list, and are offered for other files', async () => {
  const site = startCore();
  await site.importFiles(filesOf({ 'warehouses.csv': 'id,aisles,aisle_pitch_m,aisle_length_m\nH,9,3,50' }));
  const codes = { pattern: 'A-PP-*', metres: 1.5, warehouse: 'H' };
  const list = (code) => ({ 'bins.csv': `Bin,Item code\n${code},nut` });
  const offered = async () =>
    (await (await openImport(site, { 'picks.csv': 'Order,Bin,Qty\n1,F-01-1,2' })).preview()).sheets[0].codeRule;
  await (await openImport(site, list('D-12-2'))).commit({ sheets: { 0: { codes } } });
  await site.importFiles(filesOf(list('E-10-1')));
  expect((await site.rows('storage_locations'))[1]).toMatchObject({ aisle: 5, position_m: 15 });
  expect(await offered()).toEqual(codes);
  await site.call('history.undo');
  await site.call('history.undo');
  expect(await offered()).toBeUndefined();
  await expect(site.importFiles(filesOf(list('E-10-1')))).rejects.toThrow('aisle');
});

test('Undo brings back the reading that an import had replaced', async () => {
  const site = await siteWithTen();
  const texts = { 'day.csv': `${ORDERS},Xyz\na,S001,P1,M1,1,100,text` };
  for (const Xyz of ['note', 'part'])
    await (await openImport(site, texts)).commit({ sheets: { 0: { columns: { Xyz } } } });
  const target = async () => (await (await openImport(site, texts)).preview()).sheets[0].columns[6].target;
  await site.call('history.undo');
  expect(await target()).toBe('note');
  await site.call('history.undo');
  expect(await target()).toBe('');
});
