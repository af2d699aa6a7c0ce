/** Which table a sheet is, and which of its columns is which. */
import { leastBy } from '../../domain/collections.ts';
import { allTables } from '../../domain/tables/catalog.ts';
import type { Table } from '../../domain/tables/declare.ts';
import type { RawCell, RawSheet } from './sheet.ts';

export interface Layout {
  table: Table;
  headerIndex: number;
  /** For each column of the sheet, the table's column that it holds. */
  columns: (string | null)[];
}

const normalise = (text: string): string => text.toLowerCase().replaceAll(/[^\p{L}\p{N}]/gu, '');

export const isBlank = (cell: RawCell | undefined): boolean =>
  cell === null || cell === undefined || (typeof cell === 'string' && cell.trim() === '');

/** By the sheet's name, else the file's, else the headers. */
export function recognise({ file, sheet, rows }: RawSheet): Layout | null {
  const headerIndex = rows.findIndex((row) => !row.every(isBlank));
  if (headerIndex < 0) return null;
  const headers = rows[headerIndex].map((cell) => (typeof cell === 'string' ? normalise(cell) : ''));
  const layouts = allTables.map((table) => ({
    table,
    headerIndex,
    columns: headers.map((header) => columnFor(table, header)),
  }));
  const named = (name: string): Layout | undefined =>
    layouts.find(({ table }) => [table.name, ...(table.synonyms ?? [])].map(normalise).includes(normalise(name)));
  const matched = (layout: Layout): number => layout.columns.filter(Boolean).length;

  const bySheet = sheet === undefined ? undefined : named(sheet);
  const byFile = named(file.replace(/^.*[\\/]/, '').replace(/\.[^.]*$/, ''));
  if (bySheet) return bySheet;
  if (byFile && (sheet === undefined || matched(byFile) > 1)) return byFile;
  const complete = layouts.filter((layout) => missingColumns(layout).length === 0 && matched(layout) > 1);
  if (complete.length === 0) return null;
  const best = leastBy(complete, (layout) => -matched(layout));
  return complete.some((other) => other !== best && matched(other) === matched(best)) ? null : best;
}

function columnFor(table: Table, header: string): string | null {
  const means = (name: string): boolean => {
    const { label, synonyms = [] } = table.columns[name];
    return [name, label, ...synonyms].map(normalise).includes(header);
  };
  return Object.keys(table.columns).find(means) ?? null;
}

export function missingColumns({ table, columns }: Layout): string[] {
  return Object.keys(table.columns).filter((name) => table.columns[name].required && !columns.includes(name));
}
