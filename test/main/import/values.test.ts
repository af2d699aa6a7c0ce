import { CFB } from '@e965/xlsx';
import { expect, test } from 'vitest';
import { textFile } from '../../support/files.ts';
import { workbookFile } from '../../support/sheet-files.ts';
import { ordersWith, readOne } from '../../support/sheets.ts';

test.each([
  ['pallet_kg', ['1,250', '12,5'], [1.25, 12.5]],
  ['pallet_kg', ['1,250', '12.5'], [1250, 12.5]],
  ['pallet_kg', ['1.250', '1.300,5'], [1250, 1300.5]],
  ['pallet_kg', ['1,250', '980'], [1250, 980]],
  ['pallet_kg', ['1.250', '980'], [1250, 980]],
  ['pallet_kg', ['1\u00a0250,5', "1'300", '\u200f۱٬۲۵۰٫۵', '٣٦٠', '۳۶۰/۵'], [1250.5, 1300, 1250.5, 360, 360.5]],
  ['pallet_kg', ['۱,۲۵۰', '۳۶۰/۵'], [1250, 360.5]],
  ['pallet_kg', ['0.36 t', '360kg', '۲ تن', '100 lbs'], [360, 360, 2000, 45.359237]],
  ['Pallet weight (t)', ['0.36', '1.250', '500 kg'], [360, 1250, 500]],
  ['Tonnes per pallet', ['0,5'], [500]],
  ['وزن هر پالت (تن)', ['۰/۵'], [500]],
  ['Weight per pallet / وزن هر پالت (t)', ['0.5'], [500]],
  // Each order has two pallets.
  ['Total weight (kg)', ['900'], [450]],
  ['وزن کل (تن)', ['۳'], [1500]],
  ['Weight per pallet\tClass', ['400\tT', '300\tG'], [400, 300]],
  ['Weight per pallet\tUoM', ['0.5\tT', '400\tKG'], [500, 400]],
])('%s of %j is %j kg', async (header, cells, weights) => {
  const { column, faults } = await readOne(ordersWith(header, cells));
  expect([faults, column('pallet_kg')]).toEqual([[], weights]);
});

test.each([
  ['pallet_kg', ['1,250', '2,500'], { decimal: '.' }, 'pallet_kg', [1250, 2500]],
  ['Pallet weight', ['1.250'], { decimal: ',' }, 'pallet_kg', [1250]],
  ['pallets', ['7,000'], { decimal: ',' }, 'pallets', [7]],
  ['Weight (kg)', ['900'], { columns: { 'Weight (kg)': 'pallet_kg:total' } }, 'pallet_kg', [450]],
  ['Pallet weight', ['0.4', '1.2'], { columns: { 'Pallet weight': 'pallet_kg:t' } }, 'pallet_kg', [400, 1200]],
  ['Pallet weight\tGross weight', ['25\t900'], { columns: { 'Gross weight': 'pallet_kg:total' } }, 'pallet_kg', [450]],
  ['Pallet weight', ['0.4 t', '0.5'], { columns: { 'Pallet weight': 'pallet_kg:t' } }, 'pallet_kg', [400, 500]],
  ['day', ['03/04/2027'], { dates: 'dmy' }, 'day', ['2027-04-03']],
  ['day', ['03/04'], { dates: 'mdy' }, 'day', ['2027-03-04']],
])('%s of %j is one question, which %j answers', async (header, cells, correction, name, values) => {
  const text = ordersWith(header, cells);
  const { faults } = (await readOne(text)).input;
  expect(faults).toMatchObject([{ answers: expect.arrayContaining([expect.objectContaining({ correction })]) }]);
  const answered = await readOne(text, { correction });
  expect([answered.faults, answered.column(name)]).toEqual([[], values]);
});

test('a unit in a title is asked about', async () => {
  const { faults } = await readOne(`All weights in lbs\n\n${ordersWith('Pallet weight', ['800'])}`);
  expect(faults).toEqual([expect.stringContaining('may not be in kg')]);
});

test("an answer never overrules what a column's own cells show", async () => {
  const { column } = await readOne(ordersWith('pallet_kg', ['1,250', '300.5']), { correction: { decimal: ',' } });
  expect(column('pallet_kg')).toEqual([1250, 300.5]);
});

test.each([
  ['id,x_km,y_km\nA,1.250,35.715', { x_km: 1.25, y_km: 35.715 }],
  ['id;lat;lon\nA;35,715;51.185', { lat: 35.715, lon: 51.185 }],
  ['Code,Stop time (h)\nA,0.25', { stop_min: 15 }],
  ['id,stop_min\nA,1:30', { stop_min: 90 }],
  ['id,kind,Opening hours\n۰۰۷,کارخانه,6:00 - 14:30', { id: '007', kind: 'plant', opens: 360, closes: 870 }],
])('places of %j are %j', async (text, row) => {
  expect(await readOne(textFile('places.csv', text))).toMatchObject({ faults: [], rows: [row] });
});

