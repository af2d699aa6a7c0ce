/** What the readers of columns share. */
import type { SheetCorrection } from '../../../core/correction.ts';
import type { Answer } from '../../../core/fault.ts';
import type { Message } from '../../../core/text/message.ts';

/** A cell in the plain form that `parseCell` reads, or why it has none. `expected` is null if a question is open. */
export type Reading = string | { expected: Message | null };

export const AWAITS_ANSWER = { expected: null };

/** What the whole sheet tells of how its cells are written. */
export interface Dialect extends Pick<SheetCorrection, 'decimal' | 'dates'> {
  isPersian: boolean;
  /** Its separator or its other numbers suggest that a point may separate thousands. */
  favoursComma: boolean;
  /** Words that its titles and captions may give as units: "weights in tonnes". */
  notedUnits: string[];
  /** Dockplan wrote it, so its text means exactly what it says. */
  isOwn: boolean;
  dayZero: string;
  /** A date without a year is the one nearest to this. */
  plannedDay: string;
}

export interface ColumnContext extends Dialect {
  header: string;
  /** The `--map` target that the header stands for, without its unit. */
  target: string;
  /** As the header states it. */
  unit?: string;
  /** A comma-separated file with the column's own name: the documented form, in which a point is decimal. */
  isDocumented: boolean;
  /** About the cell at `index` of the column. With answers it is a question, else a warning. */
  remark(index: number, message: Message, answers?: Answer[]): void;
}

/** What reports print in a cell that has no value. */
export const isPlaceholder = (text: string): boolean => /^(|[-–—_]+|null|\(blank\)|ندارد)$/i.test(text);
