import { type CellObject, read, SSF } from '@e965/xlsx';
import { addDays, MINUTES_A_DAY } from '../../domain/time.ts';
import type { InputFile, RawCell, RawSheet } from './sheet.ts';

export function readWorkbook({ name, bytes }: InputFile): RawSheet[] {
  const workbook = read(bytes, { dense: true, cellNF: true, cellFormula: false, cellHTML: false });
  const dayZero = workbook.Workbook?.WBProps?.date1904 ? '1904-01-01' : '1899-12-30';
  return workbook.SheetNames.map((sheet) => ({
    file: name,
    sheet,
    rows: Array.from(workbook.Sheets[sheet]['!data'] ?? [], (row) =>
      Array.from(row ?? [], (cell) => rawCell(cell, dayZero)),
    ),
  }));
}

/** A serial number below this is a time that runs past midnight, and no date in 1900. */
const FIRST_REAL_DATE = 61;

function rawCell(cell: CellObject | undefined, dayZero: string): RawCell {
  if (cell?.v === undefined) return null;
  if (cell.t === 'e') return { error: cell.w ?? '#ERROR' };
  if (cell.v instanceof Date) return cell.v.toISOString();
  if (typeof cell.v !== 'number' || !SSF.is_date(cell.z ?? '')) return cell.v;
  const seconds = Math.round(cell.v * MINUTES_A_DAY * 60);
  const days = cell.v < FIRST_REAL_DATE ? 0 : Math.floor(seconds / 60 / MINUTES_A_DAY);
  return { day: days === 0 ? null : addDays(dayZero, days), minutes: seconds / 60 - days * MINUTES_A_DAY };
}
