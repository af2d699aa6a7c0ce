/** Backups, the site as one file, and the diagnostic report. */
import { statSync } from 'node:fs';
import { copyFile, readFile, writeFile } from 'node:fs/promises';
import { availableParallelism, release, totalmem } from 'node:os';
import { promisify } from 'node:util';
import { gunzip, gzip } from 'node:zlib';
import { version } from '../../../package.json';
import type { Backup, Backups } from '../../contract/backup.ts';
import { refuse } from '../../core/fault.ts';
import { today } from '../../core/time.ts';
import { allTables } from '../../planners/all/tables.ts';
import { holdsRows, isSiteDatabase, migrations } from '../store/database.ts';
import { isSound, lastKeptAside, siteFile } from '../store/site-file.ts';
import type { Context, Handlers } from './context.ts';
import { isSiteEmpty } from './site.ts';
import type { Upkeep } from './upkeep.ts';

const LARGEST_SITE = 2 ** 31 - 1;

export function backupHandlers(context: Context, upkeep: Upkeep): Handlers<'backups'> {
  const { store, host, log } = context;
  const { backups, folder } = store;

  async function isWorthOffering({ name }: Backup): Promise<boolean> {
    const file = backups.fileOf(name);
    return (await isSound(host.spawnChecker, file)) && isSiteDatabase(file, name) && holdsRows(file);
  }

  async function damage(): Promise<Backups['damage']> {
    const kept = isSiteEmpty(context) && lastKeptAside(folder);
    if (!kept) return null;
    const loss = { keptAt: kept.file, isMissing: kept.isMissing };
    for (const backup of backups.list())
      if (await isWorthOffering(backup).catch(() => false)) return { ...loss, lastGood: backup };
    return { ...loss, lastGood: null };
  }

  return {
    'backups.list': async () => ({ backups: backups.list(), damage: await damage() }),
    'backups.unreadable': () => store.plans.unreadableDrafts(),
    'backups.make': async () => {
      await upkeep.backUp();
    },
    'backups.restore': ({ name }) =>
      upkeep.restore(name, (file) => {
        if (!backups.list().some((backup) => backup.name === name)) refuse('backup.fault.gone');
        return copyFile(backups.fileOf(name), file);
      }),
    'backups.open': ({ name, base64 }) =>
      upkeep.restore(name, async (file) => {
        const bytes = Buffer.from(base64, 'base64');
        // A backup is not packed, and may be opened too.
        await writeFile(file, await promisify(gunzip)(bytes, { maxOutputLength: LARGEST_SITE }).catch(() => bytes));
      }),
    'backups.export': async () =>
      host.deliver(`site-${today()}.dockplan`, await promisify(gzip)(await readFile(await upkeep.backUp()))),
    'backups.report': () => {
      const { node, electron, chrome } = process.versions;
      const facts = {
        dockplan: version,
        format: migrations.length,
        runtime: { node, electron, chrome },
        system: {
          platform: process.platform,
          release: release(),
          arch: process.arch,
          cores: availableParallelism(),
          memory: totalmem(),
        },
        siteBytes: statSync(siteFile(folder)).size,
        rows: Object.fromEntries(allTables.map((table) => [table.name, store.tables.count(table)])),
        backups: backups.list().map(({ name }) => name),
      };
      return host.deliver(
        `dockplan-report-${today()}.txt`,
        Buffer.from(`${JSON.stringify(facts, null, 2)}\n\n${log.read()}`),
      );
    },
  };
}
