/** One catalogue of texts for the screens, the sheets and the command line. */
import { createInstance } from 'i18next';
import { formatsFor, PLAIN } from './formats.ts';
import { DEFAULT_LOCALE, type Locale } from './locale.ts';
import type { Params, TextKey, Translate } from './message.ts';

const MOST_REMEMBERED = 20_000;

/** A text that `catalogue` lacks is shown in English. */
export function createTranslator(locale: Locale, english: object, catalogue = english): Translate {
  const { language, currency } = locale;
  const instance = createInstance();
  void instance.init({
    lng: language,
    fallbackLng: 'en',
    resources: {
      en: { translation: prepare(english, locale) },
      ...(language !== 'en' && { [language]: { translation: prepare(catalogue, locale) } }),
    },
    initAsync: false,
    // React escapes what it shows, and the command line needs no escaping.
    interpolation: { escapeValue: false, defaultVariables: { inCurrency: currency ? ` (${currency})` : '' } },
  });
  for (const [name, format] of Object.entries(formatsFor(locale)))
    instance.services.formatter?.add(name, (value) => format(value as never));

  // A screen asks for the same few hundred texts at every edit, and i18next is slow to build them.
  const remembered = new Map<string, string>();
  function translate(key: TextKey, params?: Params): string {
    const asked = params ? key + JSON.stringify(params) : key;
    let text = remembered.get(asked);
    if (text === undefined) {
      if (remembered.size >= MOST_REMEMBERED) remembered.clear();
      // `replace` keeps a parameter such as `context` from being taken for one of i18next's options.
      text = instance.t(key, { replace: params, count: params?.count as number | undefined });
      // JSON writes every number that is not finite as null.
      if (!asked.includes(':null')) remembered.set(asked, text);
    }
    return text;
  }
  return Object.assign(translate, { locale });
}

function prepare(catalogue: object, { digits }: Locale): object {
  const json = JSON.stringify(catalogue).replaceAll(/\{\{(?!inCurrency)(\w+)\}\}/g, `{{$1, ${PLAIN}}}`);
  // A middle dot looks just like the Persian zero.
  return JSON.parse(digits === 'persian' ? json.replaceAll('·', '|') : json) as object;
}

/** Made when it is first asked, since most processes never ask most of them. */
export function englishWith(texts: object): Translate {
  let made: Translate | undefined;
  const translate = (key: TextKey, params?: Params): string =>
    (made ??= createTranslator(DEFAULT_LOCALE, texts))(key, params);
  return Object.assign(translate, { locale: DEFAULT_LOCALE });
}
