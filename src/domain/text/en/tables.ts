/** The English texts of tables and settings stand in their declarations. */
import { allSettings, allTables } from '../../tables/catalog.ts';
import type { Table } from '../../tables/declare.ts';

interface Described {
  label: string;
  help: string;
}

function describe(columns: Table['columns']): Record<string, Described> {
  return Object.fromEntries(Object.entries(columns).map(([name, { label, help }]) => [name, { label, help }]));
}

export const tableText: Record<string, Described & { column: Record<string, Described> }> = Object.fromEntries(
  allTables.map(({ name, label, help, columns }) => [name, { label, help, column: describe(columns) }]),
);

export const settingText = describe(allSettings);
