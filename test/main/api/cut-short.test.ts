import { copyFileSync, readFileSync, rmSync, statSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { gzipSync } from 'node:zlib';
import Sqlite from 'better-sqlite3';
import { expect, test } from 'vitest';
import { range } from '../../../src/core/collections.ts';
import { isCutShort } from '../../../src/main/store/cut-short.ts';
import { Random } from '../../../src/toolkit/random.ts';
import { startCore } from '../../support/core.ts';
import { scratchFolder } from '../../support/files.ts';
import { addPlace, backedUpSite, cutShort, places } from '../../support/site-files.ts';

const siteIn = (folder) => path.join(folder, 'site.sqlite');
const listed = async (core) => (await core.call('backups.list')).backups;

test.each([1, 100, 4096, 5000, Infinity])('a site that lost %d bytes is kept aside, not backed up', async (bytes) => {
  const folder = await backedUpSite();
  cutShort(siteIn(folder), bytes);
  const cut = readFileSync(siteIn(folder));
  await startCore(folder).close();
  const core = startCore(folder);
  const { backups, damage } = await core.call('backups.list');
  expect([backups.length, damage.isMissing, readFileSync(damage.keptAt).equals(cut)]).toEqual([1, false, true]);
  await core.call('backups.restore', damage.lastGood);
  expect(await places(core)).toEqual(['KEPT']);
});

test('a site that is missing beside its backups is noticed, and a new folder is no damage', async () => {
  const folder = await backedUpSite();
  rmSync(siteIn(folder));
  await startCore(folder).close();
  expect((await startCore(folder).call('backups.list')).damage).toMatchObject({
    isMissing: true,
    lastGood: { reason: 'daily' },
  });
  expect((await startCore().call('backups.list')).damage).toBeNull();
});

test('a backup that is cut short is marked, and neither restored nor offered; nor is an empty one offered', async () => {
  const core = startCore(await backedUpSite());
  await addPlace(core, 'LATER');
  await core.call('backups.make');
  const [{ name }] = await listed(core);
  const file = path.join(core.folder, 'backups', name);
  cutShort(file, 100);
  expect((await listed(core)).map(({ isDamaged }) => isDamaged)).toEqual([true, false]);
  await expect(core.call('backups.restore', { name })).rejects.toThrow('is damaged');
  for (const bytes of [readFileSync(file), gzipSync(readFileSync(file))])
    await expect(core.call('backups.open', { name, base64: bytes.toString('base64') })).rejects.toThrow('is damaged');
  expect(await places(core)).toEqual(['KEPT', 'LATER']);
  await core.close();

  cutShort(siteIn(core.folder), 100);
  const after = startCore(core.folder);
  await after.call('backups.make');
  expect((await after.call('backups.list')).damage.lastGood.reason).toBe('daily');
});

test('a daily backup that is cut short is made again', async () => {
  const folder = await backedUpSite();
  const core = startCore(folder);
  const [{ name }] = await listed(core);
  await core.close();
  cutShort(path.join(folder, 'backups', name), 100);
  await startCore(folder).close();
  expect((await listed(startCore(folder))).map(({ isDamaged }) => isDamaged)).toEqual([false, true]);
});

test('a site that is cut short while it is open is not exported, and can be restored over', async () => {
  const core = startCore(await backedUpSite());
  await core.call('backups.make');
  const [backup] = await listed(core);
  cutShort(siteIn(core.folder), 100);
  await core.call('backups.restore', backup);
  cutShort(siteIn(core.folder), 100);
  await expect(core.call('backups.export')).rejects.toThrow('turned out to be damaged');
  const { backups, damage } = await core.call('backups.list');
  expect([backups.map(({ reason }) => reason), damage.lastGood]).toEqual([['manual', 'daily'], backup]);
});

test('every change that is confirmed during a restore is in the site or in the backup made before it', async () => {
  const core = startCore(await backedUpSite());
  let isRestored = false;
  const restoring = core.call('backups.restore', (await listed(core))[0]).then(() => (isRestored = true));
  const confirmed = ['KEPT'];
  while (!isRestored) {
    await addPlace(core, `P${confirmed.length}`);
    confirmed.push(`P${confirmed.length}`);
    await new Promise((resolve) => setTimeout(resolve, 5));
  }
  await restoring;
  const inSite = await places(core);
  await core.call('backups.restore', (await listed(core))[0]);
  expect(new Set([...inSite, ...(await places(core))])).toEqual(new Set(confirmed));
});

test('after a crash, a file is cut short just if its log does not make up for what it lacks', () => {
  const random = new Random(1, 0);
  const [live, crashed] = [siteIn(scratchFolder()), siteIn(scratchFolder())];
  const database = new Sqlite(live);
  database.exec('PRAGMA journal_mode = WAL; PRAGMA synchronous = OFF; CREATE TABLE notes (text)');
  const textsOf = (some) => some.prepare('SELECT text FROM notes').pluck().all().join();
  const verdicts = range(150).map((round) => {
    database.prepare('INSERT INTO notes VALUES (?)').run(`${round}.`.repeat(random.next() * 3000));
    if (random.next() < 0.3) database.exec('DELETE FROM notes WHERE rowid = (SELECT min(rowid) FROM notes)');
    if (random.next() < 0.3) database.pragma('wal_checkpoint');
    rmSync(`${crashed}-shm`, { force: true });
    for (const suffix of ['', '-wal']) copyFileSync(live + suffix, crashed + suffix);
    expect(isCutShort(crashed), `whole in round ${round}`).toBe(false);

    const kept = Math.max(4096, statSync(crashed).size - Math.ceil(random.next() * 12_000));
    writeFileSync(crashed, readFileSync(crashed).subarray(0, kept));
    if (isCutShort(crashed)) return 'cut short';
    const reopened = new Sqlite(crashed);
    expect(textsOf(reopened) === textsOf(database), `passed in round ${round}`).toBe(true);
    reopened.close();
    return 'made up for';
  });
  database.close();
  expect(new Set(verdicts)).toEqual(new Set(['cut short', 'made up for']));
});
