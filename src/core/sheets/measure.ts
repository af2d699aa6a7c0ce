/**
 * How much room text takes, in millimetres. Sheets are cut into pages before any browser has laid them out, since
 * only new browsers can number pages and none can start again for each driver. The widths err on the wide side.
 */
import { sum } from '../collections.ts';

/** Between the margins, on A4 and on Letter. */
export const PAGE_WIDTH = 186;

/** The classes of the same names in sheets.css: the size in points, and the height of a line. */
const TYPE = { large: [15, 6.6], normal: [12, 5.4], small: [10.5, 4.7] } as const;

export type TypeSize = keyof typeof TYPE;

const MM_A_POINT = 25.4 / 72;

const EMS: [letters: RegExp, ems: number][] = [
  [/[\u200c-\u200f\u2066-\u2069]/, 0],
  [/[ \u00a0iljI.,:;'’|!]/, 0.3],
  [/[ftr()·/-]/, 0.42],
  [/[mwMW@%]/, 0.92],
  [/[a-z\d×]/, 0.585],
  [/[A-Z–&#]/, 0.71],
  [/[اآبپتثرزژلنیئ،٬]/, 0.38],
  [/[دذفقکگو۰۱۲٫]/, 0.54],
  [/[سشصض]/, 0.86],
  [/[جچحخطظه۳]/, 0.72],
  [/[\u0600-\u06ff\u00a0-\u024f]/, 0.62],
];

/** These Persian letters end a word in a wide bowl. */
const BOWLS = /[بپتثسشصضفقکگلنیئ](?![آ-ی])/g;
const EMS_A_BOWL = 0.5;

const emsByLetter = new Map<string, number>();

function letterEms(letter: string): number {
  let ems = emsByLetter.get(letter);
  if (ems === undefined) emsByLetter.set(letter, (ems = EMS.find(([letters]) => letters.test(letter))?.[1] ?? 1.05));
  return ems;
}

const emsOf = (word: string): number => EMS_A_BOWL * (word.match(BOWLS)?.length ?? 0) + sum(word, letterEms);

export function textHeight(text: string, size: TypeSize, width: number): number {
  if (text === '') return 0;
  const [points, lineHeight] = TYPE[size];
  const room = width / (points * MM_A_POINT);
  const space = emsOf(' ');
  let [lines, used] = [1, -space];
  for (const ems of text.split(/[ \t\r\n]+/).map(emsOf)) {
    if (used > 0 && used + space + ems > room) [lines, used] = [lines + 1, -space];
    // A word longer than the line is broken anywhere.
    for (used += space + ems; used > room; used -= room - 1) lines++;
  }
  return lines * lineHeight;
}
