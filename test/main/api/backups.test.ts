import { mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { gzipSync } from 'node:zlib';
import Sqlite from 'better-sqlite3';
import { expect, test, vi } from 'vitest';
import { range } from '../../../src/core/collections.ts';
import { addDays } from '../../../src/core/time.ts';
import { Log } from '../../../src/main/log.ts';
import { worthKeeping } from '../../../src/main/store/backups.ts';
import { migrate, migrations } from '../../../src/main/store/database.ts';
import { explain } from '../../../src/main/store/site-file.ts';
import { startCore } from '../../support/core.ts';
import { scratchFolder } from '../../support/files.ts';
import { addPlace, backedUpSite, places } from '../../support/site-files.ts';

const reasons = async (core) => (await core.call('backups.list')).backups.map(({ reason }) => reason);
const eventually = (check) => vi.waitFor(check, { timeout: 30_000 });

test('one backup a day; a restore brings it back, and keeps what it replaces', async () => {
  const core = startCore(await backedUpSite());
  await addPlace(core, 'LATER');
  const { backups } = await core.call('backups.list');
  await core.call('backups.restore', { name: backups[0].name });
  expect([await places(core), await reasons(core)]).toEqual([['KEPT'], ['restore', 'daily']]);
  await core.call('backups.restore', { name: (await core.call('backups.list')).backups[0].name });
  expect(await places(core)).toEqual(['KEPT', 'LATER']);
  await expect(core.call('backups.restore', { name: '../site.sqlite' })).rejects.toThrow('no longer there');
});

test('an exported site opens elsewhere, with its plan', async () => {
  const core = startCore();
  await core.importCase('milkrun-10');
  const { file } = await core.plan();
  const { name, base64 } = await core.call('backups.export');
  const other = startCore();
  await other.call('backups.open', { name, base64 });
  expect(await other.call('plans.latest', { planner: 'milkrun' })).toMatchObject({ file, isOutOfDate: false });
});

test.each([
  ['text', () => Buffer.from('id,name'), 'no Dockplan site'],
  ['nothing', () => Buffer.alloc(0), 'no Dockplan site'],
  ['half a site', (site) => gzipSync(site.subarray(0, site.length / 2)), 'no Dockplan site'],
  [
    'another database',
    () => new Sqlite(':memory:').exec('CREATE TABLE a (b); PRAGMA user_version = 1').serialize(),
    'no Dockplan site',
  ],
  ['a newer site', () => new Sqlite(':memory:').exec('PRAGMA user_version = 999').serialize(), 'newer Dockplan'],
])('opening %s is refused, and the site stays', async (_, make, text) => {
  const folder = await backedUpSite();
  const base64 = make(readFileSync(path.join(folder, 'site.sqlite'))).toString('base64');
  const core = startCore(folder);
  await expect(core.call('backups.open', { name: 'other.dockplan', base64 })).rejects.toThrow(text);
  expect(await places(core)).toEqual(['KEPT']);
});

test.each([
  ['its header', () => 0],
  [
    'a page that the start does not read',
    (file) => new Sqlite(file).prepare(`SELECT rootpage FROM sqlite_schema WHERE name = 'tariffs'`).pluck().get() - 1,
  ],
])('damage to %s is noticed, the file is kept, and the last good backup is offered', async (_, pageOf) => {
  const folder = await backedUpSite();
  const file = path.join(folder, 'site.sqlite');
  const copy = path.join(scratchFolder(), 'copy.sqlite');
  writeFileSync(copy, readFileSync(file));
  const page = pageOf(copy);
  const damaged = readFileSync(file).fill(0xff, page * 4096, (page + 1) * 4096);
  writeFileSync(file, damaged);
  writeFileSync(path.join(folder, 'backups/site-2999-01-01T00-00-00.000Z-manual.sqlite'), damaged);

  const core = startCore(folder);
  await eventually(async () => expect((await core.call('backups.list')).damage).not.toBeNull());
  const { keptAt, lastGood } = (await core.call('backups.list')).damage;
  expect(readFileSync(keptAt).equals(damaged)).toBe(true);
  expect(lastGood.reason).toBe('daily');
  await core.call('backups.restore', { name: lastGood.name });
  expect([await places(core), (await core.call('backups.list')).damage]).toEqual([['KEPT'], null]);
});

test('a site of an older format is backed up as it was, before it is migrated', async () => {
  const folder = scratchFolder();
  const old = new Sqlite(path.join(folder, 'site.sqlite'));
  migrate(old, migrations.slice(0, 1));
  old.exec(`INSERT INTO places (id) VALUES ('OLD')`).close();
  const core = startCore(folder);
  expect(await places(core)).toEqual(['OLD']);
  const name = readdirSync(path.join(folder, 'backups')).find((each) => each.includes('update'));
  expect(new Sqlite(path.join(folder, 'backups', name)).pragma('user_version', { simple: true })).toBe(1);
});

test('of three years of backups, ten days, eight weeks and twelve months stay', () => {
  const days = range(1100).map((back) => addDays('2027-12-31', -back));
  const kept = worthKeeping(days.map((day) => ({ name: day, at: `${day}T06:00:00.000Z` })));
  // Weeks are counted from 1 January 1970, a Thursday, as is 30 December 2027.
  const thursdays = range(8).map((back) => addDays('2027-12-30', -7 * back));
  const firsts = range(12).map((month) => `2027-${String(month + 1).padStart(2, '0')}-01`);
  expect(kept).toEqual(new Set([...days.slice(0, 10), ...thursdays, ...firsts]));
});

test.each([
  ['PRAGMA max_page_count = 2', 'backup.fault.diskFull'],
  ['PRAGMA query_only = ON', 'backup.fault.readOnly'],
])('what SQLite says under %s gets plain words', (pragma, key) => {
  const database = new Sqlite(':memory:').exec(`CREATE TABLE a (b); ${pragma}`);
  let fault;
  try {
    database.exec('INSERT INTO a VALUES (zeroblob(100000))');
  } catch (error) {
    [fault] = explain(error, 'here').faults;
  }
  expect(fault.message.key).toBe(key);
});

test('the log stays small, and the report holds none of the data', async () => {
  const folder = await backedUpSite();
  mkdirSync(path.join(folder, 'logs'), { recursive: true });
  const log = new Log(folder);
  for (const _ of range(40)) log.write('x'.repeat(100_000));
  log.failure('tables.save', new RangeError('Nothing has the id KEPT\nof secret.ts:1:2'));
  const { base64 } = await startCore(folder).call('backups.report');
  const report = Buffer.from(base64, 'base64').toString();
  expect(report).toMatch(/"places": 1,[^]*tables.save failed: RangeError backups.test.ts:\d+/);
  expect(report.length).toBeLessThan(1_500_000);
  for (const secret of ['KEPT', 'secret', folder]) expect(report).not.toContain(secret);
});
