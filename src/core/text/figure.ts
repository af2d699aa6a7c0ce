/** One written number, before its column says what a doubtful mark means. */
import { fold, hasPersian } from './fold.ts';

export interface Figure {
  /** With a doubtful mark taken as decimal. */
  value: number;
  /** The mark that is certainly decimal here, and the one that certainly separates thousands. */
  decimal?: string;
  thousands?: string;
  /** The mark of `1,250`, which may be either. */
  doubtful?: string;
  /** The unit or currency beside it. */
  label: string;
}

const WRITTEN =
  /^([$€£]|[a-z]{3} |\p{Script=Arab}{2,} )? ?([-+]?) ?([.,٫]?\d(?:[\d.,٫٬/'’ ]*\d)?\.?)(e[-+]?\d+)?(-?)(\D*)$/u;
const ACCOUNTANTS_MINUS = /^\(([\d.,٫٬ ]+)\)$/;
const NEVER_DECIMAL = /[ ٬'’]/;

/** A slash is a decimal mark in Persian, and a fraction or a date elsewhere. */
export function readFigure(text: string, isPersian: boolean): Figure | null {
  const match =
    text.length > 60 || /[¼-¾⅐-⅞²³]/.test(text) ? null : WRITTEN.exec(fold(text).replace(ACCOUNTANTS_MINUS, '-$1'));
  if (!match) return null;
  const [, before = '', sign, written, exponent = '', minusAfter, after] = match;
  const body = written.replace(/\.$/, '');
  if (body.includes('/') && !isPersian && !hasPersian(text)) return null;

  const marks: string[] = body.match(/\D/g) ?? [];
  const last = marks.at(-1);
  const isDecimal = last !== undefined && !NEVER_DECIMAL.test(last) && marks.indexOf(last) === marks.length - 1;
  const [whole, fraction] = isDecimal ? body.split(last) : [body, '0'];
  const thousands = /\D/.exec(whole)?.[0];
  if (thousands && !/^[1-9]\d{0,2}(_\d{3})+$|^[1-9]\d?(_\d\d)+_\d{3}$/.test(whole.replaceAll(thousands, '_')))
    return null;

  const value = Number(`${sign || minusAfter}${whole.replaceAll(/\D/g, '')}.${fraction}${exponent}`);
  const label = (before + after).trim();
  if (isDecimal && last !== '٫' && !exponent && /^[1-9]\d{0,2}\D\d{3}$/.test(body))
    return { value, doubtful: last, label };
  return { value, decimal: isDecimal ? last : undefined, thousands, label };
}
