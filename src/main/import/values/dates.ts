/** One written date, in either calendar. */
import { dayOf, inJalali, isJalaliYear } from '../../../core/calendar.ts';
import { leastBy } from '../../../core/collections.ts';
import { daysBetween } from '../../../core/time.ts';
import type { Dialect } from './reading.ts';

/** The day under each order of day and month; null where there is no such day. Most dates have one meaning. */
export interface WrittenDate {
  dmy: string | null;
  mdy: string | null;
}

export const MONTHS = 'january february march april may june july august september october november december'.split(
  ' ',
);
/** The twelve in Persian, and again as English screens spell them. */
export const JALALI_MONTHS = [
  'فروردین اردیبهشت خرداد تیر مرداد شهریور مهر ابان اذر دی بهمن اسفند',
  'farvardin ordibehesht khordad tir mordad shahrivar mehr aban azar dey bahman esfand',
].flatMap((names) => names.split(' '));
export const WEEKDAY = /\b(mon|tue|wed|thu|fri|sat|sun)[a-z]*\b\.?,?|(یک|دو|سه|چهار|پنج)? ?شنبه|جمعه/g;

/** `text` is folded. */
export function readDate(text: string, dialect: Pick<Dialect, 'isPersian' | 'plannedDay'>): WrittenDate | null {
  const bare = text.replaceAll(WEEKDAY, '').replaceAll(/^[ ,]+|[ ,.]+$|(?<=\d)(st|nd|rd|th)\b| ماه/g, '');
  const sure = (day: string | null): WrittenDate | null => (day ? { dmy: day, mdy: day } : null);
  const yearFirst = /^(\d{4}) ?[-/.] ?(\d\d?) ?[-/.] ?(\d\d?)$/.exec(bare) ?? /^(\d{4})(\d\d)(\d\d)$/.exec(bare);
  if (yearFirst) return sure(dayOf(Number(yearFirst[1]), Number(yearFirst[2]), Number(yearFirst[3])));

  const inYear = (year: string | undefined, month: number, day: number): string | null =>
    year ? dayOf(Number(year.length === 2 ? `20${year}` : year), month, day) : nearest(month, day, dialect.plannedDay);
  const named =
    /^(?:(?<before>\d\d?)[-/ .]*(?<name>\p{L}{2,})|(?<first>\p{L}{3,})[-/ .]*(?<after>\d\d?))(?:[-/ .,]+(?<year>\d{4}|\d\d))?$/u.exec(
      bare,
    )?.groups;
  if (named) {
    const [name, day] = [named.name ?? named.first, Number(named.before ?? named.after)];
    const jalali = (JALALI_MONTHS.indexOf(name) % 12) + 1;
    if (jalali > 0 && !named.year)
      return sure(nearest(jalali, day, dialect.plannedDay, inJalali(dialect.plannedDay).year));
    if (jalali > 0) return isJalaliYear(Number(named.year)) ? sure(inYear(named.year, jalali, day)) : null;
    const month = MONTHS.findIndex((each) => name.length >= 3 && each.startsWith(name)) + 1;
    return sure(inYear(named.year, month, day));
  }

  const [, one, mark, other, year] = /^(\d\d?)([-/.])(\d\d?)(?:\2(\d{4}|\d\d))?$/.exec(bare) ?? [];
  // Without a year, 7.30 and 8-10 are no dates; in Persian, a short year leaves even the calendar open.
  if (!one || (!year && mark !== '/') || (dialect.isPersian && year?.length !== 4)) return null;
  const [dmy, mdy] = [inYear(year, Number(other), Number(one)), inYear(year, Number(one), Number(other))];
  // Nobody puts the month first with points, or in the Jalali calendar.
  if (mark === '.' || isJalaliYear(Number(year))) return sure(dmy);
  return dmy || mdy ? { dmy, mdy } : null;
}

function nearest(month: number, day: number, around: string, year = Number.parseInt(around)): string | null {
  const days = [-1, 0, 1].flatMap((offset) => dayOf(year + offset, month, day) ?? []);
  return days.length > 0 ? leastBy(days, (each) => Math.abs(daysBetween(around, each))) : null;
}
