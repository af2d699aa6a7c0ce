import writeExcelFile, { type Cell as ExcelCell } from 'write-excel-file/node';
import type { Worksheet } from '../../core/planner.ts';
import type { Cell } from '../../core/tables/declare.ts';
import { ISOLATES } from '../../core/text/formats.ts';
import { DEFAULT_LOCALE, directionOf } from '../../core/text/locale.ts';
import { MINUTES_A_DAY } from '../../core/time.ts';
import { withCodesEscaped } from '../import/files/repair.ts';

const WIDEST_COLUMN = 60;

const excelText = (text: string): string => withCodesEscaped(text.replaceAll(ISOLATES, ''));

export function writeWorkbook(worksheets: readonly Worksheet[], locale = DEFAULT_LOCALE): Promise<Buffer> {
  const sheets = worksheets.map(({ name, columns, rows }) => ({
    sheet: name,
    rightToLeft: directionOf(locale) === 'rtl',
    stickyRowsCount: 1,
    columns: columns.map(({ header, format }, at) => {
      const lengthOf = (cell: Cell): number =>
        (format && typeof cell === 'number' ? cell.toFixed(2) : String(cell ?? '')).length;
      return {
        width: Math.min(
          WIDEST_COLUMN,
          3 + rows.reduce((most, row) => Math.max(most, lengthOf(row[at])), header.length),
        ),
      };
    }),
    data: [
      columns.map(({ header }): ExcelCell => ({
        value: excelText(header),
        fontWeight: 'bold',
        backgroundColor: '#E7EDF5',
      })),
      ...rows.map((row) => row.map((cell, at) => excelCell(cell, columns[at].format))),
    ],
  }));
  return writeExcelFile(sheets).toBuffer();
}

function excelCell(cell: Cell, format: Worksheet['columns'][number]['format']): ExcelCell {
  if (cell === null) return null;
  if (typeof cell === 'boolean') return { value: cell ? 'yes' : 'no', type: String };
  // As text, so that Excel keeps leading zeros and never sees a formula.
  if (typeof cell === 'string') return { value: excelText(cell), type: String, format: '@' };
  if (format === 'time') return { value: cell / MINUTES_A_DAY, type: Number, format: '[h]:mm' };
  return { value: cell, type: Number, format: format === 'decimal' ? '#,##0.00' : undefined };
}
