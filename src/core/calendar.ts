/** Days are stored as Gregorian `YYYY-MM-DD`, and may be written in either calendar. */
import { CalendarDate, GregorianCalendar, parseDate, PersianCalendar, toCalendar } from '@internationalized/date';
import { isDay } from './time.ts';

export const isJalaliYear = (year: number): boolean => year >= 1300 && year < 1500;

/** The year tells the calendar. Null if there is no such day. */
export function dayOf(year: number, month: number, day: number): string | null {
  if (isJalaliYear(year)) {
    const date = new CalendarDate(new PersianCalendar(), year, month, day);
    // The library moves a day that does not exist to the nearest that does.
    return date.month === month && date.day === day ? toCalendar(date, new GregorianCalendar()).toString() : null;
  }
  const text = `${year}-${String(month).padStart(2, '0')}-${String(day).padStart(2, '0')}`;
  return year >= 1899 && isDay(text) ? text : null;
}

/** Reads `2027-03-21` and `1406/01/01`. */
export function parseDay(text: string): string | null {
  const parts = /^(\d{4})[-/](\d\d?)[-/](\d\d?)$/.exec(text);
  return parts && dayOf(Number(parts[1]), Number(parts[2]), Number(parts[3]));
}

export const inJalali = (day: string): CalendarDate => toCalendar(parseDate(day), new PersianCalendar());

export function jalaliText(day: string): string {
  const date = inJalali(day);
  return [date.year, date.month, date.day].map((part) => String(part).padStart(2, '0')).join('/');
}
