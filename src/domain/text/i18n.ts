/** One catalogue of texts for the screens, the sheets and the command line. */
import { createInstance, type i18n } from 'i18next';
import { wallClock } from '../time.ts';
import { english } from './en/index.ts';
import type { Translate } from './message.ts';

/** Used in texts as `{{cost, money}}`. */
const NUMBER_FORMATS: Record<string, Intl.NumberFormatOptions> = {
  whole: { maximumFractionDigits: 0 },
  signed: { maximumFractionDigits: 0, signDisplay: 'exceptZero' },
  decimal: { maximumFractionDigits: 2 },
  money: { minimumFractionDigits: 2, maximumFractionDigits: 2 },
  percent: { style: 'percent', maximumFractionDigits: 0 },
  finePercent: { style: 'percent', minimumFractionDigits: 1, maximumFractionDigits: 1 },
};

export function createI18n(): i18n {
  const instance = createInstance();
  void instance.init({
    lng: 'en-GB',
    fallbackLng: 'en',
    resources: { en: { translation: english } },
    initAsync: false,
    // React escapes what it shows, and the command line needs no escaping.
    interpolation: { escapeValue: false },
  });
  const { formatter } = instance.services;
  for (const [name, options] of Object.entries(NUMBER_FORMATS)) {
    formatter?.addCached(name, (language) => {
      const format = new Intl.NumberFormat(language, options);
      return (value: number) => format.format(value);
    });
  }
  formatter?.add('clock', wallClock);
  formatter?.add('day', (day: string, language) =>
    new Date(day).toLocaleDateString(language, { dateStyle: 'full', timeZone: 'UTC' }),
  );
  formatter?.add('shortDay', (day: string, language) =>
    new Date(day).toLocaleDateString(language, { weekday: 'short', day: 'numeric', month: 'short', timeZone: 'UTC' }),
  );
  formatter?.add('moment', (instant: string, language) =>
    new Date(instant).toLocaleString(language, { dateStyle: 'medium', timeStyle: 'short' }),
  );
  return instance;
}

export function translatorOf(instance: i18n): Translate {
  // `replace` keeps a parameter such as `context` from being taken for one of i18next's options.
  return (key, params) => instance.t(key, { replace: params, count: params?.count as number | undefined });
}

export const inEnglish: Translate = translatorOf(createI18n());
