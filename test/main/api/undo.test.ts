import Sqlite from 'better-sqlite3';
import { expect, onTestFinished, test } from 'vitest';
import { placesTable } from '../../../src/core/tables/site.ts';
import { migrate, migrations } from '../../../src/main/store/database.ts';
import { History } from '../../../src/main/store/history.ts';
import { TableStore } from '../../../src/main/store/table-store.ts';
import { TrialStore } from '../../../src/main/store/trial-store.ts';
import { DAY, startCore } from '../../support/core.ts';

const NEXT = '2027-03-02';
const ORDER = { supplier: 'S001', destination: 'P1', pallet_type: 'M1', pallets: '1', pallet_kg: '100' };
const WHAT_IF = { screen: 'whatif', planner: 'milkrun' };

async function siteWithTen() {
  const site = startCore();
  await site.importCase('milkrun-10');
  const step = (direction) => (view) => site.call(`history.${direction}`, { view: { day: DAY, ...view } });
  const save = (table, rowId, cells, more = {}) =>
    site.call('tables.save', { table, rows: [{ rowId, cells }], ...more });
  const [{ rowId: first }] = await site.rows('orders');
  const pallets = async (scenario?) => (await site.call('tables.read', { table: 'orders', scenario }))[0].cells.pallets;
  return { ...site, undo: step('undo'), redo: step('redo'), save, first, pallets };
}

test('each day and screen takes back its own last change, and says which', async () => {
  const site = await siteWithTen();
  await site.save('orders', site.first, { pallets: '2' });
  await site.save('orders', null, { id: 'later', ...ORDER }, { day: NEXT });
  await site.save('settings', null, { key: 'pick_min', value: '3' });

  for (const screen of ['history', 'help'])
    expect(await site.undo({ screen })).toMatchObject({ outcome: 'elsewhere', step: { home: { screen: 'settings' } } });
  expect(await site.undo({ screen: 'milkrun' })).toMatchObject({
    outcome: 'taken',
    step: { home: { day: DAY }, tables: [{ table: 'orders', count: 1, names: ['O0001'] }] },
  });
  expect([await site.pallets(), (await site.rows('orders', NEXT)).length]).toEqual([7, 1]);
  expect((await site.rows('settings')).at(-1)).toMatchObject({ key: 'pick_min' });

  expect(await site.redo({ screen: 'milkrun', day: NEXT })).toMatchObject({ outcome: 'elsewhere' });
  await site.redo({ screen: 'milkrun' });
  expect(await site.pallets()).toBe(2);
});

test('a row that moves to another day is taken back on either, and both are named', async () => {
  const site = await siteWithTen();
  await site.save('orders', site.first, { day: NEXT });
  expect(await site.undo({ screen: 'milkrun', day: NEXT })).toMatchObject({ step: { days: [DAY, NEXT] } });
  expect(await site.rows('orders')).toHaveLength(10);
});

test('What if never reaches the real data, and a scenario’s editor only its own changes', async () => {
  const site = await siteWithTen();
  const one = await site.call('scenarios.create', { planner: 'milkrun', name: 'one' });
  const two = await site.call('scenarios.create', { planner: 'milkrun', name: 'two' });
  await site.save('orders', 1, { pallets: '1' }, { scenario: one });
  await site.save('orders', 1, { pallets: '2' }, { scenario: two });
  await site.save('orders', site.first, { pallets: '3' });
  const all = () => Promise.all([one, two, undefined].map(site.pallets));

  expect(await site.undo({ ...WHAT_IF, scenario: one })).toMatchObject({ step: { scenario: 'one' } });
  expect(await site.undo({ ...WHAT_IF, scenario: one })).toMatchObject({ outcome: 'elsewhere' });
  expect(await site.undo({ ...WHAT_IF, planner: 'doors' })).toMatchObject({ outcome: 'elsewhere' });
  expect(await all()).toEqual([7, 2, 3]);
  for (let step = 0; step < 6; step++) await site.undo(WHAT_IF);
  expect(await site.call('scenarios.list', { planner: 'milkrun' })).toHaveLength(1);
  expect(await site.pallets()).toBe(3);
  for (let step = 0; step < 6; step++) await site.redo(WHAT_IF);
  expect(await all()).toEqual([1, 2, 3]);
});

