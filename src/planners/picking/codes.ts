/**
 * Location codes such as A-07-21, and the patterns that split them. In a pattern, A stands for the aisle, P for the
 * position, S for the side, ? for any one character and * for any more; all else stands for itself.
 */
import { range } from '../../core/collections.ts';
import type { Coding } from '../../core/tables/codes.ts';
import { latinDigits } from '../../core/text/digits.ts';

export interface CodeParts {
  aisle: number;
  position: number;
  side: 'L' | 'R' | null;
}

const NUMBERED = { A: 'aisle', P: 'position' } as const;
const MOST_LEVELS = 9;
const LETTER_AND_TWO_NUMBERS =
  /^(?<letter>[A-Z])(?<gap>[-_./ ]?)(?<middle>\d+)(?<second>[-_./ ])(?<last>\d+)(?<side>\W?[LR])?$/;

/** Null if the pattern lacks its one aisle or its one position. */
export function codeSplitter(pattern: string): ((code: string) => CodeParts | null) | null {
  const runs = pattern.match(/A+|P+|\*+|./gsu) ?? [];
  const count = (letter: string): number => runs.filter((run) => run[0] === letter).length;
  if (count('A') !== 1 || count('P') !== 1 || count('S') > 1 || count('*') > 2) return null;
  const isDigits = (run = ''): boolean => /^[AP?*]/.test(run);
  const parts = runs.map((run, at) => {
    if (run[0] !== 'A' && run[0] !== 'P')
      return { S: '(?<side>[LR])?', '?': '.', '*': '.*?' }[run[0]] ?? run.replace(/[\\^$.+()[\]{}|/]/, '\\$&');
    // Between separators, a number may have any length.
    const length = isDigits(runs[at - 1]) || isDigits(runs[at + 1]) ? `{${run.length}}` : '+';
    return `(?<${NUMBERED[run[0]]}>\\d${length}${run[0] === 'A' ? `|[A-Z]{${run.length}}` : ''})`;
  });
  const expression = new RegExp(`^${parts.join('')}$`, 'i');
  return (code) => {
    const groups = expression.exec(latinDigits(code).toUpperCase())?.groups;
    const aisle = groups ? aisleNumber(groups.aisle) : 0;
    if (!groups || aisle < 1) return null;
    return { aisle, position: Number(groups.position), side: (groups.side as 'L' | 'R' | undefined) ?? null };
  };
}

/** Lettered aisles count A, B, … Z, AA. */
function aisleNumber(text: string): number {
  return /\d/.test(text)
    ? Number(text)
    : range(text.length).reduce((sum, at) => 26 * sum + text.charCodeAt(at) - 64, 0);
}

/**
 * The `earlier` pattern, if it splits most of the codes. Else the one that splits the most, and then best tells aisles
 * and positions apart. Empty if none does.
 */
export function guessPattern(codes: readonly string[], earlier = ''): string {
  const sample = codes.filter((_, index) => index % Math.ceil(codes.length / 300) === 0);
  const meritOf = (pattern: string): number => {
    const split = codeSplitter(pattern);
    const found = sample.flatMap((code) => split?.(code) ?? []);
    const varies = (part: keyof CodeParts): number => Number(new Set(found.map((parts) => parts[part])).size > 1);
    return found.length === 0 ? 0 : found.length + (varies('aisle') + varies('position')) / 3;
  };
  const splitAsBefore = codeSplitter(earlier);
  if (sample.filter((code) => splitAsBefore?.(code)).length * 2 > sample.length) return earlier;
  const candidates = letteredAisles(sample) ?? sample.slice(0, 5).flatMap(patternsFor);
  const patterns = [...new Set(candidates)].map((each) => [each, meritOf(each)] as const);
  return patterns.reduce((best, each) => (each[1] > best[1] ? each : best), ['', 0])[0];
}

/**
 * D-12-2 is aisle D, position 12, level 2, whereas A-07-21 is zone A, aisle 7, position 21: a rack has few levels.
 * Null if the codes are not of the first kind.
 */
