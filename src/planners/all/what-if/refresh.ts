/** A scenario's own changes, made again on the real data as it is now. */
import type { Fault } from '../../../core/fault.ts';
import type { Planner } from '../../../core/planner.ts';
import { keyOf, type Row, type Table, type Tables } from '../../../core/tables/declare.ts';
import { checkRow, referenceCheck } from '../integrity.ts';

/** `own` was copied from `origin`, and then changed. */
export interface Versions {
  origin: Tables;
  own: Tables;
  real: Tables;
}

/** Changes to the rows of one day mean nothing on another, so those tables are then the real ones. */
export function refresh({ tables }: Planner, versions: Versions, isSameDay: boolean): Tables {
  return Object.fromEntries(
    tables.map((table) => [
      table.name,
      table.scope === 'day' && !isSameDay ? (versions.real[table.name] ?? []) : merge(table, versions),
    ]),
  );
}

/** Cell by cell. Where both have changed one, the scenario's holds; a row that either has removed stays away. */
function merge(table: Table, versions: Versions): Row[] {
  const [origin, own, real] = [versions.origin, versions.own, versions.real].map((input) =>
    byIdentity(table, input[table.name] ?? []),
  );
  const kept = [...real].flatMap(([identity, row]) => {
    const [old, changed] = [origin.get(identity), own.get(identity)];
    if (!changed) return old ? [] : [row];
    const names = Object.keys(table.columns).filter((name) => (changed[name] ?? null) !== (old?.[name] ?? null));
    return [{ ...row, ...Object.fromEntries(names.map((name) => [name, changed[name] ?? null])) }];
  });
  const added = [...own].filter(([identity]) => !origin.has(identity) && !real.has(identity));
  return [...kept, ...added.map(([, row]) => row)];
}

/** A row without a key is known by what it names, and by its place among those that name the same. */
function byIdentity(table: Table, rows: readonly Row[]): Map<string, Row> {
  if (table.key.length > 0) return new Map(rows.map((row) => [keyOf(table, row), row]));
  const naming = Object.keys(table.columns).filter((name) => table.columns[name].kind === 'text');
  const seen = new Map<string, number>();
  return new Map(
    rows.map((row) => {
      const names = JSON.stringify(naming.map((name) => row[name] ?? null));
      seen.set(names, (seen.get(names) ?? 0) + 1);
      return [`${names} ${seen.get(names)}`, row];
    }),
  );
}

/** What is wrong with `input` and not with the real data, such as an order from a supplier that is gone. */
export function misfits({ tables }: Planner, input: Tables, real: Tables): Fault[] {
  const faultsOf = (all: Tables): Map<string, Fault> =>
    new Map(
      tables.flatMap((table) => {
        const checkReferences = referenceCheck(table, all);
        return (all[table.name] ?? [])
          .flatMap((row) => [...checkRow(table, row), ...checkReferences(row)])
          .map(({ column, value, message }) => ({ file: table.name, column, value, message }))
          .map((fault) => [JSON.stringify(fault), fault] as const);
      }),
    );
  const known = faultsOf(real);
  return [...faultsOf(input)].flatMap(([text, fault]) => (known.has(text) ? [] : fault));
}
