import { readFileSync, writeFileSync } from 'node:fs';
import { read, utils } from '@e965/xlsx';
import { expect, test } from 'vitest';
import { dockplan } from '../../support/cli.ts';
import { CASES, scratchFolder } from '../../support/files.ts';

const PAPER = `${CASES}/network-paper`;

test('the plan file passes check, and the workbook and the sheets tell the same plan', () => {
  const [json, xlsx, html] = ['json', 'xlsx', 'html'].map((type) => `${scratchFolder()}/plan.${type}`);
  const { status, stdout } = dockplan(
    'network',
    PAPER,
    '--iterations',
    '100000',
    '--json',
    json,
    '--xlsx',
    xlsx,
    '--sheets',
    html,
  );
  expect([status, stdout]).toEqual([0, expect.stringContaining('Cost 161,666.00: proven the cheapest')]);
  expect(dockplan('check', 'network', PAPER, '--plan', json).status).toBe(0);
  const stricter = dockplan('check', 'network', PAPER, '--plan', json, '--set', 'max_crossdocks=0');
  expect([stricter.status, stricter.stdout]).toEqual([3, expect.stringContaining('max-crossdocks')]);

  const [{ routes }] = JSON.parse(readFileSync(json, 'utf8')).plans;
  const { Sheets } = read(readFileSync(xlsx));
  expect(utils.sheet_to_json(Sheets.Summary)).toMatchObject([{ Cost: 161_666, Opening: 210, 'Open sites': 'N8' }]);
  expect(utils.sheet_to_json(Sheets.Routes)).toHaveLength(routes.length);
  expect(readFileSync(html, 'utf8').match(/<section/g)).toHaveLength(1 + routes.length);
}, 60_000);

test('a shortage ends with status 3 and its size', () => {
  const supply = `${scratchFolder()}/supply.csv`;
  writeFileSync(supply, 'supplier,product,quantity\nN1,R1,20\nN1,R2,99\nN1,R3,99');
  const { status, stdout } = dockplan('network', PAPER, supply, '--iterations', '500');
  expect([status, stdout]).toEqual([3, expect.stringContaining('Supply of R1 is 8 short: customers need 28')]);
}, 60_000);

test('the template plans as it is', () => {
  const template = `${scratchFolder()}/network.xlsx`;
  dockplan('template', 'network', template);
  expect(dockplan('network', template, '--iterations', '2000')).toMatchObject({
    status: 0,
    stderr: expect.not.stringContaining('Warning'),
  });
}, 60_000);
