/** Opening hours, traffic and the new lists, as a site keeps them. */
import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { startCore } from '../../support/core.ts';
import { siteToEdit, SMALL_SITE } from '../../support/editing.ts';
import { described } from '../../support/files.ts';

const SITE = {
  ...SMALL_SITE,
  places:
    'id,name,zone,vehicle_types,x_km,y_km\nS1,Acme,North,van|semi,0,9\nS2,Bolt,North,,0,5\n9001,Crane,South,,1,1\nP,Plant,City,,0,0',
  vehicle_types:
    'id,length_m,width_m,height_m,payload_kg,features\nvan,4,2,2,900,tail-lift\nsemi,13,2.4,2.5,9000,\nbig,13,2.4,2.5,9000,',
  opening_hours: 'place,opens,closes,vehicle_type\nCrane,8:00,12:00,\n9001,14:00,18:00,\ncity,21:00,6:00,big',
  traffic: 'starts,ends,factor,zone\n7:00,9:00,1.5,city\n16:00,18:00,1.2,all',
  goods_conflicts: 'goods_class,other\nacid,food',
};
const hoursOf = (site) => site.lines('opening_hours', 'place', 'opens', 'closes', 'vehicle_type');
const HOURS = ['9001 480 720 ', '9001 840 1080 ', 'City 1260 1800 big'];

test('a name that is no place, zone or vehicle type is refused, imported or typed', async () => {
  const site = await siteToEdit(SITE);
  expect(await hoursOf(site)).toEqual(HOURS);
  await expect(site.load({ opening_hours: 'place,opens,closes\nNorht,8:00,9:00' })).rejects.toThrow(
    'opening_hours.csv, row 2, column place: "Norht": expected an id or a zone from the table places. The nearest is North',
  );
  await expect(site.load({ traffic: 'starts,ends,factor,zone\n7:00,9:00,2,S1' })).rejects.toThrow(
    'traffic.csv, row 2, column zone: "S1": expected a zone that a row of the table places has',
  );
  await expect(site.load({ places: 'id,vehicle_types\nS1,van|lorry' })).rejects.toThrow(
    'places.csv, row 2, column vehicle_types: "lorry": expected an id from the table vehicle_types',
  );
  await expect(site.add('opening_hours', { place: 'West', opens: '8:00', closes: '9:00' })).rejects.toThrow(
    'or a zone',
  );
  await site.add('traffic', { starts: '22:00-6:00', factor: '2', zone: 'All', weekdays: 'جمعه' });
  expect((await site.rows('traffic')).at(-1)).toMatchObject({ starts: 1320, ends: 1800, zone: null, weekdays: 'fri' });
});

test('a closing time that is typed by itself may be the next morning', async () => {
  const site = await siteToEdit(SITE);
  const { rowId } = (await site.rows('opening_hours'))[2];
  await site.call('tables.save', { table: 'opening_hours', rows: [{ rowId, cells: { closes: '5:00' } }] });
  expect((await hoursOf(site))[2]).toBe('City 1260 1740 big');
});

test("a file gives a place's hours and a zone's traffic anew, and leaves the others", async () => {
  const site = await siteToEdit(SITE);
  await site.load(SITE);
  expect(await hoursOf(site)).toEqual(HOURS);
  await site.load({
    opening_hours: 'place,opens,closes\n9001,9:00,11:00\nCity,5:00,23:00',
    traffic: 'starts,ends,factor\n17:00,19:00,1.3',
  });
  expect(await hoursOf(site)).toEqual(['9001 540 660 ', HOURS[2], 'City 300 1380 ']);
  expect(await site.lines('traffic', 'starts', 'zone')).toEqual(['420 City', '1020 ']);
});

test('an import tells of hours that still bind, of emptied zones and of cells with no effect', async () => {
  const site = await siteToEdit(SITE);
  const warningsOf = async (texts) => described((await site.load(texts)).warnings);
  expect(await warningsOf({ places: 'id,opens,closes\n9001,6:00,20:00' })).toEqual([
    expect.stringContaining('which still bind'),
  ]);
  expect(await warningsOf({ places: 'id,zone\nP,Town' })).toEqual([
    expect.stringContaining('rows of opening_hours no longer apply'),
    expect.stringContaining('rows of traffic no longer apply'),
  ]);
  expect(await warningsOf({ vehicle_types: 'id,Break\nvan,45' })).toEqual([
    'vehicle_types.csv, row 2, column break_min: "45": has no effect without a value in break_after_min, break_after_work_min',
  ]);
  await site.edit('vehicle_types', 'van', { break_after_min: '270' });
  expect(await warningsOf({ vehicle_types: 'id,Break\nvan,30' })).toEqual([]);
});

