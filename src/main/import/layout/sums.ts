/** Knows a row of totals by its numbers. */
import { type RawRow, textOf } from '../sheet.ts';
import { readFigure } from '../values/figure.ts';

interface SumCheck {
  add(row: RawRow): void;
  endGroup(): void;
  /** Whether a number of `row` is the sum of its column, over the last group or over all rows. */
  check(row: RawRow): boolean;
}

export function sumCheck(columns: number[]): SumCheck {
  const valueAt = (row: RawRow, at: number): number => {
    const figure = readFigure(textOf(row[at]), true);
    return figure ? figure.value * (figure.doubtful === ',' ? 1000 : 1) : 0;
  };
  const [whole, group] = [columns.map(() => 0), columns.map(() => 0)];
  // Added up only when a check needs them, which in most sheets is never.
  let waiting: (RawRow | null)[] = [];
  return {
    add: (row) => void waiting.push(row),
    endGroup: () => void waiting.push(null),
    check(row) {
      for (const each of waiting) {
        if (!each) group.fill(0);
        else columns.forEach((at, index) => [whole, group].forEach((sums) => (sums[index] += valueAt(each, at))));
      }
      waiting = [];
      return columns.some((at, index) =>
        [whole, group].some((sums) => sums[index] > 0 && Math.abs(sums[index] - valueAt(row, at)) < 0.01),
      );
    },
  };
}
