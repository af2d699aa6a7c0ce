import { expect, test } from 'vitest';
import { looseEnds } from '../../../src/planners/all/links.ts';
import { tableNamed } from '../../../src/planners/all/tables.ts';
import { siteToEdit, SMALL_SITE, WAREHOUSE } from '../../support/editing.ts';

const TARIFFS = 'vehicle_type,from,to,cost\nV,North,City,10\nV,South,City,20';

test('the cross-dock setting follows its place, and keeps it from being deleted', async () => {
  const site = await siteToEdit({ ...SMALL_SITE, settings: 'key,value\nsite,9001\nsite_name,9001' });
  await site.edit('places', '9001', { id: 'X' });
  expect(await site.lines('settings', 'value')).toEqual(['X', '9001']);
  await expect(site.remove('places', 'X')).rejects.toThrow('the setting site names it');
});

test('walking distances follow a location, and go with it after the user was told', async () => {
  const site = await siteToEdit({ ...WAREHOUSE, pick_lines: 'order,sku,quantity\nO,nut,1' });
  await site.edit('storage_locations', 'L1', { id: 'K' });
  const rowIds = [await site.rowOf('storage_locations', 'K')];
  expect(await site.call('tables.planDelete', { table: 'storage_locations', rowIds })).toMatchObject([
    { kind: 'goes', table: 'pick_distances', count: 2 },
    { kind: 'stranded', table: 'pick_lines', count: 1, value: 'nut' },
  ]);
  expect(await site.lines('pick_distances', 'from', 'to')).toEqual(['depot K', 'K L2', 'L2 L3']);
  await site.remove('storage_locations', 'K');
  expect(await site.lines('pick_distances', 'from', 'to')).toEqual(['L2 L3']);
  expect((await site.edit('storage_locations', 'L2', { id: 'Depot' })).faults).toHaveLength(1);
});

test('parts and the product of a batch follow their product, also from the default', async () => {
  const site = await siteToEdit({ ...SMALL_SITE, products: 'id,name\nbatch,\nG,Glass' });
  await site.edit('orders', 'A', { part: 'G' });
  await site.edit('orders', 'B', { part: 'Glass' });
  await site.edit('products', 'batch', { id: 'totes' });
  const { consequences } = await site.edit('products', 'G', { id: 'H', name: 'Panes' });
  expect(await site.lines('settings', 'key', 'value')).toEqual(['batch_product totes']);
  expect(await site.lines('orders', 'part')).toEqual(['H', 'Glass']);
  expect(consequences).toMatchObject([{ table: 'orders', value: 'Glass', mend: { value: 'Panes' } }]);
});

test('leaving a zone is told, and tariffs can follow a zone that was renamed', async () => {
  const site = await siteToEdit({ ...SMALL_SITE, tariffs: TARIFFS });
  expect((await site.edit('places', 'S1', { zone: 'City' })).consequences).toMatchObject([
    { kind: 'leftZone', value: 'North', examples: ['S1'] },
  ]);
  const [merged] = (await site.edit('places', 'S2', { zone: 'City' })).consequences;
  expect([merged.kind, merged.count, merged.mend]).toEqual(['emptyZone', 1, undefined]);
  const [{ mend }] = (await site.edit('places', '9001', { zone: 'Coast' })).consequences;
  await site.call('tables.save', { table: 'tariffs', rows: mend.rows });
  expect(await site.lines('tariffs', 'from')).toEqual(['North', 'Coast']);
  const rowIds = [await site.rowOf('places', '9001')];
  expect(await site.call('tables.planDelete', { table: 'places', rowIds })).toMatchObject([
    { kind: 'emptyZone', value: 'Coast' },
  ]);
});

test('a tariff for a zone without a place is stored, with a warning', async () => {
  const site = await siteToEdit({ ...SMALL_SITE, tariffs: TARIFFS });
  for (const from of ['West', 'S1']) await site.add('tariffs', { vehicle_type: 'V', from, to: 'City', cost: '1' });
  const warningsOf = looseEnds(tableNamed('tariffs'), await site.rows('places'));
  expect((await site.rows('tariffs')).map((row) => warningsOf(row)[0]?.message.key)).toEqual([
    undefined,
    undefined,
    'fault.emptyZone',
    'fault.placeAndZone',
  ]);
});

test('a place that is called like a zone takes only its own tariffs along', async () => {
  const places = `${SMALL_SITE.places}\nNorth,,North\nCity,,City`;
  const site = await siteToEdit({ ...SMALL_SITE, places, tariffs: `${TARIFFS}\nV,North,P,30\nV,North,South,40` });
  await site.edit('places', 'North', { id: 'N' });
  expect(await site.lines('tariffs', 'from', 'to', 'cost')).toEqual([
    'North City 10',
    'South City 20',
    'N P 30',
    'North South 40',
    'N City 10',
  ]);
  expect((await site.edit('places', 'S1', { id: 'South' })).faults).toMatchObject([
    { message: { key: 'fault.meansOther' } },
  ]);
});

test('tariffs can follow a zone whose places were renamed one by one', async () => {
  const site = await siteToEdit({ ...SMALL_SITE, tariffs: TARIFFS });
  await site.edit('places', 'S1', { zone: 'Hills' });
  expect((await site.edit('places', 'S2', { zone: 'Hills' })).consequences).toMatchObject([
    { mend: { value: 'Hills' } },
  ]);
});

test('a pallet type and the product of its id, and a cross-dock and its vehicles, are not parted silently', async () => {
  const site = await siteToEdit({
    ...SMALL_SITE,
    products: 'id\nM1',
    crossdocks: 'place\nP',
    fleet: 'crossdock,vehicle_type,count\nP,V,1',
  });
  expect((await site.edit('pallet_types', 'M1', { id: 'M2' })).consequences).toMatchObject([
    { table: 'products', value: 'M1' },
  ]);
  const [{ rowId }] = await site.rows('crossdocks');
  expect(await site.call('tables.planDelete', { table: 'crossdocks', rowIds: [rowId] })).toMatchObject([
    { table: 'fleet', count: 1 },
  ]);
});

test('many locations are deleted with just their own walking distances', async () => {
  const site = await siteToEdit(WAREHOUSE);
  await site.paste('storage_locations', Array.from({ length: 30 }, (_, at) => `K${at}\tW\t1\t1`).join('\n'));
  const rowIds = (await site.rows('storage_locations')).slice(2).map(({ rowId }) => rowId);
  await site.call('tables.delete', { table: 'storage_locations', rowIds });
  expect(await site.lines('pick_distances', 'from', 'to')).toEqual(['depot L1', 'L1 L2']);
});
