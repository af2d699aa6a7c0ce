/** What a released version stored must open whole, and print the same figures. */
import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { readPlanFile } from '../../src/main/cli/check.ts';
import { planSheets } from '../../src/main/export/plan.ts';
import { english } from '../../src/planners/all/english.ts';
import { plannerNamed } from '../../src/planners/index.ts';
import shown from '../fixtures/6d3ffde/shown.json';
import storedTexts from '../fixtures/6d3ffde/stored-texts.json';
import { startCore } from '../support/core.ts';
import { caseTables } from '../support/files.ts';

const FOLDER = 'test/fixtures/6d3ffde';
const TRAILERS_AWAY = '2027-03-02';

/** Of the numbers that were printed, those that `html` lacks. */
function missingFrom(html, printed) {
  const text = html.replaceAll(/<style[^]*?<\/style>|<[^>]+>/g, ' ');
  const numbers = new Set(text.match(/\d+([.,:]\d+)*/g));
  return printed.split(' ').filter((number) => !numbers.has(number));
}

async function openSite() {
  const core = startCore();
  await core.call('backups.open', { name: 'site.dockplan', base64: readFileSync(`${FOLDER}/site.dockplan`, 'base64') });
  return core;
}

describe('a site of 6d3ffde', () => {
  test('has all its rows, and reprints every plan with the same figures', async () => {
    const core = await openSite();
    expect((await core.call('site.status')).rowCounts).toMatchObject(shown.rowCounts);
    for (const { planner, day, planId, revision, figures, sheets, printed } of shown.plans) {
      const name = `${planner} ${day} ${revision}`;
      expect(await core.call('plans.history', { planner }), name).toContainEqual(
        expect.objectContaining({ day, planId, revision }),
      );
      expect((await core.call('plans.compare', { before: planId, after: planId })).figures[0], name).toMatchObject(
        figures,
      );
      expect(
        (await core.call('sheets.list', { planId })).map(({ id }) => id),
        name,
      ).toEqual(sheets);
      const request = { planId, revision: revision ?? undefined };
      expect(missingFrom(await core.call('sheets.html', request), printed), name).toEqual([]);
      expect(await core.call('export.plan', request), name).toMatchObject({ kind: 'download' });
    }
    expect(await core.call('backups.unreadable')).toEqual([]);
  });

  test('has its drafts as they stood', async () => {
    const core = await openSite();
    for (const { planner, day, isOutOfDate, isReleased } of shown.drafts) {
      // That day's orders are now split for the trucks that are there, so its plan can be bettered.
      const expected = { isOutOfDate: isOutOfDate || day === TRAILERS_AWAY, isReleased };
      expect(await core.call('plans.latest', { planner, day }), `${planner} ${day}`).toMatchObject(expected);
    }
  });

  test('has its scenario and its sweep with their results', async () => {
    const core = await openSite();
    const planner = 'milkrun';
    const scenarios = await core.call('scenarios.list', { planner });
    expect(scenarios.map(({ name, outcome }) => ({ name, figures: outcome?.figures }))).toEqual(shown.scenarios);
    expect(await core.call('scenarios.export', { id: scenarios[1].id })).toMatchObject({ kind: 'download' });
    expect(await core.call('sweeps.list', { planner })).toMatchObject(
      shown.sweeps.map(({ target, points }) => ({
        target,
        points: points.map(({ value, figures }) => ({ value, outcome: { figures } })),
      })),
    );
  });

  test('can be planned on from a plan that was upgraded', async () => {
    const core = await openSite();
    const draft = { planner: 'milkrun', day: TRAILERS_AWAY };
    await core.call('plans.edit', { ...draft, edit: { kind: 'assignEveryone' } });
    const request = { ...draft, options: { iterations: 500, threads: 1 }, revise: { goal: 'rest' } };
    await Promise.all([core.until((state) => state === null), core.call('job.start', request)]);
    const { file, isOutOfDate } = await core.call('plans.latest', draft);
    expect(isOutOfDate).toBe(false);
    // Its three pallets weigh 10 t each, which only a trailer takes.
    expect(file.plans[0].unplanned).toMatchObject([{ order: '5003', why: { key: 'milkrun.why.trucksAway' } }]);
  });
});

test.each(Object.entries(shown.printedFromFiles))(
  'the plan file of %s is valid and prints as it did',
  async (name, printed) => {
    const planner = plannerNamed(name.split('-')[0]);
    const path = `${FOLDER}/${name}.json`;
    const tables = await caseTables(name);
    const { plans } = await readPlanFile(planner, path);
    expect(plans.flatMap((plan) => planner.check(planner.buildProblem(tables), plan))).toEqual([]);
    expect(missingFrom(await planSheets(JSON.parse(readFileSync(path, 'utf8')), tables, {}), printed)).toEqual([]);
  },
);

test.each(Object.entries(storedTexts))('the stored text %s can still be shown', (key, params) => {
  const text = key.split('.').reduce((texts, name) => texts?.[name], english);
  expect(text).toBeTypeOf('string');
  expect(params.split(' ')).toEqual(expect.arrayContaining([...text.matchAll(/\{\{(\w+)/g)].map(([, name]) => name)));
});
