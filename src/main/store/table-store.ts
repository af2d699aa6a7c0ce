/** Reads and writes any declared table. It validates nothing: callers do, and the constraints are the last line. */
import type { Database, Statement } from 'better-sqlite3';
import type { StoredRow } from '../../contract/api.ts';
import { refuse } from '../../core/fault.ts';
import type { Cell, Row, Table, Tables } from '../../core/tables/declare.ts';
import { tableNamed } from '../../planners/all/tables.ts';
import { quoted } from './database.ts';

type SqlValue = string | number | null;

const toSql = (cell: Cell): SqlValue => (typeof cell === 'boolean' ? Number(cell) : cell);

export class TableStore {
  private readonly database: Database;
  private readonly statements = new Map<string, Statement<SqlValue[]>>();

  constructor(database: Database) {
    this.database = database;
  }

  /** A site table whole, or one day of a day table. */
  read(table: Table, day: string): StoredRow[] {
    return this.find(table, table.scope === 'day' ? { day } : {});
  }

  /** The rows that have all the cells of `match`. */
  find(table: Table, match: Row): StoredRow[] {
    const names = Object.keys(table.columns);
    const flags = names.filter((name) => table.columns[name].kind === 'flag');
    const sql = `SELECT row_id, ${names.map(quoted).join()} FROM ${quoted(table.name)} ${where(match)} ORDER BY row_id`;
    return (this.prepare(sql).all(...Object.values(match).map(toSql)) as Row[]).map(({ row_id, ...cells }) => {
      for (const name of flags) if (cells[name] !== null) cells[name] = cells[name] === 1;
      return { rowId: row_id as number, cells };
    });
  }

  at(table: Table, rowId: number): Row {
    return this.find(table, { row_id: rowId })[0]?.cells ?? refuse('fault.rowGone');
  }

  /** The rows whose id has Arabic or Persian digits. */
  withOtherDigits(table: Table): StoredRow[] {
    const sql = `SELECT row_id FROM ${quoted(table.name)} WHERE id GLOB '*[٠-٩۰-۹]*'`;
    return (this.prepare(sql).pluck().all() as number[]).map((rowId) => ({ rowId, cells: this.at(table, rowId) }));
  }

  readTables(names: readonly string[], day: string): Tables {
    return Object.fromEntries(names.map((name) => [name, this.read(tableNamed(name), day).map((row) => row.cells)]));
  }

  count(table: Table, match: Row = {}): number {
    const sql = `SELECT count(*) FROM ${quoted(table.name)} ${where(match)}`;
    return this.prepare(sql)
      .pluck()
      .get(...Object.values(match).map(toSql)) as number;
  }

  /** The days that have rows, earliest first. */
  days(table: Table): string[] {
    return this.prepare(`SELECT DISTINCT day FROM ${quoted(table.name)} ORDER BY day`)
      .pluck()
      .all() as string[];
  }

  insert(table: Table, cells: Row): number {
    const names = Object.keys(cells);
    const sql = `INSERT INTO ${quoted(table.name)} (${names.map(quoted).join()}) VALUES (${names.map(() => '?').join()})`;
    return Number(this.prepare(sql).run(...Object.values(cells).map(toSql)).lastInsertRowid);
  }

  /** Columns that `cells` lacks keep their values. */
  update(table: Table, rowId: number, cells: Row): void {
    const assignments = Object.keys(cells).map((name) => `${quoted(name)} = ?`);
    const sql = `UPDATE ${quoted(table.name)} SET ${assignments.join()} WHERE row_id = ?`;
    this.prepare(sql).run(...Object.values(cells).map(toSql), rowId);
  }

  delete(table: Table, rowId: number): void {
    this.prepare(`DELETE FROM ${quoted(table.name)} WHERE row_id = ?`).run(rowId);
  }

  /** Runs `change` for what it returns, and takes back all that it wrote. */
  trial<Value>(change: () => Value): Value {
    this.database.exec('SAVEPOINT trial');
    try {
      return change();
    } finally {
      // A full disk ends the whole transaction by itself.
      if (this.database.inTransaction) this.database.exec('ROLLBACK TO trial; RELEASE trial');
    }
  }

  private prepare(sql: string): Statement<SqlValue[]> {
    const statement = this.statements.get(sql) ?? this.database.prepare<SqlValue[]>(sql);
    this.statements.set(sql, statement);
    return statement;
  }
}

function where(match: Row): string {
  const conditions = Object.keys(match).map((name) => `${quoted(name)} = ?`);
  return conditions.length > 0 ? `WHERE ${conditions.join(' AND ')}` : '';
}
