import { utils } from '@e965/xlsx';
import Database from 'better-sqlite3';
import { expect, onTestFinished, test, vi } from 'vitest';
import { parseClock, today, wallClock } from '../../../src/core/time.ts';
import { planSheets, planWorkbook } from '../../../src/main/export/plan.ts';
import { siteFile } from '../../../src/main/store/site-file.ts';
import { inEnglish } from '../../../src/planners/all/english.ts';
import { plannerNamed } from '../../../src/planners/index.ts';
import { startCore } from '../../support/core.ts';
import { plannedCase, printedText, workbookOf } from '../../support/documents.ts';

const CHANGES = {
  milkrun: ['orders', { pallets: '1' }],
  picking: ['pick_lines', { quantity: '9' }],
  doors: ['dock_trucks', { carrier: 'Other' }],
  floor: ['retailers', { name: 'Other' }],
  network: ['places', { name: 'Other' }],
};
const pagesOf = (html) => html.split('<div class="page">').slice(1);
const versionOf = (delivery) => utils.sheet_to_json(workbookOf(delivery).Sheets.Version)[0];

test.each(Object.keys(CHANGES))(
  '%s: every page and the workbook carry a date, and say when they are out of date',
  async (planner) => {
    const site = await plannedCase(planner);
    const { id: planId, day } = await site.draft();
    const only = (await site.call('sheets.list', { planId })).map(({ id }) => id);
    const date = inEnglish('format.day', { value: day || today() });
    for (const isOutOfDate of [false, true]) {
      if (isOutOfDate) await site.change(...CHANGES[planner]);
      const pages = pagesOf(await site.call('sheets.html', { planId, only }));
      expect(pages.length).toBeGreaterThan(1);
      for (const page of pages)
        expect([page.includes(date), page.includes('OUT OF DATE')]).toEqual([true, isOutOfDate]);
      const workbook = await site.call('export.plan', { planId });
      expect(workbook.name.includes('out-of-date')).toBe(isOutOfDate);
      expect(versionOf(workbook).Date).toContain(date);
      expect('Warning' in versionOf(workbook)).toBe(isOutOfDate);
    }
  },
);

test.each([
  ['milkrun', 'milkrun-30'],
  ['picking', 'picking-7'],
  ['doors', 'doors-60'],
])('%s: Excel shows each time as the screen does', async (name, caseName) => {
  const site = await plannedCase(name, caseName);
  const { id, file, input } = await site.draft();
  const planner = plannerNamed(name);
  const { Sheets } = workbookOf(await site.call('export.plan', { planId: id }));
  const worksheets = planner.worksheets(planner.buildProblem(input), file.plans[file.chosen], inEnglish, file);
  const times = worksheets.flatMap(({ name: sheet, columns, rows }) =>
    rows.flatMap((row, r) =>
      row.flatMap((minutes, c) =>
        columns[c].format === 'time' && minutes !== null
          ? { minutes, shown: Sheets[sheet][utils.encode_cell({ r: r + 1, c })].w }
          : [],
      ),
    ),
  );
  expect(times.some(({ minutes }) => minutes % 1 > 0.5)).toBe(true);
  expect(times.map(({ shown }) => wallClock(parseClock(shown)))).toEqual(
    times.map(({ minutes }) => wallClock(minutes)),
  );
});

test('drafts and revisions have names of their own, and say inside which they are', async () => {
  const site = await plannedCase('milkrun');
  const exported = async (request) => {
    const workbook = await site.call('export.plan', request);
    const html = await site.call('sheets.html', request);
    expect(printedText(html)).toContain(versionOf(workbook).Version);
    expect(`${/<title>(.*)<\/title>/.exec(html)[1]}.xlsx`).toBe(workbook.name);
    return [workbook.name, versionOf(workbook).Version];
  };
  expect(await exported({ planId: 1 })).toEqual(['milkrun-2027-03-01-draft1.xlsx', 'DRAFT no. 1']);
  await site.call('plans.release');
  await site.call('plans.edit', { edit: { kind: 'moveOrder', order: 'O0001', to: 'unplanned' } });
  expect(await exported({ planId: 2 })).toEqual(['milkrun-2027-03-01-draft2.xlsx', 'DRAFT no. 2']);
  await site.call('plans.release');
  expect(await exported({ planId: 1 })).toEqual(['milkrun-2027-03-01-rev1.xlsx', 'Revision 1']);
  expect(await exported({ planId: 2 })).toEqual(['milkrun-2027-03-01-rev2.xlsx', 'Revision 2']);
  await site.call('history.undo');
  await site.call('plans.release');
  expect(await exported({ planId: 1 })).toEqual(['milkrun-2027-03-01-rev3.xlsx', 'Revision 3']);
  expect(await exported({ planId: 1, revision: 1 })).toEqual(['milkrun-2027-03-01-rev1.xlsx', 'Revision 1']);
});

