import type { Fault } from '../../../core/fault.ts';
import type { SheetToRead } from '../sheet-to-read.ts';
import type { Reading } from '../values/reading.ts';
import { aboutRows, indexesWhere } from './about-rows.ts';

/** An absence that ends before it begins would leave its driver or truck available throughout. */
export function absenceWarnings(input: SheetToRead, readings: Map<string, Reading[]>): Fault[] {
  const firsts = readings.get('away_from') ?? [];
  const reversed = indexesWhere(readings.get('away_until') ?? [], (last, index) => {
    const first = firsts[index];
    return typeof first === 'string' && typeof last === 'string' && last !== '' && last < first;
  });
  return aboutRows(input, 'away_until', reversed, 'import.reversedDays');
}
