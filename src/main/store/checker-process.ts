/** The entry of the process that reads every page of one database file. */
import Sqlite from 'better-sqlite3';
import type { Verdict } from './site-file.ts';

function check(file: string): Verdict {
  try {
    const database = new Sqlite(file, { fileMustExist: true });
    try {
      return { isSound: database.pragma('quick_check(1)', { simple: true }) === 'ok' };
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
