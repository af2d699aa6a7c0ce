/** Saved plans, each with the input that it was made from, so that it reprints unchanged after any edit. */
import { createHash } from 'node:crypto';
import type { Database } from 'better-sqlite3';
import type { Figures } from '../../domain/desk.ts';
import type { SavedPlan } from '../../domain/desk-api.ts';
import type { PlanFile } from '../../domain/planner.ts';
import type { Row } from '../../domain/tables/declare.ts';
import type { Message } from '../../domain/text/message.ts';

interface PlanRow {
  day: string;
  created_at: string;
  warnings: string;
  file: string;
}

export const hashOf = (text: string): string => createHash('sha256').update(text).digest('hex');

export class PlanStore {
  private readonly database: Database;

  constructor(database: Database) {
    this.database = database;
  }

  /** Makes it the day's draft. `sheets` is what its sheets say. */
  save({ day, file, input, warnings }: Omit<SavedPlan, 'id' | 'createdAt'>, figures: Figures, sheets: string): void {
    const { database } = this;
    database.transaction(() => {
      const { lastInsertRowid: id } = database
        .prepare(
          'INSERT INTO plans (planner, day, created_at, sheets_sha256, warnings, file, figures) VALUES (?, ?, ?, ?, ?, ?, ?)',
        )
        .run(
          file.planner,
          day,
          new Date().toISOString(),
          hashOf(sheets),
          ...[warnings, file, figures].map((part) => JSON.stringify(part)),
        );
      for (const [table, rows] of Object.entries(input)) {
        const json = JSON.stringify(rows);
        const sha256 = hashOf(json);
        database.prepare('INSERT OR IGNORE INTO snapshots (sha256, rows) VALUES (?, ?)').run(sha256, json);
        database
          .prepare('INSERT INTO plan_inputs (plan, table_name, snapshot) VALUES (?, ?, ?)')
          .run(id, table, sha256);
      }
      database
        .prepare(
          'INSERT INTO drafts (planner, day, plan) VALUES (?, ?, ?) ON CONFLICT (planner, day) DO UPDATE SET plan = excluded.plan',
        )
        .run(file.planner, day, id);
    })();
  }

  /** The day's draft. */
  latest(planner: string, day: string): SavedPlan | null {
    const id = this.database.prepare('SELECT plan FROM drafts WHERE planner = ? AND day = ?').pluck().get(planner, day);
    return id === undefined ? null : this.read(id as number);
  }

  haveSameSheets(one: number, other: number): boolean {
    return (
      this.database
        .prepare('SELECT count(DISTINCT sheets_sha256) FROM plans WHERE id IN (?, ?)')
        .pluck()
        .get(one, other) === 1
    );
  }

  /** Drops the plans that only undo could reach, so it is for when there is nothing to undo. */
  dropSuperseded(): void {
    this.database.exec(`
      DELETE FROM plans WHERE id NOT IN (SELECT plan FROM drafts UNION SELECT plan FROM releases);
      DELETE FROM snapshots WHERE sha256 NOT IN (SELECT snapshot FROM plan_inputs);
    `);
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
