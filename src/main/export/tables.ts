/** Input tables as workbooks that import again unchanged. */
import type { Planner, Worksheet } from '../../core/planner.ts';
import type { Column, Row, Table, Tables } from '../../core/tables/declare.ts';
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

export async function writeTemplate(planner: Pick<Planner, 'tables'>): Promise<Buffer> {
  const example = rowsByTable((await readExample()).tables);
  // A cell may not name a row of a table that the workbook lacks.
  const isDangling = ({ references }: Column): boolean =>
    references !== undefined && !planner.tables.some(({ name }) => name === references);
  for (const { name, columns } of planner.tables) {
    const dangling = Object.keys(columns).filter((column) => isDangling(columns[column]));
    for (const row of example[name] ?? []) for (const column of dangling) row[column] = null;
  }
  return writeTables(planner.tables, example);
}
