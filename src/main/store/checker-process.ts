/** The entry of the process that reads every page of one database file. */
import Sqlite from 'better-sqlite3';
import { watchParent } from '../jobs/watch-parent.ts';
import { isCutShort } from './cut-short.ts';
import type { Verdict } from './site-file.ts';

watchParent();

function check(file: string): Verdict {
  try {
    if (isCutShort(file)) return { isSound: false };
    const database = new Sqlite(file, { fileMustExist: true });
    try {
      return { isSound: database.pragma('integrity_check(1)', { simple: true }) === 'ok' };
    } finally {
      database.close();
    }
  } catch (error) {
    const { code, message } = error as NodeJS.ErrnoException;
    return { code, message };
  }
}

if (process.parentPort)
  process.parentPort.on('message', ({ data }) => process.parentPort.postMessage(check(data as string)));
else process.on('message', (file) => process.send?.(check(file as string))).on('disconnect', () => process.exit());
