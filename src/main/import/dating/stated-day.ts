/** The day that a sheet's titles, its captions, its name or its file's name give to rows that have none of their own. */
import { leastBy } from '../../../core/collections.ts';
import type { Answer, Fault } from '../../../core/fault.ts';
import type { TextKey } from '../../../core/text/message.ts';
import { daysBetween } from '../../../core/time.ts';
import type { SheetToRead } from '../sheet-to-read.ts';
import { textOf, titlesOf } from '../sheet.ts';
import type { WrittenDate } from '../values/dates.ts';
import { type Mention, mentionsIn, seemsToNameDay } from './mentions.ts';

/** A file that bears a date so few days back may well have been exported then, for the day being planned. */
const DAYS_AHEAD_OF_USE = 3;
const LONGEST_QUOTE = 80;

interface Stated extends Mention {
  value: string;
  /** Absent in a name. */
  row?: number;
}

export interface StatedDay {
  day: string | null;
  /** To be made only if a row has no day of its own. */
  remark?: Fault;
}

function inRows({ body, plannedDay }: SheetToRead): Stated[] {
  return [...body.skipped].flatMap(([index, reason]) => {
    if (reason !== 'title' && reason !== 'note') return [];
    const text = body.rows[index].map(textOf).filter(Boolean).join(' | ');
    return mentionsIn(text, plannedDay).map((each) => ({
      ...each,
      value: text.slice(0, LONGEST_QUOTE),
      row: index + 1,
    }));
  });
}

/** For each row of data, the date in the caption above it. Null unless captions divide the sheet into days. */
export function captionDates(input: SheetToRead): (WrittenDate | null)[] | null {
  const captions = inRows(input).filter(({ says, isAlone }) => says === 'for' || (says === 'nothing' && isAlone));
  let next = 0;
  const dates = input.body.data.map((index) => {
    while ((captions[next]?.row ?? Infinity) <= index) next++;
    return captions[next - 1]?.date ?? null;
  });
  return new Set(dates.flatMap((date) => (date ? (date.dmy ?? date.mdy) : []))).size > 1 ? dates : null;
}

/** `order` is that of day and month, where the sheet shows it or the user has said it. */
export function statedDay(input: SheetToRead, order: keyof WrittenDate | undefined): StatedDay {
  const { correction, plannedDay, dayIs } = input;
  const { found, isFileName } = mostTelling(input);
  if (found.length === 0) return { day: correction.day ?? null, remark: unreadTitle(input) };
  const [{ says, value, row }] = found;
  const days = [
    ...new Set(
      found.flatMap(({ days: all, date }) => (order && date.dmy !== date.mdy && date[order] ? [date[order]] : all)),
    ),
  ];
  const remark = (key: TextKey, day: string, taken: string | null): Fault => {
    const others = [...new Set([...days, plannedDay])].filter((each) => each !== taken);
    const answers = dayIs === 'shown' ? others.map(dayAnswer) : undefined;
    return { row, value, message: { key, params: { day } }, answers };
  };
  const taking = (day: string): StatedDay => ({ day, remark: remark('import.day.stated', day, day) });
  const ignoring = (): StatedDay => ({ day: null, remark: remark('import.day.notTaken', days[0], plannedDay) });

  if (correction.day)
    return { day: correction.day, remark: remark('import.day.chosen', correction.day, correction.day) };
  const isOneDate = found.length === 1 && found[0].date.dmy !== found[0].date.mdy;
  if (days.includes(plannedDay) && (days.length === 1 || isOneDate))
    return { day: says === 'other' ? null : plannedDay };
  const nearest = leastBy(days, (day) => Math.abs(daysBetween(plannedDay, day)));
  const daysBack = daysBetween(nearest, plannedDay);
  if (says === 'other' && (daysBack >= 0 || dayIs !== 'shown')) return ignoring();
  if (dayIs === 'unknown') return taking(nearest);
  const mayBeOfExport = says === 'nothing' && daysBack > 0 && daysBack <= DAYS_AHEAD_OF_USE;
  const isInDoubt = days.length > 1 || says === 'other' || mayBeOfExport;
  if (dayIs === 'given') return isInDoubt || (isFileName && says !== 'for') ? ignoring() : taking(nearest);
  return isInDoubt ? { day: null, remark: remark('import.ask.day', nearest, null) } : taking(nearest);
}

function unreadTitle({ body, layout }: SheetToRead): Fault | undefined {
  const titles = body.rows.slice(0, layout.top).map((row) => row.map(textOf).filter(Boolean).join(' '));
  const index = titles.findIndex(seemsToNameDay);
  if (index < 0) return undefined;
  return { row: index + 1, value: titles[index].slice(0, LONGEST_QUOTE), message: { key: 'import.day.unread' } };
}

const dayAnswer = (day: string): Answer => ({ label: { key: 'import.forDay', params: { day } }, correction: { day } });

function mostTelling(input: SheetToRead): { found: Stated[]; isFileName: boolean } {
  const { sheet, body, plannedDay } = input;
  const inName = (value = ''): Stated[] => mentionsIn(value, plannedDay).map((each) => ({ ...each, value }));
  const [ofSheet, ofFile] = [inName(sheet.sheet), inName(titlesOf(sheet).at(-1))];
  // Below the first row of data, a single date is a footer's.
  const ofRows = inRows(input).map((each): Stated =>
    (each.row ?? 0) > body.data[0] && each.says !== 'for' ? { ...each, says: 'other' } : each,
  );
  const saying = (all: Stated[], word: Mention['says']): Stated[] => all.filter(({ says }) => says === word);
  const inside = [...ofRows, ...ofSheet];
  const ranked = [
    ofSheet.flatMap((each): Stated[] => (each.isAlone && each.says === 'nothing' ? [{ ...each, says: 'for' }] : [])),
    // The end of a span has no word of its own before it.
    saying(inside, 'for').flatMap(({ value }) =>
      inside.filter((each) => each.value === value && each.says !== 'other'),
    ),
    saying(inside, 'nothing'),
    ofFile.filter(({ says }) => says !== 'other'),
    [...inside, ...ofFile],
  ];
  const found = ranked.find((each) => each.length > 0) ?? [];
  return { found, isFileName: ofFile.includes(found[0]) };
}
