import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { createInterface } from 'node:readline';
import { expect, test } from 'vitest';
import manifest from '../../../package.json';
import { allPlanners } from '../../../src/planners/index.ts';
import { dockplan, planFile } from '../../support/cli.ts';
import { CASES, expected, scratchFolder } from '../../support/files.ts';

const TEN = `${CASES}/milkrun-10`;
const QUICK = ['--iterations', '2000'];
const HEADER = 'id,supplier,destination,pallet_type,pallets,pallet_kg';

function scratchFile(name, text?) {
  const file = path.join(scratchFolder(), name);
  if (text !== undefined) writeFileSync(file, text);
  return file;
}

const ordersIn = ({ file }) => file.plans[0].routes.flatMap((route) => route.stops.flatMap((stop) => stop.pickup));

test('--help names every planner and method, and --version the version', () => {
  const { stdout, status } = dockplan('--help');
  expect(status).toBe(0);
  for (const { name, methods } of allPlanners) expect(stdout).toMatch(new RegExp(`${name} .*${methods.join(', ')}`));
  expect(dockplan('--version').stdout).toBe(`${manifest.version}\n`);
});

test('it plans milkrun-30 to within 2% of the optimum, and check accepts that plan but no altered one', () => {
  const [json, sheets, input] = [scratchFile('plan.json'), scratchFile('sheets.html'), `${CASES}/milkrun-30`];
  const run = dockplan('milkrun', input, '--iterations', '30000', '--json', json, '--sheets', sheets);
  expect(run).toMatchObject({ status: 0, stdout: expect.stringContaining('30 of 30 orders') });
  const file = JSON.parse(readFileSync(json, 'utf8'));
  expect(file).toMatchObject({ format: 1, planner: 'milkrun', method: 'auto', seed: 1, chosen: 0 });
  const [plan] = file.plans;
  expect(plan.cost / expected['milkrun-30'].optimalCost).toSatisfy((ratio) => ratio > 1 - 1e-8 && ratio < 1.02);
  expect(plan.directCost).toBeCloseTo(expected['milkrun-30'].directCost, 3);
  expect(readFileSync(sheets, 'utf8').match(/class="sheet"/g)).toHaveLength(plan.routes.length);
  expect(dockplan('check', 'milkrun', input, '--plan', json).status).toBe(0);

  plan.routes[0].pallets[0].y = 9;
  writeFileSync(json, JSON.stringify(file));
  expect(dockplan('check', 'milkrun', input, '--plan', json)).toMatchObject({
    status: 3,
    stdout: expect.stringContaining('outside-deck'),
  });
});

test('with --iterations, the same seed and threads give the same plan', () => {
  const run = (seed) =>
    planFile(`${CASES}/milkrun-100`, '--iterations', '1000', '--threads', '2', '--seed', seed).file.plans;
  const first = run('7');
  expect(run('7')).toEqual(first);
  expect(run('8')).not.toEqual(first);
});

test('a later input replaces a table, settings merge by key, and --set wins', () => {
  const orders = scratchFile('late.csv', `${HEADER}\nonly,S001,P1,M1,1,100`);
  const settings = [
    scratchFile('settings.csv', 'key,value\nmetal_return_factor,3'),
    scratchFile('settings.csv', 'key,value\ncollect_first,no'),
  ];
  const plain = planFile(TEN, orders, ...settings, '--set', 'metal_return_factor=1', ...QUICK);
  expect(ordersIn(plain)).toEqual(['only']);
  expect(planFile(TEN, orders, ...settings, ...QUICK).file.plans[0].cost).toBeCloseTo(3 * plain.file.plans[0].cost);
});

test('it plans the earliest day unless told, and counts the other rows in a warning', () => {
  const orders = scratchFile(
    'orders.csv',
    `${HEADER},day\nb,S001,P1,M1,1,1,2027-03-02\na,S001,P1,M1,1,1,2027-03-01\nc,S001,P1,M1,1,1,2027-03-02`,
  );
  const earliest = planFile(TEN, orders, ...QUICK);
  expect(ordersIn(earliest)).toEqual(['a']);
  expect(earliest.stderr).toContain('2 rows of other days');
  expect(ordersIn(planFile(TEN, orders, '--day', '2027-03-02', ...QUICK))).toEqual(['b', 'c']);
});

