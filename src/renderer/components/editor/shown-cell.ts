import { jalaliText } from '../../../core/calendar.ts';
import { writeCell } from '../../../core/tables/cells.ts';
import type { Column } from '../../../core/tables/declare.ts';
import { persianDigits } from '../../../core/text/digits.ts';
import type { Translate } from '../../../core/text/message.ts';
import { isDay } from '../../../core/time.ts';

/** A cell's written form as it is edited and copied: a date is in the user's calendar. */
export function editedCell({ kind }: Pick<Column, 'kind'>, written: string, t: Translate): string {
  return kind === 'date' && t.locale.calendar === 'jalali' && isDay(written) ? jalaliText(written) : written;
}

/** A cell's written form in the user's words, calendar and digits. */
export function shownCell({ kind, choices }: Pick<Column, 'kind' | 'choices'>, written: string, t: Translate): string {
  if (kind === 'text') return written && t('format.plain', { value: written });
  if (kind === 'choice' || kind === 'flag')
    return (choices ?? ['yes', 'no']).includes(written) ? t(`choice.${written}`) : written;
  const text = editedCell({ kind }, written, t);
  return t.locale.digits === 'persian' ? persianDigits(text) : text;
}

/** What an empty cell of the column means. */
export function defaultText(column: Column, t: Translate): string {
  return column.default === Infinity
    ? t('app.editor.unlimited')
    : shownCell(column, writeCell(column, column.default), t);
}
