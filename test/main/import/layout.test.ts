import { expect, test } from 'vitest';
import { meaningsOf } from '../../../src/main/import/layout/meanings.ts';
import { allTables } from '../../../src/planners/all/tables.ts';
import { textFile } from '../../support/files.ts';
import { workbookFile } from '../../support/sheet-files.ts';
import { ordersWith, readOne } from '../../support/sheets.ts';

const HEADER = 'Order No.,Supplier,Ship To,Part,Pallet Type,Pallets,Kg per pallet';
const ORDER = { id: 'o1', supplier: 'S', destination: 'P', pallet_type: 'box', pallets: 2, pallet_kg: 300 };

test.each(allTables)('every declared header of $name means its own column', (table) => {
  for (const [column, { label, synonyms = [] }] of Object.entries(table.columns))
    for (const header of [column, label, ...synonyms])
      expect(
        meaningsOf(table, header.toUpperCase()).map((match) => match.column),
        header,
      ).toContain(column);
});

test.each([
  'PO Number,Order Date,Vendor Name,Vendor Code,Plant,Qty,No. of Plts,Packaging,Net Weight,Total Gross Wt (kg)\no1,2020-01-01,Acme,S,P,480,2,box,500,600',
  'OrderID,SupplierID,DeliverTo,PalletType,PalletCount,Total weight,WeightPerPallet\no1,S,P,box,2,650,300',
  'ردیف,شماره حواله,کد تأمین‌کننده,محل تخليه,نوع بسته‌بندی,تعداد قطعه,تعداد پالت,وزن کل (کیلو گرم)\n1,o1,S,P,box,480,2,600',
  'Warehouse G\nOrder,Supplier,Destination,Pallet type,Pallets,Pallet weight\no1,S,P,box,2,300',
  'Order,Route,,Pallet,,Total\n,From,To,Type,Count,Weight (kg)\no1,S,P,box,2,600',
  'Order,Supplier,Destination,Pallet type,Pallets,Pallet weight\n,,,,pcs,t\no1,S,P,box,2,0.3',
  'Order,Supplier,Destination,Pallet type,Pallets,Kg per pallet\nسفارش,سازنده,مقصد,نوع پالت,تعداد پالت,وزن هر پالت\no1,S,P,box,2,300',
])('%j is one order', async (text) => {
  expect(await readOne(text)).toMatchObject({ table: 'orders', faults: [], rows: [{ ...ORDER, day: null }] });
});

test('a unit over a group of headers holds for each of them', async () => {
  const rows = [
    ['Code', 'Size (cm)', null, null, 'Material'],
    [null, 'Length', 'Width', 'Height'],
    ['A', 120, 80, 15, 'Wooden'],
  ];
  const file = workbookFile('a.xlsx', { Sheet1: { rows, merges: ['A1:A2', 'B1:D1', 'E1:E2'] } });
  expect((await readOne(file)).rows).toEqual([
    { id: 'A', length_m: 1.2, width_m: 0.8, height_m: 0.15, material: 'wood' },
  ]);
});

test('report furniture is skipped and reported, and orders that only look like it are read', async () => {
  const lines = [
    'Call-off list,,,,,,Page 1',
    HEADER,
    'o1,S,P,Total oil,box,2,300',
    'o2,Total,P,Sum,box,3,300',
    'S Total,,,,,5,600',
    '',
    'Printed by dispatch,,,2027-03-01',
    'Call-off list,,,,,,Page 2',
    HEADER,
    'Northern suppliers',
    'Total-7,S,P,Page 1 of 2,box,1,300',
    'Subtotal,S,,,,1,300',
    ',,,,,6,900',
    'End of report',
  ];
  const { column, faults, warnings } = await readOne(lines.join('\n'));
  expect([faults, column('id')]).toEqual([[], ['o1', 'o2', 'Total-7']]);
  expect(warnings.map((warning) => Number(/row (\d+)/.exec(warning)[1]))).toEqual([1, 5, 7, 8, 9, 10, 12, 13, 14]);
});

test.each(['o2,,P,Total oil,box,2,300', 'o2,,,Total,,7,350', 'o2', ',,,,,7,350'])(
  'the unfinished row %j is a fault, and no furniture',
  async (line) => {
    expect((await readOne(`${HEADER}\no1,S,P,Bolts,box,2,300\n${line}`)).faults).toContainEqual(
      expect.stringContaining('row 3, column supplier'),
    );
  },
);

test('a place called Total is a place, and a row of totals is not', async () => {
  const { column } = await readOne(
    textFile('places.csv', 'id,name,stop_min\nTOTAL,Total Oil,5\nB,,\nTotal,,5\nPage 1 of 1'),
  );
  expect(column('id')).toEqual(['TOTAL', 'B']);
});

test('a cell merged downwards holds for each of its rows', async () => {
  const rows = [HEADER.split(','), ['o1', 'S', 'P', null, 'box', 2, 300], ['o2', null, 'P', null, 'box', 1, 300]];
  expect((await readOne(workbookFile('a.ods', { A: { rows, merges: ['B2:B3'] } }))).column('supplier')).toEqual([
    'S',
    'S',
  ]);
});

test('hidden sheets, notes and summaries are left out', async () => {
  const orders = (id) => [HEADER.split(','), [id, 'S', 'P', null, 'box', 2, 300]];
  const file = workbookFile('a.xlsx', {
    Notes: [['Ask the supplier first']],
    Old: { rows: orders('old'), isHidden: true },
    Today: orders('o1'),
    Summary: [
      ['Supplier', 'Destination', 'Pallets', 'Total weight'],
      ['S', 'P', 2, 600],
    ],
    Contacts: [
      ['Supplier', 'Phone'],
      ['Acme', '555'],
    ],
  });
  const { input, rows, faults, warnings } = await readOne(file);
  expect([[...input.tables.keys()], faults, warnings.length]).toEqual([['orders'], [], 4]);
  expect(rows).toMatchObject([ORDER]);
});

test('dated captions and sheet names give the rows their days', async () => {
  const order = 'o1,S,P,,box,2,300';
  const captioned = await readOne([HEADER, 'Date: 21.03.2027', order, '22.03.2027', order].join('\n'));
  const sheet = [HEADER.split(','), order.split(',')];
  const named = await readOne(workbookFile('a.xlsx', { '2027-03-21': sheet, '1406-01-02': sheet }));
  for (const { column } of [captioned, named]) expect(column('day')).toEqual(['2027-03-21', '2027-03-22']);
});

test.each([
  [`${HEADER},note\no1,S,P,Bolts,box,2,1,250,\no2,S,P,Bolts,box,2,300,`, 'row 2: has 9 cells under 8 headers'],
  [ordersWith('Pallet weight (stone)', ['50']), 'column pallet_kg: is missing'],
  [ordersWith('Net weight', ['50']), 'column pallet_kg: is missing'],
  [ordersWith('Deadline\tDue by', ['9:00\t10:00']), 'stands twice, as "Deadline" and "Due by"'],
])('%j is refused', async (text, words) => {
  expect((await readOne(text)).faults).toEqual([expect.stringContaining(words)]);
});

test('a guess and a column that is not read are both reported', async () => {
  const { warnings } = await readOne(ordersWith('Delivery time\tColour', ['9:00\tred']));
  expect(warnings).toEqual([
    expect.stringContaining('"Delivery time": was taken for due'),
    expect.stringContaining('not read: Colour'),
  ]);
});
