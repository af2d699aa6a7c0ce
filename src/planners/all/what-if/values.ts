/** A sweep's list as people type it, where a comma may part values, thousands or decimals. */
import { refuse } from '../../../core/fault.ts';
import type { Column } from '../../../core/tables/declare.ts';
import { plainNumerals } from '../../../core/text/digits.ts';

const SIGN = /^[x×+-]?/i;
const COMMA_THOUSANDS = /^[1-9]\d{0,2}(,\d{3})+(\.\d+)?$/;
const POINT_THOUSANDS = /^[1-9]\d{0,2}(\.\d{3})+(,\d+)?$/;
const SPACE_THOUSANDS = /^[x×+-]?[1-9]\d{0,2}( \d{3})+([.,]\d+)?$/i;
const DECIMAL_COMMA = /^\d+,\d+$/;
/** Nobody writes a value so; it is the end of one that a separator has cut. */
const LOOSE_ZEROS = /^0\d+(\.\d+)?$/;

const unsigned = (item: string): string => item.replace(SIGN, '');
const hasDecimalComma = (digits: string): boolean =>
  !COMMA_THOUSANDS.test(digits) &&
  (DECIMAL_COMMA.test(digits) || (POINT_THOUSANDS.test(digits) && digits.includes(',')));

/** Each value in its plain written form. Throws an `InputError` where the list could be read in two ways. */
export function valuesIn(list: string, kind: Column['kind'] = 'number'): string[] {
  const text = list.replaceAll('،', ',').replaceAll('؛', ';').trim();
  if (kind === 'number' || kind === 'integer') return numbersIn(text, kind === 'integer');
  // A name may have spaces in it, and so may 7:30 AM.
  const separator = /[,;]/.test(text) ? /[,;]/ : /\s+(?![ap]m\b)/i;
  return (kind === 'text' ? text : plainNumerals(text)).split(separator).flatMap((item) => item.trim() || []);
}

function numbersIn(list: string, isWhole: boolean): string[] {
  const text = plainNumerals(list)
    .replaceAll(/(?<=\d)[٬'’\u00a0\u202f\u2009](?=\d{3}(?!\d))/g, '')
    .replaceAll(/(?<=\d)\/(?=\d)/g, '.');
  const parts = text.split(/;|,\s|\s,/).flatMap((part) => part.replaceAll(/^[,\s]+|[,\s]+$/g, '') || []);
  const items = parts.flatMap((part) =>
    parts.length > 1 && SPACE_THOUSANDS.test(part) ? part.replaceAll(' ', '') : part.split(/\s+/),
  );
  // Where nothing else parts the values, commas do, as in 100,200,300.
  const isPlainList = items.length === 1 && !text.includes(';') && !/^[^,]+(,0\d\d)+$/.test(items[0]);
  const isCommaDecimal = items.some((item) => hasDecimalComma(unsigned(item)));
  const values = items.flatMap((item) => (isPlainList ? item.split(',') : plainNumber(item, isCommaDecimal, isWhole)));
  if (values.some((value) => LOOSE_ZEROS.test(value))) refuse('whatif.fault.unclearList', { list });
  return values.filter((value) => value !== '');
}

/** The item as one number, or else its parts. */
function plainNumber(item: string, isCommaDecimal: boolean, isWhole: boolean): string | string[] {
  const digits = unsigned(item);
  const isFactor = /^[x×]/i.test(item);
  const hasPointThousands =
    POINT_THOUSANDS.test(digits) && !isFactor && (isCommaDecimal || isWhole || /\..*\./.test(digits));
  if (hasPointThousands) return item.replaceAll('.', '').replace(',', '.');
  if (DECIMAL_COMMA.test(digits) && (isCommaDecimal || isFactor)) return item.replace(',', '.');
  return COMMA_THOUSANDS.test(digits) ? item.replaceAll(',', '') : item.split(',');
}
