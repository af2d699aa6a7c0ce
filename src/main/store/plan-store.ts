/** Saved plans, each with the input that it was made from, so that it reprints unchanged after any edit. */
import { createHash } from 'node:crypto';
import type { Database } from 'better-sqlite3';
import type { SavedPlan } from '../../domain/api.ts';
import type { PlanFile } from '../../domain/planner.ts';
import type { Row, Tables } from '../../domain/tables/declare.ts';
import type { Message } from '../../domain/text/message.ts';

interface PlanRow {
  day: string;
  created_at: string;
  warnings: string;
  file: string;
}

export class PlanStore {
  private readonly database: Database;

  constructor(database: Database) {
    this.database = database;
  }

  save(day: string, file: PlanFile, input: Tables, warnings: Message[]): number {
    const { database } = this;
    return database.transaction(() => {
      const { lastInsertRowid: id } = database
        .prepare('INSERT INTO plans (planner, day, created_at, warnings, file) VALUES (?, ?, ?, ?, ?)')
        .run(file.planner, day, new Date().toISOString(), JSON.stringify(warnings), JSON.stringify(file));
      for (const [table, rows] of Object.entries(input)) {
        const json = JSON.stringify(rows);
        const sha256 = createHash('sha256').update(json).digest('hex');
        database.prepare('INSERT OR IGNORE INTO snapshots (sha256, rows) VALUES (?, ?)').run(sha256, json);
        database
          .prepare('INSERT INTO plan_inputs (plan, table_name, snapshot) VALUES (?, ?, ?)')
          .run(id, table, sha256);
      }
      return Number(id);
    })();
  }

  latest(planner: string, day: string): SavedPlan | null {
    const id = this.database
      .prepare('SELECT max(id) FROM plans WHERE planner = ? AND day = ?')
      .pluck()
      .get(planner, day);
    return id === null ? null : this.read(id as number);
  }

  read(id: number): SavedPlan | null {
    const plan = this.database.prepare<[number], PlanRow>('SELECT * FROM plans WHERE id = ?').get(id);
    if (!plan) return null;
    const inputs = this.database
      .prepare<[number], { table_name: string; rows: string }>(
        'SELECT table_name, rows FROM plan_inputs JOIN snapshots ON snapshot = sha256 WHERE plan = ?',
      )
      .all(id);
    return {
      id,
      day: plan.day,
      createdAt: plan.created_at,
      warnings: JSON.parse(plan.warnings) as Message[],
      file: JSON.parse(plan.file) as PlanFile,
      input: Object.fromEntries(inputs.map(({ table_name, rows }) => [table_name, JSON.parse(rows) as Row[]])),
    };
  }
}
