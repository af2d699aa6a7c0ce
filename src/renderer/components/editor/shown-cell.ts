import { jalaliText } from '../../../core/calendar.ts';
import { writeCell } from '../../../core/tables/cells.ts';
import { type Column, EVERY_ITEM } from '../../../core/tables/declare.ts';
import { persianDigits } from '../../../core/text/digits.ts';
import type { Translate } from '../../../core/text/message.ts';
import { isDay } from '../../../core/time.ts';
import { readWeekdays } from '../../../core/weekdays.ts';

/** A cell's written form as it is edited and copied: a date is in the user's calendar. */
export function editedCell({ kind }: Pick<Column, 'kind'>, written: string, t: Translate): string {
  return kind === 'date' && t.locale.calendar === 'jalali' && isDay(written) ? jalaliText(written) : written;
}

/** A cell's written form as a form shows it: words are the user's own, which are read back as well. */
export function formCell(column: Column, written: string, t: Translate): string {
  const isWords = column.kind === 'choice' || column.kind === 'flag' || column.isWeekdays;
  return (isWords ? shownCell : editedCell)(column, written, t);
}

function shownWeekdays(list: string, t: Translate): string {
  const named = (day: string): string => t(`app.weekday.${day as 'mon'}`);
  const items = list.split('|').map((item) => item.split('-').map(named).join(t('app.weekday.to')));
  return items.join(t('app.weekday.and'));
}

/** A cell's written form in the user's words, calendar and digits. */
export function shownCell(
  { kind, choices, isWeekdays }: Pick<Column, 'kind' | 'choices' | 'isWeekdays'>,
  written: string,
  t: Translate,
): string {
  if (isWeekdays && written !== EVERY_ITEM && readWeekdays(written) === written) return shownWeekdays(written, t);
  if (kind === 'text') return written && t('format.plain', { value: written });
  if (kind === 'choice' || kind === 'flag')
    return (choices ?? ['yes', 'no']).includes(written) ? t(`choice.${written}`) : written;
  const text = editedCell({ kind }, written, t);
  return t.locale.digits === 'persian' ? persianDigits(text) : text;
}

/** What an empty cell of the column means. */
export function defaultText(column: Column, t: Translate): string {
  if (column.default === EVERY_ITEM) return t('app.editor.every');
  return column.default === Infinity
    ? t('app.editor.unlimited')
    : shownCell(column, writeCell(column, column.default), t);
}
