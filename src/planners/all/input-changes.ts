/** How two inputs differ, in what a planner reads of them. */
import { chosenOf, type Planned, type Planner } from '../../core/planner.ts';
import { keyOf, type Row, type Table, type Tables } from '../../core/tables/declare.ts';
import type { InputChange } from '../../core/tables/input-changes.ts';
import { productsTable } from '../../core/tables/products.ts';
import { commonSettings } from '../../core/tables/sheet-settings.ts';
import { settingsTable } from '../../core/tables/site.ts';
import { barredProducts } from '../milkrun/barred-products.ts';

/** Milk runs ask of a product only whether a truck may carry it. */
export const readsInPart = (planner: Planner, table: Table): boolean =>
  planner.name === 'milkrun' && table === productsTable;

/** Another planner's settings leave this one's plan as good as it was. `context` decides which products count. */
export function rowsReadBy(planner: Planner, input: Tables, table: Table, context = input): Row[] {
  const rows = input[table.name] ?? [];
  if (readsInPart(planner, table)) return barredProducts(rows, context);
  const settings = { ...commonSettings, ...planner.settings };
  return table === settingsTable ? rows.filter((row) => Object.hasOwn(settings, String(row.key))) : rows;
}

/** Whether a plan that was made without regard to `products` breaks no rule on their account. */
export function holdsWith(planner: Planner, planned: Planned, products: Row[] | undefined): boolean {
  const [without, given] = [[], products].map(
    (rows) => planner.check(planner.buildProblem({ ...planned.input, products: rows }), chosenOf(planned)).length,
  );
  return given <= without;
}

/** A plan from before milk runs read products is as good as one that was made with them, for as long as it holds. */
export function changesSince(planner: Planner, planned: Planned, current: Tables): InputChange[] {
  const changes = inputChanges(planner, planned.input, current);
  const others = changes.filter(({ table }) => table in planned.input || table !== productsTable.name);
  return others.length < changes.length && holdsWith(planner, planned, current.products) ? others : changes;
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
    const [oldRows, rows] = [before, after].map((input) => rowsReadBy(planner, input, table, after));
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
