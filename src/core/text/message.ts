import type { commonEnglish } from './en/index.ts';
import type { Locale } from './locale.ts';

type Singular<Key extends string> = Key extends `${infer Stem}_${'one' | 'other'}` ? Stem : Key;

type Paths<Tree> = {
  [Key in keyof Tree & string]: Tree[Key] extends string ? Singular<Key> : `${Key}.${Paths<Tree[Key]>}`;
}[keyof Tree & string];

/** The label and help of a table, a column or a setting. */
export interface Described {
  label: string;
  help: string;
}

type CommonTexts = typeof commonEnglish;

/** Each planner's `text/en.ts` adds its own, so that a key is checked everywhere and this file knows no planner. */
export interface Texts extends CommonTexts {
  screen: Record<string, string>;
  table: Record<string, Described & { column: Record<string, Described> }>;
  setting: Record<string, Described>;
  choice: Record<string, string>;
}

export type TextKey = Paths<Texts>;
export type Params = Record<string, string | number>;

/** Text that is not yet in any language, so that it can be stored and sent between processes. */
export interface Message {
  key: TextKey;
  params?: Params;
}

export interface Translate {
  (key: TextKey, params?: Params): string;
  readonly locale: Locale;
}
