/** Turns a cell in its plain written form into a value, and back. */
import { parseDay } from '../calendar.ts';
import { plainNumerals } from '../text/digits.ts';
import type { Message } from '../text/message.ts';
import { exactClock, parseClock } from '../time.ts';
import { readWeekdays } from '../weekdays.ts';
import { clean } from './clean.ts';
import { type Cell, type Column, EVERY_ITEM, type Row, type Table } from './declare.ts';

export type Parsed = { value: Cell } | { expected: Message };

const FLAGS = new Map([
  ['yes', true],
  ['true', true],
  ['1', true],
  ['بله', true],
  ['no', false],
  ['خیر', false],
  ['false', false],
  ['0', false],
]);

export function parseCell(column: Column, written: string): Parsed {
  const text = column.kind === 'text' ? clean(written) : plainNumerals(clean(written));
  if (text === '') return column.required ? { expected: { key: 'fault.required' } } : { value: null };
  switch (column.kind) {
    case 'text':
      return parseText(column, text);
    case 'number':
    case 'integer':
      return parseNumber(column, text);
    case 'time':
      return orExpected(parseClock(text), { key: 'fault.time' });
    case 'date':
      return orExpected(parseDay(text), { key: 'fault.date' });
    case 'flag':
      return orExpected(FLAGS.get(text.toLowerCase()), { key: 'fault.flag' });
    case 'choice':
      return orExpected(
        column.choices?.find((choice) => choice.toLowerCase() === text.toLowerCase()),
        { key: 'fault.choice', params: { choices: column.choices?.join(', ') ?? '' } },
      );
  }
}

function parseText(column: Column, text: string): Parsed {
  const plain = column.isWeekdays ? readWeekdays(text) : text;
  if (plain === null) return { expected: { key: 'fault.weekdays' } };
  if (column.default === EVERY_ITEM && [EVERY_ITEM, 'همه'].includes(plain.toLowerCase())) return { value: null };
  return { value: column.isList ? itemsOf(column, plain).join('|') || null : plain };
}

/** The items of a list; any other text is its own one item. */
export function itemsOf({ isList }: Column, text: string): string[] {
  return isList ? text.split(/[|,;،؛\n]/).flatMap((item) => item.trim() || []) : [text];
}

function orExpected(value: Cell | undefined, expected: Message): Parsed {
  return value === null || value === undefined ? { expected } : { value };
}

function parseNumber(column: Column, text: string): Parsed {
  if (column.default === Infinity && text.toLowerCase() === 'unlimited') return { value: null };
  const value = /^[-+]?(\d+(\.\d*)?|\.\d+)(e[-+]?\d+)?$/i.test(text) ? Number(text) : NaN;
  if (column.kind === 'integer' && !Number.isSafeInteger(value)) return { expected: { key: 'fault.integer' } };
  if (!Number.isFinite(value)) return { expected: { key: 'fault.number' } };
  const { min, max, above } = column;
  if (min !== undefined && value < min) return { expected: { key: 'fault.atLeast', params: { limit: min } } };
  if (max !== undefined && value > max) return { expected: { key: 'fault.atMost', params: { limit: max } } };
  if (above !== undefined && value <= above) return { expected: { key: 'fault.above', params: { limit: above } } };
  return { value };
}

/** The form that `parseCell` reads. */
export function writeCell(column: Column, value: Cell | undefined): string {
  if (value === null || value === undefined) return '';
  if (typeof value === 'boolean') return value ? 'yes' : 'no';
  if (value === Infinity) return 'unlimited';
  return column.kind === 'time' && typeof value === 'number' ? exactClock(value) : String(value);
}

/** What a message calls a row. A line has no key, and is known by its first column. */
export function rowName({ key, columns }: Table, row: Row): string {
  const names = key.length > 0 ? key : Object.keys(columns).slice(0, 1);
  return names.flatMap((name) => writeCell(columns[name], row[name]) || []).join(' – ');
}
