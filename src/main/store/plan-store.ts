/** Saved plans, each with the input that it was made from, so that it reprints unchanged after any edit. */
import { createHash } from 'node:crypto';
import type { Database } from 'better-sqlite3';
import type { UnreadableDraft } from '../../contract/backup.ts';
import type { SavedPlan } from '../../contract/desk.ts';
import type { Figures } from '../../core/desk.ts';
import { refuse } from '../../core/fault.ts';
import type { PlanFile } from '../../core/planner.ts';
import type { Row } from '../../core/tables/declare.ts';
import type { Message } from '../../core/text/message.ts';
import { STORED_VERSION, upgrade } from '../../core/upgrade.ts';
import { plannerNamed } from '../../planners/index.ts';

interface PlanRow {
  id: number;
  planner: string;
  day: string;
  created_at: string;
  warnings: string;
  file: string;
  version: number;
}

interface InputRow {
  table_name: string;
  snapshot: string;
  rows: string | null;
}

export const hashOf = (text: string): string => createHash('sha256').update(text).digest('hex');

export class PlanStore {
  private readonly database: Database;
  private readonly onUnreadable: (error: unknown) => void;
  /** A plan's shape takes long to check, so that is done once, and not for one that was saved since the start. */
  private readonly wellFormed = new Set<number>();
  private readonly unreadable = new Set<number>();

  /** `onUnreadable` is called once for each plan that cannot be read. */
  constructor(database: Database, onUnreadable: (error: unknown) => void) {
    this.database = database;
    this.onUnreadable = onUnreadable;
  }

  /** Makes it the day's draft. `sheets` is a mark that plans share once their sheets are known to say the same. */
  save({ day, file, input, warnings }: Omit<SavedPlan, 'id' | 'createdAt'>, figures: Figures, sheets: string): void {
    const { database } = this;
    database.transaction(() => {
      const { lastInsertRowid: id } = database
        .prepare(
          'INSERT INTO plans (planner, day, created_at, version, sheets_sha256, warnings, file, figures) VALUES (?, ?, ?, ?, ?, ?, ?, ?)',
        )
        .run(
          file.planner,
          day,
          new Date().toISOString(),
          STORED_VERSION,
          hashOf(sheets),
          ...[warnings, file, figures].map((part) => JSON.stringify(part)),
        );
      this.wellFormed.add(Number(id));
      for (const [table, rows] of Object.entries(input)) {
        const json = JSON.stringify(rows);
        const sha256 = hashOf(json);
        // A damaged snapshot of the same rows is mended, or it would spoil this plan too.
        database
          .prepare(
            'INSERT INTO snapshots (sha256, rows) VALUES (?, ?) ON CONFLICT DO UPDATE SET rows = excluded.rows WHERE rows <> excluded.rows',
          )
          .run(sha256, json);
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

  /** The day's draft. If that cannot be read, its latest release stands in, since those sheets are out; else nothing. */
  latest(planner: string, day: string): SavedPlan | null {
    const id = this.database.prepare('SELECT plan FROM drafts WHERE planner = ? AND day = ?').pluck().get(planner, day);
    if (id === undefined) return null;
    const readable = (some: unknown): SavedPlan | null => {
      const row = some !== undefined && this.rowOf(some as number);
      return row ? this.readable(row) : null;
    };
    const released = 'SELECT plan FROM releases WHERE planner = ? AND day = ? ORDER BY revision DESC';
    return readable(id) ?? readable(this.database.prepare(released).pluck().get(planner, day));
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

  /** The history reads the figures of all plans at once, so those that it could not read are emptied. */
  dropUnreadableFigures(): void {
    this.database.exec(`
      UPDATE plans SET figures = '{}' WHERE id IN (
        SELECT id FROM plans INDEXED BY plan_summaries
        WHERE CASE WHEN json_valid(figures) AND instr(figures, char(0)) = 0 THEN json_type(figures) END IS NOT 'object'
      )`);
  }

  /** Refuses a plan that cannot be read. */
  read(id: number): SavedPlan | null {
    const row = this.rowOf(id);
    return row ? (this.readable(row) ?? refuse('backup.fault.unreadablePlan')) : null;
  }

  /** The drafts that have turned out to be unreadable, and have not been replaced since. */
  unreadableDrafts(): UnreadableDraft[] {
    return this.database
      .prepare<[string], UnreadableDraft>(
        'SELECT planner, day FROM drafts WHERE plan IN (SELECT value FROM json_each(?)) ORDER BY day, planner',
      )
      .all(JSON.stringify([...this.unreadable]));
  }

  private rowOf(id: number): PlanRow | undefined {
    return this.database.prepare<[number], PlanRow>('SELECT * FROM plans WHERE id = ?').get(id);
  }

  private readable(row: PlanRow): SavedPlan | null {
    const inputs = this.database
      .prepare<[number], InputRow>(
        'SELECT table_name, snapshot, rows FROM plan_inputs LEFT JOIN snapshots ON snapshot = sha256 WHERE plan = ?',
      )
      .all(row.id);
    try {
      const saved = parsePlan(row, inputs);
      if (!this.wellFormed.has(row.id)) checkShape(saved);
      this.wellFormed.add(row.id);
      this.unreadable.delete(row.id);
      return saved;
    } catch (error) {
      if (!this.unreadable.has(row.id)) this.onUnreadable(error);
      this.unreadable.add(row.id);
      return null;
    }
  }
}

/** The one place where what is stored becomes a plan. Throws if any part is not what was saved. */
function parsePlan(row: PlanRow, inputs: InputRow[]): SavedPlan {
  const file = JSON.parse(row.file) as PlanFile;
  if (file.planner !== row.planner || !file.plans[file.chosen]) throw new TypeError('not a plan file');
  if (inputs.length === 0) throw new TypeError('a plan without its input');
  const tables = inputs.map(({ table_name, snapshot, rows }) => {
    if (rows === null || hashOf(rows) !== snapshot) throw new TypeError('a snapshot is lost or changed');
    return [table_name, JSON.parse(rows) as Row[]] as const;
  });
  const warnings = JSON.parse(row.warnings) as Message[];
  if (!warnings.every(({ key }) => typeof key === 'string')) throw new TypeError('not a list of warnings');
  const planned = upgrade(plannerNamed(row.planner), { file, input: Object.fromEntries(tables) }, row.version);
  return { id: row.id, day: row.day, createdAt: row.created_at, warnings, ...planned };
}

/** The schema is for plans from outside, and may ask more than a stored one has. So a plan that fails it is tried. */
function checkShape({ file, input }: SavedPlan): void {
  const planner = plannerNamed(file.planner);
  const doubtful = file.plans.filter((plan) => !planner.planSchema.safeParse(plan).success);
  if (doubtful.length === 0) return;
  const problem = planner.buildProblem(input);
  for (const plan of doubtful) {
    planner.desk.figures(problem, plan);
    planner.desk.sheets(problem, plan);
  }
}
