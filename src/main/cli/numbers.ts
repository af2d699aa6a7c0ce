import type { ZodType } from 'zod';
import { InputError } from '../../core/fault.ts';
import type { cliText } from '../../core/text/en/cli.ts';

/** The value of a numeric flag, if it was given. */
export function numberFlag(
  flag: string,
  text: string | undefined,
  schema: ZodType<number | undefined>,
  expected: keyof typeof cliText.expected,
): number | undefined {
  if (text === undefined) return undefined;
  const parsed = schema.safeParse(text.trim() === '' ? NaN : Number(text));
  if (!parsed.success)
    throw new InputError([{ file: `--${flag}`, value: text, message: { key: `cli.expected.${expected}` } }]);
  return parsed.data;
}
