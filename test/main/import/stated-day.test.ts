/** Which day a row goes to. Monday 1 March 2027, 10 Esfand 1405, is being planned. */
import { expect, test } from 'vitest';
import { textFile } from '../../support/files.ts';
import { workbookFile } from '../../support/sheet-files.ts';
import { readOne } from '../../support/sheets.ts';

const HEADER = 'Order,Supplier,Destination,Pallet type,Pallets,Kg per pallet';
const ORDER = 'a,S,P,box,2,300';
const titled = (title, name = 'export.csv') => textFile(name, `"${title}"\n\n${HEADER}\n${ORDER}`);
const dayAnswers = (...days) => days.map((day) => ({ correction: { day } }));

test.each([
  'Orders for 2027-03-21',
  'Orders for Sunday, 21 March 2027',
  'Orders for March 21st',
  'Deliveries 21.03.27',
  'Orders for 21/03',
  'Orders for 1 Farvardin 1406',
  'Call-offs 21-Mar-2027',
  'Orders of the 21st of March, 2027',
  'Date: 03/21/2027',
  '21.03.2027',
  'Orders for 21.03.2027 06:00, printed 01.03.2027 17:45, page 1/2',
  'Printed 2027-02-28 | Delivery date 2027-03-21',
  'سفارش‌های ۱۴۰۶/۰۱/۰۱',
  'حواله‌های روز یکشنبه ۱ فروردین ۱۴۰۶',
  'سفارش‌های اول فروردین ماه',
  'برنامه حمل مورخ ۰۶/۰۱/۰۱',
  'تاریخ چاپ: 1405/12/10 تاریخ تحویل: 1406/1/1',
])('the title %j decides, and says so', async (title) => {
  const { column, faults, input } = await readOne(titled(title));
  expect([faults, column('day')]).toEqual([[], ['2027-03-21']]);
  expect(input.warnings[0]).toMatchObject({ message: { key: 'import.day.stated' }, answers: dayAnswers('2027-03-01') });
});

test.each([
  'orders_2027-03-21.csv',
  'in/Orders 21.03.2027.csv',
  'orders20270321.csv',
  'x_2027_03_21.csv',
  'سفارش 1406-01-01.csv',
  'orders 21Mar2027.csv',
  'orders-21032027.csv',
])('the name %j decides', async (name) =>
  expect((await readOne(titled('Orders', name))).column('day')).toEqual(['2027-03-21']),
);

test('a date cell in a title, and a sheet’s name, decide before the file’s name; a row’s own day before all', async () => {
  const [header, order] = [HEADER.split(','), ORDER.split(',')];
  const file = workbookFile('orders 2027-03-10.xlsx', {
    A: [['Orders for', { t: 'n', v: 46467, z: 'dd/mm/yyyy' }], header, order],
    'Orders 22 Mar': [header, order],
    C: [['Orders for 2027-03-21'], [...header, 'Day'], [...order, '2027-03-23']],
  });
  expect((await readOne(file)).column('day')).toEqual(['2027-03-21', '2027-03-22', '2027-03-23']);
});

test.each(['Printed 28.02.2027', 'Orders 2027-02-28 17:45', 'Orders 28.02.2027 Page 1', 'تاریخ چاپ: ۱۴۰۵/۱۲/۰۹'])(
  'the print date in %j is not taken, with a warning that offers it',
  async (title) => {
    const { column, faults, input } = await readOne(titled(title));
    expect([faults, column('day')]).toEqual([[], [null]]);
    expect(input.warnings[0]).toMatchObject({
      message: { key: 'import.day.notTaken' },
      answers: dayAnswers('2027-02-28'),
    });
  },
);

test.each([
  [titled('Orders', 'orders 2027-02-28.csv'), ['2027-02-28']],
  [titled('Orders for 03/04/2027'), ['2027-04-03', '2027-03-04']],
  [titled('Orders for 21.03.2027 to 23.03.2027'), ['2027-03-21', '2027-03-23']],
  [titled('Orders 21-23 March 2027'), ['2027-03-21', '2027-03-23']],
  [titled('Orders 13/03'), ['2027-03-13']],
  [titled('Printed 2027-03-21'), ['2027-03-21']],
])('a date in doubt is a question (%#)', async (file, days) => {
  expect((await readOne(file)).input.faults).toMatchObject([{ answers: dayAnswers(...days, '2027-03-01') }]);
  expect(await readOne(file, { correction: { day: days[0] } })).toMatchObject({ faults: [], rows: [{ day: days[0] }] });
  expect(await readOne(file, { isDayGiven: true })).toMatchObject({ faults: [], rows: [{ day: null }] });
});

test.each([
  'Plant 2, hall 3, page 1/2',
  'Form 10-20-30',
  'PO 45001234',
  'Version 1.2.10',
  'Tel 021 8877 6655',
  'Market 12',
])('%j holds no date', async (title) => {
  const { column, faults, warnings } = await readOne(titled(title));
  expect([faults, column('day'), warnings]).toEqual([[], [null], [expect.stringContaining('skipped as a title')]]);
});

test.each(['Orders for tomorrow', 'Orders for 2027-02-30', 'Aufträge 21. März 2027'])(
  '%j gets a warning',
  async (title) => {
    expect((await readOne(titled(title))).warnings[0]).toContain('seems to name a day');
  },
);

test('worded captions divide a sheet into days, and a remark with a date does not', async () => {
  const lines = [
    'Orders for 21 March 2027',
    HEADER,
    ORDER,
    'Gate closed since 2 February 2027',
    'b,S,P,box,2,300',
    'Orders for 22 March 2027',
    ORDER,
  ];
  expect((await readOne(lines.join('\n'))).column('day')).toEqual(['2027-03-21', '2027-03-21', '2027-03-22']);
});

test('a title dates pick lines too', async () => {
  const file = textFile('picks.csv', 'Wave for 2027-03-21\nOrder,SKU,Quantity\nS1,K1,2');
  expect((await readOne(file)).column('day')).toEqual(['2027-03-21']);
});

test('what is due on the day goes to it, however long it has been ready, and what is past is named', async () => {
  const text = `${HEADER},Ready,Due\n${ORDER},2027-02-27 15:00,2027-03-01 14:00\nb,S,P,box,2,300,2027-02-27 15:00,2027-02-28 9:00`;
  const { rows, warnings } = await readOne(text);
  expect(rows).toMatchObject([{ day: '2027-03-01', ready: 0, due: 840 }, { day: '2027-02-27' }]);
  expect(warnings).toEqual([
    expect.stringContaining('a dates from an earlier day'),
    expect.stringContaining('b belongs to an earlier day'),
  ]);
});

test('an order that recurs every night keeps its own days', async () => {
  const text = `${HEADER},Ready,Due\n${ORDER},2027-02-28 22:00,2027-03-01 6:00\n${ORDER},2027-03-01 22:00,2027-03-02 6:00`;
  expect((await readOne(text)).column('day')).toEqual(['2027-02-28', '2027-03-01']);
});

test('an empty day among filled ones is the one above, or else named', async () => {
  const read = (...days) => readOne([`${HEADER},Day`, ...days.map((day, nth) => `${nth}${ORDER},${day}`)].join('\n'));
  expect((await read('2027-03-21', '', '2027-03-22', '')).column('day')).toEqual([
    '2027-03-21',
    '2027-03-21',
    '2027-03-22',
    '2027-03-22',
  ]);
  expect((await read('2027-03-21', '2027-03-21', '')).warnings).toEqual([
    expect.stringContaining('row 4, column day: is empty'),
  ]);
});
