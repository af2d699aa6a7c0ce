/** Lists of weekdays, kept as `mon|wed-fri`. A range may wrap past Sunday, as `sat-wed` does. */
import { EVERY_ITEM } from './tables/declare.ts';
import { fold } from './text/fold.ts';

export const WEEKDAYS = ['mon', 'tue', 'wed', 'thu', 'fri', 'sat', 'sun'];

/** In the order of `WEEKDAYS`, for folded text. */
const NAMES = [
  'mo|mon|mondays?|(?:دو|2) ?شنبه',
  'tu|tues?|tuesdays?|(?:سه|3) ?شنبه',
  'we|weds?|wednesdays?|(?:چهار|4) ?شنبه',
  'th|thu|thurs?|thursdays?|(?:پنج|5) ?شنبه',
  'fr|fri|fridays?|جمعه|ادینه',
  'sa|sat|saturdays?|شنبه',
  'su|sun|sundays?|(?:یک|1) ?شنبه',
];
const NAME = new RegExp(`(?<!\\p{L})(?:${NAMES.map((name) => `(${name})`).join('|')})(?: ?ها)?\\.?(?!\\p{L})`, 'gu');
const EVERY_DAY = /^(all|all days|all week|daily|every ?day|همه|همه روزه|همه روزها|هر ?روز)$/;
const DAY_OR_RANGE = new RegExp(`^(${WEEKDAYS.join('|')})(-(${WEEKDAYS.join('|')}))?$`);

/** A list as people write it, in English or Persian, in the form that is kept. Null if any of it is no weekday. */
export function readWeekdays(written: string): string | null {
  const text = fold(written);
  if (EVERY_DAY.test(text)) return EVERY_ITEM;
  const items = text
    .replaceAll(NAME, (_, ...found: unknown[]) => WEEKDAYS[found.findIndex((name) => name !== undefined)])
    .replace(/^(from|از) /, '')
    .replaceAll(/ ?[-–—] ?| (to|through|thru|تا|الی) /g, '-')
    .split(/[ |,;؛/&+]/)
    .filter((item) => !['', 'and', 'و'].includes(item));
  return items.length > 0 && items.every((item) => DAY_OR_RANGE.test(item)) ? [...new Set(items)].join('|') : null;
}

/** 0 is Monday. */
export const weekdayOf = (day: string): number => (new Date(day).getUTCDay() + 6) % 7;

/** On a day with no date, only what holds on every day holds. */
export function holdsOn(weekdays: string | null, weekday: number | null): boolean {
  if (weekdays === null || weekdays === EVERY_ITEM) return true;
  if (weekday === null) return WEEKDAYS.every((_, each) => holdsOn(weekdays, each));
  return weekdays.split('|').some((item) => {
    const [first, last = first] = item.split('-').map((name) => WEEKDAYS.indexOf(name));
    return (weekday - first + 7) % 7 <= (last - first + 7) % 7;
  });
}
