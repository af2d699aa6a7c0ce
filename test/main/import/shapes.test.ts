/** Lists with groups and subtotals, grids, and sheets that are no table. */
import { expect, test } from 'vitest';
import { readInput, rowsByTable } from '../../../src/main/import/read-input.ts';
import { textFile } from '../../support/files.ts';
import { workbookFile } from '../../support/sheet-files.ts';
import { readOne } from '../../support/sheets.ts';

const read = (name, text, correction = {}) =>
  readOne(textFile(`${name}.csv`, text.replaceAll('|', '\n')), { correction });
const lines = (rows) =>
  rows.map((row) =>
    Object.values<string | number | null>(row)
      .filter((cell) => cell !== null)
      .join(' '),
  );
const PICKS = ['SO-1 K1 1', 'SO-1 K2 4', 'SO-2 K3 1', 'SO-2 K1 2'];

test.each([
  'SO-1,Acme,K1,1|,,K2,4|SO-2,Bolt,K3,1|,,K1,2',
  'SO-1,Acme,K1,1|〃,〃,K2,4|SO-2,Bolt,K3,1|ditto,,K1,2',
  'SO-1,Acme,,|,,K1,1|,,K2,4|SO-2,Bolt,,|,,K3,1|,,K1,2',
  'SO-1,Acme,,5|,,K1,1|,,K2,4|SO-2,Bolt,,3|,,K3,1|,,K1,2',
  ...[
    'ID Total,,,N',
    'Total ID,,,N',
    'Total for ID:,,2 items,N',
    'ID,Acme,,N',
    'ID,,Subtotal,N',
    'ID,Result,,N',
    '* ID,,,N',
    '*,,,N',
    ',,**,N',
    ',,Σ,N',
    'Zwischensumme,,,N',
    'جمع ID,,,N',
    ',,,N',
  ].flatMap((total) => {
    const [one, two] = [total.replace('ID', 'SO-1').replace(/N$/, '5'), total.replace('ID', 'SO-2').replace(/N$/, '3')];
    return [
      `SO-1,Acme,K1,1|,,K2,4|${one}|SO-2,Bolt,K3,1|,,K1,2|${two}|**,,,8`,
      `SO-1,Acme,K1,1|SO-1,Acme,K2,4|${one}|SO-2,Bolt,K3,1|SO-2,Bolt,K1,2|${two}|Overall Result,,,8`,
    ];
  }),
])('%j is two orders of two lines', async (text) => {
  const { rows, faults } = await read('picks', `Sales Order,Customer,Item Code,Quantity|${text}`);
  expect([faults, lines(rows)]).toEqual([[], PICKS]);
});

test('a subtotal inside a merged order is no line', async () => {
  const rows = [
    ['Order', 'SKU', 'Quantity'],
    ['SO-1', 'K1', 1],
    [null, 'K2', 4],
    [null, 'Subtotal', 5],
    ['SO-2', 'K3', 1],
    [null, 'K1', 2],
    [null, null, 3],
  ];
  const book = await readOne(workbookFile('picks.xlsx', { A: { rows, merges: ['A2:A4', 'A5:A7'] } }));
  expect([book.faults, lines(book.rows)]).toEqual([[], PICKS]);
});

test.each([
  ['pick_lines', 'order,sku,quantity,flag|S1,K1,2,|S1,K2,2,*|S1,Total-5,4,', ['S1 K1 2', 'S1 K2 2', 'S1 Total-5 4']],
  ['dock_loads', 'truck,product,pallets|T1,A,2|,B,3|T1,,5|T2,A,1', ['T1 A 2', 'T1 B 3', 'T2 A 1']],
  ['demand', 'customer,product,quantity|C1,A,2|,B,3|C1,Total,5', ['C1 A 2', 'C1 B 3']],
  ['tariffs', 'vehicle_type,from,to,cost|T,A,B,5|,,C,6|,B,C,7', ['T A B 5', 'T A C 6', 'T B C 7']],
  ['distances', ',A,B,P|A,0,5,10|B,50,0,20', ['A B 5', 'A P 10', 'B A 50', 'B P 20']],
  ['distances', 'From \\ To,A,B,P|A,-,,|B,5,-,|P,10,20,-', ['B A 5', 'P A 10', 'P B 20']],
  ['distances', 'To \\ From,A,B|A,x,5|B,6,x', ['B A 5', 'A B 6']],
  ['distances', ',A,B,P|A,0,5,10|B,0,0,20|P,0,0,0', ['A B 5', 'A P 10', 'B P 20']],
  ['distances', ',A,B|B,5|P,10,20', ['B A 5', 'P A 10', 'P B 20']],
  ['distances', 'A,B|A,0,5|B,6,0', ['A B 5', 'B A 6']],
  ['distances', 'id,name,A,B,Total|A,Alpha,0,5,5|B,Beta,6,0,6|Total,All,6,5,11', ['A B 5', 'B A 6']],
  ['distances', ',Alpha Ltd,Plant|Alpha Ltd,0,5|Plant,6,0', ['Alpha Ltd Plant 5', 'Plant Alpha Ltd 6']],
  [
    'distances',
    ',Supplier,Depot,Plant|Supplier,0,5,|Depot,6,0,|Plant,,7,0',
    ['Supplier Depot 5', 'Depot Supplier 6', 'Plant Depot 7'],
  ],
  ['export', 'Distances in metres||;1001;1002|1001;0;5500|1002;6000;0', ['1001 1002 5.5', '1002 1001 6']],
  ['distances', 'km;A;B|A;0;5,5|B;6;0', ['A B 5.5', 'B A 6']],
  ['door_times', 'Door,1,2,3|1,0,2,3|2,,0,1|3,,,0', ['1 2 2', '1 3 3', '2 3 1']],
  ['preferences', 'Retailer,L1,L2|R1,80,|R2,10,90', ['R1 L1 80', 'R2 L1 10', 'R2 L2 90']],
  ['demand', 'Product,C1,C2|A,3,4', ['C1 A 3', 'C2 A 4']],
  ['distances', 'from,to,km,minutes|,,-,-|A,B,4,10|A,C,5,12|B,C,6,11', ['A B 4 10', 'A C 5 12', 'B C 6 11']],
  ['distances', ',A,B|,-,-|A,0,5|B,6,0', ['A B 5', 'B A 6']],
  ['doors', 'id,x_m,y_m|D,(1.5),2', ['D -1.5 2']],
  ['pick_lines', 'order,sku,quantity|S1,K1,2|S1,K2,7|S1,Subtotal,', ['S1 K1 2', 'S1 K2 7']],
  [
    'orders',
    'id,supplier,destination,pallet_type,pallets,pallet_kg|a,S,P,E,1,90|b,S,P,E,2,80|*,S,P,E,3,170',
    ['a S P E 1 90', 'b S P E 2 80'],
  ],
  ['distances', 'from,to,km|1,2,2|2,1,1|3,1,2', ['1 2 2', '2 1 1', '3 1 2']],
])('%s of %j is %j', async (name, text, expected) => {
  const { rows, faults } = await read(name, text);
  expect([faults, lines(rows)]).toEqual([[], expected]);
});

