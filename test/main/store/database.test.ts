import { readFileSync } from 'node:fs';
import path from 'node:path';
import Sqlite from 'better-sqlite3';
import { expect, test } from 'vitest';
import { migrate, migrations, openDatabase } from '../../../src/main/store/database.ts';
import { allTables } from '../../../src/planners/all/tables.ts';
import { faultsOf, scratchFolder } from '../../support/files.ts';

test.each(allTables)('the migrations give $name its declared columns and foreign keys', ({ name, columns }) => {
  const database = openDatabase(':memory:');
  const stored = database.pragma(`table_info(${name})`).map((column) => column.name);
  expect(new Set(stored)).toEqual(new Set(['row_id', ...Object.keys(columns)]));
  const declared = Object.entries(columns).filter(
    ([, column]) => column.references && !column.orZone && !column.isZone && !column.isList,
  );
  // A row of a day table is named by its day too.
  const keys = database.pragma(`foreign_key_list(${name})`).filter(({ from }) => from !== 'day');
  expect(new Set(keys.map((key) => `${key.from} ${key.table}`))).toEqual(
    new Set(declared.map(([column, { references }]) => `${column} ${references}`)),
  );
});

test('foreign keys are enforced', () => {
  const insert = `INSERT INTO distances ("from", "to") VALUES ('nowhere', 'else')`;
  expect(() => openDatabase(':memory:').exec(insert)).toThrow('FOREIGN KEY');
});

test('a migration that fails leaves the version before it', () => {
  const database = new Sqlite(':memory:');
  expect(() => migrate(database, ['CREATE TABLE one (a)', 'CREATE TABLE two (a); nonsense'])).toThrow('syntax');
  expect(database.pragma('user_version', { simple: true })).toBe(1);
  expect(database.prepare('SELECT name FROM sqlite_schema').pluck().all()).toEqual(['one']);
});

test('a newer store is refused, untouched', () => {
  const file = path.join(scratchFolder(), 'site.sqlite');
  new Sqlite(file).exec(`PRAGMA user_version = ${migrations.length + 1}`).close();
  const before = readFileSync(file);
  expect(faultsOf(() => openDatabase(file))).toEqual([expect.stringContaining('newer Dockplan')]);
  expect(readFileSync(file)).toEqual(before);
});
