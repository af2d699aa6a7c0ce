/** Searching and filtering go by what is shown, in either calendar and any digits. */
import type { ColDef } from 'ag-grid-community';
import { parseDay } from '../../../core/calendar.ts';
import type { Column } from '../../../core/tables/declare.ts';
import { plainNumerals } from '../../../core/text/digits.ts';
import { ISOLATES } from '../../../core/text/formats.ts';
import type { Translate } from '../../../core/text/message.ts';
import { shownCell } from './shown-cell.ts';

export const searchable = (text: string): string =>
  plainNumerals(text).replaceAll(ISOLATES, '').replaceAll('ي', 'ی').replaceAll('ك', 'ک').toLowerCase();

export function filterOf(column: Column, t: Translate): Pick<ColDef, 'filter' | 'filterParams'> {
  if (column.kind === 'number' || column.kind === 'integer') {
    const numberParser = (text: string | null): number | null => (text?.trim() ? Number(plainNumerals(text)) : null);
    return { filter: 'agNumberColumnFilter', filterParams: { allowedCharPattern: '\\d٠-٩۰-۹\\-\\.٫', numberParser } };
  }
  // It is given both the cells and what the user types.
  function textFormatter(text: string | null): string | null {
    if (text === null) return null;
    const plain = searchable(text);
    if (column.kind !== 'date') return searchable(shownCell(column, plain, t));
    return searchable(shownCell(column, parseDay(plain.trim()) ?? plain, t)).replaceAll('-', '/');
  }
  return { filter: 'agTextColumnFilter', filterParams: { textFormatter } };
}
