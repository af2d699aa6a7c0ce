import { expect, test } from 'vitest';
import { renderSheets } from '../../../src/main/export/render-sheets.tsx';
import { sheetChanges, wordingOf } from '../../../src/main/export/wording.ts';
import { inEnglish } from '../../../src/planners/all/english.ts';
import { plannerNamed } from '../../../src/planners/index.ts';
import { Random } from '../../../src/toolkit/random.ts';
import { CASE_OF, plannedCase, printedText } from '../../support/documents.ts';

const ROWS_A_COLUMN = 2;

/** Undefined for a cell that names something, which cannot change by itself. */
function otherValue({ kind, references }, value, isKey) {
  if (isKey || references) return undefined;
  if (kind === 'flag') return !value;
  if (kind === 'text') return `${value ?? ''} new`;
  return typeof value === 'number' ? value + (kind === 'integer' ? 1 : value / 4 + 0.5) : undefined;
}

function* changedInputs(planner, input, random) {
  for (const { name, columns, key } of planner.tables.filter((table) => table.name !== 'settings'))
    for (const [column, declared] of Object.entries(columns))
      for (let draw = 0; draw < Math.min(ROWS_A_COLUMN, input[name].length); draw++) {
        const at = random.below(input[name].length);
        const value = otherValue(declared, input[name][at][column], key.includes(column));
        const rows = input[name].with(at, { ...input[name][at], [column]: value });
        if (value !== undefined) yield [`${name}[${at}].${column}`, { ...input, [name]: rows }];
      }
  const settings = input.settings.filter(({ key }) => key !== 'site_name');
  yield ['site_name', { ...input, settings: [...settings, { key: 'site_name', value: 'Elsewhere' }] }];
}

test.each(Object.keys(CASE_OF))(
  '%s: whatever cell changes, a sheet is printed again exactly if its text differs',
  async (name) => {
    const planner = plannerNamed(name);
    const { file, input } = await (await plannedCase(name)).draft();
    const planned = (tables) => {
      const problem = planner.buildProblem(tables);
      const plan = planner.editing?.adopt(problem, file.plans[file.chosen]) ?? file.plans[file.chosen];
      const own = { file: { ...file, plans: [plan], chosen: 0 }, input: tables };
      const textOf = (id) => printedText(renderSheets({ ...own, only: [id], t: inEnglish }));
      return {
        wording: wordingOf(own),
        texts: new Map(planner.desk.sheets(problem, plan).map(({ id }) => [id, textOf(id)])),
      };
    };
    const before = planned(input);
    const shares = new Set();
    for (const [cell, tables] of changedInputs(planner, input, new Random(1))) {
      try {
        planner.buildProblem(tables);
      } catch (error) {
        if (error.faults) continue;
        throw error;
      }
      const after = planned(tables);
      const differing = [...after.texts].flatMap(([id, text]) => (before.texts.get(id) === text ? [] : id));
      const { reprint } = sheetChanges(before.wording, after.wording);
      expect([cell, reprint.map(({ id }) => id)]).toEqual([cell, differing]);
      shares.add(differing.length === 0 ? 'none' : differing.length === after.texts.size ? 'all' : 'some');
    }
    expect([...shares]).toEqual(expect.arrayContaining(['some', 'all']));
  },
);
