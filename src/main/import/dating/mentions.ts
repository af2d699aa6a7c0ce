/** The dates inside a title or a name, and what the words around each say of it. */
import { fold, hasPersian } from '../../../core/text/fold.ts';
import { daysBetween } from '../../../core/time.ts';
import { JALALI_MONTHS, MONTHS, readDate, WEEKDAY, type WrittenDate } from '../values/dates.ts';

export interface Mention {
  /** One, unless it can be read in several ways or is a span of days. */
  days: string[];
  date: WrittenDate;
  /** The day that the rows are for, a day on which something else happened, or a date with no word on that. */
  says: 'for' | 'other' | 'nothing';
  /** The text holds nothing else. */
  isAlone: boolean;
}

const MONTH = `(?:${MONTHS.map((name) => `${name.slice(0, 3)}(?:${name.slice(3)})?`).join('|')}|sept)`;
const DAY = String.raw`\d\d?(?:st|nd|rd|th|ام)?`;
const YEAR = String.raw`(?:[-/ .,]+\d{4}|[-/]\d\d|\d{4})?`;
const DATE = new RegExp(
  `(?<!\\d)(?:${[
    String.raw`\d{4} ?[-/. ] ?\d\d? ?[-/. ] ?\d\d?`,
    String.raw`\d\d? ?[-/. ] ?\d\d? ?[-/. ] ?\d{4}`,
    String.raw`\d\d?([-/.])\d\d?\1\d\d`,
    String.raw`\d{8}(?<stamp>\d{4}|\d{6})?`,
    `${DAY}(?: of)?[-/ .]*(?:${MONTH}|${JALALI_MONTHS.join('|')})(?: ?ماه)?(?!\\p{L})${YEAR}`,
    `(?<!\\p{L})${MONTH}[-/ .]*${DAY}(?!\\d)${YEAR}`,
    String.raw`(?<yearless>\d\d?/\d\d?|\d\d?\.\d\d?\.)`,
  ].join('|')})(?!\\d)`,
  'gu',
);
const FOR =
  /(\b(for|deliver(y|ies)|pickups?|collections?|plan|planning|ship(ping)?|dispatch|due)|برای|تحویل|حمل|ارسال|بارگیری|روز)( (date|day|on|تاریخ|مورخ))?\P{L}*$/u;
const OTHER =
  /\b(print|generated|exported|created|run (date|on|at)|report date|order date|as (of|at)|issued|updated|extracted|downloaded|prepared|saved|valid|revis|version|since)|چاپ|تهیه|صدور|ایجاد|استخراج|تاریخ (گزارش|سفارش)/;
const PAGE = /(\bpage|صفحه):? ?\d/;
const CLOCK_AFTER = /^[ t,-]*(?:ساعت |at )?(?!00:00(?!:\d[1-9]))(\d\d?:\d\d|\d\d[-. ]?\d\d(?!\p{L}))/u;
const SPAN_BEFORE = /(?<![\d./-])(\d\d?)(?:st|nd|rd|th|\.)? ?(?:[-–&]|to|and|تا|و) ?$/;
const ORDINALS =
  'اول دوم سوم چهارم پنجم ششم هفتم هشتم نهم دهم یازدهم دوازدهم سیزدهم چهاردهم پانزدهم شانزدهم هفدهم هجدهم نوزدهم بیستم'.split(
    ' ',
  );
const ORDINAL = new RegExp(`(?<!\\p{L})(بیست ?و ?|سی ?و ?)?(یکم|سی ?ام|${ORDINALS.join('|')})(?!\\p{L})`, 'gu');
/** A year of two digits that lies further off is sooner part of a code. */
const MOST_DAYS_OFF = 400;
const DAYS_NEAR = 14;
const LIKE_A_DAY =
  /\d{4}[-/.]\d\d?[-/.]\d|\d[-/.]\d\d?[-/.]\d{4}|\b\d\d?\.? \p{L}{3,} (20|14)\d\d\b|\bfor (tomorrow|\w{3,6}day)\b|فردا/u;

/** For a text in which no date could be read. */
export const seemsToNameDay = (text: string): boolean => LIKE_A_DAY.test(fold(text));

export function mentionsIn(written: string, plannedDay: string): Mention[] {
  const text = withOrdinalsInDigits(fold(written.replaceAll('_', ' '))).replaceAll(WEEKDAY, '');
  let end = 0;
  return [...text.matchAll(DATE)].flatMap(({ 0: found, index, groups }): Mention[] => {
    const [before, after] = [text.slice(end, index), text.slice(index + found.length)];
    const isFor = FOR.test(before);
    const date = dateOf(groups?.stamp ? found.slice(0, 8) : found, hasPersian(written), plannedDay);
    if (!date) return [];
    // Without a year or a word before it, 1/2 may be a page or a hall.
    const isVague = groups?.yearless !== undefined && !isFor;
    const isNear = [date.dmy, date.mdy].some((day) => day && Math.abs(daysBetween(plannedDay, day)) <= DAYS_NEAR);
    if (isVague && (!isNear || PAGE.test(text))) return [];
    end = index + found.length;
    const isStamp = groups?.stamp !== undefined || CLOCK_AFTER.test(after) || PAGE.test(text);
    const first = SPAN_BEFORE.exec(before)?.[1];
    const start = first ? dateOf(found.replace(/^\d\d?(?!\d)/, first), false, plannedDay)?.dmy : null;
    return [
      {
        days: [...new Set([start, date.dmy, date.mdy])].filter((day) => typeof day === 'string'),
        date,
        says: isFor ? 'for' : isVague || isStamp || OTHER.test(before) ? 'other' : 'nothing',
        isAlone: /^\P{L}*(date|day|تاریخ)?\P{L}*$/u.test(before + after),
      },
    ];
  });
}

function withOrdinalsInDigits(text: string): string {
  return text.replaceAll(ORDINAL, (_, tens: string | undefined, word: string) => {
    const units = word === 'یکم' ? 1 : ORDINALS.indexOf(word) + 1 || 30;
    return String(units + (tens ? (tens.startsWith('سی') ? 30 : 20) : 0));
  });
}

function dateOf(found: string, isPersian: boolean, plannedDay: string): WrittenDate | null {
  const read = (text: string): WrittenDate | null => readDate(text, { isPersian: false, plannedDay });
  const near = (date: WrittenDate | null): WrittenDate | null =>
    date && Math.abs(daysBetween(plannedDay, date.dmy ?? date.mdy ?? '')) <= MOST_DAYS_OFF ? date : null;
  if (/^\d{8}$/.test(found))
    return /^(20|14)\d\d[01]/.test(found) ? read(found) : near(read(found.replace(/(..)(..)/, '$1/$2/')));
  if (/^\d\d?\D\d\d?\D\d\d$/.test(found))
    return (isPersian ? near(read(`14${found}`)) : null) ?? near(read(found)) ?? near(read(`20${found}`));
  if (/\p{L}/u.test(found)) return read(found.replaceAll(/ of|ام| ?ماه/g, '').replace(/(?<=\p{L})(?=\d{4})/u, ' '));
  if (/^\d\d?\.\d\d?\.$/.test(found)) return read(found.replace('.', '/'));
  return read(found.replaceAll(/ ?([-/.]) ?/g, '$1').replaceAll(' ', '-'));
}
