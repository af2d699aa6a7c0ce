/** Input tables as workbooks that import again unchanged. */
import type { Planner, Worksheet } from '../../domain/planner.ts';
import type { Row, Table, Tables } from '../../domain/tables/declare.ts';
import { readExample } from '../import/example.ts';
import { rowsByTable } from '../import/read-input.ts';
import { writeWorkbook } from './workbook.ts';

function tableWorksheet(table: Table, rows: readonly Row[]): Worksheet {
  const names = Object.keys(table.columns);
  return {
    name: table.name,
    columns: names.map((header) => ({ header, format: table.columns[header].kind === 'time' ? 'time' : undefined })),
    rows: rows.map((row) => names.map((name) => row[name] ?? null)),
  };
}

export function writeTables(tables: readonly Table[], rows: Tables): Promise<Buffer> {
  return writeWorkbook(tables.map((table) => tableWorksheet(table, rows[table.name] ?? [])));
}

export async function writeTemplate(planner: Planner): Promise<Buffer> {
  return writeTables(planner.tables, rowsByTable((await readExample()).tables));
}
