import { describe, expect, test } from 'vitest';
import { range } from '../../../src/core/collections.ts';
import { describeError, InputError } from '../../../src/core/fault.ts';
import { DEFAULT_LOCALE } from '../../../src/core/text/locale.ts';
import { renderSheets } from '../../../src/main/export/render-sheets.tsx';
import { readExample } from '../../../src/main/import/example.ts';
import { rowsByTable } from '../../../src/main/import/read-input.ts';
import { inEnglish } from '../../../src/planners/all/english.ts';
import { solverFor } from '../../../src/planners/all/solvers.ts';
import { translatorFor } from '../../../src/planners/all/translator.ts';
import { allPlanners } from '../../../src/planners/index.ts';
import { Budget } from '../../../src/toolkit/budget.ts';
import { Random } from '../../../src/toolkit/random.ts';
import { contextOf } from '../../support/context.ts';

const MARKUP = '<img src=x onerror=alert(1)>{{count}}$t(app.name)';
const inPersian = translatorFor({ ...DEFAULT_LOCALE, language: 'fa', digits: 'persian' });
const example = rowsByTable((await readExample()).tables);

const isCost = (name) => name.includes('cost');
const scaled = (isMeant, factor) => (name, value) =>
  isMeant(name) && typeof value === 'number' ? value * factor : value;

/** Each changes one cell, given its column's name. */
const ODDITIES = {
  'zero costs': scaled(isCost, 0),
  'costs in rials': scaled(isCost, 1e9),
  'equal coordinates': (name, value) => (/^(lat|lon|x_m|y_m|position_m)$/.test(name) && value !== null ? 1 : value),
  'no time to handle anything': scaled((name) => /^(un)?load_min|stop_min/.test(name), 0),
  'nothing to do it with': (name, value) =>
    name === 'count' ? 0 : name === 'capacity' ? 1 : name === 'mode' ? 'out' : value,
  'far too much': scaled((name) => /^(quantity|demand_pallets|pallet_kg)$/.test(name), 1000),
  'markup for names': (name, value) => (/^(name|carrier|note|address|part)$/.test(name) ? MARKUP : value),
};

/** The example with a few rows of work, and without the rows that name the others. */
function oddTables(planner, oddities, workRows, random) {
  const [work] = planner.tables;
  const first = Math.floor(random.next() * 8);
  const kept = example[work.name].slice(first, first + workRows);
  const ids = new Set(kept.map(({ id }) => id));
  const isWhole = ({ columns }, row) =>
    Object.entries(columns).every(
      ([name, { references }]) => references !== work.name || !row[name] || ids.has(row[name]),
    );
  const odd = (row) =>
    Object.fromEntries(
      Object.entries(row).map(([name, value]) => [
        name,
        oddities.reduce((cell, each) => ODDITIES[each](name, cell), value),
      ]),
    );
  return Object.fromEntries(
    planner.tables.map((table) => [
      table.name,
      (table === work ? kept : (example[table.name] ?? [])).filter((row) => isWhole(table, row)).map(odd),
    ]),
  );
}

/** Returns the sheets, or the reason for a refusal. */
async function planned(planner, method, input) {
  let problem;
  try {
    problem = planner.buildProblem(input, method);
  } catch (error) {
    if (error instanceof InputError) return describeError(error, inEnglish);
    throw error;
  }
  const results = [];
  const context = contextOf(new Budget(null, 40), (result) => results.push(result));
  await solverFor(planner.name, method)(problem, context);
  const result = planner.combine([results.at(-1)], problem);
  for (const plan of JSON.parse(JSON.stringify(result.plans)))
    expect(planner.check(problem, planner.planSchema.parse(plan))).toEqual([]);
  const plan = result.plans[result.chosen];
  const only = planner.desk.sheets(problem, plan).map(({ id }) => id);
  const file = { format: 1, planner: planner.name, method, seed: 1, seconds: 1, ...result };
  const sheets = [inEnglish, inPersian].map((t) =>
    renderSheets({ file, input, only, t }).replace(/<style>[^]*<\/style>/, ''),
  );
  const figures = Object.values(planner.desk.figures(problem, plan));
  const cells = planner.worksheets(problem, plan, inEnglish, result).flatMap(({ rows }) => rows.flat());
  const plain = [...planner.summary(problem, plan, inEnglish, result), ...figures, ...cells].join('\n');
  return [...sheets, plain.replaceAll(MARKUP, '')].join('\n');
}

describe.each(allPlanners)('$name gives a valid plan or a reason', (planner) => {
  const random = new Random(1, 0);
  const names = Object.keys(ODDITIES);
  const anyOf = (items) => items[Math.floor(random.next() * items.length)];
  const cases = [
    ...planner.methods.flatMap((method) => [0, 1].map((rows) => [method, rows, []])),
    ...names.map((name) => ['auto', 3, [name]]),
    ...range(6).map((index) => [planner.methods[index % planner.methods.length], 2, [anyOf(names), anyOf(names)]]),
  ];
  test.each(cases)('%s, %i rows, %j', { timeout: 120_000 }, async (method, rows, oddities) => {
    const tables = oddTables(planner, oddities, rows, new Random(rows, oddities.length));
    const text = await planned(planner, method, tables);
    expect(text.match(/.{0,60}(NaN|Infinity|undefined|∞|ناعدد|<img).{0,30}/)?.[0]).toBeUndefined();
  });
});
