/**
 * Undo and redo for the input tables and the days' drafts, until the app closes. Temporary triggers log the SQL
 * that reverses each change, so a new kind of edit needs no undo code of its own.
 */
import type { Database } from 'better-sqlite3';
import { allTables } from '../../domain/tables/catalog.ts';
import type { Message } from '../../domain/text/message.ts';
import { quoted } from './database.ts';

interface Step {
  label: Message;
  reversal: string[];
}

const MOST_STEPS = 100;
const UNDOABLE_TABLES = [...allTables.map((table) => table.name), 'drafts', 'scenarios', 'scenario_tables'];

export class History {
  private readonly database: Database;
  private readonly done: Step[] = [];
  private readonly undone: Step[] = [];

  constructor(database: Database) {
    this.database = database;
    database.exec('CREATE TEMP TABLE reversals (sql TEXT NOT NULL)');
    for (const table of UNDOABLE_TABLES) database.exec(triggersFor(database, table));
  }

  get labels(): { undo: Message | null; redo: Message | null } {
    return { undo: this.done.at(-1)?.label ?? null, redo: this.undone.at(-1)?.label ?? null };
  }

  /** Runs `change` as one transaction and one step of undo. */
  record<Value>(label: Message, change: () => Value): Value {
    const { value, reversal } = this.logged(change);
    if (reversal.length > 0) {
      if (this.done.push({ label, reversal }) > MOST_STEPS) this.done.shift();
      this.undone.length = 0;
    }
    return value;
  }

  undo(): void {
    this.reverseLast(this.done, this.undone);
  }

  redo(): void {
    this.reverseLast(this.undone, this.done);
  }

  private reverseLast(from: Step[], to: Step[]): void {
    const step = from.at(-1);
    if (!step) return;
    const { reversal } = this.logged(() => this.database.exec(step.reversal.join(';')));
    from.pop();
    to.push({ label: step.label, reversal });
  }

  private logged<Value>(change: () => Value): { value: Value; reversal: string[] } {
    const { database } = this;
    return database.transaction(() => {
      // Rows may come and go in any order, so long as the whole change keeps every reference.
      database.pragma('defer_foreign_keys = ON');
      const value = change();
      const reversal = database.prepare('SELECT sql FROM reversals ORDER BY rowid DESC').pluck().all() as string[];
      database.exec('DELETE FROM reversals');
      return { value, reversal };
    })();
  }
}

function triggersFor(database: Database, tableName: string): string {
  const table = quoted(tableName);
  const columns = (database.pragma(`table_info(${table})`) as { name: string }[]).map(({ name }) => quoted(name));
  const oldValues = columns.map((column) => `quote(old.${column})`).join(` || ',' || `);
  const reversals = {
    INSERT: `'DELETE FROM ${table} WHERE rowid = ' || new.rowid`,
    UPDATE: `'UPDATE ${table} SET (${columns.join()}) = (' || ${oldValues} || ') WHERE rowid = ' || old.rowid`,
    DELETE: `'INSERT INTO ${table} (${columns.join()}) VALUES (' || ${oldValues} || ')'`,
  };
  return Object.entries(reversals)
    .map(
      ([event, sql]) =>
        `CREATE TEMP TRIGGER ${quoted(`undo_${event}_${tableName}`)} AFTER ${event} ON ${table}
         BEGIN INSERT INTO reversals VALUES (${sql}); END;`,
    )
    .join('\n');
}
