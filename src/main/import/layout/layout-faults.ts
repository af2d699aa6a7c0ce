/** What is wrong with a sheet's header or the shape of its rows, and what the user should know of how it was read. */
import type { Answer, Fault } from '../../../core/fault.ts';
import type { Message } from '../../../core/text/message.ts';
import { isBlank, isBlankRow, type RawSheet, textOf } from '../sheet.ts';
import type { Body } from './body.ts';
import type { Layout } from './match-columns.ts';
import { targetOf } from './meanings.ts';
import { RANK } from './vocabulary.ts';

const MOST_SKIPPED_NAMED = 30;

const mapping = (label: Message, header: string, target: string): Answer => ({
  label,
  correction: { columns: { [header]: target } },
});

export function layoutFaults({ table, top, headers, matches, missing, rivals }: Layout): Fault[] {
  const row = top + 1;
  const absent = missing.map((column): Fault => ({
    row,
    column,
    message: { key: 'import.missingColumn' },
    option: `--map "HEADER=${column}"`,
  }));
  const twice = rivals.map((pair): Fault => {
    const [one, other] = pair.map((at) => headers[at].name);
    const use = (header: string, dropped: string): Answer =>
      mapping({ key: 'import.answer.use', params: { header } }, dropped, '');
    const message: Message = { key: 'import.columnTwice', params: { one, other } };
    return { row, column: matches[pair[0]]?.column, message, answers: [use(one, other), use(other, one)] };
  });
  const unsure = matches.flatMap((match, at): Fault[] => {
    if (match?.role !== 'unsure') return [];
    const [{ column }, { name }] = [match, headers[at]];
    const params = { label: table.columns[column].label };
    const answers = [
      mapping({ key: 'import.answer.each', params }, name, column),
      mapping({ key: 'import.answer.total' }, name, `${column}:total`),
    ];
    return [{ row, value: name, message: { key: 'import.ask.total' }, answers }];
  });
  return [...absent, ...twice, ...unsure];
}

export function gridFaults({ grid }: RawSheet, { headers, matches }: Layout): Fault[] {
  if (!grid?.isUnsure || matches[2]?.rank === RANK.chosen) return [];
  const answer = (key: Message['key'], column: string): Answer => ({
    label: { key },
    correction: { table: 'distances', columns: { [headers[2].name]: column } },
  });
  const answers = [answer('import.answer.lengths', 'km'), answer('import.answer.times', 'minutes')];
  return [{ message: { key: 'import.ask.grid' }, answers }];
}

/** A stray quotation mark takes every line up to the next one into its cell, and stays so when Excel saves the file. */
function swallowWarnings({ separator, rows }: RawSheet, { headers, matches, bottom }: Layout): Fault[] {
  const holdsRow = (cell: unknown): cell is string =>
    typeof cell === 'string' &&
    cell.includes('\n') &&
    (separator ? [separator] : [',', ';', '\t']).some(
      (mark) => cell.split(mark).length >= Math.max(2, headers.length - 1),
    );
  return rows.flatMap((row, index): Fault[] => {
    const at = index > bottom ? row.findIndex(holdsRow) : -1;
    if (at < 0) return [];
    const lines = textOf(row[at]).split(/\r?\n/);
    const message: Message = { key: 'import.swallowed', params: { count: lines.length - 1 } };
    const column = matches[at]?.column ?? headers[at]?.name;
    return [{ row: index + 1, column, value: `${lines.slice(0, 2).join(' ⏎ ').slice(0, 80)}…`, message }];
  });
}

/** An amount that is merged over several rows may be theirs together. */
function mergeWarnings({ merges = [] }: RawSheet, { table, matches }: Layout, { rows, data }: Body): Fault[] {
  const isData = new Set(merges.length > 0 ? data : []);
  return merges.flatMap(({ top, bottom, left }): Fault[] => {
    const match = matches[left];
    if (!match || bottom === top || !isData.has(top) || !isData.has(top + 1)) return [];
    const isAmount =
      match.role === 'total' ||
      (table.scope === 'day' &&
        /^(number|integer)$/.test(table.columns[match.column].kind) &&
        !table.columns[match.column].total);
    const message: Message = { key: 'import.mergedFigure', params: { count: bottom - top + 1 } };
    return isAmount ? [{ row: top + 1, column: match.column, value: textOf(rows[top][left]), message }] : [];
  });
}

/** An unquoted separator, as in 1,250, moves every cell after it into the wrong column. */
export function shiftFaults({ separator, rows }: RawSheet, { headers }: Layout, { data }: Body): Fault[] {
  const long = separator ? data.filter((index) => rows[index].length > headers.length) : [];
  const hasSplitNumber = (index: number): boolean =>
    separator === ',' && long.length < data.length && /(^|,)\d{1,3},\d{3}(,|\.|$)/.test(rows[index].map(textOf).join());
  return long
    .filter((index) => !isBlankRow(rows[index].slice(headers.length)) || hasSplitNumber(index))
    .map((index) => ({
      row: index + 1,
      message: { key: 'import.tooLong', params: { cells: rows[index].length, headers: headers.length } },
    }));
}

export function layoutWarnings(sheet: RawSheet, layout: Layout, body: Body): Fault[] {
  const { rows, data, skipped } = body;
  const { separator, grid } = sheet;
  const { headers, matches, top } = layout;
  const warnings = matches.flatMap((match, at): Fault[] =>
    match && match.rank >= RANK.loose
      ? [
          {
            row: top + 1,
            value: headers[at].name,
            message: { key: 'import.guessed', params: { column: targetOf(match) } },
          },
        ]
      : [],
  );
  warnings.unshift(
    ...[...swallowWarnings(sheet, layout), ...mergeWarnings(sheet, layout, body)].slice(0, MOST_SKIPPED_NAMED),
  );
  if (grid) warnings.push({ message: { key: 'import.grid' } });
  const unused = headers.filter((_, at) => !matches[at] && data.some((index) => !isBlank(rows[index][at])));
  if (unused.length > 0) {
    const params = { count: unused.length, headers: unused.map(({ name }) => name).join(', ') };
    warnings.push({ message: { key: 'import.unusedColumns', params } });
  }
  for (const [index, reason] of [...skipped].slice(0, MOST_SKIPPED_NAMED)) {
    const value = rows[index].map(textOf).filter(Boolean).join(' | ').slice(0, 80);
    warnings.push({ row: index + 1, value, message: { key: `import.skipped.${reason}` } });
  }
  if (skipped.size > MOST_SKIPPED_NAMED)
    warnings.push({ message: { key: 'import.moreSkipped', params: { count: skipped.size - MOST_SKIPPED_NAMED } } });
  const short = separator ? data.filter((index) => rows[index].length < headers.length) : [];
  if (data.length > 1 && short[0] === rows.length - 1)
    warnings.push({ row: rows.length, message: { key: 'import.shortEnd' } });
  return warnings;
}
