/** Values that can be read, but cannot be meant as they stand. */
import { expect, test } from 'vitest';
import { textFile } from '../../support/files.ts';
import { ordersWith, readOne } from '../../support/sheets.ts';

const read = (table, text, correction = {}) => readOne(textFile(`${table}.csv`, text), { correction });
const TEHRAN = 'id,lat,lon\nA,35.70,51.20\nP,35.72,51.40\nQ,35.60,51.30';

/** The rows once the one question has had its `nth` answer. */
async function answered(table, text, nth = 0) {
  const { faults } = (await read(table, text)).input;
  expect(faults).toMatchObject([{ answers: expect.any(Array) }]);
  const again = await read(table, text, faults[0].answers?.at(nth)?.correction);
  expect(again.faults).toEqual([]);
  return again.rows;
}

test.each([
  ['B,0,0', 'lies at 0, 0', [null, null]],
  ['B,51.25,35.75', 'seem to be swapped', [35.75, 51.25]],
  ['B,3.575,51.25', 'km from the other places', [null, null]],
  ['B,35.75,-51.25', 'km from the other places', [null, null]],
  ['B,35.75,0', 'km from the other places', [null, null]],
])('the place %s is a question that names it', async (line, words, [lat, lon]) => {
  const text = `${TEHRAN}\n${line}`;
  expect((await read('places', text)).faults).toEqual([expect.stringMatching(`row 5: "B": .*${words}`)]);
  expect((await answered('places', text))[3]).toMatchObject({ lat, lon });
  expect((await answered('places', text, -1))[3]).toMatchObject({ lat: Number(line.split(',')[1]) });
});

test('a remote place is a warning, and places all over a country are nothing', async () => {
  const mashhad = await read('places', `${TEHRAN}\nM,36.3,59.6`);
  expect(mashhad).toMatchObject({ faults: [], warnings: [expect.stringContaining('"M": lies at')] });
  const country = await read('places', `${TEHRAN}\nK,34.6,50.9\nI,32.7,51.7\nM,36.3,59.6\nB,27.2,56.3`);
  expect(country).toMatchObject({ faults: [], warnings: [] });
});

test.each([
  ['places', 'id,lat,lon\nA,121.5,31.2', { lat: 31.2, lon: 121.5 }],
  ['places', 'id,X,Y\nA,51.2,35.7\nB,51.4,35.6', { lat: 35.7, lon: 51.2 }],
  ['places', 'id,X,Y\nA,535000,3950000\nB,545000,3955000', { x_km: 535 }],
  ['places', 'id,x_km,y_km\nF,3000,5\nA,0,0\nB,30,0\nC,60,10', { x_km: null }],
  ['places', 'id,Service time\nA,600', { stop_min: 10 }],
  ['distances', 'Source,Destination,Distance\nA,P,61250', { km: 61.25 }],
  ['distances', 'from,to,km\nA,P,61250', { km: 61.25 }],
  ['distances', 'from,to,Distance,minutes\nA,P,1800,4', { km: 1.8 }],
  ['distances', 'from,to,km,Duration\nA,P,90,1.5', { minutes: 90 }],
  ['distances', 'from,to,Duration\nA,P,3600', { minutes: 60 }],
  ['door_times', 'from,to,Transfer time\n1,2,90', { minutes: 1.5 }],
  ['products', 'id,Unloading time\nA,90', { unload_min: 1.5 }],
  ['warehouses', 'id,aisles,Pitch,aisle_length_m\nH,2,350,40', { aisle_pitch_m: 3.5 }],
  ['pickers', 'id,warehouse,Walking speed\nR,H,3', { speed_m_min: 50 }],
  ['vehicle_types', 'id,Max shift\nT,9', { max_shift_min: 540 }],
  ['pallet_types', 'id,length_m,width_m,height_m,material\nE,120,0.8,1,wood', { length_m: 1.2 }],
  ['floor_clusters', 'id,Carton distance,crate_m\nC,12500,10', { carton_m: 125 }],
])('%s of %j is a question, and then %j', async (table, text, row) => {
  const { faults } = (await read(table, text)).input;
  let correction = {};
  for (const { answers } of faults)
    correction = {
      columns: { ...correction['columns'], ...answers?.[0].correction.columns },
      coordinates: answers?.[0].correction.coordinates,
    };
  expect(faults).not.toEqual([]);
  const again = await read(table, text, correction);
  expect([again.faults, again.rows[0]]).toMatchObject([[], row]);
});

test('a figure that the user has vouched for is not asked about again', async () => {
  expect(await answered('distances', 'from,to,km\nA,P,61250', -1)).toMatchObject([{ km: 61250 }]);
});

