import { InputError } from '../fault.ts';
import { parseCell } from './cells.ts';
import { type Row, type Table, type Tables, type Values, withDefaults } from './declare.ts';

/** The declared settings, typed, from the rows of the `settings` table. */
export function readSettings<Declared extends Table['columns']>(tables: Tables, declared: Declared): Values<Declared> {
  const given: Row = {};
  for (const row of tables.settings ?? []) {
    const key = String(row.key);
    if (!Object.hasOwn(declared, key)) continue;
    const value = String(row.value);
    const parsed = parseCell(declared[key], value);
    if ('expected' in parsed) throw new InputError([{ column: key, value, message: parsed.expected }]);
    given[key] = parsed.value;
  }
  return withDefaults(declared, given);
}