test('a step waits for a later one that names what it made, also when redone', async () => {
  const site = await siteWithTen();
  await site.save('places', null, { id: 'NEW' });
  await site.save('orders', null, { id: 'later', ...ORDER, supplier: 'NEW' }, { day: NEXT });
  const there = { screen: 'milkrun', day: NEXT };
  expect(await site.undo({ screen: 'site' })).toMatchObject({ outcome: 'blocked', step: { home: there } });
  await site.undo(there);
  await site.undo({ screen: 'site' });
  expect(await site.rows('places')).toHaveLength(14);
  expect(await site.redo({ ...there, screen: 'today' })).toMatchObject({ outcome: 'blocked' });
});

test('a deleted order does not come back to a supplier that has taken its old one’s id', async () => {
  const site = await siteWithTen();
  const places = await site.rows('places');
  const rowOf = (id) => places.find((place) => place.id === id).rowId;
  await site.call('tables.delete', { table: 'orders', rowIds: [site.first] });
  await site.save('places', rowOf('S003'), { id: 'old' });
  await site.save('places', rowOf('S004'), { id: 'S003' });
  expect(await site.undo({ screen: 'today' })).toMatchObject({ outcome: 'blocked' });
});

test('a plan is taken back on its own screen and day only', async () => {
  const site = await siteWithTen();
  await site.plan({ iterations: 10 });
  const undoLabel = async (view) => (await site.call('history.labels', { view: { day: DAY, ...view } })).undo?.key;
  const views = [{ screen: 'milkrun' }, { screen: 'today' }, { screen: 'site' }, { screen: 'milkrun', day: NEXT }];
  expect(await Promise.all(views.map(undoLabel))).toEqual([
    'desk.step.plan',
    'desk.step.plan',
    'app.step.import',
    undefined,
  ]);
});

function bareHistory() {
  const database = new Sqlite(':memory:');
  onTestFinished(() => void database.close());
  migrate(database, migrations);
  const [history, tables] = [new History(database), new TableStore(database)];
  return {
    history,
    trials: new TrialStore(database),
    add: (id, action?) => history.record({ key: 'app.step.edit' }, () => tables.insert(placesTable, { id }), action),
    ids: () => tables.find(placesTable, {}).map(({ cells }) => cells.id),
  };
}

test('changes of one action are one step, unless another came between', () => {
  const { history, add, ids } = bareHistory();
  add('a', 'first');
  add('b');
  add('c', 'first');
  add('d', 'second');
  add('e', 'second');
  history.take('undo');
  expect(ids()).toEqual(['a', 'b', 'c']);
  history.take('redo');
  expect(ids()).toEqual(['a', 'b', 'c', 'd', 'e']);
  history.take('undo');
  history.take('undo');
  expect(ids()).toEqual(['a', 'b']);
});

test('a deleted sweep comes back whole, and the points of a running one are part of no step', () => {
  const { history, trials, add, ids } = bareHistory();
  const id = trials.addSweep('milkrun', DAY, 'detour_factor', ['1', '2']);
  trials.savePoint(id, 0, { faults: [] });
  add('a');
  history.record({ key: 'app.step.delete' }, () => trials.deleteSweep(id));
  history.take('undo', { ...WHAT_IF, day: DAY });
  expect(history.take('undo', { ...WHAT_IF, day: DAY })).toMatchObject({ outcome: 'elsewhere' });
  history.take('undo');
  expect(ids()).toEqual([]);
  expect(trials.sweeps('milkrun')).toMatchObject([{ points: [{ outcome: { faults: [] } }, { outcome: null }] }]);
});
