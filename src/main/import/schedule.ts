/** A sheet's dates and times: each row's day, and its times counted from that day's midnight. */
import type { Column, Table } from '../../domain/tables/declare.ts';
import { addDays, daysBetween, exactClock, MINUTES_A_DAY } from '../../domain/time.ts';
import type { Body } from './layout/body.ts';
import { isMoment, type Moment, type RawRow, type RawSheet, textOf } from './sheet.ts';
import { splitWindow } from './values/clock.ts';
import { fold } from './values/fold.ts';
import { evidentOrder, type MomentReading, readWritten, settleMoments } from './values/moments.ts';
import type { ColumnContext, Reading } from './values/reading.ts';

/** One column of the sheet, cut to the rows of data. */
export interface SheetColumn {
  name: string;
  cells: RawRow;
  context: ColumnContext;
}

const DATE_LABEL = /^((delivery|pickup|ship|plan) )?(date|day)\b:? ?|^(تاریخ|روز)( (تحویل|حمل|ارسال))? ?:? ?/;

const isDatePart = ({ context }: SheetColumn): boolean => context.target.endsWith(':date');

/** By column name. `captions` is the day that a row's place in the sheet gives it. */
export function readSchedule(
  table: Table,
  columns: SheetColumn[],
  captions: SheetColumn | null,
): Map<string, Reading[]> {
  const all = [
    ...columns.flatMap((column) => withWindowSplit(table, column, columns)),
    ...(captions ? [captions] : []),
  ];
  const written = all.map(({ cells, context }) => readWritten(cells, context));
  const order = evidentOrder(written);
  const read = all.map((column, at) => ({ ...column, moments: settleMoments(written[at], order, column.context) }));
  const find = (name: string | undefined, isDate: boolean): MomentReading[] | undefined =>
    read.find((column) => column.name === name && isDatePart(column) === isDate)?.moments;

  const timed = new Map<string, MomentReading[]>();
  for (const name of new Set(read.map((column) => column.name).filter(Boolean))) {
    const partner = table.windows?.find((pair) => pair.includes(name))?.find((other) => other !== name);
    const [times, dates] = [find(name, false), find(name, true) ?? find(partner, true)];
    timed.set(name, times && dates ? times.map((time, index) => joined(dates[index], time)) : (times ?? dates ?? []));
  }

  const dayAt = (moments: MomentReading[] | undefined, index: number): string | null => {
    const moment = moments?.[index];
    return typeof moment === 'object' && 'day' in moment ? moment.day : null;
  };
  const clocks = [...timed].filter(([name]) => table.columns[name].kind === 'time').map(([, moments]) => moments);
  const captioned = find('', false);
  const days = (all[0]?.cells ?? []).map((_, index) => {
    if (table.scope !== 'day') return null;
    const earliest = clocks.flatMap((moments) => dayAt(moments, index) ?? []).sort()[0];
    return dayAt(timed.get('day'), index) ?? earliest ?? dayAt(captioned, index);
  });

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
      moments.map((moment, index) => plain(table.columns[name], moment, days[index])),
    ]),
  );
  const given = readings.get('day');
  if (table.scope === 'day' && all.length > 0)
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

function joined(date: MomentReading, time: MomentReading): MomentReading {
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

/** For each row of data, the date in the caption above it or in its sheet's name. Null if the sheet has none. */
export function captionDates(sheet: RawSheet, { rows, data, skipped }: Body, context: ColumnContext): RawRow | null {
  const dateIn = (row: RawRow): string | null => {
    const text = fold(row.map(textOf).filter(Boolean).join(' ')).replace(DATE_LABEL, '');
    const [written] = /^[\d.,]*$/.test(text) && !/\..*\./.test(text) ? [''] : readWritten([text], context);
    return typeof written !== 'string' && written.date && written.minutes === null ? text : null;
  };
  const captions = [...skipped.keys()].flatMap((index) => {
    const date = dateIn(rows[index]);
    return date ? [{ index, date }] : [];
  });
  let next = 0;
  const dates = data.map((index) => {
    while (captions[next]?.index < index) next++;
    return captions[next - 1]?.date ?? null;
  });
  // One date on every page is sooner the day of printing.
  if (new Set(dates.filter(Boolean)).size > 1) return dates;
  const named = dateIn([sheet.sheet]);
  return named ? data.map(() => named) : null;
}
