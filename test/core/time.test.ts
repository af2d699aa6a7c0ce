import { expect, test } from 'vitest';
import { addDays, exactClock, isDay, parseClock, wallClock } from '../../src/core/time.ts';

test('times count from midnight and run into the next day', () => {
  expect(['7:30', '30:15', '00:00:30', '7:60', '7', '-1:00'].map(parseClock)).toEqual([
    450,
    1815,
    0.5,
    null,
    null,
    null,
  ]);
  expect([450, 1815, 0.5].map(exactClock)).toEqual(['07:30', '30:15', '00:00:30']);
  expect([449.6, 1815, 1439.7].map(wallClock)).toEqual(['07:30', '06:15+1', '00:00+1']);
});

test('a day must exist', () => {
  expect(['2028-02-29', '2027-02-29', '2027-13-01', '27-01-01'].map(isDay)).toEqual([true, false, false, false]);
  expect(addDays('2026-12-31', 1)).toBe('2027-01-01');
});
