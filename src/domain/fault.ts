import type { Message, Translate } from './text/message.ts';

/** Something wrong with the user's input, and as much of its place as is known. */
export interface Fault {
  message: Message;
  file?: string;
  sheet?: string;
  /** As the spreadsheet counts, from 1. */
  row?: number;
  column?: string;
  value?: string;
}

/** Bad input, as opposed to a failure of ours. It carries every fault found. */
export class InputError extends Error {
  readonly faults: Fault[];

  constructor(faults: Fault[]) {
    super(faults[0].message.key);
    this.name = 'InputError';
    this.faults = faults;
  }
}

export function refuse(key: Message['key'], params?: Message['params']): never {
  throw new InputError([{ message: { key, params } }]);
}

export function errorText(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}

/** One line, such as `orders.csv, row 4, column pallets: "six": expected a whole number`. */
export function describeFault({ message, file, sheet, row, column, value }: Fault, t: Translate): string {
  const place = [
    file,
    sheet && t('fault.at.sheet', { sheet }),
    row && t('fault.at.row', { row }),
    column && t('fault.at.column', { column }),
  ];
  return [place.filter(Boolean).join(', '), value && `"${value}"`, t(message.key, message.params)]
    .filter(Boolean)
    .join(': ');
}

/** A line for each fault of an `InputError`; any other error is a failure of ours. */
export function describeError(error: unknown, t: Translate): string {
  if (!(error instanceof InputError)) return t('fault.ours', { cause: errorText(error) });
  return error.faults.map((fault) => describeFault(fault, t)).join('\n');
}

export function fileError(file: string, key: 'fault.cannotRead' | 'fault.cannotWrite', cause: unknown): InputError {
  return new InputError([{ file, message: { key, params: { cause: errorText(cause) } } }]);
}
