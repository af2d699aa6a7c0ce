import type { english } from '../../planners/all/english.ts';
import type { Locale } from './locale.ts';

type Singular<Key extends string> = Key extends `${infer Stem}_${'one' | 'other'}` ? Stem : Key;

type Paths<Tree> = {
  [Key in keyof Tree & string]: Tree[Key] extends string ? Singular<Key> : `${Key}.${Paths<Tree[Key]>}`;
}[keyof Tree & string];

export type TextKey = Paths<typeof english>;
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
