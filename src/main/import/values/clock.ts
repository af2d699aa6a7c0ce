/** The time of day in a cell's text. */
import { MINUTES_A_DAY } from '../../../core/time.ts';

export interface WrittenClock {
  minutes: number;
  /** What is left of the text: a date, or nothing. */
  rest: string;
  isUtc: boolean;
}

const HALF_OF_DAY =
  /(?<!\p{L})(?:(?<morning>a\.? ?m\.?|ق\.? ?ظ\.?|قبل ?از ?ظهر|صبح|بامداد|ص)|p\.? ?m\.?|ب\.? ?ظ\.?|بعد ?از ?ظهر|عصر|ظهر|م)(?!\p{L})/u;
const CLOCK =
  /(?:^|[ t_,-])(\d{1,3}) ?[:h] ?([0-5]\d)(?::([0-5]\d(?:[.,]\d+)?))?(?: ?h(?:rs)?\b)?(?: ?\+(\d)$)?(?![\d:])/;
/** Beside AM or PM, `7` and `7.30` can only be times. */
const SHORT_CLOCK = /(?:^| )(\d\d?)(?:\.([0-5]\d))?$/;
const ZONE = /(?<=\d{4}-\d\d-\d\d[t ][\d:.]+) ?(z|utc|[-+]\d\d:?\d\d)$/;

/** `text` is folded. A time zone is dropped: the time stands as the file's writer saw it. */
export function readClock(text: string): WrittenClock | null {
  const zone = ZONE.exec(text)?.[1];
  const half = HALF_OF_DAY.exec(text);
  const bare = text
    .replace(ZONE, '')
    .replace(HALF_OF_DAY, '')
    .replace(/ساعت|\bat\b/, '')
    .trim();
  const match = CLOCK.exec(bare) ?? (half && SHORT_CLOCK.exec(bare));
  if (!match) return null;
  const [whole, written, minutes = '0', seconds = '0', days = '0'] = match;
  let hours = Number(written);
  if (half) {
    const isMorning = half.groups?.morning !== undefined;
    if (hours > (isMorning ? 12 : 23)) return null;
    // "11 at noon" is said in Persian, and is before it.
    if (half[0] !== 'ظهر' || hours < 11) hours = (hours % 12) + (isMorning ? 0 : 12);
  }
  return {
    minutes: Number(days) * MINUTES_A_DAY + hours * 60 + Number(minutes) + Number(seconds.replace(',', '.')) / 60,
    rest: bare.replace(whole, ' ').replaceAll(/^[ ,-]+|[ ,-]+$/g, ''),
    isUtc: zone !== undefined && /^(z|utc|\+00:?00)$/.test(zone),
  };
}

/** `07:30-09:00` as its two ends. */
export function splitWindow(text: string): [string, string] | null {
  const match = /^(.*\d:\d\d(?: ?[ap]m)?) ?(?:[-–—]|to|تا|الی) ?(\d\d?:\d\d(?::\d\d)?(?: ?[ap]m)?)$/.exec(text);
  return match && !/\d{4}-\d\d-\d\dt/.test(text) ? [match[1], match[2]] : null;
}
