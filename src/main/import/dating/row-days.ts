/** The day that each row of a day table belongs to. */
import type { Fault } from '../../../core/fault.ts';
import type { Table } from '../../../core/tables/declare.ts';
import { aboutRows, indexesWhere, listed } from '../doubts/about-rows.ts';
import { positionOf } from '../layout/match-columns.ts';
import type { SheetToRead } from '../sheet-to-read.ts';
import { textOf } from '../sheet.ts';
import type { WrittenDate } from '../values/dates.ts';
import type { MomentReading } from '../values/moments.ts';
import { statedDay } from './stated-day.ts';

export function dayAt(moments: MomentReading[] | undefined, index: number): string | null {
  const moment = moments?.[index];
  return typeof moment === 'object' && 'day' in moment ? moment.day : null;
}

type Timed = Map<string, MomentReading[]>;

const earliest = (timed: Timed, index: number, counts: (name: string) => boolean): string | null =>
  [...timed].flatMap(([name, moments]) => (counts(name) && dayAt(moments, index)) || []).sort()[0] ?? null;

/** That of the row's day column, else of its earliest date and time. */
export const ownDay = (table: Table, timed: Timed, index: number): string | null =>
  dayAt(timed.get('day'), index) ?? earliest(timed, index, (name) => table.columns[name].kind === 'time');

/**
 * Null where it is the day being planned. `captions` are the dates above each row where those divide the sheet, and
 * else the order of day and month for a title's date.
 */
export function rowDays(
  input: SheetToRead,
  timed: Timed,
  captions: MomentReading[] | keyof WrittenDate | undefined,
  remarks: Fault[],
): (string | null)[] {
  const { layout, body, plannedDay, dayIs } = input;
  const { table } = layout;
  const stated = Array.isArray(captions) ? { day: null } : statedDay(input, captions);
  const statedAt = (index: number): string | null => (Array.isArray(captions) ? dayAt(captions, index) : stated.day);
  const given = body.data.map((_, index) => dayAt(timed.get('day'), index));
  const own = given.map((_, index) => ownDay(table, timed, index));
  const idColumn = positionOf(layout, 'id');
  const idAt = (index: number): string => textOf(body.rows[body.data[index]][idColumn]);
  let taken: Set<string> | undefined;

  /** What has been ready since an earlier day is still to do, until the day on which it is due. */
  function postpone(day: string, index: number): string {
    const planned = statedAt(index) ?? (dayIs === 'unknown' ? null : plannedDay);
    if (given[index] || planned === null || day >= planned) return day;
    const due = earliest(timed, index, (name) => table.columns[name].isDeadline === true) ?? statedAt(index);
    taken ??= new Set(own.map((each, at) => `${each} ${idAt(at)}`));
    return due !== null && due >= planned && !taken.has(`${due} ${idAt(index)}`) ? due : day;
  }

  const days = own.map((day, index) => (day ? postpone(day, index) : statedAt(index)));
  const name = (key: 'import.day.postponed' | 'import.day.past', indexes: number[]): void => {
    const params = { count: indexes.length, ids: listed([...new Set(indexes.map(idAt))]), day: plannedDay };
    if (indexes.length > 0) remarks.push({ message: { key, params } });
  };
  if (stated.remark && own.includes(null)) remarks.push(stated.remark);
  name(
    'import.day.postponed',
    indexesWhere(own, (day, index) => day !== null && day !== days[index]),
  );
  if (dayIs === 'shown')
    name(
      'import.day.past',
      indexesWhere(days, (day, index) => own[index] !== null && !given[index] && String(day) < plannedDay),
    );
  if (given.some(Boolean) && !input.isExport) {
    const undated = indexesWhere(days, (day, index) => day === null && timed.get('day')?.[index] === '');
    remarks.push(...aboutRows(input, 'day', undated, 'import.day.empty'));
  }
  return days;
}
