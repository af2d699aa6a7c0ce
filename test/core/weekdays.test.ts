import { expect, test } from 'vitest';
import { holdsOn, readWeekdays, WEEKDAYS, weekdayOf } from '../../src/core/weekdays.ts';

const daysOf = (list) => WEEKDAYS.filter((_, weekday) => holdsOn(list, weekday)).join(' ');

test('a range wraps past Sunday, and a day with no date has only what holds daily', () => {
  expect(['2027-03-01', '2027-03-07'].map(weekdayOf)).toEqual([0, 6]);
  expect(daysOf('sat-wed')).toBe('mon tue wed sat sun');
  expect(daysOf('tue|thu-fri')).toBe('tue thu fri');
  expect(['all', 'sat-fri', 'sat-thu'].map((list) => holdsOn(list, null))).toEqual([true, true, false]);
});

test.each([
  ['Saturday – Wednesday', 'sat-wed'],
  ['Mon., Tues & Thurs', 'mon|tue|thu'],
  ['Mo-Fr / Su', 'mon-fri|sun'],
  ['from Monday to Friday and Sunday', 'mon-fri|sun'],
  ['شنبه تا چهارشنبه', 'sat-wed'],
  ['يك شنبه، سه‌شنبه و پنج‌شنبه‌ها', 'sun|tue|thu'],
  ['۲شنبه جمعه', 'mon|fri'],
  ['همه‌روزه', 'all'],
  ['Daily', 'all'],
  // These mean other days in other countries.
  ['weekend', null],
  ['1-5', null],
  ['mon-wed-fri', null],
  ['daily except fri', null],
  ['mon, tus', null],
  [',', null],
])('%s is read as %s', (written, kept) => {
  expect(readWeekdays(written)).toBe(kept);
});
