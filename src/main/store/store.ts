import { existsSync } from 'node:fs';
import type { Backup } from '../../contract/backup.ts';
import { BackupFolder } from './backups.ts';
import { isCutShort } from './cut-short.ts';
import { openDatabase } from './database.ts';
import { HeaderStore } from './header-store.ts';
import { History } from './history.ts';
import { PlanStore } from './plan-store.ts';
import { ReleaseStore } from './release-store.ts';
import { ScenarioStore } from './scenario-store.ts';
import {
  incomingFile,
  isDamage,
  keepAside,
  refuseToOpen,
  removeWithJournals,
  replaceSiteFile,
  siteFile,
} from './site-file.ts';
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
  /** One at a time. The copy becomes a backup unless `check` throws. Returns its file. */
  backUp(reason: Backup['reason'], check: (copy: string) => Promise<void>): Promise<string>;
  close(): void;
}

/** The caller owns the folder. A file that is damaged is kept aside, and the site begins empty. */
export function openStore(folder: string, onUnreadablePlan: (error: unknown) => void): Store {
  const file = siteFile(folder);
  try {
    if (existsSync(file)) {
      // Before SQLite sees it, which would fill in what is missing.
      if (isCutShort(file)) beginAfresh(folder);
    } else if (existsSync(`${file}-wal`) || new BackupFolder(folder).list().length > 0) beginAfresh(folder);
    else createSite(folder);
    try {
      return storeIn(folder, onUnreadablePlan);
    } catch (error) {
      if (!isDamage(error)) throw error;
      beginAfresh(folder);
      return storeIn(folder, onUnreadablePlan);
    }
  } catch (error) {
    return refuseToOpen(error, folder);
  }
}

/** For a site whose file is lost. It must be closed. */
export function beginAfresh(folder: string): void {
  keepAside(folder);
  createSite(folder);
}

/** It gets its name only when it is whole, so a site's file of no bytes is always a damaged one. */
function createSite(folder: string): void {
  removeWithJournals(incomingFile(folder));
  openDatabase(incomingFile(folder)).close();
  replaceSiteFile(folder);
}

function storeIn(folder: string, onUnreadablePlan: (error: unknown) => void): Store {
  const backups = new BackupFolder(folder);
  const database = openDatabase(siteFile(folder), (old) => backups.makeAtOnce(old, 'update'));
  try {
    const plans = new PlanStore(database, onUnreadablePlan);
    plans.dropSuperseded();
    plans.dropUnreadableFigures();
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
      backUp: (reason, check) => backups.make(database, reason, check),
      close: () => void database.close(),
    };
  } catch (error) {
    database.close();
    throw error;
  }
}
