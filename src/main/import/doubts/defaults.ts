/** An empty cell whose default would pass for data. */
import type { Fault } from '../../../core/fault.ts';
import { writeCell } from '../../../core/tables/cells.ts';
import { EVERY_ITEM } from '../../../core/tables/declare.ts';
import { positionOf } from '../layout/match-columns.ts';
import type { SheetToRead } from '../sheet-to-read.ts';
import { textOf } from '../sheet.ts';
import { isPlaceholder, type Reading } from '../values/reading.ts';
import { aboutRows, indexesWhere } from './about-rows.ts';

export function defaultWarnings(input: SheetToRead, readings: Map<string, Reading[]>): Fault[] {
  const { layout, body, isOwn } = input;
  return [...readings].flatMap(([name, cells]) => {
    const column = layout.table.columns[name];
    const value = column.default ?? false;
    if (value === false || value === EVERY_ITEM || column.isOftenEmpty) return [];
    // Beside a no, an empty cell is plainly a yes. Among ticks it is not.
    if (value === true && cells.includes('no')) return [];
    const at = positionOf(layout, name);
    const empty = indexesWhere(
      cells,
      (cell, index) => cell === '' && isPlaceholder(textOf(body.rows[body.data[index]][at])),
    );
    // A column that is empty throughout is one that is not in use, unless a made-up figure then stands in every row.
    const isMadeUp = typeof value === 'number' && value !== 0 && value !== Infinity && !isOwn;
    if (empty.length === cells.length && !isMadeUp) return [];
    const key =
      value === Infinity ? 'import.emptyUnlimited' : value === true ? 'import.emptyYes' : 'import.emptyDefault';
    return aboutRows(input, name, empty, key, { value: writeCell(column, value) });
  });
}
