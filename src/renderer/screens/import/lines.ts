import { describeFault, type Fault } from '../../../core/fault.ts';
import type { Translate } from '../../../core/text/message.ts';

/** A line for each, without the command line's options. */
export function faultLines(faults: Fault[], t: Translate): string {
  return faults.map((fault) => describeFault({ ...fault, option: undefined }, t)).join('\n');
}

/** For a place that shows the sheet's name already. */
export const withinSheet = (fault: Fault): Fault => ({ ...fault, file: undefined, sheet: undefined });

export function daysLine(days: string[], t: Translate): string {
  if (days.length < 2) return days.length === 0 ? '' : t('import.forDay', { day: days[0] });
  return t('import.days', { count: days.length, first: days[0], last: days[days.length - 1] });
}
