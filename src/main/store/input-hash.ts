/** A scenario's result is found by the hash of its input. That hash must not change when a table gains a column. */
import Sqlite from 'better-sqlite3';
import type { Planner } from '../../core/planner.ts';
import type { Row, Tables } from '../../core/tables/declare.ts';
import { readsInPart, rowsReadBy } from '../../planners/all/input-changes.ts';
import { migrate, migrations } from './database.ts';
import { hashOf } from './plan-store.ts';

/** The first hashes were made with every cell of this schema, empty ones too. */
const FIRST_SCHEMA = 9;

let firstColumns: Map<string, Set<string>> | undefined;

function readFirstColumns(): Map<string, Set<string>> {
  const memory = new Sqlite(':memory:');
  try {
    migrate(memory, migrations.slice(0, FIRST_SCHEMA));
    const tables = memory.prepare(`SELECT name FROM sqlite_schema WHERE type = 'table'`).pluck().all() as string[];
    const columnsOf = memory.prepare('SELECT name FROM pragma_table_info(?)').pluck();
    return new Map(tables.map((table) => [table, new Set(columnsOf.all(table) as string[])]));
  } finally {
    memory.close();
  }
}

/** A later column counts only where it is filled, and a table that is read only since then only if it has rows. */
export function hashOfInput(planner: Planner, input: Tables): string {
  const first = (firstColumns ??= readFirstColumns());
  const tables = planner.tables.flatMap((table) => {
    const columns = readsInPart(planner, table) ? undefined : first.get(table.name);
    const counted = (row: Row): Row =>
      Object.fromEntries(Object.entries(row).filter(([name, cell]) => cell !== null || columns?.has(name)));
    const rows = rowsReadBy(planner, input, table).map(counted);
    return columns || rows.length > 0 ? [rows] : [];
  });
  return hashOf(JSON.stringify(tables));
}
