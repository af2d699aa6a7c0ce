import type { Measure } from '../../../domain/desk.ts';
import type { Translate } from '../../../domain/text/message.ts';

export function measureText({ format }: Measure, value: number | null | undefined, t: Translate): string {
  return typeof value === 'number' ? t(`format.${format}`, { value }) : '–';
}
