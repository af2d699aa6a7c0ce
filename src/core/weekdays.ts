/** Lists of weekdays, kept as `mon|wed-fri`. A range may wrap past Sunday, as `sat-wed` does. */
import { EVERY_ITEM } from './tables/declare.ts';

export const WEEKDAYS = ['mon', 'tue', 'wed', 'thu', 'fri', 'sat', 'sun'];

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