function letteredAisles(codes: readonly string[]): string[] | null {
  const found = codes.flatMap((code) => {
    const groups = LETTER_AND_TWO_NUMBERS.exec(latinDigits(code).toUpperCase())?.groups;
    return groups ? [groups] : [];
  });
  if (found.length * 2 <= codes.length || found.some(({ last }) => Number(last) > MOST_LEVELS)) return null;
  const lettersVary = new Set(found.map(({ letter }) => letter)).size > 1;
  // Under one letter, H1-3 and A-07-02 are sooner a hall's or a zone's.
  const isPlain = found.every(({ gap, middle, last }) => last.length === 1 && (gap !== '' || middle.length > 1));
  if (!lettersVary && !isPlain) return null;
  return found.map(
    ({ gap, middle, second, side }) => `A${gap}${'P'.repeat(middle.length)}${second}*${side ? 'S' : ''}`,
  );
}

/** Likeliest first. */
function patternsFor(code: string): string[] {
  const parts: string[] =
    latinDigits(code)
      .toUpperCase()
      .match(/\d+|[A-Z]+|./gsu) ?? [];
  const isNumber = (at: number): boolean => /^\d/.test(parts[at] ?? '');
  const mask = (some: string[]): string => some.join('').replaceAll(/[\p{L}\p{N}*]/gu, '?');
  const tailFrom = (at: number): string => {
    const tail = parts.slice(at).join('');
    return /^\W?[LR]$/.test(tail) ? tail.replace(/[LR]/, 'S') : tail.replace(/^(\W?).+/, '$1*');
  };
  const fill = (letter: string, at: number): string => letter.repeat(parts[at].length);
  const withAisleAt = (at: number): string[] => {
    const next = parts.findIndex((_, other) => other > at && isNumber(other));
    if (next < 0) return [];
    return [
      mask(parts.slice(0, at)) + fill('A', at) + mask(parts.slice(at + 1, next)) + fill('P', next) + tailFrom(next + 1),
    ];
  };
  const places = [...parts.keys()];
  const numbers = places.filter(isNumber);
  // A number that follows letters, as in H1-07-21, sooner belongs to the warehouse.
  const isAttached = (at: number): boolean => /^[A-Z]/.test(parts[at - 1] ?? '');
  return [
    ...numbers.toSorted((one, other) => Number(isAttached(one)) - Number(isAttached(other))).flatMap(withAisleAt),
    ...numbers
      .filter((at) => parts[at].length >= 4)
      .map((at) => `${mask(parts.slice(0, at))}AAPP${parts[at].length > 4 ? '*' : tailFrom(at + 1)}`),
    ...places.filter((at) => /^[A-Z]{1,2}$/.test(parts[at])).flatMap(withAisleAt),
  ];
}

export const positionMetres = ({ position }: CodeParts, metres: number): number =>
  Number((position * metres).toFixed(6));

/** Both sides of every aisle, from half a spacing in, under codes such as H1-07-21L. */
export function generateLocations(
  warehouse: { id: string; aisles: number; aisle_length_m: number },
  spacing: number,
): Record<string, string>[] {
  const bays = baysIn(warehouse.aisle_length_m, spacing);
  const pad = (number: number, most: number): string => String(number).padStart(Math.max(2, String(most).length), '0');
  return range(warehouse.aisles).flatMap((aisle) =>
    range(bays).flatMap((bay) =>
      ['L', 'R'].map((side) => ({
        id: `${warehouse.id}-${pad(aisle + 1, warehouse.aisles)}-${pad(bay + 1, bays)}${side}`,
        warehouse: warehouse.id,
        aisle: String(aisle + 1),
        position_m: String(Number(((bay + 0.5) * spacing).toFixed(6))),
        side,
      })),
    ),
  );
}

export const baysIn = (aisleLength: number, spacing: number): number => Math.floor(aisleLength / spacing + 1e-9);

export const locationCoding: Coding = {
  columns: ['aisle', 'position_m'],
  reader({ pattern, metres, warehouse }) {
    const split = codeSplitter(pattern);
    return (code) => {
      const parts = split?.(code);
      if (!parts) return { misfit: { key: 'picking.codes.misfit', params: { pattern } } };
      return { cells: { warehouse, aisle: parts.aisle, position_m: positionMetres(parts, metres), side: parts.side } };
    };
  },
};
