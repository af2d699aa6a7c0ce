/** The rows of data under a sheet's header. */
import type { SkipReason } from '../../../contract/import.ts';
import type { SheetCorrection } from '../../../core/correction.ts';
import { isBlankRow, type RawRow, type RawSheet, textOf, withCell } from '../sheet.ts';
import type { Layout } from './match-columns.ts';
import { makeRowClassifier } from './row-kinds.ts';

export interface Body {
  /** All of the sheet's, with merged cells filled in. */
  rows: RawRow[];
  /** The indexes of the rows of data. */
  data: number[];
  /** By index, in order. Empty rows are in neither. */
  skipped: Map<number, SkipReason>;
}

export function bodyOf(sheet: RawSheet, layout: Layout, correction: SheetCorrection, isOwn: boolean): Body {
  const body: Body = { rows: withMergesFilled(sheet, layout.bottom), data: [], skipped: new Map() };
  const judge = makeRowClassifier(sheet, body.rows, layout, isOwn);
  sheet.rows.forEach((row, index) => {
    if (isBlankRow(row) || (index >= layout.top && index <= layout.bottom)) return;
    const isWanted = correction.rows?.[index + 1];
    const reason = index < layout.top ? 'title' : isWanted === undefined ? judge(index) : isWanted ? null : 'chosen';
    if (reason) body.skipped.set(index, reason);
    else body.data.push(index);
  });
  return body;
}

/** A cell that is merged downwards holds for each of its rows. */
function withMergesFilled({ rows, merges = [] }: RawSheet, headerIndex: number): RawRow[] {
  const filled = [...rows];
  for (const { top, left, bottom } of merges) {
    for (let index = top + 1; top > headerIndex && index <= Math.min(bottom, rows.length - 1); index++)
      filled[index] = withCell(filled[index], left, rows[top][left]);
  }
  return filled;
}

/** The sheet as the user has mended it. The file's own cells stay as they are. */
export function mend(sheet: RawSheet, { mends = [] }: SheetCorrection): RawSheet {
  let { rows } = sheet;
  for (const { row, column, from, text } of mends) {
    const isMeant = (cells: RawRow, index: number): boolean =>
      row === undefined ? textOf(cells[column]) === from : index === row - 1;
    rows = rows.map((cells, index) => (isMeant(cells, index) ? withCell(cells, column, text) : cells));
  }
  return { ...sheet, rows };
}
