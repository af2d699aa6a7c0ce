/** What the runs of scenarios and sweeps gave. */
import type { Database } from 'better-sqlite3';
import type { Sweep, TrialOutcome } from '../../contract/what-if.ts';
import type { PlanFile } from '../../core/planner.ts';
import { STORED_VERSION } from '../../core/upgrade.ts';

/** Far more than the scenarios that anyone compares; an older result can be had again by planning. */
const MOST_TRIALS = 300;

export class TrialStore {
  private readonly database: Database;

  constructor(database: Database) {
    this.database = database;
  }

  /** `input` is the input's hash, and `options` those of the run as JSON. */
  save(planner: string, input: string, options: string, outcome: TrialOutcome, file?: PlanFile): void {
    const { lastInsertRowid } = this.database
      .prepare(
        'INSERT OR REPLACE INTO trials (planner, input_sha256, options, outcome, file, version) VALUES (?, ?, ?, ?, ?, ?)',
      )
      .run(planner, input, options, JSON.stringify(outcome), file ? JSON.stringify(file) : null, STORED_VERSION);
    this.database.prepare('DELETE FROM trials WHERE rowid <= ?').run(Number(lastInsertRowid) - MOST_TRIALS);
  }

  /** One that cannot be read counts as not made, here and below. */
  find(planner: string, input: string): { options: string; outcome: TrialOutcome } | null {
    const row = this.database
      .prepare<string[], { options: string; outcome: string }>(
        'SELECT options, outcome FROM trials WHERE planner = ? AND input_sha256 = ? AND json_valid(options) AND json_valid(outcome)',
      )
      .get(planner, input);
    return row ? { options: row.options, outcome: JSON.parse(row.outcome) as TrialOutcome } : null;
  }

  file(planner: string, input: string): { file: PlanFile; version: number } | null {
    const row = this.database
      .prepare<string[], { file: string; version: number }>(
        'SELECT file, version FROM trials WHERE planner = ? AND input_sha256 = ? AND json_valid(file)',
      )
      .get(planner, input);
    return row ? { file: JSON.parse(row.file) as PlanFile, version: row.version } : null;
  }

  sweeps(planner: string): Sweep[] {
    return this.database
      .prepare<[string], Omit<Sweep, 'points'> & { points: string }>(
        'SELECT row_id AS id, day, target, created_at AS createdAt, points FROM sweeps WHERE planner = ? AND json_valid(points) ORDER BY row_id DESC',
      )
      .all(planner)
      .map((row) => ({ ...row, points: JSON.parse(row.points) as Sweep['points'] }));
  }

  addSweep(planner: string, day: string, target: string, values: readonly string[]): number {
    const points = values.map((value) => ({ value, outcome: null }));
    return Number(
      this.database
        .prepare('INSERT INTO sweeps (planner, day, target, created_at, points) VALUES (?, ?, ?, ?, ?)')
        .run(planner, day, target, new Date().toISOString(), JSON.stringify(points)).lastInsertRowid,
    );
  }

  savePoint(sweep: number, index: number, outcome: TrialOutcome): void {
    this.database
      .prepare('UPDATE sweeps SET points = json_set(points, ?, json(?)) WHERE row_id = ?')
      .run(`$[${index}].outcome`, JSON.stringify(outcome), sweep);
  }

  deleteSweep(id: number): void {
    this.database.prepare('DELETE FROM sweeps WHERE row_id = ?').run(id);
  }
}
