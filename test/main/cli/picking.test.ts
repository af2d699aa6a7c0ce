import { readFileSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { expect, test } from 'vitest';
import { dockplan } from '../../support/cli.ts';
import { CASES, scratchFolder } from '../../support/files.ts';

const SEVEN = `${CASES}/picking-7`;

test('the template plans, twice alike on two threads, and check accepts the plan but no altered one', () => {
  const [template, json, sheets] = ['t.xlsx', 'plan.json', 'sheets.html'].map((name) =>
    path.join(scratchFolder(), name),
  );
  expect(dockplan('template', 'picking', template).status).toBe(0);
  const flags = ['--iterations', '2000', '--threads', '2'];
  expect(dockplan('picking', template, ...flags, '--json', json, '--sheets', sheets).status).toBe(0);
  const file = JSON.parse(readFileSync(json, 'utf8'));
  expect(JSON.parse(dockplan('picking', template, ...flags, '--json', '-').stdout).plans).toEqual(file.plans);
  const { tours, trips } = file.plans[file.chosen];
  expect(readFileSync(sheets, 'utf8').match(/<section class="sheet"/g)).toHaveLength(tours.length + trips.length);
  expect(dockplan('check', 'picking', template, '--plan', json).status).toBe(0);
  trips[0].start = 0;
  writeFileSync(json, JSON.stringify(file));
  expect(dockplan('check', 'picking', template, '--plan', json)).toMatchObject({
    status: 3,
    stdout: expect.stringContaining('not-picked'),
  });
}, 60_000);

test('an order too big for a cart is explained, and the others are planned', () => {
  const { status, stdout } = dockplan('picking', SEVEN, '--set', 'batch_units=12', '--iterations', '100');
  expect(status).toBe(3);
  expect(stdout).toMatch(/Unplanned: C000\d\. It needs \d+ units from Warehouse \d, and a cart takes 12/);
  expect(stdout).toContain('B1: ');
}, 30_000);
