/** Lists that name an order, a truck or a supplier only on the first of its lines. */
import type { SheetCorrection } from '../../../core/correction.ts';
import type { Fault } from '../../../core/fault.ts';
import { readFigure } from '../../../core/text/figure.ts';
import { fold } from '../../../core/text/fold.ts';
import { aboutRows, indexesWhere } from '../doubts/about-rows.ts';
import { isBlank, isMoment, type RawRow, textOf, withCell } from '../sheet.ts';
import type { Body } from './body.ts';
import { type Layout, positionOf } from './match-columns.ts';

const DITTO = /^("|''|〃|”|\/\/|ditto|-?do-|همان|ایضاً?)$/i;

const DATED = /\d[-/.]\d\d?[-/.]\d|\d ?\p{L}{3,}|\p{L}{3,}\.? \d/u;

const isLeftOut = (cell: RawRow[number]): boolean =>
  isBlank(cell) || (typeof cell === 'string' && DITTO.test(cell.trim()));

/** The columns that group a table's rows by their very meaning: all of a key but its last, or a line's owner. */
const leadingColumns = ({ table }: Layout): string[] =>
  table.key.length > 0
    ? table.key.slice(0, -1)
    : Object.keys(table.columns)
        .slice(0, 1)
        .filter((name) => table.columns[name].kind === 'text');

function hasDatedTime(row: RawRow, { matches, table }: Layout): boolean {
  const isTime = (at: number): boolean => table.columns[matches[at]?.column ?? '']?.kind === 'time';
  return row.some((cell, at) => isTime(at) && (isMoment(cell) ? cell.day !== null : DATED.test(fold(textOf(cell)))));
}

/** Fills such cells in `body` from the row above, and takes the groups' own rows out of its data. */
export function fillGroups(body: Body, layout: Layout, { fillDown, rows: chosen }: SheetCorrection): Fault[] {
  const leading = leadingColumns(layout);
  const cellsAt = (at: number): RawRow => body.data.map((index) => body.rows[index][at]);
  const names = Object.entries(layout.table.columns).flatMap(([name, { required, references, kind }]) => {
    const groups = leading.includes(name) || (required && name !== 'id' && (references || kind === 'choice'));
    return (groups || name === 'day') && positionOf(layout, name) >= 0 ? name : [];
  });
  const heads = new Set(
    leading.length > 0 ? headRows(body, layout, leading).filter((index) => !chosen?.[index + 1]) : [],
  );

  const filled = names.map((name) => {
    const at = positionOf(layout, name);
    const cells = cellsAt(at);
    const first = cells.findIndex((cell) => !isLeftOut(cell));
    const gaps = first < 0 ? [] : indexesWhere(cells, (cell, nth) => nth > first && isLeftOut(cell));
    // A list that repeats its values from line to line does not leave them out on purpose.
    const repeats =
      gaps.length > 0 && cells.some((cell, nth) => !isLeftOut(cell) && textOf(cell) === textOf(cells[nth - 1]));
    // A caption may have begun another group, and a total has ended the last.
    const isCut = gaps.some((nth) => ['note', 'total'].includes(body.skipped.get(body.data[nth] - 1) ?? ''));
    // A row that has a date of its own leaves its day empty for that reason.
    const leadsDays =
      name === 'day' && first === 0 && !gaps.some((nth) => hasDatedTime(body.rows[body.data[nth]], layout));
    const isStyle = !repeats && !isCut && (leading.includes(name) || leadsDays);
    const isFilled = fillDown ?? isStyle;
    if (isFilled)
      for (const nth of gaps) {
        const [index, above] = [body.data[nth], body.data[nth - 1]];
        body.rows[index] = withCell(body.rows[index], at, body.rows[above][at]);
      }
    return {
      name,
      isFilled,
      mayBeStyle: !repeats && gaps.length > 1,
      rows: new Set(gaps.map((nth) => body.data[nth])),
    };
  });

  if (heads.size > 0) {
    body.data = body.data.filter((index) => !heads.has(index));
    const skipped = [...body.skipped, ...[...heads].map((index) => [index, 'note'] as const)];
    body.skipped = new Map(skipped.sort(([one], [other]) => one - other));
  }
  return filled.flatMap(({ name, isFilled, mayBeStyle, rows }) => {
    const gaps = rows.size > 0 ? indexesWhere(body.data, (index) => rows.has(index)) : [];
    if (isFilled) return aboutRows({ layout, body }, name, gaps, 'import.filledDown');
    if (name === 'day' || fillDown === false || !(mayBeStyle || leading.includes(name))) return [];
    return aboutRows({ layout, body }, name, gaps, 'import.ask.fillDown', {}, [
      { label: { key: 'import.answer.fillDown' }, correction: { fillDown: true } },
      { label: { key: 'import.answer.missing' }, correction: { fillDown: false } },
    ]);
  });
}

/** Rows that only name the group of the lines under them, perhaps with its total. */
function headRows({ rows, data }: Body, layout: Layout, leading: string[]): number[] {
  const columnsWhere = (holds: (name: string, kind: string) => boolean): number[] =>
    layout.matches.flatMap((match, at) =>
      match && holds(match.column, layout.table.columns[match.column].kind) ? at : [],
    );
  const groups = columnsWhere((name) => leading.includes(name));
  const details = columnsWhere(
    (name, kind) =>
      (kind === 'text' || (kind === 'time' && layout.table.columns[name].required === true)) && !leading.includes(name),
  );
  const figures = columnsWhere((_, kind) => kind === 'number' || kind === 'integer');
  const isLine = (index: number): boolean => details.some((at) => !isBlank(rows[index][at]));
  const valueOf = (index: number, at: number): number => readFigure(textOf(rows[index][at]), true)?.value ?? 0;

  return data.filter((index, nth) => {
    if (isLine(index) || groups.every((at) => isBlank(rows[index][at]))) return false;
    const belongs = (line: number): boolean =>
      isLine(line) &&
      groups.every((at) => isLeftOut(rows[line][at]) || textOf(rows[line][at]) === textOf(rows[index][at]));
    const lines: number[] = [];
    for (let next = nth + 1; next < data.length && belongs(data[next]); next++) lines.push(data[next]);
    const isSum = (at: number): boolean =>
      Math.abs(lines.reduce((rest, line) => rest - valueOf(line, at), valueOf(index, at))) < 0.01;
    return lines.length > 0 && figures.every((at) => isBlank(rows[index][at]) || isSum(at));
  });
}
