/** Text without the differences that people do not see, or do not mean. */
import { clean, PLAIN_TEXT } from '../tables/clean.ts';
import { latinDigits } from './digits.ts';

const SAME_LETTERS: Record<string, string> = { ي: 'ی', ى: 'ی', ك: 'ک', ة: 'ه', ە: 'ه', ھ: 'ه', '،': ',', '−': '-' };

export const hasPersian = (text: string): boolean => /[\u0600-\u06ff]/.test(text);

/** Lower case, Latin digits, Persian letters, single spaces, no accents. */
export function fold(text: string): string {
  const letters = PLAIN_TEXT.test(text)
    ? text
    : latinDigits(clean(text).normalize('NFKD'))
        .replaceAll(/\p{M}|ـ/gu, '')
        .replaceAll(/[يىكةەھ،−]/g, (letter) => SAME_LETTERS[letter]);
  return letters
    .toLowerCase()
    .replaceAll(/[\s\u200c]+/g, ' ')
    .trim();
}

/** Letters and digits alone: `Pallet_Type` and `pallet type` are one. */
export function squash(text: string): string {
  return fold(text).replaceAll(/[^\p{L}\p{N}]/gu, '');
}

/** For ids and names, in which punctuation may matter: `A-11` is not `A1-1`. */
export function looseId(text: string): string {
  return fold(text)
    .replaceAll(' ', '')
    .replace(/^(\d+)\.0+$/, '$1')
    .replace(/\.$/, '');
}
