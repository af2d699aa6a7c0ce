import type { Planner } from '../planner.ts';
import { keyOf, type Row, type Table, type Tables } from './declare.ts';
import { commonSettings } from './sheet-settings.ts';
import { settingsTable } from './site.ts';

export interface InputChange {
  table: string;
  added: number;
  changed: number;
  removed: number;
}

/** Another planner's settings leave this one's plan as good as it was. */
export function rowsReadBy(planner: Planner, input: Tables, table: Table): Row[] {
  const rows = input[table.name] ?? [];
  const settings = { ...commonSettings, ...planner.settings };
  return table === settingsTable ? rows.filter((row) => Object.hasOwn(settings, String(row.key))) : rows;
}

/** What puts a plan out of date. Weights that only choose among its front do not. */
export function inputChanges(planner: Planner, before: Tables, after: Tables): InputChange[] {
  const isSearched = ({ key }: Row): boolean => !planner.settings[String(key)]?.onlyRecommends;
  const [old, current] = [before, after].map((input) => ({ ...input, settings: input.settings?.filter(isSearched) }));
  return inputDifferences(planner, old, current);
}

/** An absent table is an empty one and an absent cell an empty one, so input saved before a column existed compares equal. */
export function inputDifferences(planner: Planner, before: Tables, after: Tables): InputChange[] {
  return planner.tables.flatMap((table) => {
    const columns = Object.keys(table.columns);
    const isSame = (row: Row, twin: Row): boolean =>
      columns.every((name) => (row[name] ?? null) === (twin[name] ?? null));
    const [oldRows, rows] = [before, after].map((input) => rowsReadBy(planner, input, table));
    if (oldRows.length === rows.length && rows.every((row, index) => isSame(row, oldRows[index]))) return [];
    // Rows of a table without a key are told apart by their place.
    const identify = (row: Row, index: number): string => (table.key.length > 0 ? keyOf(table, row) : String(index));
    const old = new Map(oldRows.map((row, index) => [identify(row, index), row]));
    const change = { table: table.name, added: 0, changed: 0, removed: 0 };
    rows.forEach((row, index) => {
      const twin = old.get(identify(row, index));
      if (!twin) change.added++;
      else if (!isSame(row, twin)) change.changed++;
    });
    change.removed = oldRows.length + change.added - rows.length;
    return change.added + change.changed + change.removed > 0 ? [change] : [];
  });
}
