/** The settings that choose a locale. None of them changes a plan. */
import type { Locale } from '../text/locale.ts';
import type { Tables } from './declare.ts';
import { readSettings } from './settings.ts';

export const displaySettings = {
  language: {
    kind: 'choice',
    label: 'Language · زبان',
    help: 'Of the screens.',
    choices: ['en', 'fa'],
    default: 'en',
  },
  sheet_language: {
    kind: 'choice',
    label: 'Language of the sheets',
    help: 'And of exported plans.',
    choices: ['screen', 'en', 'fa'],
    default: 'screen',
  },
  calendar: {
    kind: 'choice',
    label: 'Calendar',
    help: 'Dates may be typed and imported in either.',
    choices: ['gregorian', 'jalali'],
    default: 'gregorian',
  },
  digits: {
    kind: 'choice',
    label: 'Digits',
    help: 'Either may be typed. Ids, phones and plates stay as they were written.',
    choices: ['latin', 'persian'],
    default: 'latin',
  },
  currency: {
    kind: 'text',
    label: 'Currency',
    help: 'Its name, such as rial, stands beside costs. Nothing is converted.',
  },
} as const;

export function localeOf(tables: Tables, use: 'screen' | 'sheets'): Locale {
  const { language, sheet_language: ofSheets, calendar, digits, currency } = readSettings(tables, displaySettings);
  return { language: use === 'sheets' && ofSheets !== 'screen' ? ofSheets : language, calendar, digits, currency };
}