test('sheets and workbooks of a plan from files, which has no day, carry the date', async () => {
  const { file, input } = await (await plannedCase('network')).draft();
  const date = inEnglish('format.day', { value: today() });
  for (const page of pagesOf(await planSheets(file, input, {}))) expect(page).toContain(date);
  expect(versionOf({ base64: (await planWorkbook(file, input)).toString('base64') }).Date).toContain(date);
});

test('a release prints as it was once its day is over', async () => {
  const site = await plannedCase('milkrun');
  const request = await site.call('plans.release');
  const sheets = await site.call('sheets.html', request);
  await site.change('vehicle_types', { name: 'Other' });
  onTestFinished(() => void vi.useRealTimers());
  vi.setSystemTime('2027-03-01T12:00');
  expect(await site.call('sheets.html', request)).toContain('OUT OF DATE');
  vi.setSystemTime('2027-03-02T12:00');
  expect(await site.call('sheets.html', request)).toBe(sheets);
});

test('another payload changes the sheets of the trucks of that type, though no route changes', async () => {
  const site = await plannedCase('milkrun');
  const { planId: before } = await site.call('plans.release');
  const [{ routes }] = (await site.draft()).file.plans;
  const type = (await site.core.rows('vehicle_types')).find(({ id }) => id === routes[0].vehicleType);
  const cells = { payload_kg: String(type.payload_kg + 1) };
  await site.call('tables.save', { table: 'vehicle_types', rows: [{ rowId: type.rowId, cells }] });
  await site.run('job.start', { revise: { goal: 'add' } });
  const { id: after, isReleased } = await site.draft();
  const { reprint, changes } = await site.call('plans.compare', { before, after });
  expect([isReleased, changes]).toEqual([false, []]);
  expect(reprint.map(({ id }) => id).filter((id) => id !== 'summary')).toEqual(
    routes.flatMap(({ vehicleType }, at) => (vehicleType === type.id ? `truck ${at + 1}` : [])),
  );
});

test('a release whose sheets an earlier version summed up in its own way stays released under a lock', async () => {
  const site = await plannedCase('milkrun');
  await site.call('plans.release');
  await site.core.close();
  new Database(siteFile(site.core.folder)).exec("UPDATE plans SET sheets_sha256 = 'of another version'").close();
  const later = startCore(site.core.folder);
  const planner = 'milkrun';
  await later.call('plans.edit', { planner, edit: { kind: 'lockRoute', truck: 1, isOn: true } });
  expect(await later.call('plans.history', { planner })).toMatchObject([{ revision: 1 }]);
  expect(await later.call('plans.latest', { planner })).toMatchObject({ isReleased: true });
});

test('a release that cannot be read stops neither the edits nor the release of the plan that follows it', async () => {
  const site = await plannedCase('milkrun');
  await site.call('plans.release');
  await site.call('plans.edit', { edit: { kind: 'moveOrder', order: 'O0001', to: 'unplanned' } });
  await site.core.close();
  new Database(siteFile(site.core.folder)).exec("UPDATE plans SET file = '{' WHERE id = 1").close();
  const later = startCore(site.core.folder);
  const planner = 'milkrun';
  await later.call('plans.edit', { planner, edit: { kind: 'lockRoute', truck: 1, isOn: true } });
  expect(await later.call('plans.release', { planner })).toMatchObject({ revision: 2 });
});
