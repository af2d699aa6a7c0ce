/** The site's one file as a whole: whether it is sound, and putting another in its place. */
import {
  closeSync,
  existsSync,
  fsyncSync,
  mkdirSync,
  openSync,
  readdirSync,
  renameSync,
  rmSync,
  writeFileSync,
} from 'node:fs';
import path from 'node:path';
import { errorText, InputError, refuse } from '../../core/fault.ts';
import type { TextKey } from '../../core/text/message.ts';
import type { Spawn } from '../jobs/child-process.ts';

/** SQLite keeps a file's latest changes in others beside it. */
const SUFFIXES = ['-wal', '-shm', '-journal', ''];

export const siteFile = (folder: string): string => path.join(folder, 'site.sqlite');

/** Where a site is made ready before it takes the place of the site's file. */
export const incomingFile = (folder: string): string => path.join(folder, 'incoming.sqlite');

const codeOf = (error: unknown): string => String((error as { code?: string } | null)?.code);

export const isDamage = (error: unknown): boolean => /^SQLITE_(CORRUPT|NOTADB)/.test(codeOf(error));

export const isBusy = (error: unknown): boolean => /^SQLITE_(BUSY|LOCKED)/.test(codeOf(error));

const CAUSES: [RegExp, TextKey][] = [
  [/^(SQLITE_FULL|ENOSPC|EDQUOT)/, 'backup.fault.diskFull'],
  [/^(SQLITE_READONLY|SQLITE_CANTOPEN|SQLITE_PERM|EROFS|EACCES|EPERM)/, 'backup.fault.readOnly'],
  [/^SQLITE_(BUSY|LOCKED)/, 'backup.fault.inUse'],
  [/^SQLITE_IOERR/, 'backup.fault.disk'],
  [/^SQLITE_(CORRUPT|NOTADB)/, 'backup.fault.damaged'],
];

/** Trouble with the disk is the user's to mend, and so gets words of its own. Any other error comes back as it is. */
export function explain(error: unknown, folder: string): unknown {
  const key = CAUSES.find(([codes]) => codes.test(codeOf(error)))?.[1];
  return key ? new InputError([{ message: { key, params: { folder } } }]) : error;
}

export function refuseToOpen(cause: unknown, folder: string): never {
  const error = explain(cause, folder);
  if (error instanceof InputError) throw error;
  return refuse('fault.cannotOpenStore', { file: siteFile(folder), cause: errorText(error) });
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

/** Numbered, since the clock may be wrong. Those with no number are older than all with one. */
const KEPT_NAME = /^site-(?:(\d+)-)?\d{4}-\d\d-\d\dT.*\.(sqlite|missing)$/;

/** The file must be closed. Nothing is deleted: much of a damaged file can often be saved. A missing one leaves a mark. */
export function keepAside(folder: string): void {
  mkdirSync(damagedFolder(folder), { recursive: true });
  const number = (lastKeptAside(folder)?.number ?? 0) + 1;
  const target = path.join(damagedFolder(folder), `site-${number}-${timeStamp(Date.now())}`);
  if (!existsSync(siteFile(folder))) writeFileSync(`${target}.missing`, '');
  for (const suffix of SUFFIXES)
    if (existsSync(siteFile(folder) + suffix)) renameSync(siteFile(folder) + suffix, `${target}.sqlite${suffix}`);
}

export function lastKeptAside(folder: string): { file: string; number: number; isMissing: boolean } | null {
  const names = existsSync(damagedFolder(folder)) ? readdirSync(damagedFolder(folder)).sort() : [];
  const kept = names.flatMap((name) => {
    const [, number = 0, kind] = KEPT_NAME.exec(name) ?? [];
    const file = path.join(damagedFolder(folder), name);
    return kind ? { file, number: Number(number), isMissing: kind === 'missing' } : [];
  });
  return kept.sort((one, other) => one.number - other.number).at(-1) ?? null;
}

/** A moment, as a part of a file's name. */
export const timeStamp = (ms: number): string => new Date(ms).toISOString().replaceAll(':', '-');

/** Puts the incoming file in the site's place, all or nothing. Both must be closed. */
export function replaceSiteFile(folder: string): void {
  const incoming = incomingFile(folder);
  const descriptor = openSync(incoming, 'r+');
  fsyncSync(descriptor);
  closeSync(descriptor);
  for (const suffix of SUFFIXES.filter(Boolean)) rmSync(siteFile(folder) + suffix, { force: true });
  renameSync(incoming, siteFile(folder));
}

export function removeWithJournals(file: string): void {
  for (const suffix of SUFFIXES) rmSync(file + suffix, { force: true });
}
