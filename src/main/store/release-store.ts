/** The plans that were handed out. A release is outside undo and never changes, since its sheets are on the road. */
import type { Database } from 'better-sqlite3';
import type { HistoryEntry } from '../../contract/desk.ts';
import type { Figures } from '../../core/desk.ts';
import type { Release } from '../../core/version.ts';

export class ReleaseStore {
  private readonly database: Database;

  constructor(database: Database) {
    this.database = database;
  }

  /** Latest first. */
  of(planner: string, day: string): Release[] {
    return this.database
      .prepare<[string, string], Release>(
        `SELECT plan AS planId, revision, released_at AS releasedAt FROM releases
         WHERE planner = ? AND day = ? ORDER BY revision DESC`,
      )
      .all(planner, day);
  }

  add(planner: string, day: string, planId: number): Release {
    const release = { planId, revision: this.of(planner, day).length + 1, releasedAt: new Date().toISOString() };
    this.database
      .prepare('INSERT INTO releases (planner, day, revision, plan, released_at) VALUES (?, ?, ?, ?, ?)')
      .run(planner, day, release.revision, planId, release.releasedAt);
    return release;
  }

  isDraft(planId: number): boolean {
    return this.database.prepare('SELECT 1 FROM drafts WHERE plan = ?').get(planId) !== undefined;
  }

  /** Gives the plan the release's mark, so that the history need not draw the sheets of every day to compare them. */
  noteSameSheets(planId: number, release: Release): void {
    this.database
      .prepare('UPDATE plans SET sheets_sha256 = (SELECT sheets_sha256 FROM plans WHERE id = ?) WHERE id = ?')
      .run(release.planId, planId);
  }

  /** Leaves the day with no plan. */
  dropDraft(planner: string, day: string): void {
    this.database.prepare('DELETE FROM drafts WHERE planner = ? AND day = ?').run(planner, day);
  }

  /** Every release, and every draft that is more than its day's latest release with other locks. */
  history(planner: string): HistoryEntry[] {
    return this.database
      .prepare<{ planner: string }, Omit<HistoryEntry, 'figures'> & { figures: string }>(
        `SELECT entry.day, plan AS planId, revision, coalesce(released_at, created_at) AS at, figures
         FROM (
           SELECT day, plan, revision, released_at FROM releases WHERE planner = :planner
           UNION ALL
           SELECT drafts.day, plan, NULL, NULL FROM drafts JOIN plans INDEXED BY plan_summaries ON id = plan
           WHERE drafts.planner = :planner AND sheets_sha256 IS NOT (
             SELECT sheets_sha256 FROM releases JOIN plans INDEXED BY plan_summaries ON id = releases.plan
             WHERE releases.planner = :planner AND releases.day = drafts.day ORDER BY revision DESC LIMIT 1
           )
         ) AS entry JOIN plans INDEXED BY plan_summaries ON id = plan
         ORDER BY entry.day DESC, revision DESC NULLS FIRST`,
      )
      .all({ planner })
      .map((entry) => ({ ...entry, figures: JSON.parse(entry.figures) as Figures }));
  }
}
