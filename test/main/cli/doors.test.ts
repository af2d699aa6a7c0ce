import { readFileSync, writeFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { dockplan } from '../../support/cli.ts';
import { CASES, scratchFolder } from '../../support/files.ts';

const SIX = `${CASES}/doors-6`;

test('a plan file with only the documented fields passes check, and a broken one is named', () => {
  const [file, sheets] = ['plan.json', 'sheets.html'].map((name) => `${scratchFolder()}/${name}`);
  const { status, stdout } = dockplan('doors', SIX, '--iterations', '200000', '--json', file, '--sheets', sheets);
  expect(status).toBe(0);
  expect(stdout).toContain('* 2 doors: 07:14 (minute 434.19). Proven the earliest');
  for (const title of ['Door board', 'Door D', 'Transfer list', 'Gate slips'])
    expect(readFileSync(sheets, 'utf8')).toContain(`<h1>${title}`);

  const plans = JSON.parse(readFileSync(file, 'utf8')).plans.map(({ makespan, doorsUsed, trucks, transfers }) => ({
    makespan,
    doorsUsed,
    trucks,
    transfers,
  }));
  const check = () => {
    writeFileSync(file, JSON.stringify({ format: 1, planner: 'doors', plans }));
    return dockplan('check', 'doors', SIX, '--plan', file);
  };
  expect(check().status).toBe(0);
  plans[0].trucks[0].start -= 5;
  expect(check()).toMatchObject({ status: 3, stdout: expect.stringContaining('arrival: ') });
});

test('a shortage is reported by truck and product, with status 3', () => {
  const loads = `${scratchFolder()}/dock_loads.csv`;
  writeFileSync(loads, 'truck,product,pallets\nIN001,P01,4\nOUT001,P01,6');
  const { status, stdout } = dockplan('doors', SIX, loads, '--iterations', '100');
  expect(status).toBe(3);
  expect(stdout).toContain('OUT001 leaves 2 pallets of P01 short: inbound trucks bring 4');
});

test('the same iterations give the same front', () => {
  const run = () =>
    JSON.parse(dockplan('doors', `${CASES}/doors-60`, '--iterations', '3000', '--threads', '2', '--json', '-').stdout)
      .plans;
  const plans = run();
  expect(plans.length).toBeGreaterThan(9);
  expect(run()).toEqual(plans);
});

test('the template plans as it is', () => {
  const [template, workbook] = ['template.xlsx', 'plan.xlsx'].map((name) => `${scratchFolder()}/${name}`);
  dockplan('template', 'doors', template);
  const { status, stdout } = dockplan('doors', template, '--iterations', '100', '--xlsx', workbook);
  expect([status, stdout.slice(0, 12), readFileSync(workbook, 'latin1').slice(0, 2)]).toEqual([
    0,
    '12 trucks on',
    'PK',
  ]);
});
