/** Backups, the site as one file, and the diagnostic report. */
import { statSync } from 'node:fs';
import { copyFile, readFile, writeFile } from 'node:fs/promises';
import { availableParallelism, release, totalmem } from 'node:os';
import path from 'node:path';
import { promisify } from 'node:util';
import { gunzip, gzip } from 'node:zlib';
import { version } from '../../../package.json';
import type { Backup } from '../../domain/backup-api.ts';
import { refuse, refuseFile } from '../../domain/fault.ts';
import { allTables } from '../../domain/tables/catalog.ts';
import { today } from '../../domain/time.ts';
import { isSiteDatabase, migrations } from '../store/database.ts';
import { isSound, lastKeptAside, removeWithJournals, siteFile } from '../store/site-file.ts';
import type { Context, Handlers } from './context.ts';
import { isSiteEmpty } from './site.ts';

const LARGEST_SITE = 2 ** 31 - 1;

/** `swapIn` closes the site, puts the file in its place and opens that. */
export function backupHandlers(context: Context, swapIn: (file: string) => Promise<void>): Handlers<'backups'> {
  const { store, host, log } = context;
  const { backups, folder } = store;

  async function lastGood(): Promise<Backup | null> {
    for (const backup of backups.list())
      if (await isSound(host.spawnChecker, backups.fileOf(backup.name))) return backup;
    return null;
  }

  /** The site stays as it is unless `write` leaves a sound site of a format that is known. */
  async function restore(name: string, write: (file: string) => Promise<void>): Promise<void> {
    const incoming = path.join(folder, 'incoming.sqlite');
    try {
      removeWithJournals(incoming);
      await write(incoming);
      if (!(await isSound(host.spawnChecker, incoming)) || !isSiteDatabase(incoming, name))
        refuseFile(name, 'backup.fault.notASite');
      if (!isSiteEmpty(context)) await store.backUp('restore');
      await swapIn(incoming);
    } finally {
      removeWithJournals(incoming);
    }
  }

  return {
    'backups.list': async () => {
      const keptAt = isSiteEmpty(context) ? lastKeptAside(folder) : null;
      return { backups: backups.list(), damage: keptAt === null ? null : { keptAt, lastGood: await lastGood() } };
    },
    'backups.make': async () => {
      await store.backUp('manual');
      host.emit({ type: 'changed' });
    },
    'backups.restore': ({ name }) => {
      if (!backups.list().some((backup) => backup.name === name)) refuse('backup.fault.gone');
      return restore(name, (file) => copyFile(backups.fileOf(name), file));
    },
    'backups.open': ({ name, base64 }) =>
      restore(name, async (file) => {
        const bytes = Buffer.from(base64, 'base64');
        // A backup is not packed, and may be opened too.
        await writeFile(file, await promisify(gunzip)(bytes, { maxOutputLength: LARGEST_SITE }).catch(() => bytes));
      }),
    'backups.export': async () => {
      await store.backUp('manual');
      host.emit({ type: 'changed' });
      const packed = await promisify(gzip)(await readFile(backups.fileOf(backups.list()[0].name)));
      return host.deliver(`site-${today()}.dockplan`, packed);
    },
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

/** Once on each day that the app runs. An empty site is never backed up, so it cannot crowd out the backups of a lost one. */
export async function backUpIfDue(context: Context): Promise<void> {
  const { backups } = context.store;
  const isToday = ({ at }: Backup): boolean => new Date(at).toDateString() === new Date().toDateString();
  if (isSiteEmpty(context) || backups.list().some((backup) => backup.reason === 'daily' && isToday(backup))) return;
  await context.store.backUp('daily');
  // Older ones go only once the new one is known to be good.
  if (await isSound(context.host.spawnChecker, backups.fileOf(backups.list()[0].name))) backups.thin();
}
