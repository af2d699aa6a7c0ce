import { expect, test } from 'vitest';
import writeExcelFile from 'write-excel-file/node';
import { writeTemplate } from '../../../src/main/export/tables.ts';
import { readExample } from '../../../src/main/import/example.ts';
import { readInput, rowsByTable } from '../../../src/main/import/read-input.ts';
import { inputChanges } from '../../../src/planners/all/input-changes.ts';
import { milkrun } from '../../../src/planners/milkrun/planner.ts';
import { described, textFile } from '../../support/files.ts';

const HEADER = 'id,supplier,destination,pallet_type,pallets,pallet_kg';
const read = (...files) => readInput('input', files);
const ordersOf = async (file) => (await read(file)).tables.get('orders').rows;

test('a table is known by its file name, else by its headers, in any case', async () => {
  const { tables } = await read(
    textFile('Places.csv', 'ID\n007'),
    textFile('export.csv', `${HEADER},colour\no1,A,P,box,2,10.5,red`),
  );
  expect(rowsByTable(tables)).toEqual({
    places: [{ id: '007' }],
    orders: [{ id: 'o1', supplier: 'A', destination: 'P', pallet_type: 'box', pallets: 2, pallet_kg: 10.5, day: null }],
  });
});

test('every bad cell is reported at once, with its place, its value and what was expected', async () => {
  const { faults } = await read(textFile('orders.csv', `${HEADER},due\no1,A,P,box,six,10,25:61\n\no2,,P,box,0,-1,`));
  expect(described(faults)).toEqual([
    'orders.csv, row 2, column pallets: "six": expected a whole number',
    'orders.csv, row 2, column due: "25:61": expected a time, such as 7:30',
    'orders.csv, row 4, column supplier: is empty; expected a value',
    'orders.csv, row 4, column pallets: "0": expected 1 or more',
    'orders.csv, row 4, column pallet_kg: "-1": expected 0 or more',
  ]);
});

test.each([
  ['orders.csv', 'id,supplier,destination,pallet_type,pallets\no1,A,P,box,1', 'row 1, column pallet_kg: is missing'],
  ['places.csv', 'id,lat\nA,35', 'column lon: is empty; expected a value, because lat has one'],
  ['places.csv', 'id,opens,closes\nA,46:00,6:00', 'write 6:00 of the next morning as 30:00'],
  ['places.csv', 'id,kind\nA,shop', 'expected one of: supplier'],
  ['places.csv', 'id,name,name\nA,a,b', 'column name: stands twice'],
  ['places.csv', 'id,name\nA,"open', 'row 2: a quotation mark'],
  ['settings.csv', 'key,value\ncollect_first,maybe', '"maybe": expected yes or no'],
  ['notes.csv', 'some,thing\nelse,entirely', 'holds no table'],
])('%s with %j is refused', async (name, text, words) => {
  expect(described((await read(textFile(name, text))).faults)).toEqual([expect.stringContaining(words)]);
});

test('a row belongs to its day column, else to its earliest date, and times count from there', async () => {
  const rows = await ordersOf(
    textFile(
      'orders.csv',
      `${HEADER},ready,due,day\no1,A,P,box,1,1,2027-03-01 22:00,2027-03-02 06:15,\no2,A,P,box,1,1,7:00,2027-03-02 01:00,2027-03-01`,
    ),
  );
  expect(rows).toMatchObject([
    { day: '2027-03-01', ready: 1320, due: 1815 },
    { day: '2027-03-01', ready: 420, due: 1500 },
  ]);
});

test("a workbook's times, dates and numeric ids are read, and its faults name the sheet", async () => {
  const header = [...HEADER.split(','), 'ready', 'due'];
  const ready = { value: 7.5 / 24, format: 'h:mm' };
  const due = { value: new Date('2027-03-01T14:00Z'), format: 'yyyy-mm-dd hh:mm' };
  const data = [header, [1001, 'A', 'P', 'box', 2, 10, ready, due], [1002, 'A', 'P', 'box', 2.5, 10]];
  const { tables, faults } = await read({
    name: 'day.xlsx',
    bytes: await writeExcelFile(data, { sheet: 'Monday' }).toBuffer(),
  });
  expect(tables.get('orders').rows[0]).toMatchObject({ id: '1001', day: '2027-03-01', ready: 450, due: 840 });
  expect(described(faults)).toEqual(['day.xlsx, sheet Monday, row 3, column pallets: "2.5": expected a whole number']);
});

test('the template holds the example site, and imports unchanged', async () => {
  const [template, example] = [
    await read({ name: 'template.xlsx', bytes: await writeTemplate(milkrun) }),
    await readExample(),
  ];
  expect([...template.faults, ...template.warnings, ...example.faults]).toEqual([]);
  expect(template.tables.get('orders').rows).toHaveLength(40);
  expect(inputChanges(milkrun, rowsByTable(example.tables), rowsByTable(template.tables))).toEqual([]);
});
