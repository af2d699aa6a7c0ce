import { useMemo } from 'react';
import { useTranslation } from 'react-i18next';
import { createI18n, translatorOf } from '../../domain/text/i18n.ts';
import type { Translate } from '../../domain/text/message.ts';

export const i18n = createI18n();

/** For code outside components. */
export const translate = translatorOf(i18n);

/** A component that uses it is drawn again when the language changes. */
export function useText(): Translate {
  const { i18n: current } = useTranslation();
  return useMemo(() => translatorOf(current), [current]);
}
