import type { Answer, Fault } from '../../../core/fault.ts';
import type { Params, TextKey } from '../../../core/text/message.ts';
import { positionOf } from '../layout/match-columns.ts';
import type { SheetToRead } from '../sheet-to-read.ts';
import { textOf } from '../sheet.ts';

const MOST_NAMED = 10;

export const listed = (items: readonly (string | number)[], most = MOST_NAMED): string =>
  [...items.slice(0, most), ...(items.length > most ? ['…'] : [])].join(', ');

/** One remark on the first of some rows of data, if there are any. Its text may use their `count` and their `rows`. */
export function aboutRows(
  { layout, body }: Pick<SheetToRead, 'layout' | 'body'>,
  column: string,
  indexes: readonly number[],
  key: TextKey,
  params?: Params,
  answers?: Answer[],
): Fault[] {
  if (indexes.length === 0) return [];
  const numbers = indexes.map((index) => body.data[index] + 1);
  const value = textOf(body.rows[numbers[0] - 1][positionOf(layout, column)]);
  const message = { key, params: { ...params, count: numbers.length, rows: listed(numbers) } };
  return [{ row: numbers[0], column, value, message, answers }];
}

export const indexesWhere = <Item>(items: readonly Item[], holds: (item: Item, index: number) => boolean): number[] =>
  [...items.keys()].filter((index) => holds(items[index], index));
