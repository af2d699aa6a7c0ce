/** One setting, column or the method, varied over a list of values. The given tables are never changed. */
import { type Fault, InputError, refuse } from '../../../core/fault.ts';
import type { Planner } from '../../../core/planner.ts';
import { parseCell, writeCell } from '../../../core/tables/cells.ts';
import type { Cell, Column, Row, Table, Tables } from '../../../core/tables/declare.ts';
import { readSettings } from '../../../core/tables/settings.ts';
import { siteSettings } from '../../../core/tables/site.ts';
import { checkRow, referenceCheck } from '../integrity.ts';
import { valuesIn } from './values.ts';

export { valuesIn };

export const METHOD = 'method';
export const MOST_VALUES = 50;

export type Target =
  | { kind: 'method' }
  | { kind: 'setting'; key: string; column: Column }
  /** Of every row, or of the one that has `id`. */
  | { kind: 'column'; table: Table; key: string; column: Column; id?: string };

/** The input and the method of one run. */
export interface Variant {
  value: string;
  tables: Tables;
  method?: string;
}

export function sweepableSettings(planner: Planner): Table['columns'] {
  const usesRoads = planner.tables.some((table) => table.name === 'distances');
  return { ...planner.settings, ...(usesRoads && { detour_factor: siteSettings.detour_factor }) };
}

/** `name` is `method`, a setting, `table.column` or `table.id.column`. */
export function targetOf(planner: Planner, name: string): Target {
  if (name === METHOD) return { kind: 'method' };
  const settings = sweepableSettings(planner);
  if (Object.hasOwn(settings, name)) return { kind: 'setting', key: name, column: settings[name] };
  const [, tableName, id, key] = /^(\w+)\.(?:(.+)\.)?(\w+)$/.exec(name) ?? [];
  const table = planner.tables.find((each) => each.name === tableName && each.name !== 'settings');
  if (!table)
    return refuse('whatif.fault.unknownTarget', { name, known: [METHOD, ...Object.keys(settings)].join(', ') });
  const known = Object.keys(table.columns).filter((each) => each !== 'day' && !table.key.includes(each));
  if (!known.includes(key))
    refuse('whatif.fault.unknownColumn', { table: table.name, name: key, known: known.join(', ') });
  return { kind: 'column', table, key, column: table.columns[key], id };
}

/** Throws an `InputError` for the first value that cannot be set, so that nothing runs until all can. */
export function variantsOf(planner: Planner, tables: Tables, name: string, values: readonly string[]): Variant[] {
  const target = targetOf(planner, name);
  if (values.length === 0 || values.length > MOST_VALUES) refuse('whatif.fault.valueCount', { limit: MOST_VALUES });
  return values.map((value) => {
    const fail = (fault: Fault): never => {
      throw new InputError([{ ...fault, file: `${name}=${value}` }]);
    };
    if (target.kind === 'method') {
      const params = { name: value, known: planner.methods.join(', ') };
      if (!planner.methods.includes(value)) fail({ message: { key: 'fault.unknownMethod', params } });
      return { value, tables, method: value };
    }
    const rows =
      target.kind === 'setting'
        ? withSetting(planner, tables, target, value, fail)
        : withColumn(tables, target, value, fail);
    return { value, tables: { ...tables, [target.kind === 'setting' ? 'settings' : target.table.name]: rows } };
  });
}

type Fail = (fault: Fault) => never;

function withSetting(planner: Planner, tables: Tables, { key }: { key: string }, value: string, fail: Fail): Row[] {
  const declared = sweepableSettings(planner);
  const changed = changedCells(declared, readSettings(tables, declared), key, value, fail);
  if (!changed) return fail({ message: { key: 'whatif.fault.nothingToChange' } });
  return [
    ...(tables.settings ?? []).filter((row) => !Object.hasOwn(changed, String(row.key))),
    ...Object.entries(changed).flatMap(([name, cell]) =>
      cell === null ? [] : { key: name, value: writeCell(declared[name], cell) },
    ),
  ];
}

function withColumn(tables: Tables, { table, key, id }: Target & { kind: 'column' }, value: string, fail: Fail): Row[] {
  const rows = tables[table.name] ?? [];
  const isMeant = (row: Row): boolean => id === undefined || row[table.key[0]] === id;
  if (id !== undefined && !rows.some(isMeant))
    fail({ value: id, message: { key: 'fault.unknownId', params: { target: table.name } } });
  const changes = rows.map((row) => (isMeant(row) ? changedCells(table.columns, row, key, value, fail) : null));
  if (changes.every((cells) => cells === null)) fail({ message: { key: 'whatif.fault.nothingToChange' } });
  const checkReferences = referenceCheck(table, tables);
  return rows.map((row, index) => {
    const changed = { ...row, ...changes[index] };
    const [fault] = [...checkRow(table, changed), ...checkReferences(changes[index] ?? {})];
    return fault ? fail(fault) : changed;
  });
}

/**
 * `x1.2` multiplies, `+2` adds, and anything else is the new value. Null if there is nothing to multiply or add to.
 * The ends of an uncertain value move with it, or go where it is set outright.
 */
function changedCells(columns: Table['columns'], row: Row, key: string, value: string, fail: Fail): Row | null {
  const parse = (name: string, text: string): Cell => {
    const parsed = parseCell(columns[name], text);
    return 'value' in parsed ? parsed.value : fail({ message: parsed.expected });
  };
  const ends = [`${key}_low`, `${key}_high`].filter((name) => (row[name] ?? null) !== null);
  const [, sign, amount] = /^([x×+])(\d*\.?\d+)$/i.exec(value) ?? [];
  if (!sign) return { [key]: parse(key, value), ...Object.fromEntries(ends.map((name) => [name, null])) };

  const cells = [key, ...ends].flatMap((name) => {
    const { kind, default: byDefault } = columns[name];
    const old = row[name] ?? byDefault;
    if (typeof old !== 'number' || old === Infinity) return [];
    const exact = sign === '+' ? old + Number(amount) : old * Number(amount);
    // Twelve digits drop the dust of binary fractions, which would round 2.5 the wrong way.
    const next = Number(exact.toPrecision(12));
    return [[name, parse(name, writeCell(columns[name], kind === 'integer' ? Math.round(next) : next))] as const];
  });
  return cells.length > 0 ? Object.fromEntries(cells) : null;
}

export function valuesFor(target: Target, list: string): string[] {
  return valuesIn(list, target.kind === 'method' ? 'choice' : target.column.kind);
}
