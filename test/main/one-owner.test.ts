import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { expect, onTestFinished, test, vi } from 'vitest';
import { dockplan } from '../support/cli.ts';
import { startCore } from '../support/core.ts';
import { faultsOf, scratchFolder } from '../support/files.ts';
import { serve } from '../support/serve.ts';
import { addPlace, backedUpSite, contentsOf, places } from '../support/site-files.ts';

const OWNED = 'Dockplan is already running on the site';

test('a second serve is refused and changes nothing, after a restore too, and the first can still undo', async () => {
  const folder = await backedUpSite();
  const first = await serve(folder);
  await first.call('backups.restore', { name: (await first.call('backups.list')).backups[0].name });
  await addPlace(first, 'LATER');
  const before = contentsOf(folder);
  expect(dockplan('serve', '--data-dir', folder)).toMatchObject({ status: 2, stderr: expect.stringContaining(OWNED) });
  expect(faultsOf(() => startCore(folder))).toEqual([expect.stringContaining(OWNED)]);
  expect(contentsOf(folder)).toEqual(before);
  await first.call('history.undo');
  expect(await places(first)).toEqual(['KEPT']);

  await first.kill();
  expect(await places(await serve(folder))).toEqual(['KEPT']);
});

test('a serve whose port is taken neither changes a folder nor makes one', async () => {
  const { port } = await serve(scratchFolder());
  const [old, fresh] = [await backedUpSite(), path.join(scratchFolder(), 'new')];
  const before = contentsOf(old);
  for (const folder of [old, fresh]) expect(dockplan('serve', '--data-dir', folder, '--port', port).status).toBe(2);
  expect([contentsOf(old), existsSync(fresh)]).toEqual([before, false]);
});

test('a lock file that was written over locks as before', async () => {
  const folder = await backedUpSite();
  writeFileSync(path.join(folder, 'owner.lock'), 'not a database '.repeat(100));
  expect(await places(startCore(folder))).toEqual(['KEPT']);
  expect(dockplan('serve', '--data-dir', folder).stderr).toContain(OWNED);
});

test('a restore that is under way ends before the folder is given up', async () => {
  const core = startCore(await backedUpSite());
  await addPlace(core, 'LATER');
  const restoring = core.call('backups.restore', { name: (await core.call('backups.list')).backups[0].name });
  await core.close();
  expect(await places(startCore(core.folder))).toEqual(['KEPT']);
  await restoring;
});

function descendantsOf(pid) {
  const children = readFileSync(`/proc/${pid}/task/${pid}/children`, 'utf8').match(/\d+/g) ?? [];
  return children.flatMap((child) => [Number(child), ...descendantsOf(child)]);
}

function isAlive(pid) {
  try {
    return !/\) Z/.test(readFileSync(`/proc/${pid}/stat`, 'utf8'));
  } catch {
    return false;
  }
}

const AS_NODE_20 = [
  '--import',
  `data:text/javascript,Object.defineProperty(process.versions,'node',{value:'20.19.0'})`,
];

test.runIf(process.platform === 'linux').each([
  ['serve', [], 2],
  ['the launcher of another Node', AS_NODE_20, 3],
])('no process outlives %s, though a solver and a reader are busy', async (_, nodeOptions, count) => {
  const core = startCore();
  await core.importCase('milkrun-50');
  await core.close();
  const { call, kill, pid } = await serve(core.folder, nodeOptions);
  await call('backups.make');
  // HiGHS does not let its process look at messages.
  await call('job.start', { planner: 'milkrun', options: { method: 'mip', timeLimit: 3600, threads: 1 } });
  await vi.waitFor(async () => expect((await call('job.state')).trail).not.toEqual([]), { timeout: 60_000 });
  const base64 = btoa(`id,volume\n${'P,1\n'.repeat(500_000)}`);
  call('import.files', { mode: 'merge', files: [{ name: 'products.csv', base64 }] }).catch(() => {});
  await vi.waitFor(() => expect(descendantsOf(pid)).toHaveLength(count), { timeout: 60_000 });
  const descendants = descendantsOf(pid);
  onTestFinished(() => descendants.filter(isAlive).forEach((each) => process.kill(each, 'SIGKILL')));
  await kill();
  await vi.waitFor(() => expect(descendants.filter(isAlive)).toEqual([]), { timeout: 30_000 });
});
