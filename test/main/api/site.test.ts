import { expect, test } from 'vitest';
import { startCore } from '../../support/core.ts';
import { textFile } from '../../support/files.ts';

const HEADER = 'id,supplier,destination,pallet_type,pallets,pallet_kg';

async function siteWith(name = 'milkrun-10') {
  const site = startCore();
  await site.importCase(name);
  return site;
}

const edit = (site, table, rowId, cells) => site.call('tables.save', { table, rows: [{ rowId, cells }] });

test('an import with any fault changes nothing', async () => {
  const site = await siteWith();
  const files = [
    textFile('places.csv', 'id\nNEW'),
    textFile('orders.csv', `${HEADER}\nx,NEW,P1,M1,1,1\nx,GONE,P1,M1,1,1`),
  ];
  await expect(site.importFiles(files)).rejects.toThrow(
    /row 3, column id: "x": repeats row 2.*\n.*row 3, column supplier: "GONE": expected an id from the table places/,
  );
  expect((await site.call('site.status')).rowCounts).toMatchObject({ places: 14, orders: 10 });
});

test('a fault that only shows against stored cells takes the whole import back', async () => {
  const site = await siteWith();
  await site.importFiles([textFile('places.csv', 'id,opens\nP1,8:00')]);
  await expect(site.importFiles([textFile('places.csv', 'id,closes\nNEW,9:00\nP1,7:00')])).rejects.toThrow(
    'row 3, column closes',
  );
  expect(await site.rows('places')).toHaveLength(14);
});

test('importing again duplicates nothing, and keeps the columns that the file lacks', async () => {
  const site = await siteWith();
  expect((await site.importCase('milkrun-10')).tables).toContainEqual({
    table: 'orders',
    added: 0,
    changed: 0,
    unchanged: 10,
    removed: 0,
  });
  await site.importFiles([textFile('places.csv', 'id,phone\nP1,555')]);
  expect((await site.rows('places'))[0]).toMatchObject({ id: 'P1', name: 'Tehran plant', phone: '555' });
});

test('orders are kept by day, and replacing one day leaves the others', async () => {
  const site = await siteWith();
  await site.importFiles([textFile('orders.csv', `${HEADER},day\nO0001,S001,P1,M1,1,1,2027-03-02`)]);
  await site.importFiles([textFile('orders.csv', `${HEADER}\nlate,S001,P1,M1,1,1`)], 'replaceDay');
  expect(await site.rows('orders')).toMatchObject([{ id: 'late' }]);
  expect(await site.rows('orders', '2027-03-02')).toMatchObject([{ id: 'O0001' }]);
});

test('an edit is checked as an import is', async () => {
  const site = await siteWith();
  const [{ rowId }] = await site.rows('orders');
  await expect(edit(site, 'orders', rowId, { pallets: 'many' })).rejects.toThrow('expected a whole number');
  await expect(edit(site, 'orders', rowId, { supplier: 'S999' })).rejects.toThrow(
    'expected an id from the table places',
  );
  await expect(edit(site, 'orders', rowId, { id: 'O0002' })).rejects.toThrow('another row has this already');
  await expect(edit(site, 'orders', null, { id: 'new' })).rejects.toThrow('column supplier: is empty');
  await edit(site, 'orders', rowId, { due: '30:15' });
  expect((await site.rows('orders'))[0]).toMatchObject({ id: 'O0001', pallets: 7, due: 1815 });
});

test('a new id reaches every row that names the old one, and undo takes it all back', async () => {
  const site = await siteWith();
  await edit(site, 'tariffs', null, { vehicle_type: 'truck', from: 'S003', to: 'P1', cost: '5' });
  await edit(site, 'places', (await site.rows('places'))[0].rowId, { id: "O'Plant" });
  const names = async () => [(await site.rows('orders'))[0].destination, (await site.rows('tariffs'))[0].to];
  expect(await names()).toEqual(["O'Plant", "O'Plant"]);
  await site.call('history.undo');
  expect(await names()).toEqual(['P1', 'P1']);
  await site.call('history.redo');
  expect(await names()).toEqual(["O'Plant", "O'Plant"]);
});