test('an order that cannot be planned gives status 3 and its reason, and the rest is planned', () => {
  const run = planFile(
    TEN,
    scratchFile('orders.csv', `${HEADER}\nlead,S001,P1,M1,1,30000\nfine,S001,P1,M1,1,1`),
    ...QUICK,
  );
  expect(run.status).toBe(3);
  expect(run.file.plans[0].unplanned).toMatchObject([{ order: 'lead', reason: expect.stringContaining('30,000 kg') }]);
  expect(ordersIn(run)).toEqual(['fine']);
});

test('a day with no orders has an empty plan', () => {
  expect(planFile(TEN, scratchFile('orders.csv', HEADER))).toMatchObject({
    status: 0,
    file: { plans: [{ cost: 0, routes: [] }] },
  });
});

test('the template can be planned as it is', () => {
  const file = scratchFile('template.xlsx');
  expect(dockplan('template', 'milkrun', file).status).toBe(0);
  const planned = planFile(file, ...QUICK);
  const [{ skipped, trucks, routes }] = planned.file.plans;
  expect(planned.status).toBe(0);
  expect(planned.stderr).not.toContain('Warning');
  // 40 orders, of which five come on racks that go back.
  expect([...ordersIn(planned), ...skipped]).toHaveLength(45);
  expect(routes.length).toBeGreaterThan(trucks.length);
});

test.each([
  [['milkrun'], 'Name at least one input'],
  [['milkruns', TEN], 'no command or planner "milkruns"'],
  [['milkrun', 'nowhere'], 'nowhere: cannot be read'],
  [['milkrun', `${TEN}/orders.csv`], 'no table places'],
  [['milkrun', TEN, '--fast'], "Unknown option '--fast'"],
  [['milkrun', TEN, '--method', 'magic'], 'no method "magic"'],
  [['milkrun', TEN, '--time-limit', 'soon'], '--time-limit: "soon": expected seconds'],
  [['milkrun', TEN, '--day', '2027-02-30'], '--day: "2027-02-30": expected a date'],
  [['milkrun', TEN, '--set', 'colect_first=no'], 'no setting "colect_first"'],
  [['milkrun', TEN, '--set', 'detour_factor=far'], '"far": expected a number'],
  [['milkrun', 'site.xlsx', '--xlsx', 'site.xlsx'], 'is an input'],
  [['check', 'milkrun', TEN], '--plan FILE'],
  [['check', 'milkrun', TEN, '--plan', 'package.json'], 'is not a plan file of milkrun'],
])('%j is bad usage', (args, words) => {
  expect(dockplan(...args)).toEqual({ status: 2, stdout: '', stderr: expect.stringContaining(words) });
});

test.runIf(process.platform === 'linux')('without a display, it says so and serves the app instead', async () => {
  const env = { ...process.env, DISPLAY: '', WAYLAND_DISPLAY: '' };
  const child = spawn(process.execPath, ['bin/dockplan.js', '--data-dir', scratchFolder()], { env });
  const lines = createInterface(child.stdout)[Symbol.asyncIterator]();
  try {
    expect((await lines.next()).value).toContain('no display');
    const page = await fetch(/http\S+/.exec((await lines.next()).value)[0]);
    expect(await page.text()).toContain('<title>Dockplan</title>');
  } finally {
    child.kill();
    await once(child, 'exit');
  }
});

test('the statistics account for all the work of a run', () => {
  const file = `${scratchFolder()}/statistics.json`;
  const flags = ['--method', 'ges', '--iterations', '25', '--threads', '1', '--json', '-', '--statistics', file];
  const { plans } = JSON.parse(dockplan('milkrun', `${CASES}/milkrun-10`, ...flags).stdout);
  const [{ stages, reports }] = JSON.parse(readFileSync(file, 'utf8'));
  expect(stages).toMatchObject({ 'setting up': { iterations: 0 }, generations: { iterations: 25 } });
  expect(reports.at(-1).objective).toBe(plans[0].cost);
});
