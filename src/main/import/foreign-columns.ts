/** Columns that have the header of one of ours and hold something else, such as priorities A, B and C. */
import type { Fault } from '../../core/fault.ts';
import { parseCell } from '../../core/tables/cells.ts';
import type { Column } from '../../core/tables/declare.ts';
import type { TextKey } from '../../core/text/message.ts';
import type { Layout } from './layout/match-columns.ts';
import { RANK } from './layout/vocabulary.ts';
import { readColumns } from './read-columns.ts';
import type { SheetToRead } from './sheet-to-read.ts';
import { textOf } from './sheet.ts';
import type { Reading } from './values/reading.ts';

/** The layout without them, and a warning for each. A column that the user has chosen is never foreign. */
export function withoutForeignColumns(input: SheetToRead): { layout: Layout; warnings: Fault[] } {
  const { layout, body, isOwn } = input;
  const { table, headers } = layout;
  const warnings: Fault[] = [];
  const matches = layout.matches.map((match, at) => {
    if (!match || isOwn || match.rank === RANK.chosen || !table.mayBeForeign?.includes(match.column)) return match;
    const alone = { ...layout, matches: layout.matches.map((each) => (each === match ? each : null)) };
    const readings = readColumns({ ...input, layout: alone }, []).get(match.column) ?? [];
    const column = table.columns[match.column];
    const first = readings.findIndex((reading) => reading !== '');
    if (first < 0 || !readings.every((reading) => reading === '' || isRefused(column, reading))) return match;
    const [row, header] = [body.data[first], headers[at].name];
    warnings.push({
      row: row + 1,
      column: match.column,
      header: header === match.column ? undefined : header,
      value: textOf(body.rows[row][at]),
      message: {
        key: whyForeign(column.kind),
        params: { choices: column.choices?.join(', ') ?? '' },
      },
    });
    return null;
  });
  return { layout: { ...layout, matches }, warnings };
}

/** A cell that waits for an answer is not. */
function isRefused(column: Column, reading: Reading): boolean {
  const parsed = typeof reading === 'string' ? parseCell(column, reading) : reading;
  return 'expected' in parsed && parsed.expected !== null;
}

const whyForeign = (kind: Column['kind']): TextKey =>
  `import.foreign.${kind === 'flag' || kind === 'choice' || kind === 'text' ? kind : 'number'}`;
