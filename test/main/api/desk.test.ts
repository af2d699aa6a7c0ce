import { expect, test } from 'vitest';
import { startCore } from '../../support/core.ts';
import { textFile } from '../../support/files.ts';

const planner = 'milkrun';
const LATE = 'id,supplier,destination,pallet_type,pallets,pallet_kg\nL1,S006,W1,M3,2,70\nL2,S009,P1,M1,1,300';
const ordersOn = (route) => route.stops.flatMap((stop) => stop.pickup);
const truckOf = (plan, id) => plan.routes.findIndex((route) => ordersOn(route).includes(id));
const numberOf = (plan, id) => plan.routes[truckOf(plan, id)].number ?? truckOf(plan, id) + 1;

async function plannedSite(name = 'milkrun-30') {
  const site = startCore();
  await site.importCase(name);
  const draft = () => site.call('plans.latest', { planner });
  const current = async () => (await draft()).file.plans[0];
  return {
    ...site,
    first: (await site.plan()).file.plans[0],
    draft,
    current,
    release: () => site.call('plans.release', { planner }),
    edit: (edit) => site.call('plans.edit', { planner, edit }).then(current),
    async revise(goal, now?) {
      const { id } = await draft();
      const request = { planner, options: { iterations: 3000, threads: 1 }, revise: { goal, now } };
      await Promise.all([site.until((state) => state === null), site.call('job.start', request)]);
      expect((await draft()).id).not.toBe(id);
      return current();
    },
  };
}

test('one undo runs through plan edits, planning and imports, but never takes a release back', async () => {
  const site = await plannedSite('milkrun-10');
  await site.edit({ kind: 'moveOrder', order: 'O0001', to: 'unplanned' });
  const { planId } = await site.release();
  await site.call('history.undo');
  expect(await site.draft()).toMatchObject({
    file: { plans: [site.first] },
    isReleased: false,
    release: { revision: 1 },
  });
  await site.call('history.undo');
  expect(await site.draft()).toBeNull();
  await site.call('history.undo');
  expect(await site.call('sheets.html', { planId })).toContain('Revision 1');
  for (let step = 0; step < 3; step++) await site.call('history.redo');
  expect(await site.draft()).toMatchObject({ id: planId, isReleased: true, isOutOfDate: false });
});

test('each release keeps its sheets past edits and a restart, and a lock needs no new one', async () => {
  const site = await plannedSite('milkrun-10');
  expect(await site.call('sheets.html', { planId: (await site.draft()).id })).toContain('DRAFT');
  const { planId } = await site.release();
  const sheets = await site.call('sheets.html', { planId, revision: 1 });
  await site.edit({ kind: 'lockRoute', truck: 1, isOn: true });
  expect(await site.release()).toMatchObject({ revision: 1 });
  expect(await site.call('plans.history', { planner })).toHaveLength(1);
  await site.edit({ kind: 'moveOrder', order: 'O0001', to: 'unplanned' });
  expect(await site.release()).toMatchObject({ revision: 2 });
  await site.edit({ kind: 'moveOrder', order: 'O0002', to: 'unplanned' });
  await site.close();

  const later = startCore(site.folder);
  expect(await later.call('sheets.html', { planId, revision: 1 })).toBe(sheets);
  const history = await later.call('plans.history', { planner });
  expect(history.map(({ revision, figures }) => [revision, figures.unplanned])).toEqual([
    [null, 2],
    [2, 1],
    [1, 0],
  ]);
});

test('late orders leave every other order on its truck, and only their trucks are printed again', async () => {
  const site = await plannedSite();
  const { planId } = await site.release();
  await site.importFiles([textFile('orders.csv', LATE)]);
  expect((await site.draft()).inputChanges).toEqual([{ table: 'orders', added: 2, changed: 0, removed: 0 }]);
  const plan = await site.revise('add');
  expect(plan.unplanned).toEqual([]);
  for (const id of site.first.routes.flatMap(ordersOn)) expect(numberOf(plan, id)).toBe(numberOf(site.first, id));
  const { reprint } = await site.call('plans.compare', { before: planId, after: (await site.draft()).id });
  expect(new Set(reprint.map(({ id }) => id).filter((id) => id.startsWith('truck')))).toEqual(
    new Set(['L1', 'L2'].map((id) => `truck ${numberOf(plan, id)}`)),
  );
});