test('a row in use cannot be deleted, and the error says what uses it', async () => {
  const site = await siteWith();
  const { rowId } = (await site.rows('pallet_types')).find((row) => row.id === 'M4');
  await expect(site.call('tables.delete', { table: 'pallet_types', rowIds: [rowId] })).rejects.toThrow(
    /M4 cannot be deleted: .* of orders/,
  );
});

test('an import is one step of undo, and redo restores every value exactly', async () => {
  const site = await siteWith();
  const before = [await site.rows('places'), await site.rows('orders')];
  await site.call('history.undo');
  expect((await site.call('site.status')).isEmpty).toBe(true);
  await site.call('history.redo');
  expect([await site.rows('places'), await site.rows('orders')]).toEqual(before);
});

test('the example never mixes with real data', async () => {
  await expect((await siteWith()).call('import.example')).rejects.toThrow('only be loaded into an empty site');
});

test('a malformed request is refused', async () => {
  const site = startCore();
  await expect(site.call('tables.read', { table: 'plans' })).rejects.toThrow('malformed');
  await expect(site.call('constructor')).rejects.toThrow('unknown method');
});

test('of pasted rows, the sound ones are saved in one step, and nothing of the others', async () => {
  const site = await siteWith();
  const [first, second] = await site.rows('orders');
  const rows = [
    { rowId: first.rowId, cells: { pallets: 'many', pallet_kg: '۱۲٫۵' } },
    { rowId: second.rowId, cells: { pallets: '3' } },
    { rowId: null, cells: { id: 'half' } },
  ];
  const outcomes = await site.call('tables.saveValid', { table: 'orders', rows });
  expect(outcomes.map(({ unsaved }) => unsaved)).toEqual([['pallets', 'pallet_kg'], [], ['id']]);
  expect((await site.rows('orders')).slice(0, 2)).toMatchObject([first, { pallets: 3 }]);
  await site.call('history.undo');
  expect((await site.rows('orders')).slice(0, 2)).toEqual([first, second]);
});

test('changes to several tables are one step of undo, and are made all or not at all', async () => {
  const site = await siteWith();
  const [first] = await site.rows('orders');
  const order = { id: 'x', supplier: 'NEW', destination: 'P1', pallet_type: 'M1', pallets: '1', pallet_kg: '1' };
  const changes = (cells) => [
    { table: 'places', rows: [{ rowId: null, cells: { id: 'NEW' } }] },
    { table: 'orders', deleted: [first.rowId], rows: [{ rowId: null, cells }] },
  ];
  const state = async () => [(await site.rows('places')).length, (await site.rows('orders'))[0].id];

  await expect(site.call('tables.change', { changes: changes({ ...order, pallets: 'six' }) })).rejects.toThrow('six');
  expect(await state()).toEqual([14, first.id]);
  await site.call('tables.change', { changes: changes(order), step: 'app.step.delete' });
  expect((await site.rows('orders')).at(-1)).toMatchObject({ id: 'x', supplier: 'NEW' });
  expect(await site.call('site.status')).toMatchObject({
    rowCounts: { places: 15, orders: 10 },
    undo: { key: 'app.step.delete' },
  });
  await site.call('history.undo');
  expect(await state()).toEqual([14, first.id]);
});

test('a list follows a renamed product, and keeps it from being deleted', async () => {
  const site = startCore();
  await site.importFiles([
    textFile('products.csv', 'id\nA\nAB'),
    textFile('vehicle_types.csv', 'id,products\nV,A|AB\nW,AB'),
  ]);
  const [{ rowId }] = await site.rows('products');
  await edit(site, 'products', rowId, { id: 'C' });
  expect((await site.rows('vehicle_types')).map((row) => row.products)).toEqual(['C|AB', 'AB']);
  await expect(site.call('tables.delete', { table: 'products', rowIds: [rowId] })).rejects.toThrow(
    '1 row of vehicle_types',
  );
});
