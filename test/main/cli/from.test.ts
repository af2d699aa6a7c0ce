import { readFileSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { expect, test } from 'vitest';
import { dockplan, planFile } from '../../support/cli.ts';
import { CASES, scratchFolder } from '../../support/files.ts';

const SITE = `${CASES}/milkrun-30`;
const QUICK = ['--iterations', '2000', '--threads', '1'];
const trucksByOrder = ({ routes }) =>
  Object.fromEntries(
    routes.flatMap((route, index) =>
      route.stops.flatMap((stop) => stop.pickup.map((id) => [id, route.number ?? index + 1])),
    ),
  );

function revised(change) {
  const folder = scratchFolder();
  const [earlier, orders, later] = ['earlier.json', 'orders.csv', 'later.json'].map((name) => path.join(folder, name));
  dockplan('milkrun', SITE, ...QUICK, '--json', earlier);
  writeFileSync(orders, change(readFileSync(`${SITE}/orders.csv`, 'utf8')));
  const run = planFile(SITE, orders, ...QUICK, '--from', earlier);
  writeFileSync(later, JSON.stringify(run.file));
  return {
    ...run,
    before: trucksByOrder(JSON.parse(readFileSync(earlier, 'utf8')).plans[0]),
    after: trucksByOrder(run.file.plans[0]),
    checked: dockplan('check', 'milkrun', SITE, orders, '--plan', later).status,
  };
}

test('--from adds new orders, drops cancelled ones and leaves the others on their trucks', () => {
  const { status, checked, stderr, before, after } = revised((text) =>
    text.replace(/O0003.*/, 'L1,S006,W1,Mirror,M3,2,70,10:00,14:00'),
  );
  const { O0003: _cancelled, ...others } = before;
  expect([status, checked, after]).toEqual([0, 0, { ...others, L1: expect.any(Number) }]);
  expect(stderr).toMatch(/takes L1/);
});

test('an order that no longer fits stays on its truck, with a warning and exit status 3', () => {
  const { status, stderr, before, after } = revised((text) => text.replace('70,10:00,14:00', '70,10:00,10:01'));
  expect([status, after]).toEqual([3, before]);
  expect(stderr).toMatch(/\d+ min late with O0001, due at 10:01/);
});
