import { fileError, InputError } from '../../domain/fault.ts';
import { readCsv } from './read-csv.ts';
import type { InputFile, RawSheet } from './sheet.ts';

export async function readSheets(file: InputFile): Promise<RawSheet[]> {
  const isZip = file.bytes[0] === 0x50 && file.bytes[1] === 0x4b && file.bytes[2] < 0x09;
  try {
    // The workbook library is large, and a run from CSV files never needs it.
    return isZip ? (await import('./read-workbook.ts')).readWorkbook(file) : [readCsv(file)];
  } catch (error) {
    if (error instanceof InputError) throw error;
    throw fileError(file.name, 'fault.cannotRead', error);
  }
}
