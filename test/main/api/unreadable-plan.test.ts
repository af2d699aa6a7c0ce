import path from 'node:path';
import Sqlite from 'better-sqlite3';
import { expect, test } from 'vitest';
import { DAY, startCore } from '../../support/core.ts';

const planner = 'milkrun';
const ORDERS = `sha256 IN (SELECT snapshot FROM plan_inputs WHERE table_name = 'orders')`;

/** A site with a released plan, started again after `sql` has damaged it. */
async function damagedBy(sql, before = async (_core) => {}) {
  const core = startCore();
  await core.importCase('milkrun-10');
  const { id } = await core.plan({ iterations: 200, threads: 1 });
  await core.call('plans.release', { planner });
  await before(core);
  await core.close();
  new Sqlite(path.join(core.folder, 'site.sqlite')).exec(`PRAGMA foreign_keys = OFF; ${sql}`).close();
  return { core: startCore(core.folder), id };
}

test.each([
  ['its file is cut short', 'UPDATE plans SET file = substr(file, 1, 200)'],
  ['its file has another shape', `UPDATE plans SET file = json_set(file, '$.plans[0]', json('{}'))`],
  ['its warnings are no list', `UPDATE plans SET warnings = 'null'`],
  ['a snapshot has changed', `UPDATE snapshots SET rows = '[]' WHERE ${ORDERS}`],
  ['a snapshot is gone', `DELETE FROM snapshots WHERE ${ORDERS}`],
])('a plan of which %s is named, and the day is planned again', async (_, sql) => {
  const { core, id } = await damagedBy(sql);
  for (const name of [planner, 'doors']) {
    expect(await core.call('plans.latest', { planner: name })).toBeNull();
    await core.call('plans.work', { planner: name });
  }
  expect(await core.call('backups.unreadable')).toEqual([{ planner, day: DAY }]);
  expect(await core.call('plans.history', { planner })).toHaveLength(1);
  await expect(core.call('sheets.html', { planId: id })).rejects.toThrow('damaged and cannot be read');
  await core.call('backups.make');

  expect((await core.plan({ iterations: 200, threads: 1 })).input.orders).toHaveLength(10);
  expect(await core.call('backups.unreadable')).toEqual([]);
});

test('the release stands in for a later draft that cannot be read', async () => {
  const { core, id } = await damagedBy(`UPDATE plans SET file = '' WHERE id IN (SELECT plan FROM drafts)`, (site) =>
    site.call('plans.edit', { planner, edit: { kind: 'moveOrder', order: 'O0002', to: 'unplanned' } }),
  );
  expect(await core.call('plans.latest', { planner })).toMatchObject({ id, isReleased: true });
  expect(await core.call('backups.unreadable')).toEqual([{ planner, day: DAY }]);
});

test('figures that cannot be read leave the history and the plan', async () => {
  const { core, id } = await damagedBy(`UPDATE plans SET figures = '{"cost":'`);
  expect(await core.call('plans.history', { planner })).toMatchObject([{ planId: id, figures: {} }]);
  expect(await core.call('plans.latest', { planner })).toMatchObject({ id });
});
