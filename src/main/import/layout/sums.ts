/** Knows a row of totals by its numbers. */
import { readFigure } from '../../../core/text/figure.ts';
import { type RawRow, textOf } from '../sheet.ts';

interface SumCheck {
  add(row: RawRow): void;
  endGroup(): void;
  /** Whether a number of `row` is the sum of its column since the first row or since an earlier total. */
  sumsGroups(row: RawRow): boolean;
  /** Or since any row, as a small group may have no total of its own. */
  sumsLastRows(row: RawRow): boolean;
}

export function sumCheck(columns: number[]): SumCheck {
  const valueAt = (row: RawRow, at: number): number => {
    const figure = readFigure(textOf(row[at]), true);
    return figure ? figure.value * (figure.doubtful === ',' ? 1000 : 1) : 0;
  };
  const rounded = (value: number): number => Math.round(value * 100);
  /** Each column's running sum, and what that was after each total and after each row. */
  const sums = columns.map((at) => ({ at, now: 0, groups: new Set([0]), rows: new Set([0]) }));
  // Added up only when a check needs them, which in most sheets is never.
  let waiting: (RawRow | null)[] = [];
  const check = (since: 'groups' | 'rows') => (row: RawRow) => {
    for (const each of waiting)
      for (const sum of sums) {
        if (each) sum.now += valueAt(each, sum.at);
        sum[each ? 'rows' : 'groups'].add(rounded(sum.now));
      }
    waiting = [];
    return sums.some((sum) => valueAt(row, sum.at) > 0 && sum[since].has(rounded(sum.now - valueAt(row, sum.at))));
  };
  return {
    add: (row) => void waiting.push(row),
    endGroup: () => void waiting.push(null),
    sumsGroups: check('groups'),
    sumsLastRows: check('rows'),
  };
}
