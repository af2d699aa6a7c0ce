/** A column of dates and times: the order of day and month, and what a bare number means, come from all its cells. */
import type { Answer } from '../../../core/fault.ts';
import { fold, hasPersian } from '../../../core/text/fold.ts';
import { addDays, MINUTES_A_DAY, parseClock } from '../../../core/time.ts';
import { isFormatted, isMoment, type Moment, type RawRow, textOf } from '../sheet.ts';
import { readClock } from './clock.ts';
import { readDate, type WrittenDate } from './dates.ts';
import { AWAITS_ANSWER, type ColumnContext, isPlaceholder, type Reading } from './reading.ts';
import { factorOf } from './units.ts';

/** A cell that is no moment stays text, for `parseCell` to refuse. */
export type MomentReading = Moment | Reading;
export type Written = { date: WrittenDate | null; minutes: number | null } | string;
type Order = keyof WrittenDate;

const NUMBER = /^\d+([.,٫]\d+)?(e-\d+)?$/;
/** The serial numbers of the years 1954 to 2119. */
const SERIALS = [20_000, 80_000];

/** A serial number as a date and time. Near zero it is a time that may run past midnight. */
export function fromSerial(serial: number, dayZero: string, isDuration: boolean): Moment {
  const seconds = Math.round(serial * MINUTES_A_DAY * 60);
  const days = isDuration ? 0 : Math.floor(seconds / 60 / MINUTES_A_DAY);
  return { day: isDuration ? null : addDays(dayZero, days), minutes: (seconds - days * MINUTES_A_DAY * 60) / 60 };
}

export function readWritten(cells: RawRow, context: ColumnContext): Written[] {
  const texts = cells.map((cell) =>
    isMoment(cell) ? '' : textOf(isFormatted(cell) ? (cell.padded ?? cell.number) : cell),
  );
  const distinct = new Map([...new Set(texts)].map((text) => [text, fold(text)]));
  const minutesOf = bareNumberReader([...distinct.values()], context.unit);
  const fromMoment = ({ day, minutes }: Moment): Written => ({ date: day ? { dmy: day, mdy: day } : null, minutes });
  let hasWarned = false;

  function read(original: string, text: string): Written {
    const plain = parseClock(text);
    if (plain !== null) return { date: null, minutes: plain };
    if (isPlaceholder(text) || /^0000-?00-?00|^00\.00\.0000/.test(text)) return '';
    if (NUMBER.test(text)) {
      const [minutes, serial] = [minutesOf(text), numberOf(text)];
      if (minutes !== null) return { date: null, minutes };
      if (serial >= SERIALS[0] && serial <= SERIALS[1]) {
        const moment = fromSerial(serial, context.dayZero, false);
        return fromMoment(Number.isInteger(serial) ? { ...moment, minutes: null } : moment);
      }
    }
    const clock = readClock(text);
    const rest = clock ? clock.rest : text;
    const date = readDate(rest, { ...context, isPersian: context.isPersian || hasPersian(original) });
    if (clock?.isUtc && !hasWarned) context.remark(texts.indexOf(original), { key: 'import.utc' });
    hasWarned ||= clock?.isUtc === true;
    if (rest !== '' && !date) return original;
    // Databases give a bare time their first day.
    const isBare = /^(1899|190[04]|1970-01-01)/.test(date?.dmy ?? '');
    return { date: isBare ? null : date, minutes: clock?.minutes ?? null };
  }

  const written = new Map([...distinct].map(([original, text]) => [original, read(original, text)]));
  return cells.map((cell, index) => (isMoment(cell) ? fromMoment(cell) : (written.get(texts[index]) ?? '')));
}

const numberOf = (text: string): number => Number(text.replace(/[,٫]/, '.'));

/** Numbers are times only where the whole column agrees on one way to read them. */
function bareNumberReader(texts: string[], unit: string | undefined): (text: string) => number | null {
  const isSmall = (text: string): boolean => NUMBER.test(text) && numberOf(text) < SERIALS[0];
  const numbers = texts.filter(isSmall);
  const digits = texts.filter((text) => /^\d{3,6}$/.test(text));
  const all = (pattern: RegExp): boolean => numbers.every((text) => pattern.test(text));
  const areFractions = numbers.every((text) => numberOf(text) < 2);
  const factor = unit ? factorOf(unit, 'min') : null;
  const when = (read: (text: string) => number | null) => (text: string) => (isSmall(text) ? read(text) : null);

  if (digits.some((text) => /^0\d{3}(\d\d)?$/.test(text)) || (all(/^[0-2]\d(00|15|30|45)$/) && !factor))
    return (text) => (/^(\d{3,4}|\d{6})$/.test(text) ? parseClock(text.replaceAll(/\B(?=(\d\d)+$)/g, ':')) : null);
  // 7.30 is half past seven, but a column of 7.25 and 7.50 may be in decimal hours.
  const areQuarters = all(/\.(00|25|50)$/) && !all(/\.00$/);
  if (!areFractions && all(/^\d\d?\.[0-5]\d$/) && !areQuarters && factor !== 1)
    return when((text) => parseClock(text.replace('.', ':')));
  if (factor) return when((text) => numberOf(text) * factor);
  if (areFractions) return when((text) => Math.round(numberOf(text) * MINUTES_A_DAY * 60) / 60);
  return when((text) => (all(/^(1?\d|2[0-4])$/) ? Number(text) * 60 : null));
}

/** The one order under which every date of `columns` exists, if there is just one. */
export function evidentOrder(columns: readonly Written[][]): Order | undefined {
  const isProven = (order: Order, other: Order): boolean =>
    columns.some((cells) => cells.some((cell) => typeof cell !== 'string' && cell.date?.[order] && !cell.date[other]));
  const [dayFirst, monthFirst] = [isProven('dmy', 'mdy'), isProven('mdy', 'dmy')];
  return dayFirst === monthFirst ? undefined : dayFirst ? 'dmy' : 'mdy';
}

/** `sheetOrder` is what the sheet's other columns show. */
export function settleMoments(
  cells: Written[],
  sheetOrder: Order | undefined,
  context: ColumnContext,
): MomentReading[] {
  const stated = /dd\W?mm/i.test(context.header) ? 'dmy' : /mm\W?dd/i.test(context.header) ? 'mdy' : undefined;
  const order = evidentOrder([cells]) ?? stated ?? sheetOrder ?? context.dates;
  let hasAsked = false;
  return cells.map((cell, index) => {
    if (typeof cell === 'string') return cell;
    const { date, minutes } = cell;
    if (!date?.dmy || !date.mdy || date.dmy === date.mdy) return { day: date && (date.dmy ?? date.mdy), minutes };
    if (order) return { day: date[order], minutes };
    const answers = (['dmy', 'mdy'] as const).map((dates): Answer => ({
      label: { key: 'format.day', params: { value: date[dates] ?? '' } },
      correction: { dates },
    }));
    if (!hasAsked) context.remark(index, { key: 'import.ask.dates' }, answers);
    hasAsked = true;
    return AWAITS_ANSWER;
  });
}
