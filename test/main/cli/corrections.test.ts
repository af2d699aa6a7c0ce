import { writeFileSync } from 'node:fs';
import path from 'node:path';
import { expect, test } from 'vitest';
import { dockplan } from '../../support/cli.ts';
import { CASES, scratchFolder } from '../../support/files.ts';

function plan(text, ...flags) {
  const file = path.join(scratchFolder(), 'export.csv');
  writeFileSync(file, text);
  return dockplan(
    'milkrun',
    `${CASES}/milkrun-10`,
    file,
    '--iterations',
    '100',
    '--threads',
    '1',
    '--json',
    '-',
    ...flags,
  );
}

const DOUBTFUL =
  'Order;Supplier;Destination;Pallet type;Pallets;Weight;Day\na;S001;P1;M1;2;1,250;03/04/2027\nTotal;;;;2';

test('each question names the options that settle it, and they do', () => {
  const asked = plan(DOUBTFUL);
  expect(asked.status).toBe(2);
  for (const option of ['--map "Weight=pallet_kg:total"', '--decimal point (1250', '--dates mdy (Thursday'])
    expect(asked.stderr).toContain(option);

  const { stdout, stderr } = plan(DOUBTFUL, '--map', 'Weight=pallet_kg:total', '--decimal', 'point', '--dates', 'mdy');
  // The pickup's 1,800 kg take 1,250 in all, but not twice that.
  expect(JSON.parse(stdout)).toMatchObject({ day: '2027-03-04', plans: [{ routes: [{ vehicleType: 'pickup' }] }] });
  expect(stderr).toContain('row 3: "Total | 2": skipped as a total');
});

test('--map makes a table of headers that mean nothing', () => {
  const targets = ['id', 'supplier', 'destination', 'pallet_type', 'orders.pallets', 'pallet_kg:t'];
  const flags = targets.flatMap((target, at) => ['--map', `F${at}=${target}`]);
  expect(plan('F0,F1,F2,F3,F4,F5\na,S001,P1,M1,2,0.5', ...flags).status).toBe(0);
});

test.each([
  [['--map', 'Weight'], 'expected HEADER=COLUMN'],
  [['--map', 'Weight=kilos'], 'expected a column or a table'],
  [['--map', 'Wieght=pallet_kg'], 'fits nothing'],
  [['--map', 'export=pallet_types'], 'column material: is missing'],
  [['--decimal', 'dot'], 'expected one of: point, comma, slash'],
  [['--encoding', 'klingon'], 'expected the name of an encoding'],
])('%j is refused', (flags, words) => {
  expect(plan(DOUBTFUL, ...flags)).toMatchObject({ status: 2, stderr: expect.stringContaining(words) });
});
