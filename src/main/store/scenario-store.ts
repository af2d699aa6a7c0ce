/** Named copies of a planner's input. */
import Sqlite, { type Database } from 'better-sqlite3';
import type { StoredRow } from '../../contract/api.ts';
import { refuse } from '../../core/fault.ts';
import type { Row, Tables } from '../../core/tables/declare.ts';
import { plannerNamed } from '../../planners/index.ts';
import { migrate, migrations } from './database.ts';
import { TableStore } from './table-store.ts';

export interface ScenarioRow {
  id: number;
  planner: string;
  day: string;
  name: string;
}

const SELECT = 'SELECT row_id AS id, planner, day, name FROM scenarios';
/** Beside each table, under its name with this before it, lie the rows as they were copied. */
const ORIGIN = 'origin of ';

export class ScenarioStore {
  private readonly database: Database;

  constructor(database: Database) {
    this.database = database;
  }

  of(planner: string): ScenarioRow[] {
    return this.database.prepare<[string], ScenarioRow>(`${SELECT} WHERE planner = ? ORDER BY row_id`).all(planner);
  }

  at(id: number): ScenarioRow {
    return (
      this.database.prepare<[number], ScenarioRow>(`${SELECT} WHERE row_id = ?`).get(id) ?? refuse('whatif.fault.gone')
    );
  }

  create({ planner, day, name }: Omit<ScenarioRow, 'id'>, input: Tables): number {
    this.checkFree(planner, name);
    const { lastInsertRowid } = this.database
      .prepare('INSERT INTO scenarios (planner, day, name) VALUES (?, ?, ?)')
      .run(planner, day, name);
    const id = Number(lastInsertRowid);
    this.fill(id, day, input, input);
    return id;
  }

  /** `input` is `origin`, the real input of `day`, with the scenario's changes. */
  fill(id: number, day: string, origin: Tables, input: Tables): void {
    this.database.prepare('UPDATE scenarios SET day = ? WHERE row_id = ? AND day != ?').run(day, id, day);
    const numbered = (rows: readonly Row[] = []): StoredRow[] =>
      rows.map((cells, index) => ({ rowId: index + 1, cells }));
    for (const table of Object.keys(input)) {
      this.write(id, table, numbered(input[table]));
      this.write(id, ORIGIN + table, numbered(origin[table]));
    }
  }

  /** The real input as it was copied. Null for a scenario of a version that did not keep that. */
  origin(id: number): Tables | null {
    const isKept = this.database
      .prepare('SELECT 1 FROM scenario_tables WHERE scenario = ? AND table_name LIKE ?')
      .get(id, `${ORIGIN}%`);
    return isKept ? this.tables(id, ORIGIN) : null;
  }

  rename(id: number, name: string): void {
    const old = this.at(id);
    if (old.name === name) return;
    this.checkFree(old.planner, name);
    this.database.prepare('UPDATE scenarios SET name = ? WHERE row_id = ?').run(name, id);
  }

  delete(id: number): void {
    this.database.prepare('DELETE FROM scenario_tables WHERE scenario = ?').run(id);
    this.database.prepare('DELETE FROM scenarios WHERE row_id = ?').run(id);
  }

  rows(id: number, table: string): StoredRow[] {
    const json = this.database
      .prepare('SELECT rows FROM scenario_tables WHERE scenario = ? AND table_name = ?')
      .pluck()
      .get(id, table);
    return JSON.parse((json as string | undefined) ?? '[]') as StoredRow[];
  }

  input(id: number): Tables {
    return this.tables(id, '');
  }

  /** `change` gets a site in memory that holds the copy, so that it is edited under the very rules of the real one. */
  edit<Value>(id: number, change: (store: TableStore) => Value): Value {
    const { planner, day } = this.at(id);
    const { tables } = plannerNamed(planner);
    const memory = new Sqlite(':memory:');
    try {
      migrate(memory, migrations);
      const store = new TableStore(memory);
      memory.pragma('foreign_keys = OFF');
      memory.transaction(() => {
        for (const table of tables)
          for (const { rowId, cells } of this.rows(id, table.name)) store.insert(table, { row_id: rowId, ...cells });
      })();
      memory.pragma('foreign_keys = ON');
      const value = memory.transaction(change)(store);
      for (const table of tables) this.write(id, table.name, store.read(table, day));
      return value;
    } finally {
      memory.close();
    }
  }

  private tables(id: number, prefix: string): Tables {
    const { tables } = plannerNamed(this.at(id).planner);
    return Object.fromEntries(tables.map(({ name }) => [name, this.rows(id, prefix + name).map((row) => row.cells)]));
  }

  private write(id: number, table: string, rows: StoredRow[]): void {
    this.database
      .prepare(
        `INSERT INTO scenario_tables (scenario, table_name, rows) VALUES (?, ?, ?)
         ON CONFLICT (scenario, table_name) DO UPDATE SET rows = excluded.rows WHERE rows != excluded.rows`,
      )
      .run(id, table, JSON.stringify(rows));
  }

  private checkFree(planner: string, name: string): void {
    if (this.of(planner).some((other) => other.name === name)) refuse('whatif.fault.nameTaken', { name });
  }
}
