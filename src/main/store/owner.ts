/** One data folder has one owner, whichever host that is. */
import { mkdirSync, truncateSync } from 'node:fs';
import path from 'node:path';
import Sqlite from 'better-sqlite3';
import { refuse } from '../../core/fault.ts';
import { isBusy, isDamage, refuseToOpen } from './site-file.ts';

/** An owner that was killed a moment ago may not have let go yet. */
const MS_TO_WAIT = 1500;

/** Refuses a folder that has an owner. Returns the function that gives the folder up. */
export function ownFolder(folder: string): () => void {
  const file = path.join(folder, 'owner.lock');
  try {
    mkdirSync(folder, { recursive: true });
    try {
      return lock(file);
    } catch (error) {
      if (!isDamage(error)) throw error;
      truncateSync(file);
      return lock(file);
    }
  } catch (error) {
    if (isBusy(error)) refuse('backup.fault.owned', { folder });
    return refuseToOpen(error, folder);
  }
}

/**
 * An open transaction on an empty database is a lock of the system's, on Windows too, and so ends with its process.
 * The file is not the site's, which a restore replaces, and is never deleted, which would let two lock one each.
 */
function lock(file: string): () => void {
  const database = new Sqlite(file, { timeout: MS_TO_WAIT });
  try {
    database.exec('PRAGMA journal_mode = MEMORY; BEGIN EXCLUSIVE');
    return () => void database.close();
  } catch (error) {
    database.close();
    throw error;
  }
}
