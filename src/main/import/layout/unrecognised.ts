/** What a sheet that is no table lacks, and how to say what it is. */
import type { Answer, Fault } from '../../../core/fault.ts';
import type { Table } from '../../../core/tables/declare.ts';
import { commonestTable } from '../../../planners/all/tables.ts';
import { listed } from '../doubts/about-rows.ts';
import { type RawSheet, titlesOf } from '../sheet.ts';
import { missingColumns } from './match-columns.ts';
import type { Recognition } from './recognise.ts';

export const tableAnswer = ({ name }: Table): Answer => ({
  label: { key: `table.${name}.label` },
  correction: { table: name },
});

/** A sheet that resembles no table is told what the commonest needs. */
export function explainUnrecognised(sheet: RawSheet, { heading, nearest }: Recognition): Fault {
  const table = nearest?.table ?? commonestTable;
  const missing = nearest?.missing ?? missingColumns(table, () => false);
  const headers = (nearest ?? heading)?.headers ?? [];
  const unknown = headers.filter(({ readings }, at) => readings[0] && !nearest?.matches[at]).map(({ name }) => name);
  const maps = [`${titlesOf(sheet)[0]}=${table.name}`, ...missing.map((column) => `HEADER=${column}`)];
  const key =
    missing.length === 0 ? 'import.ignoredFew' : unknown.length === 0 ? 'import.ignoredLacks' : 'import.ignoredUnknown';
  return {
    message: { key, params: { table: table.name, columns: missing.join(', '), headers: listed(unknown) } },
    option: maps.map((pair) => `--map "${pair}"`).join(' '),
    answers: [tableAnswer(table)],
  };
}
