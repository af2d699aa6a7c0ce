import { mkdirSync } from 'node:fs';
import type { Backup } from '../../domain/backup-api.ts';
import { errorText, InputError, refuse } from '../../domain/fault.ts';
import { BackupFolder } from './backups.ts';
import { openDatabase } from './database.ts';
import { HeaderStore } from './header-store.ts';
import { History } from './history.ts';
import { PlanStore } from './plan-store.ts';
import { ReleaseStore } from './release-store.ts';
import { ScenarioStore } from './scenario-store.ts';
import { explained, isDamage, keepAside, siteFile } from './site-file.ts';
import { TableStore } from './table-store.ts';
import { TrialStore } from './trial-store.ts';

/** Everything that a site keeps: one SQLite file in the data folder. */
export interface Store {
  folder: string;
  tables: TableStore;
  headers: HeaderStore;
  plans: PlanStore;
  releases: ReleaseStore;
  scenarios: ScenarioStore;
  trials: TrialStore;
  history: History;
  backups: BackupFolder;
  /** One at a time. */
  backUp(reason: Backup['reason']): Promise<void>;
  close(): Promise<void>;
}

/** A file too damaged to open is kept aside, and the site begins empty. */
export function openStore(folder: string): Store {
  try {
    mkdirSync(folder, { recursive: true });
    try {
      return storeIn(folder);
    } catch (error) {
      if (!isDamage(error)) throw error;
      keepAside(folder);
      return storeIn(folder);
    }
  } catch (cause) {
    const error = explained(cause, folder);
    if (error instanceof InputError) throw error;
    return refuse('fault.cannotOpenStore', { file: siteFile(folder), cause: errorText(error) });
  }
}

function storeIn(folder: string): Store {
  const backups = new BackupFolder(folder);
  const database = openDatabase(siteFile(folder), (old) => backups.makeAtOnce(old, 'update'));
  try {
    const plans = new PlanStore(database);
    plans.dropSuperseded();
    let copying: Promise<unknown> = Promise.resolve();
    return {
      folder,
      tables: new TableStore(database),
      headers: new HeaderStore(database),
      plans,
      releases: new ReleaseStore(database),
      scenarios: new ScenarioStore(database),
      trials: new TrialStore(database),
      history: new History(database),
      backups,
      backUp(reason) {
        const made = copying.then(() => backups.make(database, reason));
        copying = Promise.allSettled([made]);
        return made;
      },
      close: () => copying.then(() => void database.close()),
    };
  } catch (error) {
    database.close();
    throw error;
  }
}
