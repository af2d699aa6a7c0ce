/** A cell such as `Mon-Fri 08:00-12:00, 14:00-18:00` says more than one row can hold, and becomes rows of `opening_hours`. */
import type { Table } from '../../core/tables/declare.ts';
import { placesTable } from '../../core/tables/site.ts';
import { fold } from '../../core/text/fold.ts';
import { exactClock, MINUTES_A_DAY } from '../../core/time.ts';
import { readWeekdays } from '../../core/weekdays.ts';
import { tableNamed } from '../../planners/all/tables.ts';
import type { SheetToRead } from './sheet-to-read.ts';
import { textOf } from './sheet.ts';
import { readClock } from './values/clock.ts';
import type { Reading } from './values/reading.ts';

/** Cells in their plain form, by column. */
export type Window = Record<string, string>;

const CLOCK = String.raw`\d\d?:\d\d(?: ?[ap]m)?`;
const WINDOW = new RegExp(`(${CLOCK}) ?(?:[-–—]|to|تا|الی) ?(${CLOCK})`, 'g');
const JOINT = /^(?:[ ,;؛/|&+]|and |و )+|[ ,:]+$/g;

/** The table whose rows the windows of a sheet of `table` become. */
export const tableOfWindows = (table: Table): Table => (table === placesTable ? tableNamed('opening_hours') : table);

/** Null unless all of `text` is understood. Weekdays hold for the windows after them, until others are named. */
function windowsIn(text: string, [first, last]: readonly [string, string]): Window[] | null {
  const parts = fold(text).split(WINDOW);
  const windows: Window[] = [];
  let days: Window = {};
  for (let at = 0; at + 2 < parts.length; at += 3) {
    const named = parts[at].replaceAll(JOINT, '');
    const weekdays = named && readWeekdays(named);
    const [opens, closes] = [parts[at + 1], parts[at + 2]].map((clock) => readClock(clock)?.minutes);
    if (weekdays === null || opens === undefined || closes === undefined) return null;
    if (weekdays) days = { weekdays };
    const isOvernight = closes < opens || closes === 0;
    windows.push({
      [first]: exactClock(opens),
      [last]: exactClock(closes + (isOvernight ? MINUTES_A_DAY : 0)),
      ...days,
    });
  }
  return parts.at(-1)?.replaceAll(JOINT, '') ? null : windows;
}

/**
 * By the number of the row of data, the windows that need rows of their own. Rewrites `readings`: a place is left with
 * no hours, and any other row with its first window.
 */
export function takeWindows({ layout, body }: SheetToRead, readings: Map<string, Reading[]>): Map<number, Window[]> {
  const { table, matches } = layout;
  const taken = new Map<number, Window[]>();
  const [pair] = tableOfWindows(table).subject ? (table.windows ?? []) : [];
  const given = matches.flatMap((match, at) => (match && pair?.includes(match.column) ? at : []));
  if (given.length !== 1) return taken;
  body.data.forEach((index, nth) => {
    const windows = windowsIn(textOf(body.rows[index][given[0]]), pair) ?? [];
    if (windows.length < 2 && !windows[0]?.weekdays) return;
    const own = table === placesTable ? { [pair[0]]: '', [pair[1]]: '' } : windows.shift();
    for (const [name, text] of Object.entries(own ?? {})) {
      const cells = readings.get(name) ?? body.data.map((): Reading => '');
      cells[nth] = text;
      readings.set(name, cells);
    }
    if (windows.length > 0) taken.set(nth, windows);
  });
  return taken;
}
