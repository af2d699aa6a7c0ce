import type { SheetCorrection } from './correction.ts';
import type { Message, Translate } from './text/message.ts';

/** Something wrong with the user's input, and as much of its place as is known. */
export interface Fault {
  message: Message;
  file?: string;
  sheet?: string;
  /** The sheet's place among those of its input. */
  sheetIndex?: number;
  /** As the spreadsheet counts, from 1. */
  row?: number;
  column?: string;
  /** What the file calls the column, if that differs. */
  header?: string;
  value?: string;
  /** The nearest thing that the value may have meant. */
  suggestion?: { id: string; label: string };
  /** With these, the fault is a question. */
  answers?: Answer[];
  /** What settles it on the command line. */
  option?: string;
}

export interface Answer {
  label: Message;
  correction: SheetCorrection;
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

export function refuseFile(file: string, key: Message['key'], params?: Message['params']): never {
  throw new InputError([{ file, message: { key, params } }]);
}

export function errorText(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}

/** One line, such as `orders.csv, row 4, column pallets: "six": expected a whole number`. */
export function describeFault(fault: Fault, t: Translate): string {
  const { message, file, sheet, row, column, header, value, suggestion, option } = fault;
  const place = [
    file,
    sheet && t('fault.at.sheet', { sheet }),
    row && t('fault.at.row', { row }),
    column && t(header ? 'fault.at.header' : 'fault.at.column', { column, header: header ?? '' }),
  ];
  const parts = [place.filter(Boolean).join(', '), value && `"${value}"`, t(message.key, message.params)];
  const advice = [suggestion && t('fault.suggestion', suggestion), option && t('fault.option', { option })];
  return [parts.filter(Boolean).join(': '), ...advice].filter(Boolean).join('. ');
}

/** A line for each fault of an `InputError`; any other error is a failure of ours. */
export function describeError(error: unknown, t: Translate): string {
  if (!(error instanceof InputError)) return t('fault.ours', { cause: errorText(error) });
  return error.faults.map((fault) => describeFault(fault, t)).join('\n');
}

export function fileError(file: string, key: Message['key'], cause: unknown): InputError {
  return new InputError([{ file, message: { key, params: { cause: errorText(cause) } } }]);
}
