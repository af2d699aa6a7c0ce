/** A sheet's dates and times: each row's day, and its times counted from that day's midnight. */
import type { Fault } from '../../core/fault.ts';
import type { Column, Table } from '../../core/tables/declare.ts';
import { fold } from '../../core/text/fold.ts';
import { addDays, daysBetween, exactClock, MINUTES_A_DAY } from '../../core/time.ts';
import { crossingRemarks, crossMidnight } from './dating/midnight.ts';
import { dayAt, ownDay, rowDays } from './dating/row-days.ts';
import { captionDates } from './dating/stated-day.ts';
import type { SheetToRead } from './sheet-to-read.ts';
import { isMoment, type Moment, type RawRow, textOf } from './sheet.ts';
import { splitWindow } from './values/clock.ts';
import { evidentOrder, type MomentReading, readWritten, settleMoments, type Written } from './values/moments.ts';
import type { ColumnContext, Reading } from './values/reading.ts';

/** One column of the sheet, cut to the rows of data. */
export interface SheetColumn {
  name: string;
  cells: RawRow;
  context: ColumnContext;
}

const isDatePart = ({ context }: SheetColumn): boolean => context.target.endsWith(':date');

/** The sheet that the columns stand in, the context of the dates between its rows, and where remarks go. */
export interface Surroundings {
  input: SheetToRead;
  captions: ColumnContext;
  remarks: Fault[];
}

/** By column name. Typed cells have no `sheet`, so nothing is asked about them. */
export function readSchedule(table: Table, columns: SheetColumn[], sheet: Surroundings | null): Map<string, Reading[]> {
  const all = columns.flatMap((column) => withWindowSplit(table, column, columns));
  const written = all.map(({ cells, context }) => readWritten(cells, context));
  const dates = sheet && table.scope === 'day' ? captionDates(sheet.input) : null;
  const captioned = dates?.map((date): Written => ({ date, minutes: null }));
  const order = evidentOrder([...written, captioned ?? []]);
  const read = all.map((column, at) => ({ ...column, moments: settleMoments(written[at], order, column.context) }));
  const find = (name: string | undefined, isDate: boolean): MomentReading[] | undefined =>
    read.find((column) => column.name === name && isDatePart(column) === isDate)?.moments;

  const timed = new Map<string, MomentReading[]>();
  for (const name of new Set(read.map((column) => column.name).filter(Boolean))) {
    const partner = table.windows?.find((pair) => pair.includes(name))?.find((other) => other !== name);
    const [times, dates] = [find(name, false), find(name, true) ?? find(partner, true)];
    timed.set(name, times && dates ? times.map((time, index) => join(dates[index], time)) : (times ?? dates ?? []));
  }

  function daysOfRows(): (string | null)[] {
    if (!sheet) return (all[0]?.cells ?? []).map((_, index) => ownDay(table, timed, index));
    const { input, captions, remarks } = sheet;
    return rowDays(
      input,
      timed,
      captioned ? settleMoments(captioned, order, captions) : (order ?? captions.dates),
      remarks,
    );
  }
  const days = table.scope === 'day' ? daysOfRows() : [];

  for (const [low, likely, high] of table.spreads ?? []) {
    const middles = timed.get(likely);
    for (const [name, side] of [
      [low, -1],
      [high, 1],
    ] as const) {
      const moments = timed.get(name);
      if (middles && moments)
        timed.set(
          name,
          moments.map((moment, index) => datedBeside(moment, middles[index], side)),
        );
    }
  }

  const readings = new Map(
    [...timed].map(([name, moments]) => [
      name,
      moments.map((moment, index) => plain(table.columns[name], moment, days[index] ?? null)),
    ]),
  );
  const isDated = (earlier: string, later: string, index: number): boolean => {
    const sharesDate = !find(earlier, true) && table.windows?.some((pair) => pair.join() === [earlier, later].join());
    return dayAt(find(later, false), index) !== null || (!sharesDate && dayAt(find(later, true), index) !== null);
  };
  if (!sheet?.input.isExport) {
    const crossings = crossMidnight(table, readings, isDated, sheet ? sheet.input.correction.overnight : false);
    sheet?.remarks.push(...crossings.flatMap((crossing) => crossingRemarks(sheet.input, crossing)));
  }
  const given = readings.get('day');
  if (table.scope === 'day')
    readings.set(
      'day',
      days.map((day, index) => given?.[index] || (day ?? '')),
    );
  return readings;
}

/** A column of `07:30-09:00` is both ends of a window. */
function withWindowSplit(table: Table, column: SheetColumn, columns: SheetColumn[]): SheetColumn[] {
  const window = table.windows?.find((pair) => pair.includes(column.name));
  const given = columns.filter((other) => window?.includes(other.name) && !isDatePart(other));
  if (!window || given.length !== 1 || given[0] !== column) return [column];
  const ends = column.cells.map((cell) =>
    typeof cell === 'string' && cell.length > 8 ? splitWindow(fold(cell)) : null,
  );
  if (!ends.some(Boolean)) return [column];
  return window.map((name, side) => ({
    ...column,
    name,
    cells: column.cells.map((cell, index) => ends[index]?.[side] ?? (name === column.name ? cell : null)),
  }));
}

const isReadMoment = (reading: MomentReading): reading is Moment => isMoment(reading as Moment);

function join(date: MomentReading, time: MomentReading): MomentReading {
  if (date === '' || (time !== '' && !isReadMoment(time))) return time;
  if (!isReadMoment(date))
    return typeof date === 'string' ? { expected: { key: 'import.dateBeside', params: { date } } } : date;
  return time === ''
    ? { day: date.day, minutes: date.minutes || null }
    : { day: time.day ?? date.day, minutes: time.minutes };
}

/** 23:50 as the earliest time beside a dated 00:10 is on the evening before. `side` is -1 for earliest, 1 for latest. */
function datedBeside(moment: MomentReading, middle: MomentReading, side: number): MomentReading {
  if (!isReadMoment(moment) || !isReadMoment(middle) || moment.day !== null || middle.day === null) return moment;
  if (moment.minutes === null || moment.minutes >= MINUTES_A_DAY) return moment;
  const isOverMidnight = side * ((middle.minutes ?? 0) - moment.minutes) > MINUTES_A_DAY / 2;
  return { ...moment, day: addDays(middle.day, isOverMidnight ? side : 0) };
}

function plain({ kind, isDeadline }: Column, moment: MomentReading, rowDay: string | null): Reading {
  if (!isReadMoment(moment)) return moment;
  const { day, minutes } = moment;
  if (kind === 'date') return day ?? textOf(moment);
  if (day === null || rowDay === null) return textOf(moment);
  const days = daysBetween(rowDay, day);
  // What was ready yesterday is ready at midnight.
  if (days < 0) return isDeadline ? { expected: { key: 'import.beforeDay', params: { day: rowDay } } } : '0:00';
  // A date alone, which databases write with 00:00, sets no limit within the row's own day.
  if (days === 0 && (minutes === null || (minutes === 0 && isDeadline))) return '';
  return exactClock(days * MINUTES_A_DAY + (minutes ?? (isDeadline ? MINUTES_A_DAY : 0)));
}
