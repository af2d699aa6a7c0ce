/** How reports mark a row of totals. */
import { fold } from '../../../core/text/fold.ts';

const TOTAL_WORD =
  /(?<!\p{L})((sub-? ?|grand)?totals?|tot\.|(sub)?sum|results?|(zwischen|gesamt|end)?summe|gesamt|(gesamt|teil)?ergebnis|totaal|totale|toplam|average|count|(carried|brought) forward|σ|جمع|مجموع|سرجمع|میانگین|نقل (از|به))(?!\p{L})|∑|^(\*+|=+>?|>+)(?= |$)/u;
const BESIDE_TOTAL =
  /(?<!\p{L})(grand|page|overall|general|of|all|for|by|per|rows?|records?|items?|lines?|orders?|group|supplier|vendor|customer|truck|کل|جزء|صفحه|نهایی|تعداد|قبل|بعد|سفارش|حواله)(?!\p{L})|[^\p{L}]/gu;

export const hasTotalMark = (text: string): boolean => TOTAL_WORD.test(fold(text));

/** "Grand total" or `**`, but not "Total Oil". */
export const isTotalMark = (text: string): boolean =>
  hasTotalMark(text) && fold(text).replace(TOTAL_WORD, '').replaceAll(BESIDE_TOTAL, '') === '';

/** "SO-1" of "Total for SO-1:". */
export const besideTotalMark = (text: string): string =>
  fold(text)
    .replace(TOTAL_WORD, '')
    .replaceAll(/^[ :*-]*((for|of|order) )*|[ :*-]*$/g, '');
