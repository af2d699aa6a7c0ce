/** Random tables, written in random mixes of the forms that people use, read back as the same values. */
import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { writeTables } from '../../../src/main/export/tables.ts';
import { allTables } from '../../../src/planners/all/tables.ts';
import { fileOf, forms, rowsOf } from '../../support/messy.ts';
import { readOne } from '../../support/sheets.ts';

const tables = allTables.filter(({ name }) => name !== 'settings');

test.each(tables)('$name reads the same in any form', async (table) => {
  await fc.assert(
    fc.asyncProperty(rowsOf(table), forms, async (rows, form) => {
      // Random places lie all over the globe.
      const given = { coordinates: { '*': 'keep' } };
      const correction = {
        ...given,
        decimal: form.numbers.decimal === '٫' ? undefined : form.numbers.decimal,
        dates: form.dates === 'mdy' ? 'mdy' : 'dmy',
      };
      const file = fileOf(table, rows, form);
      const unaided = await readOne(file, { correction: given });
      // It may ask, but only what the answer settles, and it never reads a wrong value instead.
      expect(unaided.input.faults.filter(({ message }) => !/ask\.(decimal|dates)/.test(message.key))).toEqual([]);
      const read = unaided.faults.length > 0 ? await readOne(file, { correction }) : unaided;
      expect(read).toMatchObject({ table: table.name, faults: [], rows });
    }),
    { seed: 1405, numRuns: 100 },
  );
});

test.each(tables)('an export of $name imports unchanged', async (table) => {
  await fc.assert(
    fc.asyncProperty(
      rowsOf(table, ['Total', 'Page 1 of 2', '۰۱۲', '1.0', 'kg', 'id', '="7"', 'می\u200cرود', '-', 'a\nb', '<&>']),
      async (rows) => {
        const bytes = await writeTables([table], { [table.name]: rows });
        expect(await readOne({ name: 'saved.xlsx', bytes })).toMatchObject({ faults: [], warnings: [], rows });
      },
    ),
    { seed: 1405, numRuns: 25 },
  );
});