test.each([
  ['travel_times', ',A,B|A,0,30|B,45,0'],
  ['distances', 'minutes,A,B|A,0,30|B,45,0'],
  ['distances', ',A,B|A,0:00,0:30|B,0:45,0:00'],
  ['export', 'Driving time (hours)|,A,B|A,0,0.5|B,0.75,0'],
])('%s of %j is in minutes', async (name, text) => {
  expect((await read(name, text)).rows).toEqual([
    { from: 'A', to: 'B', minutes: 30 },
    { from: 'B', to: 'A', minutes: 45 },
  ]);
});

test('a grid that does not say what it holds is a question', async () => {
  const text = ',A,B|A,0,30|B,,0';
  const [{ answers }] = (await read('export', text)).input.faults;
  expect(await read('export', text, answers?.[1].correction)).toMatchObject({ faults: [], rows: [{ minutes: 30 }] });
});

test('a grid of lengths and one of times are one table', async () => {
  const files = [textFile('km.csv', ',A,B\nA,0,30\nB,,0'), textFile('minutes.csv', ',A,B\nA,0,40\nB,45,0')];
  const { faults, tables } = await readInput('input', files);
  expect([faults, lines(rowsByTable(tables).distances)]).toEqual([[], ['A B 30 40', 'B A 30 45']]);
});

test.each([
  ['pick_lines', 'order,sku|S1,K1|Rush job 7,|,K3', 'order', ['S1', 'S1']],
  ['pick_lines', 'order,sku|S1,K1|S1,K2|,K3', 'order', ['S1', 'S1', 'S1']],
  [
    'orders',
    'id,supplier,destination,pallet_type,pallets,pallet_kg|a,S,P,E,1,90|b,,P,E,2,80|c,T,P,E,4,70|d,,P,E,9,60',
    'supplier',
    ['S', 'S', 'T', 'T'],
  ],
])('a gap in %s that may be a slip is a question', async (name, text, column, values) => {
  const [{ answers }] = (await read(name, text)).input.faults;
  const filled = await read(name, text, answers?.[0].correction);
  expect([filled.faults, filled.column(column)]).toEqual([[], values]);
});

test.each([
  [
    'Auftrag,Supplier,Ziel,Palette,Pallets,Gewicht|a,S,P,E,1,90',
    'id, destination, pallet_type, pallet_kg. These headers are not known: Auftrag, Ziel',
  ],
  ['EBELN,LIFNR|a,S', 'id, supplier, destination'],
])('a sheet of %j is told what it lacks, and how to map it', async (text, lacking) => {
  const [warning] = (await read('export', text)).warnings;
  expect(warning).toContain(`To be orders, it lacks headers for: ${lacking}`);
  expect(warning).toContain('--map "export=orders" --map "HEADER=id"');
});

test('an amount that is merged over two lines gets a warning', async () => {
  const rows = [
    ['Order', 'SKU', 'Quantity'],
    ['SO-1', 'K1', 6],
    ['SO-1', 'K2', null],
  ];
  const { warnings } = await readOne(workbookFile('picks.xlsx', { A: { rows, merges: ['C2:C3'] } }));
  expect(warnings).toEqual([expect.stringContaining('row 2, column quantity: "6": is merged over 2 rows')]);
});