test.each([
  [
    ['7:30 AM', '12:05 am', '12:00 PM', '2 p.m.', '۲:۳۰ ب.ظ', '30:15', '06:15+1'],
    [450, 5, 720, 840, 870, 1815, 1815],
  ],
  [
    ['0.3125', '1.25'],
    [450, 1800],
  ],
  [
    ['7.30', '14.00'],
    [450, 840],
  ],
  [
    ['0730', '1400'],
    [450, 840],
  ],
  [
    ['073000', '140000'],
    [450, 840],
  ],
  [
    ['1899-12-30 07:30:00', '-'],
    [450, null],
  ],
])('the times %j are %j', async (cells, minutes) => {
  const { column, faults } = await readOne(ordersWith('ready', cells));
  expect([faults, column('ready')]).toEqual([[], minutes]);
});

test.each([
  // Nowruz of 1406 is 21 March 2027.
  [['1406/01/01', '۱۴۰۶/۱/۱', '14060101', '1 فروردین 1406'], '2027-03-21'],
  [['21.03.2027', '21-Mar-27', 'Sunday, March 21st, 2027', '20270321', '46467', '2027-03-21T00:00:00'], '2027-03-21'],
  [['03/04/2027', '13/04/2027'], '2027-04-03'],
  [['03/04/2027', '03/13/2027'], '2027-03-04'],
])('the first of the days %j is %s', async (cells, day) => {
  const { column, faults } = await readOne(ordersWith('day', cells));
  expect(faults).toEqual([]);
  expect(new Set(column('day').slice(0, cells.length > 2 ? undefined : 1))).toEqual(new Set([day]));
});

test('dates in columns of their own join their times, and a date alone sets no time on its own day', async () => {
  const apart = ordersWith('Pickup date\tPickup time\tDelivery date\tDelivery window', [
    '21.03.2027\t22:00\t22.03.2027\t05:00-06:15',
  ]);
  expect((await readOne(apart)).rows).toMatchObject([
    { day: '2027-03-21', ready: 1320, deliver_from: 1740, due: 1815 },
  ]);
  const alone = ordersWith('ready\tDue date', ['7:00\t2027-03-21', '2027-03-20 7:00\t2027-03-21']);
  expect((await readOne(alone)).rows).toMatchObject([
    { day: '2027-03-21', due: null },
    { day: '2027-03-20', due: 2880 },
  ]);
});

test.each([
  ['pallet_kg', '#N/A', 'is an error in the spreadsheet'],
  ['note', '#REF!', 'is an error in the spreadsheet'],
  ['pallet_kg', '12 cm', 'expected a number in one of: kg, t'],
  ['pallet_kg', '1/2', 'expected a number'],
  ['pallet_kg', '1½', 'expected a number'],
  ['pallet_kg', '1,25,0', 'expected a number'],
  ['pallets', '5 boxes', 'expected a whole number'],
  ['ready', '7.5', 'expected a time'],
  ['ready', '450', 'expected a time'],
  ['ready', '13:00 AM', 'expected a time'],
  ['day', '1405/12/30', 'expected a date'],
  ['day', '31/02/2027', 'expected a date'],
])('%s of %j is refused', async (header, cell, words) => {
  expect((await readOne(ordersWith(header, [cell]))).faults).toEqual([expect.stringContaining(`"${cell}": ${words}`)]);
});

test("a workbook's formats give leading zeros and units, and its errors and bare formulas are named", async () => {
  const rows = [
    ['id', 'supplier', 'destination', 'pallet_type', 'pallets', 'pallet_kg'],
    [{ t: 'n', v: 42, z: '00000' }, 1001, 'P', 'box', { t: 'n', v: 2, f: '1+1' }, { t: 'n', v: 0.5, z: '0.0" t"' }],
    ['b', 'S', 'P', 'box', { t: 'n', v: 77, f: '1+1' }, { t: 'e', v: 42 }],
  ];
  // A script that writes formulas leaves their values out.
  const zip = CFB.read(workbookFile('a.xlsx', { Day: rows }).bytes, { type: 'buffer' });
  const sheet = CFB.find(zip, 'sheet1.xml');
  sheet.content = Buffer.from(Buffer.from(sheet.content).toString().replace('<v>77</v>', '<v></v>'));
  const read = await readOne({ name: 'a.xlsx', bytes: CFB.write(zip, { type: 'buffer', fileType: 'zip' }) });
  expect(read.rows[0]).toMatchObject({ id: '00042', supplier: '1001', pallets: 2, pallet_kg: 500 });
  expect(read.faults).toEqual([
    expect.stringContaining('"=1+1": is a formula'),
    expect.stringContaining('"#N/A": is an error'),
  ]);
});

test('a setting goes by its label, and its value is read as its kind', async () => {
  const { rows } = await readOne(textFile('settings.csv', 'Setting;Value\nDetour factor;1,25\ncollect_first;خیر'));
  expect(rows).toEqual([
    { key: 'detour_factor', value: '1.25' },
    { key: 'collect_first', value: 'no' },
  ]);
});
