/** Columns of text, choices and flags. */
import type { Column } from '../../../core/tables/declare.ts';
import { latinDigits } from '../../../core/text/digits.ts';
import { fold, squash } from '../../../core/text/fold.ts';
import { isFormatted, type RawRow, textOf } from '../sheet.ts';
import { type Dialect, isPlaceholder, type Reading } from './reading.ts';

const FLAGS: [RegExp, string][] = [
  [/^(y|yes|true|on|x|✓|✔|1(\.0+)?|بله|بلی|اری|دارد|فعال|درست)\.?$/, 'yes'],
  [/^(n|no|false|off|0(\.0+)?|خیر|نه|ندارد|غیر ?فعال|نادرست)\.?$/, 'no'],
];

export function readFlags(cells: RawRow): Reading[] {
  return cells.map(textOf).map((text) => {
    const flag = FLAGS.find(([pattern]) => pattern.test(fold(text)));
    return flag?.[1] ?? (isPlaceholder(text) ? '' : text);
  });
}

export function readChoices(cells: RawRow, { choices = [], choiceSynonyms }: Column): Reading[] {
  const meanings = new Map(
    choices.flatMap((choice) => [choice, ...(choiceSynonyms?.[choice] ?? [])].map((word) => [squash(word), choice])),
  );
  return cells.map(textOf).map((text) => (isPlaceholder(text) ? '' : (meanings.get(squash(text)) ?? text)));
}

export function withNumbersForWords(cells: RawRow, numberWords: NonNullable<Column['numberWords']>): RawRow {
  const numbers = new Map(
    Object.entries(numberWords).flatMap(([number, words]) => words.map((word) => [squash(word), Number(number)])),
  );
  return cells.map((cell) => numbers.get(squash(textOf(cell))) ?? cell);
}

export function readTexts(cells: RawRow, { isOwn }: Dialect): string[] {
  return cells.map((cell) => {
    const text = textOf(isFormatted(cell) ? (cell.padded ?? cell.number) : cell);
    // The form in which exports make Excel keep leading zeros.
    return !isOwn && text.startsWith('="') ? text.replace(/^="(.*)"$/, '$1') : text;
  });
}

/** Ids, and references to them. */
export function readIds(cells: RawRow, column: Column, dialect: Dialect): Reading[] {
  const texts = readTexts(cells, dialect);
  // Most columns hold only such ids, which need no second look.
  if (dialect.isOwn || texts.every((text) => /^[A-Za-z]\w{0,2}\d\w*$|^\d+$/.test(text))) return texts;
  const ids = texts.map((text) => (!column.required && isPlaceholder(text) ? '' : latinDigits(text)));
  const wereNumbers = ids.every((id) => /^(\d+\.0+)?$/.test(id));
  return ids.map((id) => {
    if (/^\d[.,]\d+E\+\d\d$/.test(id)) return { expected: { key: 'import.lostDigits' } };
    return wereNumbers ? id.split('.')[0] : id;
  });
}
