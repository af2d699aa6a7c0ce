import { read, utils } from '@e965/xlsx';
import { expect, test } from 'vitest';
import { startCore } from '../../support/core.ts';
import { expected, textFile } from '../../support/files.ts';

const ENDLESS = { planner: 'milkrun', options: { iterations: 1e12 } };

test('a plan is there after a restart, and reprints unchanged after its supplier is edited', async () => {
  const before = startCore();
  await before.importCase('milkrun-10');
  const { id, file } = await before.plan();
  const sheets = await before.call('sheets.html', { planId: id });
  await before.close();

  const after = startCore(before.folder);
  expect(await after.call('plans.latest', { planner: 'milkrun' })).toMatchObject({ id, file, isOutOfDate: false });
  await after.importFiles([textFile('places.csv', 'id,name\nS003,Renamed')]);
  expect((await after.call('plans.latest', { planner: 'milkrun' })).isOutOfDate).toBe(true);
  const stamp = /<p class="out-of-date[^>]*>[^<]*<\/p>|-out-of-date(?=<\/title>)/g;
  expect((await after.call('sheets.html', { planId: id })).replaceAll(stamp, '')).toBe(sheets);
  expect(sheets).toContain('Supplier 003');
});

test('Stop keeps the best plan so far, and only one job runs at a time', async () => {
  const site = startCore();
  await site.importCase('milkrun-100');
  const [state] = await Promise.all([site.until((job) => job?.trail.length > 0), site.call('job.start', ENDLESS)]);
  await expect(site.call('job.start', ENDLESS)).rejects.toThrow('being made already');
  await site.call('job.stop');
  const { file } = await site.call('plans.latest', { planner: 'milkrun' });
  expect(file.plans[0].cost).toBe(state.trail.at(-1).objective);
  expect(await site.call('job.state')).toBeNull();
});

test('the exported workbook has names beside ids', async () => {
  const site = startCore();
  await site.importCase('milkrun-10');
  const { base64, name } = await site.call('export.plan', { planId: (await site.plan()).id });
  const { Sheets } = read(base64, { type: 'base64' });
  expect(name).toBe('milkrun-2027-03-01-draft1.xlsx');
  expect(utils.sheet_to_json(Sheets.Summary)[0].Cost).toBeCloseTo(expected['milkrun-10'].optimalCost, 3);
  expect(utils.sheet_to_json(Sheets.Loads)).toContainEqual(
    expect.objectContaining({
      Order: 'O0001',
      Supplier: 'S003',
      'Supplier name': 'Supplier 003',
      'Weight (kg)': 7 * 360,
    }),
  );
});

test('forcing sites and planning with them is one step of undo', async () => {
  const core = startCore();
  await core.importCase('network-7');
  const [planner, table, action] = [{ planner: 'network', day: '' }, 'crossdocks', 'plan with these'];
  const before = await core.rows(table);
  await core.call('tables.save', { table, rows: [{ rowId: before[0].rowId, cells: { status: 'closed' } }], action });
  const options = { iterations: 200, threads: 1 };
  await Promise.all([core.until((state) => state === null), core.call('job.start', { ...planner, options, action })]);
  expect(await core.call('plans.latest', planner)).not.toBeNull();
  await core.call('history.undo', { view: { screen: 'network', day: '2027-03-01' } });
  expect([await core.rows(table), await core.call('plans.latest', planner)]).toEqual([before, null]);
});
