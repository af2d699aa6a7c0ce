/** Loads name trucks of their own day. */
import { writeFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { dockplan } from '../../support/cli.ts';
import { DAY, startCore } from '../../support/core.ts';
import { scratchFolder, textFile } from '../../support/files.ts';
import { readOne } from '../../support/sheets.ts';

const NEXT = '2027-03-02';
const FILES = {
  'doors.csv': 'id\nD1',
  'products.csv': 'id,unload_min,load_min\nA,1,1',
  'dock_trucks.csv': `id,direction,day\nT1,in,${DAY}\nT2,out,${DAY}\nT1,out,${NEXT}\nT3,in,${NEXT}`,
  'dock_loads.csv': `truck,product,pallets,to_truck,day\nT1,A,5,T2,${DAY}\nT2,A,5,,\nT1,A,7,,${NEXT}\nt3,A,7,,`,
};

async function twoDays() {
  const core = startCore();
  await core.importFiles(Object.entries(FILES).map(([name, text]) => textFile(name, text)));
  const loads = async (day = DAY) =>
    (await core.rows('dock_loads', day)).map((row) => [row.truck, row.pallets, row.to_truck].join(' ').trim());
  const rowId = async (table, index, day = DAY) => (await core.rows(table, day))[index].rowId;
  const save = async (table, index, cells, day = DAY) =>
    core.call('tables.save', { table, day, rows: [{ rowId: await rowId(table, index, day), cells }] });
  const remove = async (index) =>
    core.call('tables.delete', { table: 'dock_trucks', rowIds: [await rowId('dock_trucks', index)] });
  return { core, loads, save, remove };
}

test('a load with no day goes to its truck’s, and cannot name a truck of another day', async () => {
  const { core, loads, save } = await twoDays();
  expect([await loads(), await loads(NEXT)]).toEqual([
    ['T1 5 T2', 'T2 5'],
    ['T1 7', 'T3 7'],
  ]);
  await expect(core.importFiles([textFile('dock_loads.csv', 'truck,product,pallets\nT3,A,1')])).rejects.toThrow(
    `dock_trucks has on ${DAY}`,
  );
  await expect(save('dock_loads', 1, { truck: 'T3' })).rejects.toThrow('dock_trucks');
  await expect(save('dock_loads', 1, { day: NEXT })).rejects.toThrow(`dock_trucks has on ${NEXT}`);
});

test('renaming or deleting a truck reaches the loads of its own day only, and is undone whole', async () => {
  const { core, loads, save, remove } = await twoDays();
  await save('dock_trucks', 0, { id: 'X' });
  await save('dock_trucks', 1, { id: 'Y' });
  expect([await loads(), await loads(NEXT)]).toEqual([
    ['X 5 Y', 'Y 5'],
    ['T1 7', 'T3 7'],
  ]);
  await expect(remove(1)).rejects.toThrow(`names it in to_truck (${DAY} X)`);
  await remove(0);
  expect(await loads()).toEqual(['Y 5']);
  for (let step = 0; step < 3; step++) await core.call('history.undo');
  expect([await loads(), await loads(NEXT)]).toEqual([
    ['T1 5 T2', 'T2 5'],
    ['T1 7', 'T3 7'],
  ]);
});

test('a truck takes its loads to another day, unless a binding ties it', async () => {
  const { core, loads, save } = await twoDays();
  await expect(save('dock_trucks', 1, { day: NEXT })).rejects.toThrow('ties it to T1');
  await save('dock_trucks', 1, { day: DAY }, NEXT);
  expect([await loads(), await loads(NEXT)]).toEqual([['T1 5 T2', 'T2 5', 'T3 7'], ['T1 7']]);
  await core.call('history.undo');
  expect(await loads(NEXT)).toEqual(['T1 7', 'T3 7']);
});

test('replacing a day’s trucks drops the loads and bindings of those that are gone', async () => {
  const { core, loads } = await twoDays();
  const trucks = textFile('dock_trucks.csv', 'id,direction\nT1,in');
  const stale = textFile('dock_loads.csv', 'truck,product,pallets\nT2,A,1');
  await expect(core.importFiles([trucks, stale], 'replaceDay')).rejects.toThrow(`dock_trucks has on ${DAY}`);
  await core.importFiles([trucks], 'replaceDay');
  expect([await loads(), await loads(NEXT)]).toEqual([['T1 5'], ['T1 7', 'T3 7']]);
  await core.call('history.undo');
  expect(await loads()).toEqual(['T1 5 T2', 'T2 5']);
});

test('the command line plans one day’s trucks with that day’s loads', () => {
  const folder = scratchFolder();
  for (const [name, text] of Object.entries(FILES)) writeFileSync(`${folder}/${name}`, text);
  const transfers = (...flags) =>
    JSON.parse(dockplan('doors', folder, '--threads', '1', '--json', '-', ...flags).stdout).plans[0].transfers;
  expect(transfers()).toEqual([{ from: 'T1', to: 'T2', product: 'A', pallets: 5 }]);
  expect(transfers('--day', NEXT)).toEqual([{ from: 'T3', to: 'T1', product: 'A', pallets: 7 }]);
});

test('the earliest and latest arrival count from the same midnight as a dated arrival', async () => {
  const { rows, faults } = await readOne(
    textFile(
      'dock_trucks.csv',
      `id,direction,day,arrival,arrival_low,arrival_high\nA,in,${DAY},${NEXT} 01:00,00:50,01:30\nB,in,,${DAY} 23:50,23:40,00:20\nC,in,,${NEXT} 00:10,23:50,00:30`,
    ),
  );
  expect(faults).toEqual([]);
  expect(rows.map((row) => [row.day, row.arrival_low, row.arrival, row.arrival_high])).toEqual([
    [DAY, 1490, 1500, 1530],
    [DAY, 1420, 1430, 1460],
    [NEXT, 0, 10, 30],
  ]);
});

test.each([
  [
    'dock_trucks',
    'Truck,In/Out,ETA,Haulier\nT1,Inbound,6:30,Acme',
    { id: 'T1', direction: 'in', arrival: 390, carrier: 'Acme' },
  ],
  ['dock_trucks', 'کامیون,جهت,ساعت ورود,باربری\nT1,خروجی,۶:۳۰,البرز', { id: 'T1', direction: 'out', arrival: 390 }],
  ['dock_loads', 'Truck,Item,Pallet count\nT1,A,4', { truck: 'T1', product: 'A', pallets: 4 }],
  ['dock_loads', 'کامیون,کالا,تعداد پالت,کامیون مقصد\nT1,A,4,T2', { truck: 'T1', pallets: 4, to_truck: 'T2' }],
  ['doors', 'Door,Mode,X (m),Y (m)\nD1,Both,0,5', { id: 'D1', mode: 'flexible', y_m: 5 }],
  ['door_times', 'From door,To door,Minutes\nD1,D2,3', { from: 'D1', to: 'D2', minutes: 3 }],
])('%s is recognised by its headers alone', async (name, text, row) => {
  expect(await readOne(text)).toMatchObject({ table: name, rows: [row], faults: [] });
});
