/** Every phrase that may head a column of a table, built from the table's declaration. */
import type { Column, Table } from '../../../core/tables/declare.ts';
import { idColumn, nameColumn } from '../../../core/tables/site.ts';
import { fold } from '../../../core/text/fold.ts';
import { factorOf } from '../values/units.ts';

/**
 * What a header holds of its column: the value, the total of a value that is per piece, the date of a time, or one
 * of the first two without saying which, or a yes or no for one item of a list.
 */
export type Role = 'value' | 'total' | 'date' | 'unsure' | 'item';

export interface Meaning {
  column: string;
  role: Role;
  /** Of two headers for one column, the lower rank wins. */
  rank: number;
  /** The phrase means this only beside a unit: "pallet" in "pallet (t)". */
  needsUnit?: boolean;
  /** Which item, for that role. */
  item?: string;
}

export const RANK = { chosen: -1, name: 0, label: 1, synonym: 2, composed: 3, byName: 4, loose: 5, guess: 6 };

const wordList = (text: string): string[][] => text.split(', ').map(wordsOf);
const NOISE = new Set(['of', 'the', 'per', 'each', 'a', 'optional', 'required', 'به', 'هر', 'ی', 'و', 'بر', 'حسب']);
const SHORT_FORMS = new Map(
  Object.entries({
    number: 'no nr num nbr',
    quantity: 'qty qnty',
    weight: 'wt wgt wght',
    pallet: 'plt pal',
    pallets: 'plts',
    destination: 'dest',
    description: 'desc descr',
    delivery: 'deliv dlv',
    total: 'tot',
    time: 'tm',
  }).flatMap(([word, forms]) => forms.split(' ').map((form) => [form, word] as const)),
);
/** Units that are written in several words. */
const COMPOUNDS =
  /\b(km\W+(per )?hr?|m\W+min|m ?\/ ?s)\b|(کیلو|سانتی|میلی) ?(گرم|متر)( (بر|در) ساعت)?|متر (بر|در) (دقیقه|ثانیه)/g;

export function wordsOf(header: string): string[] {
  const text = fold(header.replaceAll(/(\p{Ll})(\p{Lu})/gu, '$1 $2').replaceAll('_', ' '))
    .replaceAll('#', ' number ')
    .replaceAll(/\bpick[ -]up\b/g, 'pickup')
    .replaceAll(COMPOUNDS, (unit) => unit.replaceAll(/per|[^\p{L}]/gu, ''));
  const words = (text.match(/[\p{L}\p{N}]+/gu) ?? []).map((word) => SHORT_FORMS.get(word) ?? word);
  // At the end, "in" is inches.
  return words.filter((word, at) => !NOISE.has(word) && (word !== 'in' || at === words.length - 1));
}

/** A phrase is found with its spaces anywhere, or with its words in any order. */
export const keysOf = (words: readonly string[]): string[] => [words.join(''), words.toSorted().join(' ')];

const CODES = wordList('id, code, number, ref, reference, key, کد, شماره, شناسه');
const NAMES = wordList('name, description, نام, عنوان, شرح');
const TIMES = wordList('time, at, date time, ساعت, زمان, تاریخ و ساعت');
const DATES = wordList('date, day, تاریخ, روز');

const vocabularies = new WeakMap<Table, Map<string, Meaning[]>>();

export function vocabularyOf(table: Table): Map<string, Meaning[]> {
  const known = vocabularies.get(table);
  if (known) return known;
  const vocabulary = new Map<string, Meaning[]>();
  const nouns = [table.name, table.label, ...(table.synonyms ?? [])].map((name) =>
    wordsOf(name.replace(/s$|[ \u200c]?ها$/, '')),
  );
  for (const [column, declared] of Object.entries(table.columns)) {
    for (const [phrases, rank, more] of phrasesOf(column, declared, nouns)) {
      const meaning: Meaning = { column, role: 'value', rank, ...more };
      for (const key of new Set(phrases.flatMap(keysOf)))
        if (!vocabulary.get(key)?.push(meaning)) vocabulary.set(key, [meaning]);
    }
  }
  vocabularies.set(table, vocabulary);
  return vocabulary;
}

type Phrases = [phrases: string[][], rank: number, more?: Partial<Meaning>];

function phrasesOf(name: string, column: Column, nouns: string[][]): Phrases[] {
  const { kind, unit, label, total } = column;
  const sources = [column, ...(name === 'id' ? [idColumn] : name === 'name' ? [nameColumn] : [])];
  const [synonyms, guesses] = (['synonyms', 'guesses'] as const).map((list) =>
    [...new Set(sources.flatMap((source) => source[list] ?? []))].map(wordsOf),
  );
  const own = [wordsOf(name), wordsOf(label)];
  const sure = [...own, ...synonyms];
  const joined = (ones: string[][], others: string[][]): string[][] =>
    ones.flatMap((one) =>
      others.flatMap((other) => [
        [...one, ...other],
        [...other, ...one],
      ]),
    );
  const phrases: Phrases[] = [
    [[own[0]], RANK.name],
    [[own[1]], RANK.label],
    [synonyms, RANK.synonym],
    [guesses, RANK.guess],
  ];

  // An order's date is when it was placed, and not its day.
  if (kind !== 'date' && kind !== 'time') phrases.push([joined(nouns, sure), RANK.composed]);
  if (name === 'id') phrases.push([joined([...nouns, ...sure], CODES), RANK.composed], [nouns, RANK.guess]);
  else if (column.references || (kind === 'text' && column.required))
    phrases.push(
      [joined(sure, CODES), RANK.composed],
      [joined(sure, NAMES), RANK.byName],
      [joined(guesses, [...CODES, ...NAMES]), RANK.loose],
    );
  if (kind === 'date') phrases.push([joined(sure, DATES), RANK.composed]);
  if (kind === 'time') {
    phrases.push([joined(sure, TIMES), RANK.synonym], [joined(guesses, TIMES), RANK.loose]);
    phrases.push(
      [joined(sure, DATES), RANK.synonym, { role: 'date' }],
      [joined(guesses, DATES), RANK.loose, { role: 'date' }],
    );
  }
  if (unit) {
    const stems = own.map((words) => words.filter((word) => factorOf(word, unit) === null));
    const isTelling = (words: string[]): boolean =>
      ![[], ['max'], ...guesses].some((vague) => vague.join() === words.join());
    const bare = unit === 'kg' ? [] : stems.filter(isTelling);
    phrases.push([stems, RANK.label, { needsUnit: true }], [[...bare, ...joined(nouns, bare)], RANK.composed]);
  }
  for (const [item, headers] of Object.entries(column.ticks ?? {}))
    phrases.push([headers.map(wordsOf), RANK.guess, { role: 'item', item }]);
  if (total) {
    phrases.push([total.synonyms.map(wordsOf), RANK.synonym, { role: 'total' }]);
    phrases.push([total.unsure.map(wordsOf), RANK.synonym, { role: 'unsure' }]);
  }
  return phrases;
}
