/** The days on which "Remove the day's rows" removes. A stray row of another day does not make the file that day's. */
import { groupBy, leastBy } from '../../core/collections.ts';
import type { ImportedTable } from './parse-sheet.ts';
import type { ReadSheet } from './read-input.ts';

/** By day table. `chosen` are the user's, if they have chosen any. */
export function replacedDays(
  parts: ImportedTable[],
  sheets: ReadSheet[],
  plannedDay: string,
  chosen?: string[],
): Record<string, string[]> {
  const daily = parts.filter(({ table }) => table.scope === 'day');
  const own = daily.map((part) =>
    chosen ? chosen.filter((day) => part.rows.some((row) => row.day === day)) : daysOf(part, sheets, plannedDay),
  );
  const all = [...new Set(own.flat())];
  // A sheet without rows says that the other sheets' days have none.
  return Object.fromEntries(daily.map(({ table, rows }, at) => [table.name, rows.length > 0 ? own[at] : all]));
}

/** The day with the most rows, and those that a day column names. Past days count only in a file of the past. */
function daysOf({ rows, sources }: ImportedTable, sheets: ReadSheet[], plannedDay: string): string[] {
  const rowsOn = groupBy(rows.keys(), (index) => String(rows[index].day));
  const days = [...rowsOn.keys()].sort();
  const coming = days.filter((day) => day >= plannedDay);
  const candidates = coming.length > 0 ? coming : days.toReversed();
  if (candidates.length === 0) return [];
  const fullest = leastBy(candidates, (day) => -(rowsOn.get(day)?.length ?? 0));
  const hasDayColumn = sheets.map(({ layout }) => layout?.matches.some((match) => match?.column === 'day'));
  return candidates.filter(
    (day) => day === fullest || rowsOn.get(day)?.some((index) => hasDayColumn[sources[index].sheetIndex]),
  );
}
