/** Rows that a file knows by their codes alone. */
import type { Fault } from '../../core/fault.ts';
import type { CodeRule } from '../../core/tables/codes.ts';
import type { Row, Table } from '../../core/tables/declare.ts';
import { tableNamed } from '../../planners/all/tables.ts';
import type { Layout } from './layout/match-columns.ts';

/** The missing columns that a pattern, and what is chosen with it, can stand in for. */
export function columnsInCodes({ table, missing }: Layout): string[] {
  const needsPattern = table.coding?.columns.some((name) => missing.includes(name));
  return needsPattern && !missing.includes('id') ? missing : [];
}

/** Fills the `columns` of each row, and any other empty cell that its code gives. `report` hears of a misfit. */
export function codeReader(
  { coding }: Table,
  rule: CodeRule,
  columns: string[],
): (row: Row, report: (fault: Fault) => void) => void {
  const read = coding?.reader(rule);
  return (row, report) => {
    if (row.id === null || !read) return;
    const value = String(row.id);
    const reading = read(value);
    if ('misfit' in reading) return report({ column: 'id', value, message: reading.misfit });
    for (const [name, cell] of Object.entries(reading.cells))
      if (cell !== null) row[name] = columns.includes(name) ? cell : (row[name] ?? cell);
  };
}

/** The codes that the import screen offers to split: a list's own, or the unknown ones that lines name. */
export function codesToSplit(layout: Layout, rows: Row[], faults: Fault[]): string[] {
  if (columnsInCodes(layout).length > 0) return rows.flatMap(({ id }) => (id === null ? [] : String(id)));
  const strangers = faults.filter(
    ({ message }) => message.key === 'fault.unknownId' && tableNamed(String(message.params?.target)).coding,
  );
  return [...new Set(strangers.flatMap(({ value }) => value ?? []))];
}
