import { expect, test } from 'vitest';
import { startCore } from '../../support/core.ts';
import { caseFiles, textFile } from '../../support/files.ts';

const options = { iterations: 500, threads: 1 };

async function startDay() {
  const core = startCore();
  const others = caseFiles('day-3').filter(({ name }) => !name.endsWith('products.csv'));
  await core.importFiles([...others, textFile('products.csv', 'id,unload_min\nEURO,5\nSeats,\nbatch,\n')]);
  return core;
}

test('a change to the milk runs outdates the doors, says how, and an update mends just those', async () => {
  const core = await startDay();
  const planDay = (isUpdate) =>
    Promise.all([core.until((state) => state === null), core.call('day.plan', { options, isUpdate })]);
  const draft = (planner) => core.call('plans.latest', { planner });
  const doorTimes = async () => (await draft('milkrun')).file.plans[0].doors;
  await planDay(false);
  expect(await doorTimes()).toMatchObject([{ door: 'D1', start: 430, end: 457 }]);
  expect(await core.rows('dock_trucks')).toHaveLength(1);

  const [order] = await core.rows('orders');
  await core.call('tables.save', { table: 'orders', rows: [{ rowId: order.rowId, cells: { pallets: '5' } }] });
  expect(await draft('doors')).toMatchObject({ isOutOfDate: true, staleFeeders: ['milkrun'], inputChanges: [] });
  // One pallet fewer takes a minute less to load.
  await core.plan(options);
  expect((await draft('doors')).fedChanges).toMatchObject([{ message: { params: { from: 430, to: 429 } } }]);
  expect(await doorTimes()).toBeUndefined();

  const { id: picked } = await draft('picking');
  await planDay(true);
  expect(await draft('doors')).toMatchObject({ isOutOfDate: false });
  expect((await draft('picking')).id).toBe(picked);
  expect(await doorTimes()).toMatchObject([{ start: 429, end: 454 }]);
});

test('planning the day is one step of undo', async () => {
  const core = await startDay();
  await Promise.all([core.until((state) => state === null), core.call('day.plan', { options })]);
  expect(await core.call('history.undo')).toMatchObject({ step: { label: { key: 'day.step' } } });
  const drafts = await Promise.all(
    ['milkrun', 'picking', 'doors'].map((planner) => core.call('plans.latest', { planner })),
  );
  expect(drafts).toEqual([null, null, null]);
});
