/** A value for one piece, and the column that holds the row's total. */
import type { Fault } from '../../core/fault.ts';
import type { Column, Table } from '../../core/tables/declare.ts';
import type { Layout } from './layout/match-columns.ts';
import { type Match, meaningsOf } from './layout/meanings.ts';
import { RANK } from './layout/vocabulary.ts';
import { AWAITS_ANSWER, type Reading } from './values/reading.ts';
import { scaled } from './values/units.ts';

/** Packaging makes a gross total somewhat larger than its pieces. */
const MOST_EXCESS = 1.25;

/** A total may be larger than any one piece, and a whole truck's in tonnes is as small as one piece in kilograms. */
export const asTotal = (column: Column): Column => ({
  ...column,
  usual: column.usual && [column.usual[0] * 6, Infinity],
});

export function divideTotals(table: Table, name: string, readings: Map<string, Reading[]>): void {
  const counts = readings.get(table.columns[name].total?.per ?? '');
  const each = readings.get(name)?.map((total, index) => {
    if (typeof total !== 'string' || total === '' || Number.isNaN(Number(total))) return total;
    const count = Number(counts?.[index]);
    // Without a count, the fault is that cell's.
    return count > 0 ? String(scaled(Number(total), 1 / count)) : AWAITS_ANSWER;
  });
  if (each) readings.set(name, each);
}

/** Beside a far larger total, "Pallet weight" is the empty pallet's, and "Unit weight" one part's. */
export function totalQuestions(
  { table, headers, matches, top }: Layout,
  readings: Map<string, Reading[]>,
  read: (at: number, match: Match) => Reading[],
): Fault[] {
  return headers.flatMap(({ name: other, readings: [text] }, at) => {
    const total = matches[at]
      ? undefined
      : meaningsOf(table, text).find(({ role }) => role === 'total' || role === 'unsure');
    const own = matches.findIndex(
      (match) => match?.column === total?.column && match?.role === 'value' && match.rank > RANK.name,
    );
    if (!total || own < 0) return [];
    const { column } = total;
    const [each, counts] = [readings.get(column), readings.get(table.columns[column].total?.per ?? '')];
    const totals = read(at, total);
    const larger = totals.filter((sum, row) => Number(sum) > MOST_EXCESS * Number(each?.[row]) * Number(counts?.[row]));
    if (larger.length * 2 <= totals.length) return [];
    const one = headers[own].name;
    return {
      row: top + 1,
      value: one,
      message: { key: 'import.ask.belowTotal', params: { other } },
      answers: [
        {
          label: { key: 'import.answer.use', params: { header: other } },
          correction: { columns: { [other]: `${column}:total` } },
        },
        { label: { key: 'import.answer.use', params: { header: one } }, correction: { columns: { [one]: column } } },
      ],
    } satisfies Fault;
  });
}
