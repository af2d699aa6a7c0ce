import { expect, test, vi } from 'vitest';
import { DAY, startCore } from '../../support/core.ts';

const planner = 'milkrun';
const NEXT_DAY = '2027-03-02';
const options = { iterations: 200, threads: 1 };

async function site(name = 'milkrun-10', of = planner) {
  const core = startCore();
  await core.importCase(name);
  const day = of === planner ? DAY : '';
  const id = await core.call('scenarios.create', { planner: of, day, name: 'Trial' });
  const read = (table, scenario) => core.call('tables.read', { table, scenario });
  return {
    core,
    id,
    read,
    /** Changes the row at `index`, or adds one. */
    save: async (table, index, cells, scenario) => {
      const rowId = index === null ? null : (await read(table, scenario))[index].rowId;
      await core.call('tables.save', { table, scenario, rows: [{ rowId, cells }] });
    },
    listed: async (on = day) => (await core.call('scenarios.list', { planner: of, day: on }))[1],
    planAll: async (request) => {
      await core.call('scenarios.plan', { planner, ...request });
      await vi.waitFor(async () => expect(await core.call('trials.state')).toBeNull(), { timeout: 60_000 });
    },
  };
}

test('a scenario is set against the real data of its own day, and says how each was planned', async () => {
  const { core, id, read, listed, planAll } = await site();
  await core.call('tables.delete', { table: 'orders', scenario: id, rowIds: [(await read('orders', id))[0].rowId] });
  await planAll({ day: NEXT_DAY, options });
  const { outcome, real, options: used } = await listed(NEXT_DAY);
  expect([outcome.figures.orders, real.outcome.figures.orders]).toEqual([9, 10]);
  expect(real.options).toEqual(used);

  await core.call('scenarios.delete', { id });
  await planAll({ options: { ...options, method: 'ges' } });
  await core.call('history.undo');
  expect(await listed()).toMatchObject({ options: { method: 'auto' }, real: { options: { method: 'ges' } } });
});

test('refreshing takes the real data’s changes and keeps the scenario’s, in one step of undo', async () => {
  const { core, id, read, save, listed } = await site();
  await save('vehicle_types', 0, { count: '7' }, id);
  await save('orders', 0, { pallets: '1' }, id);
  await save('vehicle_types', 0, { count: '2', fixed_cost: '123' });
  await core.call('tables.delete', { table: 'orders', rowIds: [(await read('orders'))[9].rowId] });
  const before = await listed();
  expect(before.missed.map(({ table }) => table).sort()).toEqual(['orders', 'vehicle_types']);

  await core.call('scenarios.refresh', { id, keepsChanges: true });
  expect((await read('vehicle_types', id))[0].cells).toMatchObject({ count: 7, fixed_cost: 123 });
  const orders = await read('orders', id);
  expect([orders.length, orders[0].cells.pallets, (await listed()).missed]).toEqual([9, 1, []]);
  await core.call('history.undo');
  expect(await listed()).toEqual(before);

  expect(await core.call('scenarios.previewRefresh', { id, day: NEXT_DAY })).toMatchObject({
    kept: [{ table: 'vehicle_types', changed: 1 }],
    lost: [{ table: 'orders', changed: 1 }],
  });
  await core.call('scenarios.refresh', { id, day: NEXT_DAY, keepsChanges: false });
  expect(await listed()).toMatchObject({ day: NEXT_DAY, differences: [] });
});

test('changes that no longer fit the real data are not carried over', async () => {
  const { core, id, read, save } = await site();
  await save('places', null, { id: 'gone', x_km: '1', y_km: '1' });
  await core.call('scenarios.refresh', { id, keepsChanges: true });
  await save('orders', 0, { supplier: 'gone' }, id);
  await core.call('tables.delete', { table: 'places', rowIds: [(await read('places')).at(-1).rowId] });
  await expect(core.call('scenarios.refresh', { id, keepsChanges: true })).rejects.toThrow('"gone"');
});

test('a line without a key that both have changed is not counted twice', async () => {
  const { core, id, read, save } = await site('network-7', 'network');
  const { length } = await read('demand');
  await save('demand', 1, { quantity: '77' }, id);
  await save('demand', 1, { quantity: '55' });
  await core.call('tables.delete', { table: 'demand', rowIds: [(await read('demand'))[0].rowId] });
  await core.call('scenarios.refresh', { id, keepsChanges: true });
  const rows = await read('demand', id);
  expect([rows.length, rows[0].cells.quantity]).toEqual([length - 1, 77]);
});

test('a changed weight of the floor is a difference', async () => {
  const { id, save, listed } = await site('floor-6', 'floor');
  await save('settings', null, { key: 'space_weight', value: '4' }, id);
  expect((await listed()).differences).toEqual([{ table: 'settings', added: 1, changed: 0, removed: 0 }]);
});

test('trucks that are added without their type’s count are pointed out', async () => {
  const { core, id, read, save, listed } = await site();
  await save('vehicle_types', 0, { count: '3' });
  await core.call('scenarios.refresh', { id, keepsChanges: true });
  const type = (await read('vehicle_types'))[0].cells.id;
  for (const truck of ['T1', 'T2'])
    await save('fleet_trucks', null, { id: truck, plate: truck, vehicle_type: type }, id);
  expect((await listed()).idleChanges).toMatchObject([{ mend: { vehicleType: type, count: 5 } }]);
  await save('vehicle_types', 0, { count: '5' }, id);
  expect((await listed()).idleChanges).toEqual([]);
});

test('a type’s count is pointed out where the network does not read it', async () => {
  const { id, save, listed } = await site('network-7', 'network');
  await save('vehicle_types', 0, { count: '99' }, id);
  expect((await listed()).idleChanges).toEqual([{ message: { key: 'whatif.idle.typeCount' } }]);
});
