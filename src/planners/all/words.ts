/** Features and goods classes have no table of their own, so a word of them is known from the cells that use it. */
import { itemsOf } from '../../core/tables/cells.ts';
import type { Column, Row, Table, Tables } from '../../core/tables/declare.ts';
import { looseId } from '../../core/text/fold.ts';
import { allTables } from './tables.ts';

const columnsWith = ({ columns }: Table, kind: Column['words']): string[] =>
  Object.keys(columns).filter((name) => kind !== undefined && columns[name].words === kind);

export const tablesWith = (kind: Column['words']): Table[] =>
  allTables.filter((table) => columnsWith(table, kind).length > 0);

/** The tables whose spelling `table` follows. */
export const wordTables = ({ columns }: Table): string[] => [
  ...new Set(Object.values(columns).flatMap(({ words }) => tablesWith(words).map(({ name }) => name))),
];

export function wordsIn(table: Table, rows: readonly Row[], kind: Column['words']): string[] {
  const cells = columnsWith(table, kind).flatMap((name) =>
    [...new Set(rows.map((row) => row[name]))].flatMap((cell) =>
      cell ? itemsOf(table.columns[name], String(cell)) : [],
    ),
  );
  return [...new Set(cells)];
}

const plain = (word: string): string => looseId(word).replaceAll(/(?<=\p{L})[-_](?=\p{L})/gu, '');

/** Rewrites `Tail lift` in `rows` where the site has `tail-lift`, since a rule would otherwise miss it. */
export function adoptSpellings(table: Table, rows: readonly Row[], known: Tables): void {
  for (const [name, column] of Object.entries(table.columns)) {
    if (!column.words || rows.every((row) => !row[name])) continue;
    const isGiven = new Set(rows);
    const others = tablesWith(column.words).filter((other) => other.name !== table.name);
    const stored = (known[table.name] ?? []).filter((row) => !isGiven.has(row));
    const words = [
      ...others.flatMap((other) => wordsIn(other, known[other.name] ?? [], column.words)),
      ...wordsIn(table, [...stored, ...rows], column.words),
    ];
    const spellings = new Map(words.toReversed().map((word) => [plain(word), word]));
    for (const row of rows) {
      if (!row[name]) continue;
      const items = itemsOf(column, String(row[name])).map((word) => spellings.get(plain(word)) ?? word);
      row[name] = [...new Set(items)].join('|');
    }
  }
}
