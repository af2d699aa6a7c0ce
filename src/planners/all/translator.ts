/** Apart from `english.ts`, so that the command line and the solvers do not load what only screens and sheets need. */
import { createTranslator } from '../../core/text/i18n.ts';
import type { Locale } from '../../core/text/locale.ts';
import type { Translate } from '../../core/text/message.ts';
import { english } from './english.ts';
import { persian } from './persian.ts';

const made = new Map<string, Translate>();

/** The same function for equal locales. */
export function translatorFor(locale: Locale): Translate {
  const key = JSON.stringify(locale);
  const translate = made.get(key) ?? createTranslator(locale, english, locale.language === 'fa' ? persian : english);
  made.set(key, translate);
  return translate;
}
