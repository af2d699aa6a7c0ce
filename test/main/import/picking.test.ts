import { expect, test } from 'vitest';
import { codeSplitter, generateLocations, guessPattern } from '../../../src/planners/picking/codes.ts';
import { textFile } from '../../support/files.ts';
import { readOne } from '../../support/sheets.ts';

test.each([
  [['A-07-21', 'A-10-3'], '?-AA-PP', [7, 21, null]],
  [['H1-01-03R', 'H2-06-41L'], '??-AA-PPS', [1, 3, 'R']],
  [['A1119504', 'A0721204'], '?AAPP*', [11, 19, null]],
  [['D-12-2'], 'A-PP-*', [4, 12, null]],
  [['D-12-2', 'D-14-1', 'E-3-4', 'DOCK'], 'A-PP-*', [4, 12, null]],
  [['b07.02L', 'c11.01R'], 'APP.*S', [2, 7, 'L']],
  [['A-07-02', 'A-08-01'], '?-AA-PP', [7, 2, null]],
  [['C-12', 'D-4'], 'A-PP', [3, 12, null]],
  [['۰۲.۱۵.۳', '۰۴.۰۱.۱'], 'AA.PP.*', [2, 15, null]],
])('the codes %j are taken for %s', (codes, pattern, [aisle, position, side]) => {
  expect(guessPattern(codes)).toBe(pattern);
  expect(codeSplitter(pattern)(codes[0])).toEqual({ aisle, position, side });
});

test('a pattern needs an aisle and a position, and a code must fit it', () => {
  expect(['AA', 'A-P-A', ''].map(codeSplitter)).toEqual([null, null, null]);
  expect(['DOCK', 'A-00-21', 'A-07-21-4'].map(codeSplitter('?-AA-PP'))).toEqual([null, null, null]);
  expect(guessPattern(['DOCK'])).toBe('');
});

test('generated locations fill both sides of every aisle', () => {
  const rows = generateLocations({ id: 'H', aisles: 2, aisle_length_m: 5 }, 2);
  expect(rows).toHaveLength(8);
  expect(rows.at(-1)).toEqual({ id: 'H-02-02R', warehouse: 'H', aisle: '2', position_m: '3', side: 'R' });
});

test('a list of bare codes is read by the confirmed pattern, and one that does not fit is named', async () => {
  const file = 'Bin,Item code\nA-07-21L,nut\nDOCK,bolt';
  expect(await readOne(file)).toMatchObject({ table: 'storage_locations', faults: { length: 3 } });
  const { rows, faults } = await readOne(file, {
    correction: { codes: { pattern: '?-AA-PPS', metres: 1.2, warehouse: 'H' } },
  });
  expect(rows[0]).toEqual({ id: 'A-07-21L', sku: 'nut', warehouse: 'H', aisle: 7, position_m: 25.2, side: 'L' });
  expect(faults).toEqual([expect.stringMatching(/row 3, column id: "DOCK": expected a code of the pattern/)]);
});

test.each([
  ['export.csv', ',DATE,OrderNumber,SKU,PCS,ReferenceID,Location,Alley_Number\n0,12/14/2018,37,399,2,399,A11,A11'],
  ['orders.csv', 'Date,Order No.,Item code,Bin,Qty\n2018-12-14,37,399,A11,2'],
  ['گزارش.csv', 'تاریخ,شماره سفارش,کد کالا,جایگاه,تعداد\n2018-12-14,۳۷,۳۹۹,A11,۲'],
])('%s holds pick lines', async (name, text) => {
  const row = { order: '37', sku: '399', location: 'A11', quantity: 2, day: '2018-12-14' };
  expect(await readOne(textFile(name, text))).toMatchObject({ table: 'pick_lines', faults: [], rows: [row] });
});

test('milk-run orders with part numbers and quantities stay orders, even when a column is missing', async () => {
  const header = 'Order No.,Date,Vendor,Ship To,Part number,Qty,Packaging,Pallets';
  expect((await readOne(`${header},Kg per pallet\no1,2027-03-01,S,P,77,480,box,2,300`)).table).toBe('orders');
  expect((await readOne(`${header}\no1,2027-03-01,S,P,77,480,box,2`)).table).toBe('orders');
});

test('a line needs a location or a SKU', async () => {
  const { faults } = await readOne(textFile('pick_lines.csv', 'order,sku,location,quantity\no1,,,2\no2,nut,,1'));
  expect(faults).toEqual(['pick_lines.csv, row 2, column location: is empty; expected a value here or in sku']);
});
