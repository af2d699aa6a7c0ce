import { expect, test, vi } from 'vitest';
import expected from '../../fixtures/cases/expected.json';
import { startCore } from '../../support/core.ts';

const planner = 'milkrun';
const options = { iterations: 3000, threads: 1 };
const optimum = expected['milkrun-10'].optimalCost;
const untilIdle = (core) =>
  vi.waitFor(async () => expect(await core.call('trials.state')).toBeNull(), { timeout: 60_000 });

async function site() {
  const core = startCore();
  await core.importCase('milkrun-10');
  return core;
}

test('a scenario is edited under the rules of the site, planned beside it, and kept over a restart', async () => {
  const core = await site();
  const real = await core.rows('vehicle_types');
  const scenario = await core.call('scenarios.create', { planner, name: 'Dearer' });
  const table = 'vehicle_types';
  const rows = real.map(({ rowId, fixed_cost, cost_per_km }) => ({
    rowId,
    cells: { fixed_cost: String(2 * fixed_cost), cost_per_km: String(2 * cost_per_km) },
  }));
  await core.call('tables.save', { table, scenario, rows });
  const [{ supplier }] = await core.rows('orders');
  const place = (await core.rows('places')).find(({ id }) => id === supplier);
  await expect(core.call('tables.delete', { table: 'places', scenario, rowIds: [place.rowId] })).rejects.toThrow(
    'cannot be deleted',
  );
  await expect(core.call('scenarios.create', { planner, name: 'Dearer' })).rejects.toThrow('already');
  await core.call('scenarios.plan', { planner, options });
  await untilIdle(core);
  expect(await core.rows(table)).toEqual(real);
  expect(await core.call('plans.latest', { planner })).toBeNull();
  await core.close();

  const reopened = startCore(core.folder);
  const [base, dearer] = await reopened.call('scenarios.list', { planner });
  expect(base.outcome.figures.cost).toBeCloseTo(optimum, 1);
  expect(dearer.outcome.figures.cost).toBeCloseTo(2 * optimum, 1);
  expect(dearer.differences).toEqual([{ table, added: 0, changed: real.length, removed: 0 }]);

  await reopened.call('tables.save', { table, scenario, rows: [{ rowId: real[0].rowId, cells: { count: '1' } }] });
  expect((await reopened.call('scenarios.list', { planner }))[1].outcome).toBeNull();
  await reopened.call('scenarios.delete', { id: scenario });
  await reopened.call('history.undo');
  await reopened.call('history.undo');
  expect((await reopened.call('scenarios.list', { planner }))[1]).toEqual(dearer);
});

test('a sweep gives way to a real plan, and then goes on', async () => {
  const core = await site();
  await core.call('sweeps.start', { planner, options, target: 'vehicle_types.count', values: ['0', '99'] });
  const planned = core.plan(options);
  expect(await core.call('trials.state')).toMatchObject({ isHeld: true, done: 0, total: 2 });
  await planned;
  await untilIdle(core);
  const [{ points }] = await core.call('sweeps.list', { planner });
  expect(points.map(({ outcome }) => outcome.figures.unplanned)).toEqual([10, 0]);
});

test('Stop keeps no half-done run', async () => {
  const core = await site();
  await core.call('sweeps.start', { planner, options, target: 'method', values: ['ges', 'auto'] });
  await core.call('trials.stop');
  await core.plan(options);
  expect((await core.call('sweeps.list', { planner }))[0].points.map(({ outcome }) => outcome)).toEqual([null, null]);
});

test('Undo after deleting a sweep brings back the sweep, and leaves the real data', async () => {
  const core = await site();
  const id = await core.call('sweeps.start', { planner, options, target: 'vehicle_types.count', values: ['0'] });
  await untilIdle(core);
  const sweeps = await core.call('sweeps.list', { planner });
  await core.call('sweeps.delete', { id });
  expect(await core.call('sweeps.list', { planner })).toEqual([]);
  await core.call('history.undo');
  expect(await core.call('sweeps.list', { planner })).toEqual(sweeps);
  expect(await core.rows('orders')).toHaveLength(10);
});
