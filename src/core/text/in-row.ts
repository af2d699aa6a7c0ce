import type { Translate } from './message.ts';

/** "Driver 05 · 22 L 201": the parts that there are, each in its own direction. */
export function inRow(parts: readonly (string | number | boolean | null | undefined)[], t: Translate): string {
  return parts
    .flatMap((value) => (typeof value === 'string' && value !== '' ? t('format.plain', { value }) : []))
    .join(t('format.separator'));
}
