/** Apart from `i18n.ts`, so that the command line and the solvers do not load what only screens and sheets need. */
import { english } from './en/index.ts';
import { persian } from './fa/index.ts';
import { createTranslator } from './i18n.ts';
import type { Locale } from './locale.ts';
import type { Translate } from './message.ts';

const made = new Map<string, Translate>();

/** The same function for equal locales. */
export function translatorFor(locale: Locale): Translate {
  const key = JSON.stringify(locale);
  const translate = made.get(key) ?? createTranslator(locale, locale.language === 'fa' ? persian : english);
  made.set(key, translate);
  return translate;
}
