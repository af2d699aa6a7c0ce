import { expect, test } from 'vitest';
import { jalaliText, parseDay } from '../../src/core/calendar.ts';
import { parseCell } from '../../src/core/tables/cells.ts';
import { localeOf } from '../../src/core/tables/display-settings.ts';
import { DEFAULT_LOCALE } from '../../src/core/text/locale.ts';
import { translatorFor } from '../../src/planners/all/translator.ts';

const textIn = (locale) => translatorFor({ ...DEFAULT_LOCALE, ...locale });

test('language, calendar, digits and currency each work alone', () => {
  // Nowruz of 1406 is Sunday, 21 March 2027.
  const day = { value: '2027-03-21' };
  expect(textIn({ calendar: 'jalali' })('format.day', day)).toBe('Sunday 1 Farvardin 1406');
  expect(textIn({ language: 'fa', calendar: 'jalali', digits: 'persian' })('format.day', day)).toBe(
    'یکشنبه ۱ فروردین ۱۴۰۶',
  );
  expect(textIn({ language: 'fa' })('format.day', day)).toMatch(/21 مارس 2027/);
  expect(textIn({ digits: 'persian' })('milkrun.truckNumber', { number: 12 })).toBe('Truck ۱۲');
  expect(textIn({ digits: 'persian' })('format.whole', { value: 12_345_678_901 })).toBe('۱۲٬۳۴۵٬۶۷۸٬۹۰۱');
  expect(textIn({ currency: 'rial' })('milkrun.heading.cost')).toBe('Cost (rial)');
});

test('inside Persian text, an id keeps its digits and its order, and a time its order', () => {
  const t = textIn({ language: 'fa', digits: 'persian' });
  expect(t('milkrun.warning.due', { minutes: 5, order: '12-A', limit: 1815 })).toBe(
    '۵ دقیقه تأخیر در تحویل \u206812-A\u2069، با موعد \u2066۰۶:۱۵+۱\u2069',
  );
  expect(t('milkrun.orders', { count: 1 })).toBe('۱ سفارش');
});

test('the sheets follow the screens unless they have a language of their own', () => {
  const settings = [{ key: 'language', value: 'fa' }];
  expect(localeOf({ settings }, 'sheets').language).toBe('fa');
  settings.push({ key: 'sheet_language', value: 'en' });
  expect(['screen', 'sheets'].map((use) => localeOf({ settings }, use).language)).toEqual(['fa', 'en']);
});

test('fields take Persian digits and Jalali dates', () => {
  expect(parseCell({ kind: 'number' }, '۱۲٫۵')).toEqual({ value: 12.5 });
  expect(parseCell({ kind: 'time' }, '۷:۳۰')).toEqual({ value: 450 });
  expect(parseCell({ kind: 'date' }, '۱۴۰۶/۱/۱')).toEqual({ value: '2027-03-21' });
  expect(jalaliText('2027-03-20')).toBe('1405/12/29');
  expect(parseDay('1405/12/30')).toBeNull();
});
