/** Storage locations that a file knows by their codes alone. */
import type { Fault } from '../../core/fault.ts';
import { type CodeRule, codeSplitter, positionMetres } from '../../planners/picking/codes.ts';
import { storageLocationsTable } from '../../planners/picking/tables.ts';
import type { Row } from '../../core/tables/declare.ts';
import type { Layout } from './layout/match-columns.ts';

const IN_CODE = ['aisle', 'position_m'];

/** The missing columns that a pattern, and the warehouse chosen with it, can stand in for. */
export function columnsInCodes({ table, missing }: Layout): string[] {
  const needsPattern = table === storageLocationsTable && IN_CODE.some((name) => missing.includes(name));
  return needsPattern && !missing.includes('id') ? missing : [];
}

/** Fills the `columns` of each row, and its side. `report` hears of a code that does not fit. */
export function codeReader(
  { pattern, metres, warehouse }: CodeRule,
  columns: string[],
): (row: Row, report: (fault: Fault) => void) => void {
  const split = codeSplitter(pattern);
  return (row, report) => {
    if (row.id === null) return;
    const value = String(row.id);
    const parts = split?.(value);
    if (!parts) return report({ column: 'id', value, message: { key: 'picking.codes.misfit', params: { pattern } } });
    const read: Row = { warehouse, aisle: parts.aisle, position_m: positionMetres(parts, metres) };
    for (const name of columns) row[name] = read[name];
    if (parts.side) row.side ??= parts.side;
  };
}

/** The codes that the import screen offers to split: a list's own, or the unknown ones that lines name. */
export function codesToSplit(layout: Layout, rows: Row[], faults: Fault[]): string[] {
  if (columnsInCodes(layout).length > 0) return rows.flatMap(({ id }) => (id === null ? [] : String(id)));
  const strangers = faults.filter(
    ({ message }) => message.key === 'fault.unknownId' && message.params?.target === storageLocationsTable.name,
  );
  return [...new Set(strangers.flatMap(({ value }) => value ?? []))];
}
