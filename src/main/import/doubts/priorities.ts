import type { Fault } from '../../../core/fault.ts';
import { positionOf } from '../layout/match-columns.ts';
import type { SheetToRead } from '../sheet-to-read.ts';
import { textOf } from '../sheet.ts';
import type { Reading } from '../values/reading.ts';

/** Many systems count priorities from 1, the most urgent. Only the column's own name shows that ours are meant. */
export function priorityWarnings({ layout, body }: SheetToRead, readings: Map<string, Reading[]>): Fault[] {
  if (!layout.table.columns.priority?.numberWords || new Set(readings.get('priority')).size < 2) return [];
  const at = positionOf(layout, 'priority');
  const { name: value } = layout.headers[at];
  const hasFigures = body.data.some((index) => /\p{N}/u.test(textOf(body.rows[index][at])));
  return value !== 'priority' && hasFigures
    ? [{ row: layout.top + 1, value, message: { key: 'import.higherFirst' } }]
    : [];
}
