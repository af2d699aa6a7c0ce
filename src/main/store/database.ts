import Sqlite, { type Database } from 'better-sqlite3';
import { refuse } from '../../core/fault.ts';
import { allTables } from '../../planners/all/tables.ts';

const files = import.meta.glob<string>('./migrations/*.sql', { query: '?raw', import: 'default', eager: true });

/** Migration n takes a store from `user_version` n - 1 to n. A released one never changes. */
export const migrations: readonly string[] = Object.keys(files)
  .sort()
  .map((name) => files[name]);

export function openDatabase(file: string, beforeMigrating?: (database: Database) => void): Database {
  const database = new Sqlite(file);
  try {
    if (versionOf(database) > migrations.length) refuse('fault.newerStore', { file });
    database.pragma('journal_mode = WAL');
    database.pragma('synchronous = FULL');
    database.pragma('foreign_keys = ON');
    if (versionOf(database) > 0 && versionOf(database) < migrations.length) beforeMigrating?.(database);
    migrate(database, migrations);
    return database;
  } catch (error) {
    database.close();
    throw error;
  }
}

/** Whether the file has just the tables that its format calls for, and no code of its own. Refuses a newer format. */
export function isSiteDatabase(file: string, name: string): boolean {
  const [given, expected] = [new Sqlite(file), new Sqlite(':memory:')];
  try {
    const version = versionOf(given);
    if (version > migrations.length) refuse('fault.newerStore', { file: name });
    migrate(expected, migrations.slice(0, version));
    const [one, other] = [given, expected].map((database) =>
      database
        .prepare(`SELECT type || name FROM sqlite_schema WHERE name NOT LIKE 'sqlite%' ORDER BY 1`)
        .pluck()
        .all()
        .join(),
    );
    return version > 0 && one === other;
  } finally {
    given.close();
    expected.close();
  }
}

export function holdsRows(file: string): boolean {
  const database = new Sqlite(file);
  try {
    const present = database.prepare(`SELECT name FROM sqlite_schema WHERE type = 'table'`).pluck().all();
    return allTables.some(
      ({ name }) =>
        name !== 'settings' && present.includes(name) && database.prepare(`SELECT 1 FROM ${quoted(name)}`).get(),
    );
  } finally {
    database.close();
  }
}

export function migrate(database: Database, steps: readonly string[]): void {
  for (let version = versionOf(database); version < steps.length; version++) {
    database.transaction(() => {
      database.exec(steps[version]);
      database.pragma(`user_version = ${version + 1}`);
    })();
  }
}

function versionOf(database: Database): number {
  return database.pragma('user_version', { simple: true }) as number;
}

/** For names of tables and columns, which come from the declarations and never from the user. */
export const quoted = (name: string): string => `"${name}"`;
