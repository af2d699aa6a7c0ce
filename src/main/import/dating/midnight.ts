/** A time that is earlier than the one that it follows is the next day's. */
import type { Answer, Fault } from '../../../core/fault.ts';
import type { Table } from '../../../core/tables/declare.ts';
import type { TextKey } from '../../../core/text/message.ts';
import { exactClock, MINUTES_A_DAY, parseClock } from '../../../core/time.ts';
import { aboutRows } from '../doubts/about-rows.ts';
import type { SheetToRead } from '../sheet-to-read.ts';
import { AWAITS_ANSWER, type Reading } from '../values/reading.ts';

/** Two times that would lie further apart were sooner swapped, or lack a PM. */
const LONGEST_NIGHT = 12 * 60;
/** By how much a deadline that may be missed can have passed already on arrival. */
const MOST_LATE = 3 * 60;

type Verdict = 'midnight' | 'nextDay' | 'inDoubt' | 'before';

interface Crossing {
  pair: [earlier: string, later: string];
  /** The indexes of the rows. `midnight` is the next day too, but needs no word. */
  found: Record<Verdict, number[]>;
  earlierAt: (index: number) => number;
}

/** Rewrites `readings`. `isDated` tells whether a row gives the later of two times a date of its own. */
export function crossMidnight(
  table: Table,
  readings: Map<string, Reading[]>,
  isDated: (earlier: string, later: string, index: number) => boolean,
  overnight: boolean | undefined,
): Crossing[] {
  const minutesAt = (name: string | undefined, index: number): number | null => {
    const reading = readings.get(name ?? '')?.[index];
    return typeof reading === 'string' ? parseClock(reading) : null;
  };
  const moved = new Set<string>();

  const pairs = (table.sequences ?? []).filter(([, later]) => readings.has(later));
  return pairs.map(([earlier, later]): Crossing => {
    const { isDeadline, mayBeMissed, isAlwaysOvernight } = table.columns[later];
    const windowEnd = table.windows?.find(([start]) => start === later)?.[1];
    const isEnd = isDeadline || table.windows?.some(([, end]) => end === later);

    function verdictAt(index: number): Verdict | null {
      const [from, to] = [minutesAt(earlier, index) ?? 0, minutesAt(later, index)];
      if (to === null || (to >= from && !(to === 0 && isEnd))) return null;
      const span = to + MINUTES_A_DAY - from;
      const isFixed = isDated(earlier, later, index) || to >= MINUTES_A_DAY || span < 0;
      // A window may open before the goods are ready, so its start only follows its end.
      if (windowEnd) {
        const end = minutesAt(windowEnd, index);
        const follows =
          end === null ? span <= LONGEST_NIGHT : moved.has(`${windowEnd} ${index}`) && to + MINUTES_A_DAY <= end;
        return follows && !isFixed ? 'nextDay' : null;
      }
      if (isFixed) return 'before';
      if (to === 0 && isEnd) return 'midnight';
      if (isAlwaysOvernight) return span <= LONGEST_NIGHT ? 'midnight' : 'nextDay';
      if (span <= LONGEST_NIGHT || overnight) return 'nextDay';
      return overnight === false || (mayBeMissed && from - to <= MOST_LATE) ? 'before' : 'inDoubt';
    }

    const cells = readings.get(later) ?? [];
    const found: Record<Verdict, number[]> = { midnight: [], nextDay: [], inDoubt: [], before: [] };
    cells.forEach((_, index) => {
      const verdict = verdictAt(index);
      if (verdict) found[verdict].push(index);
      if (verdict === 'inDoubt') cells[index] = AWAITS_ANSWER;
      if (verdict !== 'midnight' && verdict !== 'nextDay') return;
      cells[index] = exactClock((minutesAt(later, index) ?? 0) + MINUTES_A_DAY);
      moved.add(`${later} ${index}`);
    });

    return { pair: [earlier, later], found, earlierAt: (index) => minutesAt(earlier, index) ?? 0 };
  });
}

export function crossingRemarks(input: SheetToRead, { pair, found, earlierAt }: Crossing): Fault[] {
  const about = (indexes: number[], key: TextKey, answers?: Answer[]): Fault[] =>
    aboutRows(input, pair[1], indexes, key, { time: earlierAt(indexes[0]) }, answers);
  const isRefused = input.layout.table.ascending?.some((each) => each.join() === pair.join());
  return [
    ...about(found.inDoubt, 'import.ask.overnight', [
      { label: { key: 'import.answer.nextDay' }, correction: { overnight: true } },
      { label: { key: 'import.answer.asWritten' }, correction: { overnight: false } },
    ]),
    ...about(found.nextDay, 'import.nextDay'),
    ...about(isRefused ? [] : found.before, 'import.beforeOther'),
  ];
}
