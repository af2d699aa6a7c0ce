/** Which table a sheet is, and where its header stands. */
import { leastBy } from '../../../core/collections.ts';
import type { SheetCorrection } from '../../../core/correction.ts';
import type { Table } from '../../../core/tables/declare.ts';
import { squash } from '../../../core/text/fold.ts';
import { columnsInCodes } from '../location-codes.ts';
import { isBlank, type RawSheet, textOf, titlesOf } from '../sheet.ts';
import { type Heading, headingsOf } from './headings.ts';
import { type Layout, matchColumns, missingColumns, positionOf } from './match-columns.ts';
import { RANK } from './vocabulary.ts';

export interface Recognition {
  layout: Layout | null;
  /** The layout's, or the likeliest header of a sheet that has none. */
  heading: Heading | null;
  /** It merely resembles the table, and lacks columns that the table needs. */
  isPartial?: boolean;
  /** The tables that its headers fit equally well. */
  tied?: Table[];
  /** Of a sheet that is no table, the one that it comes closest to. */
  nearest?: Layout;
}

export function recognise(sheet: RawSheet, tables: readonly Table[], correction: SheetCorrection): Recognition {
  const titles = titlesOf(sheet).map(squash);
  const chosen = new Map(Object.entries(correction.columns ?? {}).map(([header, target]) => [squash(header), target]));
  const declared = tables.find(({ name }) =>
    correction.table ? name === correction.table : squash(name) === titles[0],
  );
  const plain = declared && chosen.size === 0 && !correction.headerRow ? plainLayout(sheet, declared) : null;
  if (plain && correction.table !== null) return { layout: plain, heading: plain };

  const headings = [...headingsOf(sheet, correction.headerRow && correction.headerRow - 1)];
  if (headings.length === 0) return { layout: null, heading: null };
  const filled = ({ top, bottom }: Heading): number =>
    top === bottom ? sheet.rows[top].filter((cell) => !isBlank(cell)).length : 0;
  const likeliest = leastBy(headings, (heading) => -filled(heading));
  const layoutFor = (table: Table): Layout => {
    const each = headings.map((heading) => matchColumns(table, heading, sheet.rows, chosen));
    const best = leastBy(each, (layout) => -merit(layout, each) - filled(layout) / 1e5);
    return best.score > 0 ? best : matchColumns(table, likeliest, sheet.rows, chosen);
  };
  const found = (layout: Layout): Recognition => ({ layout, heading: layout });
  if (correction.table === null) return { layout: null, heading: likeliest };
  if (declared) {
    const own = layoutFor(declared);
    // A sheet called Fleet or Demand may well hold vehicle types or orders.
    const isBetter = (other: Layout): boolean =>
      other.missing.length === 0 && other.score > own.score && isLikely(other, false);
    const others = own.missing.length > 0 && !correction.table ? tables.map(layoutFor).filter(isBetter) : [];
    if (others.length === 0) return found(own);
  }

  const isHinted = ({ table }: Layout): boolean =>
    [table.name, table.label, ...(table.synonyms ?? [])].some((name) =>
      titles.some((title) => title.includes(squash(name))),
    );
  // Hours are those of a list of places, unless a place has several rows.
  const rarity = (layout: Layout): number =>
    layout.table.isRare ? (repeatsFirstColumn(sheet, layout) ? -0.25 : 0.25) : 0;
  const worth = (layout: Layout): number =>
    layout.score + (isHinted(layout) ? 0.75 : 0) - layout.missing.length / 2 - rarity(layout);
  const layouts = tables.map(layoutFor);
  const likely = layouts.filter((layout) => isLikely(layout, isHinted(layout)));
  if (likely.length === 0) {
    // One header that fits, in a row that is not the likeliest, is a cell of data.
    const near = layouts.filter(
      (layout) => isHinted(layout) || layout.score >= (layout.top === likeliest.top ? 0.5 : 2),
    );
    const nearest = near.length > 0 ? leastBy(near, (layout) => -closeness(layout, isHinted(layout))) : undefined;
    return { layout: null, heading: likeliest, nearest };
  }
  const best = leastBy(likely, (layout) => -worth(layout));
  const tied = likely.filter((layout) => worth(layout) === worth(best)).map(({ table }) => table);
  if (tied.length > 1) return { layout: null, heading: best, tied };
  return { ...found(best), isPartial: best.missing.length > 0 };
}

function repeatsFirstColumn({ rows }: RawSheet, layout: Layout): boolean {
  const at = positionOf(layout, Object.keys(layout.table.columns)[0]);
  const cells = rows.slice(layout.bottom + 1).flatMap((row) => textOf(row[at]) || []);
  return new Set(cells).size < cells.length;
}

/** The documented form, which needs no vocabulary: row 1 holds nothing but the columns' own names. */
function plainLayout(sheet: RawSheet, table: Table): Layout | null {
  const names = (sheet.rows[0] ?? []).map((cell) => (typeof cell === 'string' ? cell : ''));
  if (new Set(names).size < names.length || !names.every((name) => Object.hasOwn(table.columns, name))) return null;
  const [heading] = headingsOf(sheet);
  const missing = missingColumns(table, (name) => names.includes(name));
  if (heading?.bottom !== 0 || missing.length > 0) return null;
  const matches = names.map(
    (column) => ({ column, role: 'value', rank: RANK.name, unit: table.columns[column].unit }) as const,
  );
  return { ...heading, table, matches, rivals: [], missing, score: names.length };
}

/** On a tie, two rows beat the lower one alone where the upper one changes a meaning, as "Total" over "Weight" does. */
function merit(layout: Layout, all: Layout[]): number {
  const lower = all.find(({ top, bottom }) => top === layout.top + 1 && bottom === layout.bottom);
  const meaning = ({ matches }: Layout): string =>
    matches.map((match) => `${match?.column} ${match?.role} ${match?.unit}`).join();
  if (!lower) return layout.score;
  const upper = all.find(({ top }) => top === layout.top);
  const isNeeded = meaning(lower) !== meaning(layout) && layout.score > (upper?.score ?? 0);
  return layout.score + (isNeeded ? 0.1 : -0.1);
}

/** A table is closer the more of the sheet's unknown headers it could use. */
function closeness({ score, missing, matches }: Layout, isHinted: boolean): number {
  const unknown = matches.filter((match) => !match).length;
  return score + (isHinted ? 2 : 0) + (missing.length <= unknown ? missing.length / 10 : -0.25);
}

function isLikely(layout: Layout, isHinted: boolean): boolean {
  const { table, matches, headers, missing, score } = layout;
  if (columnsInCodes(layout).length > 0 && matches.some((match) => match?.column === 'sku')) return true;
  const required = Object.values(table.columns).filter((column) => column.required).length;
  if (missing.length > 0 && table.isRare && !isHinted) return false;
  if (missing.length > 0) return score >= (isHinted ? 2 : 3) && missing.length * 2 <= required;
  if (isHinted) return score >= 2 || (score >= 1 && headers.length <= 2);
  // Any list has an id and a name.
  const isTelling = matches.some((match) => match && match.column !== 'id' && match.column !== 'name');
  return isTelling && score >= 2 && (score >= 4 || score * 2 >= headers.filter(({ readings }) => readings[0]).length);
}
