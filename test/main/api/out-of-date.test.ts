import { expect, test } from 'vitest';
import { saveDraft } from '../../../src/main/api/drafts.ts';
import { openStore } from '../../../src/main/store/store.ts';
import { startCore } from '../../support/core.ts';
import { plannedCase, printedText } from '../../support/documents.ts';
import { caseFiles, textFile } from '../../support/files.ts';

const WORK = { milkrun: ['orders'], picking: ['pick_lines'], doors: ['dock_loads', 'dock_trucks'] };

async function cancelAll(core, planner) {
  for (const table of WORK[planner])
    await core.call('tables.delete', { table, rowIds: (await core.rows(table)).map(({ rowId }) => rowId) });
}

test.each(Object.keys(WORK))(
  '%s: with all work cancelled, an update drops the draft, and Undo brings it back',
  async (planner) => {
    const site = await plannedCase(planner);
    const { id } = await site.draft();
    await cancelAll(site.core, planner);
    await site.run('day.plan', { isUpdate: true });
    expect(await site.draft()).toBeNull();
    await site.core.call('history.undo');
    expect(await site.draft()).toMatchObject({ id, isOutOfDate: true });
  },
);

test.each([
  ['milkrun', 'truck 1', []],
  ['picking', expect.stringMatching(/^tour /), []],
  ['doors', expect.stringMatching(/^slip /), ['board', 'transfers']],
])('%s: with all work cancelled after a release, its sheets are to be taken back', async (planner, gone, left) => {
  const site = await plannedCase(planner);
  const { planId: before } = await site.call('plans.release');
  await cancelAll(site.core, planner);
  await site.run('day.plan', { isUpdate: true });
  const { id, isOutOfDate, isReleased } = await site.draft();
  expect([isOutOfDate, isReleased]).toEqual([false, false]);
  const { withdrawn } = await site.call('plans.compare', { before, after: id });
  expect(withdrawn.map((sheet) => sheet.id)).toContainEqual(gone);
  const html = await site.call('sheets.html', { planId: id });
  expect(html.match(/class="sheet"/g) ?? []).toHaveLength(left.length);
  expect(printedText(html)).not.toMatch(/NaN|undefined|∞/);
  await site.run('day.plan', { isUpdate: false });
  expect((await site.draft()).id).toBe(id);
});

test('the pack marks the plans that are out of date, and cancelled picks leave the doors too', async () => {
  const core = startCore();
  const files = caseFiles('day-3').filter(({ name }) => name !== 'products.csv');
  await core.importFiles([...files, textFile('products.csv', 'id,unload_min\nEURO,5\nSeats,\nbatch,\n')]);
  const update = () =>
    Promise.all([
      core.until((state) => state === null),
      core.call('day.plan', { options: { iterations: 300, threads: 1 }, isUpdate: true }),
    ]);
  const draft = (planner) => core.call('plans.latest', { planner });
  await update();
  await core.call('plans.release', { planner: 'milkrun' });
  const [planId, ...others] = await Promise.all(Object.keys(WORK).map(async (planner) => (await draft(planner)).id));
  const fed = async () => (await draft('doors')).input.dock_loads.filter(({ truck }) => /\/\d/.test(truck));
  expect(await fed()).not.toEqual([]);
  await cancelAll(core, 'picking');
  const pack = await core.call('sheets.html', { planId, others });
  const isMarked = (title) =>
    pack
      .split('<section')
      .find((sheet) => sheet.includes(`aria-label="${title}`))
      .includes('OUT OF DATE');
  expect(['Truck 1', 'Pick list', 'Door '].map(isMarked)).toEqual([false, true, true]);
  expect(pack).toContain(
    `<title>day-2027-03-01-milkrun-rev1-picking-draft${others[0]}-doors-draft${others[1]}-out-of-date`,
  );
  await update();
  expect([await draft('picking'), await fed(), (await draft('doors')).isOutOfDate]).toEqual([null, [], false]);
});

test.each([
  ['no', 'yes'],
  ['yes', 'no'],
])(
  'a truck whose availability goes from %s to %s keeps the plan out of date through every hand edit',
  async (was, is) => {
    const site = await plannedCase('milkrun');
    const { vehicleType } = (await site.draft()).file.plans[0].routes[0];
    const crew = (available, driver) => [
      textFile('fleet_trucks.csv', `id,plate,vehicle_type,available\nT1,11A,${vehicleType},${available}`),
      textFile('drivers.csv', `id,name\nD1,${driver}`),
    ];
    await site.core.importFiles(crew(was, 'Sara'));
    await site.run('job.start');
    await site.core.importFiles(crew(is, 'Mina'));
    for (const edit of [
      { kind: 'assignDriver', truck: 1, id: 'D1' },
      { kind: 'lockRoute', truck: 1, isOn: true },
      { kind: 'assignEveryone' },
    ]) {
      await site.call('plans.edit', { edit });
      expect((await site.draft()).inputChanges).toEqual([{ table: 'fleet_trucks', added: 0, changed: 1, removed: 0 }]);
    }
    const { id, file } = await site.draft();
    expect(file.plans[0].routes.some(({ fleetTruck }) => fleetTruck === 'T1')).toBe(is === 'yes');
    expect(await site.call('sheets.html', { planId: id })).toContain('Mina');
    await site.run('job.start', { revise: { goal: 'add' } });
    expect(await site.draft()).toMatchObject({ isOutOfDate: false });
  },
);

test('a hand edit keeps the warnings of the run that made the plan', async () => {
  const core = startCore();
  await core.importCase('milkrun-10');
  const { file, input, day } = await core.plan();
  await core.close();
  const warnings = [{ key: 'fault.noPlanInTime' }];
  const store = openStore(core.folder);
  saveDraft(store, day, file, input, warnings);
  store.close();
  const later = startCore(core.folder);
  await later.call('plans.edit', { planner: 'milkrun', edit: { kind: 'lockRoute', truck: 1, isOn: true } });
  expect((await later.call('plans.latest', { planner: 'milkrun' })).warnings).toEqual(warnings);
});
