import { copyFileSync, readdirSync } from 'node:fs';
import path from 'node:path';
import { afterEach, expect, test, vi } from 'vitest';
import { range } from '../../../src/core/collections.ts';
import { startCore } from '../../support/core.ts';
import { addPlace, backedUpSite, cutShort, places } from '../../support/site-files.ts';

afterEach(() => vi.useRealTimers());

async function runAt(moment, folder, work = async (_core) => {}) {
  vi.useFakeTimers({ toFake: ['Date'], now: new Date(moment) });
  const core = startCore(folder);
  const outcome = await work(core);
  await core.close();
  return outcome;
}

const listed = async (core) => (await core.call('backups.list')).backups;

test.each([
  ['was ahead', '2099-01-01T12:00', '2027-03-01T12:00'],
  ['is behind', '2027-03-01T12:00', '2001-01-01T12:00'],
  ['stands still', '2027-03-01T12:00', '2027-03-01T12:00'],
])('when the clock %s, the export and the backup on offer hold the latest data', async (_, first, then) => {
  const folder = await backedUpSite();
  await runAt(first, folder, (core) => core.call('backups.make'));
  const exported = await runAt(then, folder, async (core) => {
    await addPlace(core, 'LATER');
    return core.call('backups.export');
  });
  const other = startCore();
  await other.call('backups.open', exported);
  expect(await places(other)).toEqual(['KEPT', 'LATER']);

  cutShort(path.join(folder, 'site.sqlite'), Infinity);
  const core = startCore(folder);
  expect((await listed(core)).filter(({ reason }) => reason === 'manual')).toHaveLength(2);
  await core.call('backups.restore', (await core.call('backups.list')).damage.lastGood);
  expect(await places(core)).toEqual(['KEPT', 'LATER']);
});

test('three years of backups dated in the future do not crowd out those made since', async () => {
  const folder = await backedUpSite();
  const backups = path.join(folder, 'backups');
  const [made] = readdirSync(backups);
  for (const month of range(36)) {
    const day = new Date(Date.UTC(2099, month)).toISOString().slice(0, 10);
    copyFileSync(path.join(backups, made), path.join(backups, `site-${day}T12-00-00.000Z-daily.sqlite`));
  }
  for (const day of ['2020-03-01', '2020-03-02']) await runAt(`${day}T12:00Z`, folder);
  const kept = await listed(startCore(folder));
  expect(kept.slice(0, 2).map(({ at }) => at.slice(0, 10))).toEqual(['2020-03-02', '2020-03-01']);
  expect(kept.length).toBeLessThan(20);
});

test('a day gets its backup, though a clock that was a day ahead has dated one on it', async () => {
  const folder = await backedUpSite();
  for (const moment of ['2020-03-02T06:00', '2020-03-01T07:00', '2020-03-02T08:00', '2020-03-02T09:00'])
    await runAt(moment, folder);
  const hours = await runAt('2020-03-02T10:00', folder, listed);
  expect(hours.slice(0, -1).map(({ at }) => new Date(at).getHours())).toEqual([8, 7, 6]);
});

test('the damaged file that is named is the last one kept aside', async () => {
  const folder = await backedUpSite();
  cutShort(path.join(folder, 'site.sqlite'), 1);
  await runAt('2099-01-01T12:00Z', folder);
  cutShort(path.join(folder, 'site.sqlite'), 1);
  const { damage } = await runAt('2027-03-01T12:00Z', folder, (core) => core.call('backups.list'));
  expect(damage.keptAt).toContain('2027-03-01');
});
