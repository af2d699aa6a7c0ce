import { writeFileSync } from 'node:fs';
import path from 'node:path';
import { expect, test } from 'vitest';
import { dockplan } from '../../support/cli.ts';
import { scratchFolder } from '../../support/files.ts';

function plan(fault, ...more) {
  const run = dockplan(
    'milkrun',
    `test/fixtures/faults/${fault}`,
    ...more,
    '--iterations',
    '200',
    '--threads',
    '1',
    '--json',
    '-',
  );
  return { ...run, cost: run.stdout && JSON.parse(run.stdout).plans[0].cost };
}

function fileOf(name, text) {
  const file = path.join(scratchFolder(), name);
  writeFileSync(file, text);
  return file;
}

test.each([
  ['due-after-midnight', [], 160],
  ['ready-earlier-due-today', ['--day', '2027-03-21'], 160],
  ['distance-matrix', [], 125],
  ['distance-in-metres', ['--map', 'Distance=km:m'], 161.25],
])('%s with %j costs %d', (fault, flags, cost) => {
  expect(plan(fault, ...flags)).toMatchObject({ status: 0, cost });
});

test('a question about coordinates names the place and its options, and they settle it', () => {
  expect(plan('coordinates-zero')).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('--coordinates "B=keep"'),
  });
  expect(plan('coordinates-zero', '--coordinates', 'B=keep').status).toBe(0);
});

test('rows that are left out are named', () => {
  expect(plan('ready-earlier-due-today').stderr).toContain('They are O2 (2027-03-21), O3 (2027-03-21).');
});

test('a date in a file’s name gives the day, unless the command does', () => {
  const file = fileOf(
    'orders 2027-03-21.csv',
    'id,supplier,destination,pallet_type,pallets,pallet_kg\nO1,A,P,EU,2,500',
  );
  expect(JSON.parse(plan('due-after-midnight', file).stdout).day).toBe('2027-03-21');
  const given = plan('due-after-midnight', file, '--day', '2027-03-10');
  expect(given).toMatchObject({ cost: 160, stderr: expect.stringContaining('names Sunday, 21 March 2027') });
});

test('a fault in a matrix names the matrix’s own row and column', () => {
  const { stderr } = plan('distance-matrix', fileOf('distances.csv', ',A,B,P\nA,0,5,10\nB,50,0,far\nP,10,20,0'));
  expect(stderr).toContain('row 3, column km (P): "far"');
});

test('a tariff for a zone without places is a warning', () => {
  const tariffs = fileOf('tariffs.csv', 'vehicle_type,from,to,cost\ntrailer,Atlantis,Atlantis,5');
  const { status, stderr } = dockplan('milkrun', 'test/fixtures/cases/milkrun-10', tariffs, '--iterations', '1');
  expect([status, stderr]).toEqual([0, expect.stringMatching(/Warning.*tariffs.csv, row 2.*Atlantis/)]);
});
