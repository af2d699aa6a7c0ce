/** Gives a day to the rows of an input that name none. */
import { groupBy } from '../../core/collections.ts';
import { looseId } from '../../core/text/fold.ts';
import { ownerOf } from '../../planners/all/integrity.ts';
import type { ImportedTable } from './parse-sheet.ts';

/**
 * A line goes to the day of the row that it belongs to, such as a load's truck, if the input has that on one day only.
 * Every other row goes to the day being planned.
 */
export function assignDays(parts: readonly ImportedTable[], plannedDay: string): void {
  const daily = parts.filter(({ table }) => table.scope === 'day');
  for (const { table, rows } of daily) if (!ownerOf(table)) for (const row of rows) row.day ??= plannedDay;
  for (const { table, rows } of daily) {
    const owner = ownerOf(table);
    if (!owner) continue;
    const owners = daily.find((part) => part.table.name === owner.table)?.rows ?? [];
    const [exactly, loosely] = [String, looseId].map((form) => groupBy(owners, ({ id }) => form(String(id))));
    for (const row of rows) {
      const id = String(row[owner.column]);
      const days = new Set((exactly.get(id) ?? loosely.get(looseId(id)))?.map(({ day }) => day));
      row.day ??= days.size === 1 ? [...days][0] : plannedDay;
    }
  }
}