test.each([
  ['distances', 'from,to,km\nA,B,12\nA,C,8400\nB,C,9', 'row 3, column km: "8400": is unlikely in km'],
  ['orders', ordersWith('pallet_kg', ['400', '0.4', '300']), 'row 3, column pallet_kg: "0.4": is unlikely in kg'],
  ['distances', 'from,to,km,minutes\nA,P,90,1.5', 'a speed of 3,600 km/h'],
  ['pick_lines', 'order,sku,quantity\nS1,K1,\nS1,K2,5', 'row 2, column quantity: is empty, and counts as 1'],
  ['pick_lines', 'order,sku,quantity\nS1,K1,-', 'counts as 1'],
  ['vehicle_types', 'id,cost_per_km\nA,2\nB,', 'row 3, column cost_per_km: is empty, and counts as 0'],
  ['dock_trucks', 'id,direction,arrival\nA,in,7:00\nB,in,', 'counts as 00:00'],
  ['crossdocks', 'place,capacity\nA,500\nB,', 'counts as unlimited'],
  ['drivers', 'id,name,available\nA,Ann,x\nB,Bo,', 'counts as yes'],
  [
    'places',
    'id,name,zone\nA,"Alpha,N\nB,Beta 17",S',
    'row 2, column name: "Alpha,N ⏎ B,Beta 17…": holds the next row',
  ],
  ['places', 'id;zone;colour\nA;N;"red\nB;S;blue"', 'column colour'],
  ['drivers', 'id,name,away_from,away_until\nA,Ann,2027-03-09,2027-03-02', 'no day counts as away'],
  ['places', 'id,opens,closes\nA,8:00,5:00', 'was read as the next day’s'],
  ['dock_trucks', 'id,direction,arrival,due\nA,in,10:00,9:30', 'cannot be met'],
  ['orders', ordersWith('ready\tdue', ['2027-03-01 23:00\t2027-03-01 1:00']), 'cannot be met'],
])('%s of %j gets a warning', async (table, text, words) => {
  const { faults, warnings } = await read(table, text);
  expect([faults, warnings]).toEqual([[], expect.arrayContaining([expect.stringContaining(words)])]);
});

test.each([
  ['places', 'id,address,zone\nA,"Gate 2\nNorth road",N'],
  ['crossdocks', 'place,capacity\nA,500\nB,unlimited'],
  ['drivers', 'id,name,available\nA,Ann,no\nB,Bo,'],
  ['places', 'id,opens,closes\nA,6:00,0:00'],
])('%s of %j gets none', async (table, text) => {
  expect(await read(table, text)).toMatchObject({ faults: [], warnings: [] });
});

test.each([
  ['places', 'id,Opening hours\nA,06:00-00:00', { opens: 360, closes: 1440 }],
  ['places', 'id,opens,closes\nA,00:00,00:00', { opens: 0, closes: 1440 }],
  ['places', 'id,opens,closes\nA,10 PM,6 AM', { opens: 1320, closes: 1800 }],
  ['vehicle_types', 'id,Shift\nT,22:00-06:00', { shift_start: 1320, shift_end: 1800 }],
  ['orders', ordersWith('ready\tdue', ['23:00\t01:00']), { ready: 1380, due: 1500 }],
  ['orders', ordersWith('due', ['00:00']), { due: 1440 }],
  ['orders', ordersWith('ready\tdue', ['2027-03-01 23:00\t01:00']), { day: '2027-03-01', due: 1500 }],
  ['orders', ordersWith('Pickup window', ['23:00-00:30']), { ready: 1380, pickup_by: 1470 }],
  [
    'orders',
    ordersWith('Delivery date\tDelivery window', ['2027-03-01\t22:00-02:00']),
    { deliver_from: 1320, due: 1560 },
  ],
  ['orders', ordersWith('ready\tDelivery window', ['23:00\t01:00-03:00']), { deliver_from: 1500, due: 1620 }],
  ['orders', ordersWith('ready\tDelivery window', ['08:00\t06:00-14:00']), { deliver_from: 360, due: 840 }],
  ['orders', ordersWith('ready\tDelivery window', ['23:00\t22:00-02:00']), { deliver_from: 1320, due: 1560 }],
  ['dock_trucks', 'id,direction,arrival,arrival_high,due\nA,in,23:50,00:10,01:00', { arrival_high: 1450, due: 1500 }],
])('%s of %j is %j', async (table, text, row) => {
  expect(await read(table, text)).toMatchObject({ faults: [], rows: [row] });
});

test('where crossing midnight is unlikely, it is a question', async () => {
  const text = ordersWith('ready\tdue', ['14:00\t09:00']);
  expect(await answered('orders', text)).toMatchObject([{ due: 1980 }]);
  expect(await answered('orders', text, 1)).toMatchObject([{ due: 540 }]);
});
