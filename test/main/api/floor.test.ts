import { writeFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { dockplan } from '../../support/cli.ts';
import { startCore } from '../../support/core.ts';
import { CASES, scratchFolder, textFile } from '../../support/files.ts';

test('preferences go with their location, and come back with it', async () => {
  const site = startCore();
  await site.importCase('floor-6');
  const [{ rowId }] = await site.rows('floor_locations');
  await site.call('tables.delete', { table: 'floor_locations', rowIds: [rowId] });
  expect(await site.rows('preferences')).toHaveLength(6 * 7);
  await site.call('history.undo');
  expect(await site.rows('preferences')).toHaveLength(6 * 8);
});

test('a change of weights leaves the plan up to date, and one of the limit on moves does not', async () => {
  const site = startCore();
  await site.importCase('floor-6');
  const draft = { planner: 'floor', day: '' };
  const options = { method: 'mogwo', iterations: 2, threads: 1 };
  await Promise.all([site.until((state) => state === null), site.call('job.start', { ...draft, options })]);
  const isOutOfDateWith = async (key) => {
    await site.call('tables.save', { table: 'settings', rows: [{ rowId: null, cells: { key, value: '3' } }] });
    return (await site.call('plans.latest', draft)).isOutOfDate;
  };
  expect([await isOutOfDateWith('space_weight'), await isOutOfDateWith('max_moves')]).toEqual([false, true]);
});

test('the tables are known by their headers, in English and in Persian', async () => {
  const site = startCore();
  await site.importFiles([
    textFile('1.csv', 'کد,فاصله کارتن,فاصله سبد\nK,5,8'),
    textFile('2.csv', 'Location,Lane,Pos,Cluster,Capacity,Distance to shipping\nA1,A,1,K,10,4'),
    textFile('3.csv', 'کد,نام,تقاضا,پالت ارسالی,تعداد برداشت\nR,رشت,4,9,7'),
    textFile('4.csv', 'Store,Location,Rating\nR,A1,80'),
    textFile('5.csv', 'خرده فروش,مکان\nR,A1'),
  ]);
  expect((await site.call('site.status')).rowCounts).toMatchObject({
    floor_clusters: 1,
    floor_locations: 1,
    retailers: 1,
    preferences: 1,
    current_layout: 1,
  });
});

test('the command names who does not fit, with status 3, and check names a broken rule', () => {
  const folder = scratchFolder();
  writeFileSync(`${folder}/retailers.csv`, 'id,demand_pallets,shipped_pallets,picks\nHUGE,45,1,1\nR,4,1,1');
  writeFileSync(`${folder}/preferences.csv`, 'retailer,location,score\nR,A01,80');
  const inputs = [`${CASES}/floor-6`, folder];
  const { status, stdout } = dockplan('floor', ...inputs, '--json', '-');
  const file = JSON.parse(stdout);
  expect(status).toBe(3);
  expect(file.plans[0].unplanned).toMatchObject([{ retailer: 'HUGE', reason: expect.stringContaining('40: 5 short') }]);
  file.plans[0].assignments[0].pallets = 3;
  writeFileSync(`${folder}/plan.json`, JSON.stringify(file));
  expect(dockplan('check', 'floor', ...inputs, '--plan', `${folder}/plan.json`)).toMatchObject({
    status: 3,
    stdout: expect.stringContaining('demand: R has 3 pallets'),
  });
});
