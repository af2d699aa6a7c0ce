import { writeFileSync } from 'node:fs';
import path from 'node:path';
import { expect, test } from 'vitest';
import { planFile } from '../../support/cli.ts';
import { scratchFolder } from '../../support/files.ts';

function plan(fault, ...more) {
  const { file, ...run } = planFile(`test/fixtures/faults/${fault}`, ...more, '--iterations', '200', '--threads', '1');
  return { ...run, ...file.plans[0] };
}

test('"Max driving" is a limit for the day, and an order beyond it is unplanned for that', () => {
  const reason = expect.stringContaining('800 min of driving; type T may drive 540');
  expect(plan('max-driving')).toMatchObject({ status: 3, routes: [], unplanned: [{ order: '1', reason }] });
});

test('a leg that is driven for nothing is named, and the zone card prices the trip at 500', () => {
  expect(plan('free-leg')).toMatchObject({ status: 0, cost: 100, stderr: expect.stringMatching(/F – N.*dearest/) });
  const types = path.join(scratchFolder(), 'vehicle_types.csv');
  writeFileSync(types, 'id,length_m,width_m,height_m,payload_kg,pricing\nT,7,2.4,2.4,9000,dearest\n');
  expect(plan('free-leg', types)).toMatchObject({ status: 0, cost: 500, stderr: expect.not.stringMatching(/nothing/) });
});

test('chilled goods stay off a dry truck', () => {
  const reason = expect.stringContaining('It is CHILLED, which no suitable truck may carry');
  expect(plan('chilled-on-dry-truck')).toMatchObject({ status: 3, routes: [], unplanned: [{ order: '1', reason }] });
});

test('an order that is due tomorrow is unloaded when the plant opens', () => {
  const routes = [{ stops: [{ place: 'A' }, { place: 'P', begin: 32 * 60 }] }];
  expect(plan('opening-hours-next-day')).toMatchObject({ status: 0, cost: 700, routes });
});
