/** Copies of the site's file, in a folder beside it. */
import { existsSync, mkdirSync, readdirSync, renameSync, rmSync, statSync } from 'node:fs';
import path from 'node:path';
import type { Database } from 'better-sqlite3';
import { type Backup, BACKUP_REASONS } from '../../domain/backup-api.ts';
import { groupBy } from '../../domain/collections.ts';

const NAME = new RegExp(
  `^site-(\\d{4}-\\d\\d-\\d\\dT\\d\\d)-(\\d\\d)-(\\d\\d\\.\\d{3}Z)-(${BACKUP_REASONS.join('|')})\\.sqlite$`,
);
const MS_A_DAY = 86_400_000;
const KEPT = { latest: 10, weeks: 8, months: 12 };

/** Now, as a part of a file's name. */
export const timeStamp = (): string => new Date().toISOString().replaceAll(':', '-');

export class BackupFolder {
  readonly path: string;

  constructor(dataFolder: string) {
    this.path = path.join(dataFolder, 'backups');
  }

  /** Latest first. */
  list(): Backup[] {
    const names = existsSync(this.path) ? readdirSync(this.path).sort().reverse() : [];
    return names.flatMap((name) => {
      const [, hour, minute, second, reason] = NAME.exec(name) ?? [];
      if (!reason) return [];
      return {
        name,
        at: `${hour}:${minute}:${second}`,
        reason: reason as Backup['reason'],
        bytes: statSync(this.fileOf(name)).size,
      };
    });
  }

  fileOf(name: string): string {
    return path.join(this.path, name);
  }

  /** SQLite's backup call works a few pages at a time, so the app answers meanwhile. */
  async make(database: Database, reason: Backup['reason']): Promise<void> {
    const { unfinished, finish } = this.begin(reason);
    await database.backup(unfinished);
    finish();
  }

  /** For the start, when there is nothing else to answer. */
  makeAtOnce(database: Database, reason: Backup['reason']): void {
    const { unfinished, finish } = this.begin(reason);
    database.prepare('VACUUM INTO ?').run(unfinished);
    finish();
  }

  thin(): void {
    const backups = this.list();
    const kept = worthKeeping(backups);
    for (const { name } of backups) if (!kept.has(name)) rmSync(this.fileOf(name), { force: true });
  }

  /** A copy gets its name only when it is whole. */
  private begin(reason: Backup['reason']): { unfinished: string; finish: () => void } {
    mkdirSync(this.path, { recursive: true });
    const unfinished = this.fileOf(`unfinished-${reason}`);
    for (const suffix of ['', '-journal']) rmSync(unfinished + suffix, { force: true });
    return { unfinished, finish: () => renameSync(unfinished, this.fileOf(`site-${timeStamp()}-${reason}.sqlite`)) };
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
