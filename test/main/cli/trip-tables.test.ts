import { writeFileSync } from 'node:fs';
import path from 'node:path';
import { expect, test, vi } from 'vitest';
import { loadTables } from '../../../src/main/cli/inputs.ts';
import { variantsOf } from '../../../src/planners/all/what-if/sweep.ts';
import { wholeDay } from '../../../src/planners/index.ts';
import { milkrun } from '../../../src/planners/milkrun/planner.ts';
import { network } from '../../../src/planners/network/planner.ts';
import { described, scratchFolder } from '../../support/files.ts';

const SITE = {
  places: 'id,x_km,y_km\nS,0,0\nP,9,0',
  pallet_types: 'id,length_m,width_m,height_m,material\nM,1.2,1,1,wood',
  vehicle_types: 'id,length_m,width_m,height_m,payload_kg\nT,7,2.4,2.4,9000',
  orders: 'id,supplier,destination,part,pallet_type,pallets,pallet_kg\nA,S,P,Nuts,M,1,100',
};

/** Each set of texts is one input. */
async function load(inputs, flags = {}, planner = milkrun) {
  const folders = inputs.map((texts) => {
    const folder = scratchFolder();
    for (const name in texts) writeFileSync(path.join(folder, `${name}.csv`), texts[name]);
    return folder;
  });
  const printed = vi.spyOn(console, 'error').mockImplementation(() => {});
  try {
    return { ...(await loadTables(planner, folders, flags)), warnings: printed.mock.calls.flat() };
  } catch (error) {
    return { faults: described(error.faults) };
  } finally {
    printed.mockRestore();
  }
}

test('weekdays need a date', async () => {
  const site = { ...SITE, traffic: 'starts,ends,factor,weekdays\n7:00,9:00,2,sat-fri\n7:00,9:00,3,sat-wed' };
  expect((await load([site])).faults).toEqual([expect.stringMatching(/traffic.csv, row 3, column weekdays.*--day/)]);
  expect((await load([site], { day: '2027-03-01' })).day).toBe('2027-03-01');
  const dated = SITE.orders.replace('\n', ',day\n') + ',2027-03-02';
  expect((await load([{ ...site, orders: dated }])).day).toBe('2027-03-02');
});

test('Max driving limits the day, and a break with no interval gets a warning', async () => {
  const vehicle_types = SITE.vehicle_types.replace('\n', ',Max driving,Break\n') + ',540,45';
  const { tables, warnings } = await load([{ ...SITE, vehicle_types }]);
  expect(tables.vehicle_types[0]).toMatchObject({ max_driving_min: 540, break_min: 45 });
  expect(warnings).toEqual([expect.stringContaining('column break_min: "45": has no effect')]);
});

test("a place's own windows come and go with its input, beside those of opening_hours", async () => {
  const places = 'id,x_km,y_km,opens\nS,0,0,8:00-12:00 14:00-18:00\nP,9,0,';
  const hours = { opening_hours: 'place,opens,closes\nP,6:00,7:00' };
  const placesIn = async (...inputs) => (await load(inputs)).tables.opening_hours.map(({ place }) => place);
  expect(await placesIn({ ...SITE, places }, hours)).toEqual(['S', 'S', 'P']);
  expect(await placesIn({ ...SITE, places, ...hours }, { places: SITE.places })).toEqual(['P']);
});

test('a part is no product to the milk runs unless products has it', async () => {
  const site = { ...SITE, vehicle_types: SITE.vehicle_types.replace('\n', ',products\n') + ',dry' };
  expect((await load([site])).warnings).toEqual([expect.stringContaining('vehicle_types.products has no effect')]);
  expect((await load([{ ...site, products: 'id\ndry' }], {}, wholeDay)).tables.products).toEqual([{ id: 'dry' }]);
});

test('a sweep varies the new columns and tables', async () => {
  const { tables } = await load([{ ...SITE, traffic: 'starts,ends,factor\n7:00,9:00,1.5' }]);
  const swept = (table, column, values) =>
    variantsOf(milkrun, tables, `${table}.${column}`, values).map((variant) => variant.tables[table][0][column]);
  expect(swept('vehicle_types', 'max_trips', ['+0', '+2'])).toEqual([1, 3]);
  expect(swept('places', 'docks', ['2', 'unlimited'])).toEqual([2, null]);
  expect(swept('traffic', 'factor', ['1', 'x2'])).toEqual([1, 3]);
});

test('docks and vehicle types of another kind are left unread, unless they were asked for or are mistyped', async () => {
  const places = (header, cell) => `id,x_km,y_km,${header}\nS,0,0,${cell}\nP,9,0,`;
  for (const [header, cell] of [
    ['Docks', 'North gate'],
    ['Vehicle types', 'any size'],
  ]) {
    const { tables, warnings } = await load([{ ...SITE, places: places(header, cell) }]);
    expect(tables.places[0]).toEqual({ id: 'S', x_km: 0, y_km: 0 });
    expect(warnings).toEqual([expect.stringContaining('this column is not read, since none of its values')]);
  }
  expect((await load([{ ...SITE, places: places('Docks', 'A') }], { map: ['Docks=docks'] })).faults).toHaveLength(1);
  expect((await load([{ ...SITE, places: places('Vehicle types', 'TT') }])).faults).toHaveLength(1);
});

test("the milk runs are not warned of a product's volume, which they do not read", async () => {
  const site = { ...SITE, products: 'id,volume\ndry,2\nwet,' };
  expect((await load([site])).warnings).toEqual([]);
  expect((await load([site], {}, network)).warnings).toEqual([expect.stringContaining('column volume: is empty')]);
});

test.each([
  ['overtime_per_hour', 5],
  ['overtime_after_min', 480],
  ['reload_min', 15],
  ['rest_while_waiting', 'yes'],
])('%s by itself is warned of once', async (column, value) => {
  const vehicle_types = `${SITE.vehicle_types.replace('\n', `,${column}\n`)},${value}`;
  const { tables, warnings } = await load([{ ...SITE, vehicle_types }]);
  expect([...warnings, ...milkrun.assumptions(milkrun.buildProblem(tables), 'auto')]).toEqual([
    expect.stringMatching(`column ${column}.*has no effect`),
  ]);
});
