/** Which reader a column takes, whether its cells come from a file or from an editor. */
import type { Column } from '../../../core/tables/declare.ts';
import { isBroken, type RawRow } from '../sheet.ts';
import { asTotal } from '../totals.ts';
import { readNumbers } from './numbers.ts';
import type { ColumnContext, Reading } from './reading.ts';
import { readChoices, readFlags, readIds, readTexts, withNumbersForWords } from './words.ts';

const ERROR_TEXT =
  /^\s*(#(N\/A|REF!|VALUE!|DIV\/0!|NAME\?|NUM!|NULL!|SPILL!|CALC!|ERROR!?|NV|WERT!|BEZUG!)|#{3,}|Err:\d{3})\s*$/i;

export const isNumeric = ({ kind }: Column): boolean => kind === 'number' || kind === 'integer';

/** Such columns are read together, by `readSchedule`. */
export const isTimed = ({ kind }: Column): boolean => kind === 'time' || kind === 'date';

export function readColumn(column: Column, given: RawRow, context: ColumnContext, isId = false): Reading[] {
  const cells = column.numberWords ? withNumbersForWords(given, column.numberWords) : given;
  if (isNumeric(column))
    return readNumbers(cells, context.target.endsWith(':total') ? asTotal(column) : column, context);
  if (column.kind === 'flag') return readFlags(cells);
  if (column.kind === 'choice') return readChoices(cells, column);
  return isId || column.isId || column.words || column.references
    ? readIds(cells, column, context)
    : readTexts(cells, context);
}

/** A spreadsheet's error, such as `#N/A`, is no value, not even for a text. */
export function withErrorCells(cells: RawRow, readings: Reading[]): Reading[] {
  return readings.map((reading, index) => {
    const cell = cells[index];
    const error = isBroken(cell) ? cell.error : typeof cell === 'string' && ERROR_TEXT.test(cell) && cell;
    return error ? { expected: { key: error.startsWith('=') ? 'import.bareFormula' : 'import.errorCell' } } : reading;
  });
}
