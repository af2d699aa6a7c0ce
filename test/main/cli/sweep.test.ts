import { expect, test } from 'vitest';
import expected from '../../fixtures/cases/expected.json';
import { dockplan, planFile } from '../../support/cli.ts';

const CASE = ['test/fixtures/cases/milkrun-10', '--iterations', '3000', '--threads', '1'];

test('--sweep adds a front for each value to the plan of the input as it is', () => {
  const { status, file } = planFile(...CASE, '--sweep', 'orders.pallet_kg=x1,900000');
  expect(status).toBe(0);
  expect(file.sweep.map(({ value, chosen }) => [value, chosen])).toEqual([
    ['x1', 0],
    [900_000, 0],
  ]);
  for (const { plans } of [file, file.sweep[0]])
    expect(plans[0].cost).toBeCloseTo(expected['milkrun-10'].optimalCost, 1);
  expect(file.sweep[1].plans[0].unplanned).toHaveLength(10);
  expect(file.sweep.map(({ unplanned }) => unplanned)).toEqual([0, 10]);
});

test('a thousands separator parts no values, and a plan that leaves orders behind is marked', () => {
  const { stdout } = dockplan('milkrun', ...CASE, '--sweep', 'orders.pallet_kg=9, 900,000');
  expect(stdout.split('\n').slice(-4, -1)).toEqual([
    expect.stringMatching(/^ +9 /),
    expect.stringMatching(/^ +\* 900000 /),
    expect.stringContaining('* orders.pallet_kg=900000: The plan leaves 10 unplanned'),
  ]);
});

test('a value that cannot be set is refused before anything is planned', () => {
  expect(dockplan('milkrun', ...CASE, '--sweep', 'metal_return_factor=1,lots')).toMatchObject({
    status: 2,
    stdout: '',
    stderr: 'metal_return_factor=lots: expected a number, such as 12.5\n',
  });
});