test('planning again keeps locks, and hand edits until they are let go', async () => {
  const site = await plannedSite();
  const [alone] = ordersOn(site.first.routes.find((route) => ordersOn(route).length > 2));
  const heavy = site.first.routes.findLastIndex(
    (route) => route.vehicleType === 'trailer' && !ordersOn(route).includes(alone),
  );
  const [held] = ordersOn(
    site.first.routes.find((route, index) => index !== heavy && !ordersOn(route).includes(alone)),
  );
  await site.edit({ kind: 'moveOrder', order: alone, to: 'new' });
  await site.edit({ kind: 'lockOrder', order: alone, isOn: true });
  await site.edit({ kind: 'moveOrder', order: held, to: 'unplanned' });
  const edited = await site.edit({ kind: 'setType', truck: heavy + 1, vehicleType: 'pickup' });

  const kept = await site.revise('again');
  expect(kept.routes).toEqual(expect.arrayContaining(edited.routes.filter((route) => route.edited)));
  expect(kept.unplanned).toMatchObject([{ order: held, held: true }]);

  const afresh = await site.revise('afresh');
  expect(afresh.unplanned).toEqual([]);
  expect(afresh.routes.filter((route) => route.edited)).toEqual([]);
  const { number, vehicleType } = edited.routes[truckOf(edited, alone)];
  expect(afresh.routes[truckOf(afresh, alone)]).toMatchObject({ number, vehicleType, lockedOrders: [alone] });
});

test('the rest is planned without a broken truck or a cancelled order, and nothing sets off in the past', async () => {
  const site = await plannedSite();
  const { routes } = site.first;
  const now = routes[1].stops[0].begin + 1;
  const gone = routes.filter((route) => route.stops[0].begin < now);
  const [cancelled] = ordersOn(routes.at(-2));
  await site.edit({ kind: 'breakDown', truck: routes.length });
  const { rowId } = (await site.rows('orders')).find((row) => row.id === cancelled);
  await site.call('tables.delete', { table: 'orders', rowIds: [rowId] });

  const plan = await site.revise('rest', now);
  expect(plan.routes.filter((route) => route.departed)).toMatchObject(gone);
  expect(plan.routes.filter((route) => route.stops[0].begin < now)).toHaveLength(gone.length);
  expect(plan.routes.flatMap(ordersOn)).toHaveLength(29);
  expect(plan.routes.map((route) => route.number)).not.toContain(routes.length);
});

test('an order, or one part of an oversize one, moves to the next day in one step', async () => {
  const site = await plannedSite('milkrun-10');
  // A trailer takes 22 of these, so 45 make three parts of 15.
  await site.importFiles([
    textFile('orders.csv', 'id,supplier,destination,pallet_type,pallets,pallet_kg\nBIG,S003,P1,M3,45,1000'),
  ]);
  await expect(site.call('plans.postpone', { planner, id: 'O0001' })).rejects.toThrow('up to date first');
  await site.revise('add');
  for (const id of ['O0001', 'BIG/2']) await site.call('plans.postpone', { planner, id });
  expect(await site.rows('orders', '2027-03-02')).toMatchObject([
    { id: 'O0001', pallets: 7 },
    { id: 'BIG/2', pallets: 15 },
  ]);
  expect((await site.rows('orders')).slice(-2)).toMatchObject([
    { id: 'BIG/1', pallets: 15 },
    { id: 'BIG/3', pallets: 15 },
  ]);
  expect(await site.draft()).toMatchObject({ isOutOfDate: false });
  await site.call('history.undo');
  expect((await site.rows('orders')).at(-1)).toMatchObject({ id: 'BIG', pallets: 45 });
  expect(await site.draft()).toMatchObject({ isOutOfDate: false });
});

test('a driver added after planning can be given a route at once', async () => {
  const site = await plannedSite('milkrun-10');
  await site.importFiles([textFile('drivers.csv', 'id,name,phone\nD1,Driver 01,555')]);
  await site.edit({ kind: 'assignDriver', truck: 1, id: 'D1' });
  const { id, isOutOfDate } = await site.draft();
  expect([isOutOfDate, await site.call('sheets.html', { planId: id })]).toEqual([
    false,
    expect.stringContaining('Driver 01'),
  ]);
});
