/** Temporary triggers that log each change to a row with the SQL that reverses it. */
import type { Database } from 'better-sqlite3';
import type { Row, Table } from '../../core/tables/declare.ts';
import { linksTo } from '../../planners/all/links.ts';
import { allTables } from '../../planners/all/tables.ts';
import { quoted } from './database.ts';

/** The cells that say which row it is and what it names. `before` is null for a new row, `after` for a deleted one. */
export interface RowChange {
  table: string;
  row: string | number;
  before: Row | null;
  after: Row | null;
}

type Side = 'old' | 'new';
/** Names, and the SQL for their values. */
type Telling = (side: Side) => Record<string, string>;

const columnsOf =
  (...names: string[]): Telling =>
  (side) =>
    Object.fromEntries(names.map((name) => [name, `${side}.${quoted(name)}`]));

/** The cells that follow a new id. */
export const FOLLOWING_LINKS = allTables.flatMap(linksTo).filter(({ follower }) => follower !== 'none');

function tellingOf(table: Table): Telling {
  const naming = FOLLOWING_LINKS.filter(({ user }) => user === table).map(({ column }) => column);
  const isTelling = (name: string, at: number): boolean =>
    at === 0 || ['day', 'zone', ...table.key, ...naming].includes(name);
  return columnsOf(...Object.keys(table.columns).filter(isTelling));
}

const LOGGED: Record<string, Telling> = {
  ...Object.fromEntries(allTables.map((table) => [table.name, tellingOf(table)])),
  drafts: columnsOf('planner', 'day'),
  sweeps: columnsOf('planner'),
  header_matches: columnsOf(),
  scenarios: (side) => ({ ...columnsOf('planner', 'name')(side), scenario: `${side}.row_id` }),
  scenario_tables(side) {
    const own = (column: string): string => `(SELECT ${column} FROM scenarios WHERE row_id = ${side}.scenario)`;
    return { planner: own('planner'), name: own('name'), scenario: `${side}.scenario` };
  },
};

export class ChangeLog {
  private readonly database: Database;

  constructor(database: Database) {
    this.database = database;
    database.exec('CREATE TEMP TABLE change_log (reversal TEXT NOT NULL, change TEXT NOT NULL)');
    for (const [table, telling] of Object.entries(LOGGED)) database.exec(triggersFor(database, table, telling));
  }

  /** Runs `change` as one transaction. */
  during<Value>(change: () => Value): { value: Value; reversal: string[]; changes: RowChange[] } {
    const { database } = this;
    const column = (sql: string): string[] => database.prepare(sql).pluck().all() as string[];
    return database.transaction(() => {
      // What was written since, such as the points of a running sweep, is part of no step.
      database.exec('DELETE FROM change_log');
      // Rows may come and go in any order, so long as the whole change keeps every reference.
      database.pragma('defer_foreign_keys = ON');
      const value = change();
      const reversal = column('SELECT reversal FROM change_log ORDER BY rowid DESC');
      const changes = column('SELECT change FROM change_log ORDER BY rowid').map(
        (json) => JSON.parse(json) as RowChange,
      );
      database.exec('DELETE FROM change_log');
      return { value, reversal, changes };
    })();
  }
}

function triggersFor(database: Database, tableName: string, telling: Telling): string {
  const table = quoted(tableName);
  const info = database.pragma(`table_info(${table})`) as { name: string; pk: number }[];
  const columns = info.map(({ name }) => quoted(name));
  const key = columns[info.findIndex(({ pk }) => pk === 1)];
  const valuesOn = (side: Side): string => columns.map((column) => `${side}.${column}`).join();
  const oldValues = columns.map((column) => `quote(old.${column})`).join(` || ',' || `);
  const reversals = {
    INSERT: `'DELETE FROM ${table} WHERE ${key} = ' || quote(new.${key})`,
    UPDATE: `'UPDATE ${table} SET (${columns.join()}) = (' || ${oldValues} || ') WHERE ${key} = ' || quote(new.${key})`,
    DELETE: `'INSERT INTO ${table} (${columns.join()}) VALUES (' || ${oldValues} || ')'`,
  };
  const cellsOn = (side: Side): string =>
    `json_object(${Object.entries(telling(side))
      .map(([name, sql]) => `'${name}', ${sql}`)
      .join()})`;
  return Object.entries(reversals)
    .map(
      ([event, reversal]) =>
        `CREATE TEMP TRIGGER ${quoted(`undo_${event}_${tableName}`)} AFTER ${event} ON ${table}
         ${event === 'UPDATE' ? `WHEN (${valuesOn('old')}) IS NOT (${valuesOn('new')})` : ''}
         BEGIN INSERT INTO change_log VALUES (${reversal}, json_object(
           'table', '${tableName}',
           'row', ${event === 'INSERT' ? 'new' : 'old'}.${key},
           'before', ${event === 'INSERT' ? 'NULL' : cellsOn('old')},
           'after', ${event === 'DELETE' ? 'NULL' : cellsOn('new')}
         )); END;`,
    )
    .join('\n');
}
