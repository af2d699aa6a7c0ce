import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { parseArguments } from '../../../src/main/cli/arguments.ts';
import { dockplan } from '../../support/cli.ts';
import { startCore } from '../../support/core.ts';

/** Scripts and saved files depend on all of this. Lists may grow; nothing in them may go or change. */
const WITH_VALUE =
  'method day time-limit iterations seed threads set map decimal dates encoding json xlsx sheets paper sweep from plan data-dir port';
const SWITCHES = 'two-sided all-sheets help version';
const FIELDS = {
  'milkrun-10':
    'cost directCost lowerBound unplanned routes.vehicleType routes.cost routes.stops.place routes.stops.arrive routes.stops.begin routes.stops.leave routes.stops.pickup routes.stops.deliver routes.pallets.order routes.pallets.x routes.pallets.y routes.pallets.z',
  'picking-7':
    'deliveryTime cost distance baseline.deliveryTime baseline.cost batches.id batches.orders tours.batch tours.picker tours.start tours.end tours.locations trips.shuttle trips.start trips.batches',
  'doors-6':
    'makespan doorsUsed lowerBound trucks.id trucks.door trucks.start trucks.end transfers.from transfers.to transfers.product transfers.pallets',
  'floor-6': 'distance emptyPercent satisfaction assignments.retailer assignments.location assignments.pallets',
  'network-7':
    'cost lowerBound open routes.crossdock routes.vehicleType routes.kind routes.cost routes.stops.place routes.stops.quantities',
};

test('every flag is still taken', () => {
  const args = [
    ...WITH_VALUE.split(' ').map((flag) => `--${flag}=1`),
    ...SWITCHES.split(' ').map((flag) => `--${flag}`),
  ];
  expect(Object.keys(parseArguments(args).values)).toHaveLength(args.length);
});

test.each(Object.entries(FIELDS))('the plan file of %s has its fields', (name, fields) => {
  const [planner] = name.split('-');
  const file = JSON.parse(
    dockplan(planner, `test/fixtures/cases/${name}`, '--iterations', '50', '--threads', '1', '--json', '-').stdout,
  );
  expect(file).toMatchObject({ format: 1, planner, method: 'auto', seed: 1, seconds: expect.any(Number) });
  const valueAt = (field) => field.split('.').reduce((value, key) => [value].flat()[0]?.[key], file.plans[file.chosen]);
  expect(fields.split(' ').filter((field) => valueAt(field) === undefined)).toEqual([]);
});

// The example site with one released plan of each daily planner, a plan of each other, a scenario and a sweep.
test('the site that version 0.1 exported opens whole', async () => {
  const core = startCore();
  await core.call('backups.open', {
    name: 'site.dockplan',
    base64: readFileSync('test/fixtures/site.dockplan', 'base64'),
  });
  const { rowCounts, days } = await core.call('site.status');
  expect(days).toHaveLength(7);
  expect(rowCounts).toMatchObject({
    orders: 40,
    pick_lines: 84,
    dock_trucks: 12,
    doors: 6,
    crossdocks: 5,
    products: 7,
  });
  for (const planner of ['milkrun', 'picking', 'doors', 'floor', 'network']) {
    const isDaily = !['floor', 'network'].includes(planner);
    const draft = await core.call('plans.latest', { planner, ...(!isDaily && { day: '' }) });
    expect(draft, planner).toMatchObject({ isOutOfDate: false, release: isDaily ? { revision: 1 } : null });
    expect(await core.call('sheets.html', { planId: draft.id })).toContain('Example Motors');
  }
  expect(await core.call('scenarios.list', { planner: 'doors' })).toMatchObject([
    {},
    { name: 'Kept', differences: [] },
  ]);
  expect(await core.call('sweeps.list', { planner: 'doors' })).toMatchObject([
    { target: 'alpha', points: [{ outcome: { figures: {} } }] },
  ]);
});
