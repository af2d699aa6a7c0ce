/** The formats that texts name, as in `{{cost, money}}`. */
import { wallClock } from '../time.ts';
import { persianDigits } from './digits.ts';
import { directionOf, type Locale } from './locale.ts';

const NUMBERS: Record<string, Intl.NumberFormatOptions> = {
  whole: { maximumFractionDigits: 0 },
  signed: { maximumFractionDigits: 0, signDisplay: 'exceptZero' },
  decimal: { maximumFractionDigits: 2 },
  exact: { maximumFractionDigits: 10 },
  money: { minimumFractionDigits: 2, maximumFractionDigits: 2 },
  percent: { style: 'percent', maximumFractionDigits: 0 },
  finePercent: { style: 'percent', minimumFractionDigits: 1, maximumFractionDigits: 1 },
};

const DATES: Record<string, Intl.DateTimeFormatOptions> = {
  day: { dateStyle: 'full', timeZone: 'UTC' },
  shortDay: { weekday: 'short', day: 'numeric', month: 'short', timeZone: 'UTC' },
  month: { month: 'long', year: 'numeric', timeZone: 'UTC' },
  weekday: { weekday: 'narrow', timeZone: 'UTC' },
  moment: { dateStyle: 'medium', timeStyle: 'short' },
};

/** For a parameter that names no format. */
export const PLAIN = 'plain';

/** The marks that keep a run of text in its own order, whatever stands around it. */
export const ISOLATES = /[\u2066-\u2069]/g;

/** Only a right-to-left sentence has isolates, and it may well begin with a Latin name. */
export const isRightToLeft = (text: string): boolean => text.search(ISOLATES) >= 0;

export function formatsFor(locale: Locale): Record<string, (value: never) => string> {
  const { language, calendar, digits } = locale;
  const tag = language === 'en' ? 'en-GB' : 'fa-IR';
  const common = {
    calendar: calendar === 'jalali' ? 'persian' : 'gregory',
    numberingSystem: digits === 'persian' ? 'arabext' : 'latn',
  };
  const numerals = digits === 'persian' ? persianDigits : (text: string): string => text;
  const isolated = (opener: string, text: string): string =>
    directionOf(locale) === 'rtl' ? `${opener}${text}\u2069` : text;
  const formats: Record<string, (value: never) => string> = {
    [PLAIN]: (value: string | number) =>
      typeof value === 'number' ? numerals(String(value)) : isolated(isRightToLeft(value) ? '\u2067' : '\u2068', value),
    clock: (minutes: number) => isolated('\u2066', numerals(wallClock(minutes))),
  };
  // Each is made on first use, since making them all takes longer than a command needs to start.
  for (const [name, options] of Object.entries(NUMBERS)) {
    let format: Intl.NumberFormat | undefined;
    formats[name] = (value: number) => (format ??= new Intl.NumberFormat(tag, { ...common, ...options })).format(value);
  }
  for (const [name, options] of Object.entries(DATES)) {
    let format: Intl.DateTimeFormat | undefined;
    formats[name] = (value: string) =>
      dateText((format ??= new Intl.DateTimeFormat(tag, { ...common, ...options })), new Date(value), locale);
  }
  return formats;
}

const SPOKEN_ORDER = ['weekday', 'day', 'month', 'year'];

/** The standard patterns for Jalali dates add an era in English and put the year first in Persian; nobody writes so. */
function dateText(format: Intl.DateTimeFormat, date: Date, { calendar }: Locale): string {
  if (calendar === 'gregorian') return format.format(date);
  const parts = new Map<string, string>(format.formatToParts(date).map(({ type, value }) => [type, value]));
  const time = parts.has('hour') ? [`${parts.get('hour')}:${parts.get('minute')}`] : [];
  return [...SPOKEN_ORDER.flatMap((type) => parts.get(type) ?? []), ...time].join(' ');
}
