import Papa from 'papaparse';
import { InputError } from '../../domain/fault.ts';
import type { InputFile, RawSheet } from './sheet.ts';

export function readCsv({ name, bytes }: InputFile): RawSheet {
  const text = new TextDecoder('utf-8', { fatal: true }).decode(bytes);
  const { data, errors } = Papa.parse<string[]>(text, { delimiter: ',' });
  if (errors.length > 0) {
    throw new InputError([{ file: name, row: (errors[0].row ?? 0) + 1, message: { key: 'import.openQuote' } }]);
  }
  return { file: name, rows: data };
}
