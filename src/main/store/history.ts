/**
 * Undo and redo, until the app closes. A step is whatever triggers logged during a change, so a new kind of edit needs
 * no undo code of its own. Each view has the steps that show in it, and passes over the others.
 */
import Sqlite, { type Database } from 'better-sqlite3';
import { type Direction, isInView, type Stepped, type StepSummary, type View } from '../../contract/undo.ts';
import { refuse } from '../../core/fault.ts';
import type { Message } from '../../core/text/message.ts';
import { ChangeLog } from './change-log.ts';
import { areBound, join, type Scope, scopeOf } from './step-scope.ts';

interface Step {
  label: Message;
  reversal: string[];
  scope: Scope;
  action?: string;
}

const MOST_STEPS = 100;

export class History {
  private readonly database: Database;
  private readonly log: ChangeLog;
  /** The next one of each is the last. */
  private readonly steps: Record<Direction, Step[]> = { undo: [], redo: [] };
  private isRecording = false;

  constructor(database: Database) {
    this.database = database;
    this.log = new ChangeLog(database);
  }

  /** Without a view, every step counts. */
  labels(view?: View): Record<Direction, Message | null> {
    const labelOf = (direction: Direction): Message | null => this.next(direction, view)?.label ?? null;
    return { undo: labelOf('undo'), redo: labelOf('redo') };
  }

  /**
   * Runs `change` as one transaction and one step. If the step before has the same `action`, which is any text that
   * stands for one thing that the user did, the change joins that step and gives it its label.
   */
  record<Value>(label: Message, change: () => Value, action?: string): Value {
    if (this.isRecording) return this.database.transaction(change)();
    this.isRecording = true;
    try {
      const { value, reversal, changes } = this.log.during(change);
      if (changes.length > 0) this.add({ label, reversal, scope: scopeOf(label, changes), action });
      return value;
    } finally {
      this.isRecording = false;
    }
  }

  /** Undoes or redoes the next step in view. Null if there is no step anywhere. */
  take(direction: Direction, view?: View): Stepped | null {
    const steps = this.steps[direction];
    const [step, last] = [this.next(direction, view), steps.at(-1)];
    if (!step) return last ? { outcome: 'elsewhere', step: summaryOf(last) } : null;
    const at = steps.indexOf(step);
    const blocker = steps.slice(at + 1).findLast(({ scope }) => areBound(step.scope, scope));
    if (blocker) return { outcome: 'blocked', step: summaryOf(blocker) };
    const reversal = this.reverse(step);
    steps.splice(at, 1);
    this.steps[direction === 'undo' ? 'redo' : 'undo'].push({ ...step, reversal });
    return { outcome: 'taken', step: summaryOf(step, view) };
  }

  private next(direction: Direction, view?: View): Step | undefined {
    return this.steps[direction].findLast(({ scope }) => !view || scope.homes.some((home) => isInView(home, view)));
  }

  private add(step: Step): void {
    const { undo, redo } = this.steps;
    const earlier = step.action !== undefined && undo.at(-1)?.action === step.action ? undo.pop() : undefined;
    undo.push(
      earlier
        ? { ...step, reversal: step.reversal.concat(earlier.reversal), scope: join(earlier.scope, step.scope) }
        : step,
    );
    if (undo.length > MOST_STEPS) undo.shift();
    redo.length = 0;
  }

  private reverse({ reversal }: Step): string[] {
    try {
      return this.log.during(() => this.database.exec(reversal.join(';'))).reversal;
    } catch (error) {
      // A step that was passed over may have taken an id that this one had freed.
      if (error instanceof Sqlite.SqliteError && error.code.startsWith('SQLITE_CONSTRAINT')) refuse('undo.clash');
      throw error;
    }
  }
}

function summaryOf({ label, scope: { homes, tables, scenario } }: Step, view?: View): StepSummary {
  const days = [...new Set(homes.flatMap(({ day }) => day ?? []))].sort();
  return { label, days, tables, scenario, home: homes.find((home) => view && isInView(home, view)) ?? homes[0] };
}
