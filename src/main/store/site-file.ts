/** The site's one file as a whole: whether it is sound, and putting another in its place. */
import { closeSync, existsSync, fsyncSync, mkdirSync, openSync, readdirSync, renameSync, rmSync } from 'node:fs';
import path from 'node:path';
import { InputError } from '../../domain/fault.ts';
import type { TextKey } from '../../domain/text/message.ts';
import type { Spawn } from '../jobs/child-process.ts';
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

export type Verdict = { isSound: boolean } | { code?: string; message: string };

/** Reads every page, in another process. Throws if the file cannot be read for any reason but damage. */
export async function isSound(spawn: Spawn<string, Verdict>, file: string): Promise<boolean> {
  const verdict = await new Promise<Verdict>((resolve) => {
    const finish = (answer: Verdict): void => {
      checker.kill();
      resolve(answer);
    };
    const checker = spawn(finish, (message) => resolve({ message }));
    checker.send(file);
  });
  if ('isSound' in verdict) return verdict.isSound;
  if (isDamage(verdict)) return false;
  throw Object.assign(new Error(verdict.message), { code: verdict.code });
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
