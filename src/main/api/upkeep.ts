/** Work on the site's file as a whole: checking, copying and replacing it. One task runs at a time. */
import type { Backup } from '../../contract/backup.ts';
import { refuse, refuseFile } from '../../core/fault.ts';
import { isSiteDatabase, openDatabase } from '../store/database.ts';
import { incomingFile, isSound, keepAside, removeWithJournals, replaceSiteFile, siteFile } from '../store/site-file.ts';
import { beginAfresh } from '../store/store.ts';
import type { Context } from './context.ts';
import { isSiteEmpty } from './site.ts';

/** Holds all calls back and runs `prepare`; then closes the site, runs what `prepare` returned, and opens the site again. */
type Swap = (prepare: () => Promise<() => void>) => Promise<void>;

export class Upkeep {
  /** Asked for by each task in its turn, since one before it may have replaced the site. */
  private readonly current: () => Context;
  private readonly swap: Swap;
  private tasks: Promise<unknown> = Promise.resolve();
  private isFinishing = false;

  constructor(current: () => Context, swap: Swap) {
    this.current = current;
    this.swap = swap;
  }

  checkAtStart(): Promise<boolean> {
    return this.inTurn((context) => this.passesCheck(context));
  }

  /** Returns the backup's file. */
  backUp(): Promise<string> {
    return this.inTurn(async (context) => {
      if (!(await this.passesCheck(context))) refuse('backup.fault.foundDamaged');
      const file = await copy(context, 'manual');
      context.host.emit({ type: 'changed' });
      return file;
    });
  }

  /** An empty site gets no daily backup, so it cannot crowd out the backups of a lost one. */
  backUpIfDue(): Promise<void> {
    return this.inTurn(async (context) => {
      const { backups } = context.store;
      if (isSiteEmpty(context) || !isDailyDue(backups.list(), new Date())) return;
      if (!(await this.passesCheck(context))) refuse('backup.fault.foundDamaged');
      await copy(context, 'daily');
      backups.thin();
    });
  }

  /** The site stays as it is unless `write` leaves a sound site of a format that is known. */
  restore(name: string, write: (file: string) => Promise<void>): Promise<void> {
    return this.inTurn(async (context) => {
      const { folder } = context.store;
      const { spawnChecker } = context.host;
      const incoming = incomingFile(folder);
      try {
        removeWithJournals(incoming);
        await write(incoming);
        if (!(await isSound(spawnChecker, incoming)) || !isSiteDatabase(incoming, name))
          refuseFile(name, 'backup.fault.notASite');
        // A migration that fails does so while the site is still in place.
        openDatabase(incoming).close();
        // Calls wait from here, so the backup holds every change that was ever confirmed.
        await this.swap(async () => {
          const isSiteSound = await isSound(spawnChecker, siteFile(folder));
          if (isSiteSound && !isSiteEmpty(context)) await copy(context, 'restore');
          return () => {
            if (!isSiteSound) keepAside(folder);
            replaceSiteFile(folder);
          };
        });
      } finally {
        removeWithJournals(incoming);
      }
    });
  }

  /** Takes no more tasks, and waits for those that it has. */
  async finish(): Promise<void> {
    this.isFinishing = true;
    await this.tasks;
  }

  private inTurn<Value>(task: (context: Context) => Promise<Value>): Promise<Value> {
    if (this.isFinishing) refuse('backup.fault.closing');
    const done = this.tasks.then(() => task(this.current()));
    this.tasks = done.catch(() => {});
    return done;
  }

  /** A site that fails is kept aside, and an empty one begins. */
  private async passesCheck({ host, store: { folder } }: Context): Promise<boolean> {
    if (await isSound(host.spawnChecker, siteFile(folder))) return true;
    await this.swap(() => Promise.resolve(() => beginAfresh(folder)));
    return false;
  }
}

function copy({ store, host }: Context, reason: Backup['reason']): Promise<string> {
  return store.backUp(reason, async (file) => {
    if (!(await isSound(host.spawnChecker, file))) refuse('backup.fault.disk', { folder: store.folder });
  });
}

/** Only the last one made counts, and not if it lies ahead: a clock that was wrong may have dated others today. */
function isDailyDue(backups: readonly Backup[], now: Date): boolean {
  const last = backups.find(({ reason, isDamaged }) => reason === 'daily' && !isDamaged);
  return !last || new Date(last.at) > now || new Date(last.at).toDateString() !== now.toDateString();
}
