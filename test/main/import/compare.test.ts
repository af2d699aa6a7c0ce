import { expect, test } from 'vitest';
import { compare, countsOf } from '../../../src/main/import/compare.ts';
import { ordersTable } from '../../../src/planners/milkrun/tables.ts';
import { described, textFile } from '../../support/files.ts';
import { readOne } from '../../support/sheets.ts';

const stored = (rows) => rows.map((cells, index) => ({ rowId: index + 1, cells }));
const places = stored([
  { id: '007', name: 'کابل یزد' },
  { id: '1001', name: 'Tehran plant' },
  { id: 'T1', name: 'Twin' },
  { id: 'T2', name: 'Twin' },
]);

/** A table that only this test declares: lines without a key, with a list. */
const loads = {
  name: 'loads',
  label: 'Loads',
  scope: 'site',
  key: [],
  columns: {
    truck: { kind: 'text', label: 'Truck', required: true },
    length_m: { kind: 'number', label: 'Length (m)', unit: 'm', required: true },
    calls: { kind: 'text', label: 'Calls', references: 'places', isList: true },
  },
};

async function compared(table, text, site) {
  const { input } = await readOne(textFile(`${table.name}.csv`, text), { tables: [table] });
  expect(input.faults).toEqual([]);
  return compare([...input.tables.values()], { places, pallet_types: stored([{ id: 'box' }]), ...site })[0];
}

const withSupplier = (supplier) =>
  compared(ordersTable, `id,supplier,destination,pallet_type,pallets,pallet_kg\no,${supplier},007,box,1,100`, {});

test.each([
  ['t1', 'T1'],
  ['۱۰۰۱', '1001'],
  ['1001.0', '1001'],
  ['TEHRAN\u00a0PLANT', '1001'],
  ['كابل\u200cيزد', '007'],
  ['T2 - Twin', 'T2'],
])('%j names the place %s', async (supplier, id) => {
  expect(await withSupplier(supplier)).toMatchObject({ faults: [], changes: { added: [{ supplier: id }] } });
});

test.each([
  ['7', /The nearest is 007/],
  ['Teheran plnt', /The nearest is 1001 \(Tehran plant\)/],
  ['twin', /expected one of the ids T1, T2/],
  ['Elsewhere', /expected an id from the table places$/],
])('%j names no one place', async (supplier, words) => {
  expect(described((await withSupplier(supplier)).faults)).toEqual([expect.stringMatching(words)]);
});

test('a table gets headers, units and lists from its declaration alone', async () => {
  const { changes } = await compared(loads, 'Truck No.;LENGTH [cm];Calls\nA;120;t1, Tehran plant | 007', {});
  expect(changes.added).toEqual([{ truck: 'A', length_m: 1.2, calls: 'T1|1001|007' }]);
});

test('lines may repeat, are not doubled by a second import, and change the line that is about the same thing', async () => {
  const line = (truck, length_m) => ({ truck, length_m, calls: null });
  const site = { loads: stored([line('A', 1), line('A', 1), line('B', 3), line('C', 4)]) };
  const { changes } = await compared(loads, 'truck,length_m\nA,1\nA,1\nB,5', site);
  expect(countsOf(changes)).toMatchObject({ added: 0, unchanged: 2, removed: 0 });
  expect(changes.changed).toEqual([{ rowId: 3, cells: { truck: 'B', length_m: 5 } }]);
});
