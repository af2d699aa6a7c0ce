import { expect, test } from 'vitest';
import { allTables } from '../../../src/planners/all/tables.ts';
import { DAY, startCore } from '../../support/core.ts';
import { described } from '../../support/files.ts';
import { filesOf, openImport, ORDERS } from '../../support/imports.ts';

async function inScenario(planner, fill) {
  const site = startCore();
  await fill(site);
  const scenario = await site.call('scenarios.create', { planner, name: 'Trial' });
  return {
    site,
    scenario,
    real: () => Promise.all(allTables.map(({ name }) => site.rows(name))),
    copied: async (table) => (await site.call('tables.read', { table, scenario })).map(({ cells }) => cells),
  };
}

const ofTen = () => inScenario('milkrun', (site) => site.importCase('milkrun-10'));

test('an import, and the rows created with it, change the scenario alone, in one step', async () => {
  const { site, scenario, real, copied } = await ofTen();
  const before = await real();
  const texts = { 'day.csv': `${ORDERS},Xyz\na,Acme,P1,M1,1,100,text`, 'doors.csv': 'id\nD1' };
  const { warnings } = await (
    await openImport(site, texts)
  ).commit({
    scenario,
    day: '2027-05-05',
    mode: 'replaceDay',
    sheets: { 0: { columns: { Xyz: 'note' } } },
    created: [{ table: 'places', cells: { id: 'Acme' } }],
  });
  expect(described(warnings)).toEqual(['doors.csv: was skipped: this scenario has no such table']);
  expect(await copied('orders')).toMatchObject([{ id: 'a', supplier: 'Acme', day: DAY }]);
  expect(await real()).toEqual(before);
  expect((await (await openImport(site, texts)).preview()).sheets[0].columns[6].target).toBe('');

  await site.call('history.undo', { view: { screen: 'whatif', day: DAY, planner: 'milkrun', scenario } });
  expect([(await copied('orders')).length, (await copied('places')).length]).toEqual([10, 14]);
});

test('a scenario takes a file of one other day as its own, and of several days only its own', async () => {
  const { site, scenario, copied } = await ofTen();
  async function warningsOf(...rows) {
    const draft = await openImport(site, { 'day.csv': [`${ORDERS},Day`, ...rows].join('\n') });
    return described((await draft.commit({ scenario })).warnings).join();
  }
  expect(await warningsOf('a,S001,P1,M1,1,100,2027-03-09')).toContain('go to the scenario’s day');
  expect(await warningsOf(`b,S001,P1,M1,1,100,${DAY}`, 'c,S001,P1,M1,x,100,2027-03-09')).toContain('1 row is left out');
  expect((await copied('orders')).slice(10)).toMatchObject([{ id: 'a', day: DAY }, { id: 'b' }]);
  await expect((await openImport(site, { 'doors.csv': 'id\nD1' })).commit({ scenario })).rejects.toThrow('none of');
});

test('a truck that an import removes from a scenario takes its loads along', async () => {
  const texts = {
    'products.csv': 'id\nA',
    'dock_trucks.csv': 'id,direction\nT1,in\nT2,out',
    'dock_loads.csv': 'truck,product,pallets,to_truck\nT1,A,5,T2\nT2,A,5,',
  };
  const { site, scenario, copied } = await inScenario('doors', (each) => each.importFiles(filesOf(texts)));
  await (await openImport(site, { 'dock_trucks.csv': 'id,direction\nT1,in' })).commit({ scenario, mode: 'replaceDay' });
  expect(await copied('dock_loads')).toMatchObject([{ truck: 'T1', to_truck: null }]);
  expect(await site.rows('dock_loads')).toHaveLength(2);
});
