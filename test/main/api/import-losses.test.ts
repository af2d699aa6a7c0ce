import { expect, test } from 'vitest';
import { DAY, startCore } from '../../support/core.ts';
import { described } from '../../support/files.ts';
import { filesOf, openImport, ORDERS } from '../../support/imports.ts';

const [BEFORE, NEXT] = ['2027-02-28', '2027-03-02'];
const order = (id, more = '') => `\n${id},S,P,box,1,100${more}`;

async function siteWith(texts = {}) {
  const site = startCore();
  await site.importFiles(
    filesOf({
      'places.csv': 'id,name,zone\nS,Steel,north\nP,Plant,south',
      'pallet_types.csv': 'id,length_m,width_m,height_m,material\nbox,1,1,1,wood',
      'products.csv': 'id\nA\nB',
      'orders.csv': `${ORDERS},Day${[BEFORE, DAY, NEXT].map((day) => order('old', `,${day}`)).join('')}`,
      ...texts,
    }),
  );
  const idsOn = async (day) => (await site.rows('orders', day)).map(({ id }) => id).join();
  return { ...site, ids: () => Promise.all([BEFORE, DAY, NEXT].map(idsOn)) };
}

test.each(['S', 's'])('a row created under the id %s, which is in use, is refused', async (id) => {
  const site = await siteWith();
  const draft = await openImport(site, { 'day.csv': `${ORDERS}\nnew,Acme,P,box,1,100` });
  await expect(draft.commit({ created: [{ table: 'places', cells: { id, name: 'Acme' } }] })).rejects.toThrow(
    'exists already',
  );
  expect((await site.rows('places'))[0].name).toBe('Steel');
});

test('replacing the day spares the days of stray rows, and lists what it removes', async () => {
  const site = await siteWith();
  const rows = [BEFORE, DAY, DAY, NEXT].map((day, at) => order(`n${at}`, `,${day} 7:00`));
  const draft = await openImport(site, { 'day.csv': `${ORDERS},Ready${rows.join('')}` });
  expect(await draft.preview({ mode: 'replaceDay' })).toMatchObject({
    replacedDays: [DAY],
    losses: [{ table: 'orders', removed: 1, rows: [{ was: { id: 'old', day: DAY }, now: null }] }],
  });
  await draft.commit({ mode: 'replaceDay' });
  expect((await site.ids()).map((ids) => ids.includes('old'))).toEqual([true, false, true]);
});

test('a day column names the days to replace, but for past ones, and the user may choose others', async () => {
  const site = await siteWith();
  const week = { 'week.csv': `${ORDERS},Day${[BEFORE, DAY, NEXT].map((day) => order('new', `,${day}`)).join('')}` };
  await (await openImport(site, week)).commit({ mode: 'replaceDay' });
  expect(await site.ids()).toEqual(['old,new', 'new', 'new']);
  await site.call('history.undo');
  await (await openImport(site, week)).commit({ mode: 'replaceDay', replacedDays: [BEFORE] });
  expect(await site.ids()).toEqual(['new', 'old,new', 'old,new']);
});

test('a table is not emptied on a day that only another table of the import has', async () => {
  const site = await siteWith();
  const texts = { 'orders.csv': ORDERS + order('new'), 'pick_lines.csv': `order,sku,day\n1,nut,${NEXT}` };
  await site.importFiles(filesOf(texts), 'replaceDay');
  expect(await site.ids()).toEqual(['old', 'new', 'old']);
});

test('overwritten and emptied cells are listed, and filled ones are not', async () => {
  const site = await siteWith();
  const draft = await openImport(site, { 'places.csv': 'id,name,phone\nS,,\nP,Plant,123' });
  expect((await draft.preview()).losses).toMatchObject([
    { table: 'places', removed: 0, overwritten: 1, rows: [{ was: { id: 'S', name: 'Steel' }, now: { name: '' } }] },
  ]);
});

test.each([
  ['pick_lines', 'order,sku,quantity', '1', 'quantity'],
  ['dock_loads', 'truck,product,pallets', 'T', 'pallets'],
  ['demand', 'customer,product,quantity', 'P', 'quantity'],
  ['supply', 'supplier,product,quantity', 'S', 'quantity'],
])('one more line of %s leaves the others, unless they are to be removed', async (table, header, owner, amount) => {
  const file = (line) => ({ [`${table}.csv`]: `${header}\n${owner},${line}` });
  const site = await siteWith({ 'dock_trucks.csv': 'id,direction\nT,in', ...file('A,2') });
  const amounts = async () => (await site.rows(table)).map((row) => row[amount]);
  await site.importFiles(filesOf(file('B,3')));
  await site.importFiles(filesOf(file('B,3')));
  expect(await amounts()).toEqual([2, 3]);

  const draft = await openImport(site, file('B,5'));
  expect(await draft.preview()).toMatchObject({ otherLines: 1, losses: [{ removed: 0, overwritten: 1 }] });
  expect(await draft.preview({ replacesLines: true })).toMatchObject({ losses: [{ removed: 1 }] });
  await draft.commit({ replacesLines: true });
  expect(await amounts()).toEqual([5]);
});

test('a line that was stored in two parts is the file’s alone, and the part that goes is listed', async () => {
  const site = await siteWith({ 'pick_lines.csv': 'order,sku,quantity\n1,nut,2\n1,nut,3\n1,bolt,1' });
  const draft = await openImport(site, { 'pick_lines.csv': 'order,sku,quantity\n1,nut,4' });
  expect((await draft.preview()).losses).toMatchObject([{ removed: 1, overwritten: 1 }]);
  await draft.commit();
  expect(await site.rows('pick_lines')).toMatchObject([{ quantity: 4 }, { sku: 'bolt' }]);
});

test('a tariff from a place to a zone, and a walk to no location, are warned of', async () => {
  const site = await siteWith({ 'warehouses.csv': 'id,aisles,aisle_pitch_m,aisle_length_m\nH,2,3,50' });
  const { warnings } = await site.importFiles(
    filesOf({
      'vehicle_types.csv': 'id\nvan',
      'tariffs.csv': 'vehicle_type,from,to,cost\nvan,S,south,9',
      'pick_distances.csv': 'warehouse,from,to,metres\nH,depot,X1,40',
    }),
  );
  expect(warnings.map(({ message }) => message.key)).toEqual(['fault.placeAndZone', 'fault.noLocation']);
});

test('a tariff for a zone without places is kept with one warning, and so is a zone’s last place leaving it', async () => {
  const site = await siteWith({ 'vehicle_types.csv': 'id\nvan' });
  const tariffs = 'vehicle_type,from,to,cost\nvan,north,islands,9\nvan,islands,south,8';
  const { warnings } = await site.importFiles(filesOf({ 'tariffs.csv': tariffs }));
  expect(described(warnings)).toEqual([expect.stringMatching(/"islands": no place has this id or zone/)]);
  expect(await site.rows('tariffs')).toMatchObject([{ to: 'islands' }, { from: 'islands' }]);
  const moved = await site.importFiles(filesOf({ 'places.csv': 'id,zone\nS,east\nP,west' }));
  expect(described(moved.warnings)).toEqual([
    expect.stringContaining('"north": is left without a place'),
    expect.stringContaining('"south"'),
  ]);
});
