/** Copies of the site's file, in a folder beside it. */
import { existsSync, mkdirSync, readdirSync, readFileSync, renameSync, statSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import type { Database } from 'better-sqlite3';
import { type Backup, BACKUP_REASONS } from '../../contract/backup.ts';
import { groupBy } from '../../core/collections.ts';
import { isCutShort } from './cut-short.ts';
import { removeWithJournals, timeStamp } from './site-file.ts';

const NAME = new RegExp(
  `^site-(\\d{4}-\\d\\d-\\d\\dT\\d\\d)-(\\d\\d)-(\\d\\d\\.\\d{3}Z)-(${BACKUP_REASONS.join('|')})\\.sqlite$`,
);
const MS_A_DAY = 86_400_000;
const KEPT = { latest: 10, weeks: 8, months: 12 };

export class BackupFolder {
  readonly path: string;
  /** The backups' names in the order in which they were made, which a wrong clock cannot upset. */
  private readonly orderFile: string;

  constructor(dataFolder: string) {
    this.path = path.join(dataFolder, 'backups');
    this.orderFile = path.join(dataFolder, 'backup-order.txt');
  }

  /** Last made first. Those of unknown order follow by their dates, and last of all those dated in the future. */
  list(): Backup[] {
    const names = existsSync(this.path) ? readdirSync(this.path).sort().reverse() : [];
    const order = this.order();
    const rankOf = ({ name, at }: Backup): number =>
      order.includes(name) ? order.lastIndexOf(name) : Date.parse(at) > Date.now() ? -2 : -1;
    return names.flatMap((name) => this.described(name) ?? []).sort((one, other) => rankOf(other) - rankOf(one));
  }

  fileOf(name: string): string {
    return path.join(this.path, name);
  }

  /** SQLite's backup call works a few pages at a time, so the app answers meanwhile. */
  async make(database: Database, reason: Backup['reason'], check: (copy: string) => Promise<void>): Promise<string> {
    const copy = this.begin(reason);
    try {
      await database.backup(copy);
      await check(copy);
      return this.finish(copy, reason);
    } finally {
      removeWithJournals(copy);
    }
  }

  /** For the start, when there is nothing else to answer. */
  makeAtOnce(database: Database, reason: Backup['reason']): void {
    const copy = this.begin(reason);
    database.prepare('VACUUM INTO ?').run(copy);
    this.finish(copy, reason);
  }

  /** Damaged ones take no sound one's place: they stay only while they are among the latest. */
  thin(): void {
    const backups = this.list();
    const kept = worthKeeping(backups.filter(({ isDamaged }) => !isDamaged));
    for (const { name } of backups.slice(KEPT.latest)) if (!kept.has(name)) removeWithJournals(this.fileOf(name));
  }

  private described(name: string): Backup | null {
    const [, hour, minute, second, reason] = NAME.exec(name) ?? [];
    const at = `${hour}:${minute}:${second}`;
    const stats = reason && !Number.isNaN(Date.parse(at)) && statSync(this.fileOf(name), { throwIfNoEntry: false });
    if (!stats) return null;
    return {
      name,
      at,
      reason: reason as Backup['reason'],
      bytes: stats.size,
      isDamaged: isKnownCutShort(this.fileOf(name)),
    };
  }

  private order(): string[] {
    return existsSync(this.orderFile) ? readFileSync(this.orderFile, 'utf8').split(/\r?\n/) : [];
  }

  private begin(reason: Backup['reason']): string {
    mkdirSync(this.path, { recursive: true });
    const copy = this.fileOf(`unfinished-${reason}`);
    removeWithJournals(copy);
    return copy;
  }

  /** A copy gets its name only when it is whole, and never that of another. */
  private finish(copy: string, reason: Backup['reason']): string {
    const nameAt = (ms: number): string => `site-${timeStamp(ms)}-${reason}.sqlite`;
    let ms = Date.now();
    while (existsSync(this.fileOf(nameAt(ms)))) ms++;
    const earlier = this.order().filter((name) => NAME.test(name) && existsSync(this.fileOf(name)));
    writeFileSync(`${this.orderFile}.new`, [...earlier, nameAt(ms)].join('\n'), { flush: true });
    renameSync(`${this.orderFile}.new`, this.orderFile);
    renameSync(copy, this.fileOf(nameAt(ms)));
    return this.fileOf(nameAt(ms));
  }
}

/** A file that cannot be read just now, say while a virus scanner holds it, may well be sound. */
function isKnownCutShort(file: string): boolean {
  try {
    return isCutShort(file);
  } catch {
    return false;
  }
}

/** Counted in the weeks and months that have a backup, so that a site that lay idle loses none. `backups` are latest first. */
export function worthKeeping(backups: readonly Pick<Backup, 'name' | 'at'>[]): Set<string> {
  const firstOfEach = (periodOf: (at: string) => unknown, periods: number): typeof backups =>
    [...groupBy(backups, ({ at }) => periodOf(at)).values()].slice(0, periods).map((some) => some[some.length - 1]);
  return new Set(
    [
      ...backups.slice(0, KEPT.latest),
      ...firstOfEach((at) => Math.floor(Date.parse(at) / MS_A_DAY / 7), KEPT.weeks),
      ...firstOfEach((at) => at.slice(0, 7), KEPT.months),
    ].map(({ name }) => name),
  );
}
