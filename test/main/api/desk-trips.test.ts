import { expect, test, vi } from 'vitest';
import { startCore } from '../../support/core.ts';
import { textFile } from '../../support/files.ts';
import { inWords, loadsOf, move } from '../../support/tiny-desk.ts';

const planner = 'milkrun';
const options = { iterations: 500, threads: 1 };
const ORDERS = 'id,supplier,destination,pallet_type,pallets,pallet_kg,ready,due,skip_cost,together\n';
// The two orders' times keep them on two trips, and a second truck costs more than the way back.
const SITE = {
  places: 'id,x_km,y_km,stop_min,docks\nA,0,0,10,\nP,30,0,15,1',
  pallet_types: 'id,length_m,width_m,height_m,material,returns\nwood,1.2,0.8,1,wood,no\nrack,1.2,0.8,1,metal,yes',
  vehicle_types:
    'id,length_m,width_m,height_m,payload_kg,fixed_cost,cost_per_km,speed_kmh,count,max_trips,reload_min\n' +
    'truck,6,2.4,2.5,5000,100,2,60,2,3,20',
  orders: `${ORDERS}am,A,P,wood,4,300,8:00,9:00,,\npm,A,P,wood,4,300,12:00,13:00,500,`,
};

async function plannedSite() {
  const site = startCore();
  await site.importFiles(Object.entries(SITE).map(([name, text]) => textFile(`${name}.csv`, text)));
  const draft = () => site.call('plans.latest', { planner });
  const current = async () => (await draft()).file.plans[0];
  return {
    ...site,
    first: (await site.plan(options)).file.plans[0],
    draft,
    current,
    edit: (edit) => site.call('plans.edit', { planner, edit }).then(current),
    order: (rows) => site.importFiles([textFile('orders.csv', ORDERS + rows)]),
    async revise(goal, now?) {
      await Promise.all([
        site.until((state) => state === null),
        site.call('job.start', { planner, options, revise: { goal, now } }),
      ]);
      return current();
    },
  };
}

test('a moved trip and a courier are steps of undo, differ from the release, and outlast a restart', async () => {
  const site = await plannedSite();
  expect([loadsOf(site.first), site.first.cost]).toEqual([{ 1: ['am', 'pm'] }, 100 + 3 * 60]);
  const { planId } = await site.call('plans.release', { planner });
  const moved = await site.edit({ kind: 'moveTrip', truck: 1, trip: 2, to: 'new' });
  const { changes, reprint, figures } = await site.call('plans.compare', {
    before: planId,
    after: (await site.draft()).id,
  });
  expect(inWords(changes)).toContain('Truck 1: gives its trip 2 to truck 2');
  expect(reprint.map(({ id }) => id)).toEqual(expect.arrayContaining(['truck 1', 'truck 2']));
  expect(figures).toMatchObject([{ trucks: 1 }, { trucks: 2, cost: 2 * 160 }]);

  const sent = await site.edit(move('pm', 'courier'));
  expect(await site.call('history.undo')).toMatchObject({ step: { label: { key: 'milkrun.step.toCourier' } } });
  expect(await site.current()).toEqual(moved);
  await site.call('history.undo');
  expect(await site.draft()).toMatchObject({ id: planId, isReleased: true });
  for (let step = 0; step < 2; step++) await site.call('history.redo');
  await site.close();

  const [kept] = (await startCore(site.folder).call('plans.latest', { planner })).file.plans;
  expect(kept).toEqual(sent);
  expect(kept).toMatchObject({ cost: 160 + 500, skipped: [{ order: 'pm', held: true }] });
});

test('a late order is a third trip before the truck has set off, and goes on another after that', async () => {
  const site = await plannedSite();
  await site.order('eve,A,P,wood,4,300,16:00,17:00,,');
  expect(loadsOf(await site.revise('add', 7 * 60))).toEqual({ 1: ['am', 'pm', 'eve'] });
  await site.call('history.undo');
  const plan = await site.revise('add', 10 * 60);
  expect(loadsOf(plan)).toEqual({ 1: ['am', 'pm'], 2: ['eve'] });
  expect(plan.routes.slice(0, 2)).toMatchObject(site.first.routes.map(({ stops }) => ({ stops, departed: true })));
  await expect(site.edit(move('eve', 1, 2))).rejects.toThrow('Truck 1 has gone');
});

test('a postponed order takes along its empties and its group, in one step', async () => {
  const site = await plannedSite();
  await site.order('k1,A,P,rack,2,300,8:00,8:05,,kit\nk2,A,P,wood,2,300,,,,kit');
  expect((await site.revise('add')).unplanned.map(({ order }) => order)).toEqual(['k1', 'k2']);
  await expect(site.call('plans.postpone', { planner, id: 'k1/E' })).rejects.toThrow('k1/E is the empties of k1');
  await site.call('plans.postpone', { planner, id: 'k1' });
  expect(await site.rows('orders', '2027-03-02')).toMatchObject([{ id: 'k1' }, { id: 'k2', pallets: 2 }]);
  const plan = await site.current();
  expect([loadsOf(plan), plan.unplanned, plan.cost]).toEqual([{ 1: ['am', 'pm'] }, [], 280]);
  await site.call('history.undo');
  expect([(await site.rows('orders')).length, (await site.draft()).isOutOfDate]).toEqual([4, false]);
});

test('a scenario of one trip a truck needs two trucks, and leaves the edited plan alone', async () => {
  const site = await plannedSite();
  const edited = await site.edit(move('pm', 'courier'));
  const scenario = await site.call('scenarios.create', { planner, name: 'One trip' });
  const [{ rowId }] = await site.call('tables.read', { table: 'vehicle_types', scenario });
  await site.call('tables.save', { table: 'vehicle_types', scenario, rows: [{ rowId, cells: { max_trips: '1' } }] });
  await site.call('scenarios.plan', { planner, options });
  await vi.waitFor(async () => expect(await site.call('trials.state')).toBeNull(), { timeout: 60_000 });
  const [, { outcome, real }] = await site.call('scenarios.list', { planner });
  expect([real.outcome.figures, outcome.figures]).toMatchObject([
    { trucks: 1, cost: 280 },
    { trucks: 2, cost: 320 },
  ]);
  expect(await site.current()).toEqual(edited);
});
