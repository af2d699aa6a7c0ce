import { createContext, use } from 'react';
import type { Translate } from '../../core/text/message.ts';
import { inEnglish } from '../../planners/all/english.ts';

export const TextContext = createContext(inEnglish);

/** A component that uses it is drawn again when the language changes. */
export const useText = (): Translate => use(TextContext);

/** For code outside components. */
export let translate = inEnglish;

export function setTranslate(current: Translate): void {
  translate = current;
}
