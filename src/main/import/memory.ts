/** What the user's corrections teach the next import. */
import { combineCorrections, type SheetCorrection } from '../../core/correction.ts';
import type { Fault } from '../../core/fault.ts';
import { itemsOf } from '../../core/tables/cells.ts';
import type { CodeRule } from '../../core/tables/codes.ts';
import { looseId, squash } from '../../core/text/fold.ts';
import { allTables, tableNamed } from '../../planners/all/tables.ts';
import { headingsOf } from './layout/headings.ts';
import { columnsInCodes } from './location-codes.ts';
import type { ReadSheet } from './read-input.ts';
import { type RawSheet, titlesOf } from './sheet.ts';

export interface Memory {
  /** By the signature of the sheet's headers. */
  sheets: Record<string, SheetCorrection>;
  /** By the sheet's name and signature. */
  skips: Record<string, true>;
  /** The id to use for a text that names nothing, by `aliasKey`. */
  aliases: Record<string, string>;
  codes: { last?: CodeRule };
}

/** Null forgets. */
export type Lessons = { [Kind in keyof Memory]: Record<string, Memory[Kind][keyof Memory[Kind]] | null> };

export const emptyMemory = (): Memory => ({ sheets: {}, skips: {}, aliases: {}, codes: {} });

export const aliasKey = (table: string, text: string): string => `${table} ${looseId(text)}`;

/** The number in a name such as "Week 12" changes from file to file, so the second key lacks it. */
function skipKeys(sheet: RawSheet, signature = ''): [exact: string, loose: string] {
  const name = squash(titlesOf(sheet)[0]);
  return [`${name} ${signature}`, `${name.replaceAll(/\d/g, '')}* ${signature}`];
}

const skipKeysOf = (sheet: RawSheet): string[] =>
  [...headingsOf(sheet)].flatMap(({ signature }) => skipKeys(sheet, signature));

/** For each sheet, what was said of its like before, and over that what is `said` now. */
export function recall(sheets: RawSheet[], said: Record<string, SheetCorrection>, memory: Memory): SheetCorrection[] {
  const hasSkips = Object.keys(memory.skips).length > 0;
  const wasSkipped = sheets.map((sheet) => hasSkips && skipKeysOf(sheet).some((key) => key in memory.skips));
  // Whoever imports such a sheet by itself wants it read.
  const isWanted = sheets.every((sheet, index) => wasSkipped[index] || sheet.isHidden || sheet.file === '');
  return sheets.map((sheet, index) => {
    const [before, now] = [readingOf(sheet, memory), said[index] ?? {}];
    const skip = wasSkipped[index] && !isWanted && !now.table ? { table: null } : {};
    return { ...combineCorrections(now.table && now.table !== before.table ? {} : before, now), ...skip };
  });
}

function readingOf(sheet: RawSheet, { sheets }: Memory): SheetCorrection {
  if (sheet.isHidden || Object.keys(sheets).length === 0) return {};
  const found = [...headingsOf(sheet)].find(({ signature }) => Object.hasOwn(sheets, signature));
  const correction = found ? sheets[found.signature] : {};
  // Two tables may have the same headers, and then the sheet's name decides.
  const named = allTables.find(({ name }) => name === titlesOf(sheet)[0]);
  return named && named.name !== correction.table ? {} : correction;
}

/** What is done from memory alone, and would not show otherwise. */
export function reminders(sheets: ReadSheet[], said: Record<string, SheetCorrection>): Fault[] {
  return sheets.flatMap(({ raw: { file, sheet }, layout, correction: { table, codes } }, sheetIndex): Fault[] => {
    const [place, now] = [{ file, sheet, sheetIndex }, said[sheetIndex] ?? {}];
    if (table === null && now.table !== null) return [{ ...place, message: { key: 'preview.skippedAgain' } }];
    const isSplit = codes && !now.codes && layout && columnsInCodes(layout).length > 0;
    return isSplit ? [{ ...place, message: { key: 'preview.codesAgain', params: { ...codes } } }] : [];
  });
}

/** `sheets` are those of the files, and `said` is what the user has said of them this time. */
export function lessonsOf(sheets: ReadSheet[], said: Record<string, SheetCorrection>, forgotten: string[]): Lessons {
  const lessons: Lessons = emptyMemory();
  for (const key of forgotten) lessons.aliases[key] = null;
  const readKeys = new Set(sheets.flatMap(({ raw, layout }) => (layout ? skipKeysOf(raw) : [])));
  for (const key of sheets.flatMap(({ raw }, index) => (said[index]?.table ? skipKeysOf(raw) : [])))
    lessons.skips[key] = null;
  sheets.forEach((sheet, index) => {
    const { raw, heading, layout, correction } = sheet;
    if (correction.table === null) {
      const key = skipKeys(raw, heading?.signature).findLast((each) => !readKeys.has(each));
      if (key !== undefined) lessons.skips[key] = true;
    }
    if (!layout) return;
    const { table, columns, decimal, dates, codes } = correction;
    if (table || decimal || dates || codes || Object.keys(columns ?? {}).length > 0)
      lessons.sheets[layout.signature] = { table: layout.table.name, columns, decimal, dates, codes };
    if (said[index]?.codes) lessons.codes.last = codes;
    Object.assign(lessons.aliases, Object.fromEntries(aliasesIn(sheet)));
  });
  return lessons;
}

/** A mend of every cell that says one thing is a choice of id. The ids of a day's rows mean nothing on the next day. */
function aliasesIn({ layout, correction: { mends = [] } }: ReadSheet): [string, string][] {
  return mends.flatMap(({ column: at, row, from, text }) => {
    const match = layout?.matches[at];
    const column = match && layout.table.columns[match.column];
    const target = column?.references;
    if (!target || tableNamed(target).scope === 'day' || row !== undefined || !from) return [];
    const [old, now] = [itemsOf(column, from), itemsOf(column, text)];
    if (old.length !== now.length) return [];
    return old.flatMap((item, nth): [string, string][] =>
      item === now[nth] ? [] : [[aliasKey(target, item), now[nth]]],
    );
  });
}