test('a feature or a class takes the spelling that the site has', async () => {
  const site = await siteToEdit(SITE);
  await site.load({
    orders:
      'id,supplier,destination,pallet_type,pallets,pallet_kg,needs,goods_class\nA,S1,P,M1,1,100,"Tail Lift, ADR",ACID',
  });
  await site.edit('orders', 'B', { goods_class: 'Food' });
  await site.edit('vehicle_types', 'semi', { features: 'adr' });
  expect(await site.lines('orders', 'needs', 'goods_class')).toEqual(['tail-lift|ADR acid', ' food']);
  expect(await site.lines('vehicle_types', 'features')).toEqual(['tail-lift', 'ADR', '']);
  await site.edit('vehicle_types', 'van', { features: 'crane' });
  await site.load({ vehicle_types: 'id,features\nbig,Crane' });
  expect(await site.lines('vehicle_types', 'features')).toEqual(['crane', 'ADR', 'crane']);
});

test('new ids are followed, but not one that a list or a zone would read otherwise', async () => {
  const site = await siteToEdit(SITE);
  await site.edit('places', '9001', { id: 'C' });
  await site.edit('vehicle_types', 'big', { id: 'large' });
  await site.edit('vehicle_types', 'van', { id: 'small' });
  expect(await hoursOf(site)).toEqual(['C 480 720 ', 'C 840 1080 ', 'City 1260 1800 large']);
  expect((await site.rows('places'))[0].vehicle_types).toBe('small|semi');
  const refusal = async (table, old, id) =>
    (await site.edit(table, old, { id })).faults.map(({ message }) => message.key);
  expect(await refusal('places', 'S2', 'City')).toEqual(['fault.meansOther']);
  expect(await refusal('vehicle_types', 'small', 'All')).toEqual(['fault.meansOther']);
  expect(await refusal('vehicle_types', 'small', '7,5t')).toEqual(['fault.tearsList']);
});

test('a renamed zone offers to take its hours and traffic along', async () => {
  const site = await siteToEdit(SITE);
  const { consequences } = await site.edit('places', 'P', { zone: 'Town' });
  for (const { table, mend } of consequences) await site.call('tables.save', { table, rows: mend.rows });
  expect((await hoursOf(site))[2]).toBe('Town 1260 1800 big');
  expect(await site.lines('traffic', 'zone')).toEqual(['Town', '']);
});

test('hours go with their place or vehicle type, until Undo; a list holds its type', async () => {
  const site = await siteToEdit(SITE);
  await expect(site.remove('vehicle_types', 'van')).rejects.toThrow('van cannot be deleted');
  await site.remove('places', '9001');
  await site.remove('vehicle_types', 'big');
  expect(await hoursOf(site)).toEqual([]);
  await site.call('history.undo');
  await site.call('history.undo');
  expect(await hoursOf(site)).toEqual(HOURS);
});

test('a scenario has its own hours, and an exported site has all three tables', async () => {
  const site = await siteToEdit(SITE);
  const scenario = await site.call('scenarios.create', { planner: 'milkrun', name: 'Late' });
  const cells = { place: 'North', opens: '9:00', closes: '17:00' };
  await site.call('tables.save', { table: 'opening_hours', scenario, rows: [{ rowId: null, cells }] });
  expect((await site.call('scenarios.list', { planner: 'milkrun' }))[1].differences).toEqual([
    { table: 'opening_hours', added: 1, changed: 0, removed: 0 },
  ]);
  const other = startCore();
  const { name, base64 } = await site.call('backups.export');
  await other.call('backups.open', { name, base64 });
  for (const table of ['opening_hours', 'traffic', 'goods_conflicts', 'places'])
    expect(await other.rows(table)).toEqual(await site.rows(table));
  expect(await hoursOf(site)).toEqual(HOURS);
});

test('products outdate the milk runs only where a truck may not carry a part', async () => {
  const site = await siteToEdit({
    ...SMALL_SITE,
    places: SITE.places,
    vehicle_types: SITE.vehicle_types,
    products: 'id,name\ndry,\ncold,Ice',
  });
  await site.edit('vehicle_types', 'semi', { products: 'dry' });
  await site.edit('orders', 'A', { part: 'Milk' });
  await site.plan({ iterations: 10, threads: 1 });
  const isOutOfDate = async () => (await site.call('plans.latest', { planner: 'milkrun' })).isOutOfDate;
  await site.edit('products', 'cold', { name: 'Frozen', volume: '2' });
  await site.add('products', { id: 'paper' });
  await site.edit('products', 'dry', { name: 'Milk' });
  expect(await isOutOfDate()).toBe(false);
  await site.add('products', { id: 'Milk' });
  expect(await isOutOfDate()).toBe(true);
});

test("a scenario of 6d3ffde gets the site's products", async () => {
  const site = startCore();
  await site.call('backups.open', {
    name: 'site.dockplan',
    base64: readFileSync('test/fixtures/6d3ffde/site.dockplan', 'base64'),
  });
  const [, { id: scenario }] = await site.call('scenarios.list', { planner: 'milkrun' });
  const products = await site.call('tables.read', { table: 'products' });
  expect(products).not.toEqual([]);
  expect(await site.call('tables.read', { table: 'products', scenario })).toEqual(products);
});
