/** The site's one file as a whole: whether it is sound, and putting another in its place. */
import { once } from 'node:events';
import { closeSync, existsSync, fsyncSync, mkdirSync, openSync, readdirSync, renameSync, rmSync } from 'node:fs';
import { createRequire } from 'node:module';
import path from 'node:path';
import { Worker } from 'node:worker_threads';
import { InputError } from '../../domain/fault.ts';
import type { TextKey } from '../../domain/text/message.ts';
import { timeStamp } from './backups.ts';

/** SQLite keeps a file's latest changes in others beside it. */
const SUFFIXES = ['-wal', '-shm', '-journal', ''];

export const siteFile = (folder: string): string => path.join(folder, 'site.sqlite');

const codeOf = (error: unknown): string => String((error as { code?: string } | null)?.code);

export const isDamage = (error: unknown): boolean => /^SQLITE_(CORRUPT|NOTADB)/.test(codeOf(error));

const CAUSES: [RegExp, TextKey][] = [
  [/^(SQLITE_FULL|ENOSPC|EDQUOT)/, 'backup.fault.diskFull'],
  [/^(SQLITE_READONLY|SQLITE_CANTOPEN|SQLITE_PERM|EROFS|EACCES|EPERM)/, 'backup.fault.readOnly'],
  [/^SQLITE_(BUSY|LOCKED)/, 'backup.fault.inUse'],
  [/^SQLITE_IOERR/, 'backup.fault.disk'],
  [/^SQLITE_(CORRUPT|NOTADB)/, 'backup.fault.damaged'],
];

/** Trouble with the disk is the user's to mend, and so gets words of its own. Any other error comes back as it is. */
export function explained(error: unknown, folder: string): unknown {
  const key = CAUSES.find(([codes]) => codes.test(codeOf(error)))?.[1];
  return key ? new InputError([{ message: { key, params: { folder } } }]) : error;
}

const CHECK = `
  const { parentPort, workerData: { library, file } } = require('node:worker_threads');
  let database;
  try {
    database = new (require(library))(file, { fileMustExist: true });
    parentPort.postMessage({ isSound: database.pragma('quick_check(1)', { simple: true }) === 'ok' });
  } catch ({ code, message }) {
    parentPort.postMessage({ code, message });
  } finally {
    database?.close();
  }`;

/** Reads every page, on another thread. Throws if the file cannot be read for any reason but damage. */
export async function isSound(file: string): Promise<boolean> {
  const library = createRequire(__filename).resolve('better-sqlite3');
  const worker = new Worker(CHECK, { eval: true, workerData: { library, file } });
  const [[answer]] = (await Promise.all([once(worker, 'message'), once(worker, 'exit')])) as [
    [{ isSound?: boolean; code?: string; message?: string }],
    unknown,
  ];
  if (answer.isSound !== undefined || isDamage(answer)) return answer.isSound ?? false;
  throw Object.assign(new Error(answer.message), { code: answer.code });
}

const damagedFolder = (folder: string): string => path.join(folder, 'damaged');

/** The file must be closed. Nothing is deleted: much of a damaged file can often be saved. */
export function keepAside(folder: string): void {
  mkdirSync(damagedFolder(folder), { recursive: true });
  const target = path.join(damagedFolder(folder), `site-${timeStamp()}.sqlite`);
  for (const suffix of SUFFIXES)
    if (existsSync(siteFile(folder) + suffix)) renameSync(siteFile(folder) + suffix, target + suffix);
}

export function lastKeptAside(folder: string): string | null {
  const names = existsSync(damagedFolder(folder)) ? readdirSync(damagedFolder(folder)) : [];
  const last = names
    .filter((name) => name.endsWith('.sqlite'))
    .sort()
    .at(-1);
  return last === undefined ? null : path.join(damagedFolder(folder), last);
}

/** Both files must be closed, and in one folder: the renaming is then all or nothing. */
export function replaceSiteFile(folder: string, incoming: string): void {
  const descriptor = openSync(incoming, 'r+');
  fsyncSync(descriptor);
  closeSync(descriptor);
  for (const suffix of SUFFIXES.filter(Boolean)) rmSync(siteFile(folder) + suffix, { force: true });
  renameSync(incoming, siteFile(folder));
}

export function removeWithJournals(file: string): void {
  for (const suffix of SUFFIXES) rmSync(file + suffix, { force: true });
}
