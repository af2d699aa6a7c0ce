/** A sheet as the import screen shows it. */
import type { Alias, PreviewCell, PreviewColumn, PreviewRow, RowState, SheetPreview } from '../../contract/import.ts';
import { groupBy } from '../../core/collections.ts';
import type { Fault } from '../../core/fault.ts';
import { writeCell } from '../../core/tables/cells.ts';
import type { Row } from '../../core/tables/declare.ts';
import type { Comparison } from './compare.ts';
import type { Layout } from './layout/match-columns.ts';
import { targetOf } from './layout/meanings.ts';
import { RANK } from './layout/vocabulary.ts';
import { codesToSplit } from './location-codes.ts';
import { aliasKey } from './memory.ts';
import { positionOf } from './parse-sheet.ts';
import type { ReadSheet } from './read-input.ts';
import { isBlankRow, type RawRow, textOf } from './sheet.ts';
import { factorOf, unitsLike } from './values/units.ts';

/** Of each state. The page gets a sample, however long the sheet is. */
const MOST_ROWS_SHOWN = 100;
const MOST_WARNINGS_SHOWN = 100;
const SHOWN_OTHERWISE = /^(import\.(skipped|moreSkipped|guessed)|preview\.alias)/;

export type Fate = Comparison['fates'][number] & { row: Row };

/** `fates` are by row number, and `faults` are this sheet's. */
export function previewSheet(
  read: ReadSheet,
  fates: Map<number, Fate>,
  faults: Fault[],
  warnings: Fault[],
): SheetPreview {
  const { raw, heading, layout, parsed, correction } = read;
  const headers = heading?.headers ?? [];
  const isOfRow = ({ row, answers }: Fault): boolean => !answers && row !== undefined && fates.has(row);
  const rowFaults = groupBy(faults.filter(isOfRow), ({ row }) => row);
  const counts = { added: 0, changed: 0, unchanged: 0, skipped: 0, faulty: 0 };
  const rows: PreviewRow[] = [];
  (parsed?.body.rows ?? raw.rows).forEach((cells, index) => {
    const [number, fate, reason] = [index + 1, fates.get(index + 1), parsed?.body.skipped.get(index)];
    if (parsed ? !fate && !reason : index <= (heading?.bottom ?? -1) || isBlankRow(cells)) return;
    const state: RowState = rowFaults.has(number) ? 'faulty' : (fate?.outcome ?? 'skipped');
    if (++counts[state] > MOST_ROWS_SHOWN) return;
    const found = (rowFaults.get(number) ?? []).map((fault) => ({
      ...fault,
      at: layout && fault.column ? positionOf(layout, fault.column.split(', ')[0]) : -1,
    }));
    const shown = headers.map((_, at) => previewCell(cells, at, layout, fate));
    rows.push({ number, state, reason, cells: shown, faults: found });
  });
  return {
    file: raw.file,
    sheet: raw.sheet,
    table: layout?.table.name ?? null,
    headerRow: (heading?.top ?? 0) + 1,
    columns: headers.map(({ name }, at) => previewColumn(name, at, layout)),
    answered: { decimal: correction.decimal, dates: correction.dates },
    counts,
    codes: layout && parsed ? codesToSplit(layout, parsed.rows, faults) : [],
    aliases: warnings.flatMap(aliasIn),
    rows,
    faults: faults.filter((fault) => !isOfRow(fault)),
    warnings: warnings.filter(({ message }) => !SHOWN_OTHERWISE.test(message.key)).slice(0, MOST_WARNINGS_SHOWN),
  };
}

function aliasIn({ message: { key, params }, value = '' }: Fault): Alias[] {
  return key === 'preview.alias'
    ? [{ key: aliasKey(String(params?.target), value), value, id: String(params?.id) }]
    : [];
}

function previewColumn(header: string, at: number, layout: Layout | null): PreviewColumn {
  const match = layout?.matches[at];
  if (!layout || !match || match.role === 'unsure') return { header, target: '', units: [], isGuess: false };
  const own = layout.table.columns[match.column].unit;
  const units = own ? unitsLike(own) : [];
  const unit = own && units.find((name) => factorOf(name, own) === factorOf(match.unit ?? own, own));
  return { header, target: targetOf(match), unit, units, isGuess: match.rank >= RANK.loose };
}

function previewCell(cells: RawRow, at: number, layout: Layout | null, fate: Fate | undefined): PreviewCell {
  const [text, match] = [textOf(cells[at]), layout?.matches[at]];
  if (!layout || !match || !fate || match.role === 'date' || match.role === 'unsure') return { text };
  const [read, was] = [fate.row, fate.old].map(
    (row) => row && writeCell(layout.table.columns[match.column], row[match.column]),
  );
  return { text, read: read && read !== text ? read : undefined, was: was === read ? undefined : was };
}
