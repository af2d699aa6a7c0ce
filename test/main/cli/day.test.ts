import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { dockplan } from '../../support/cli.ts';
import { scratchFolder } from '../../support/files.ts';

const CASE = ['test/fixtures/cases/day-3', '--iterations', '500', '--threads', '1'];

function planDay(...flags) {
  const { stdout, ...rest } = dockplan('day', ...CASE, '--json', '-', ...flags);
  const files = JSON.parse(stdout);
  return { ...rest, files, doors: files.doors.plans[files.doors.chosen] };
}

// The lorry loads ten pallets from 6:00 to 6:10 and is at the cross-dock at 7:10, minute 430. Six pallets of seats take
// their pallet type's 2 minutes, and three with no part the 5 that products gives: it leaves its door at 457.
// The picker walks 60 m in a minute; the shuttle loads for 4 and drives for 10, so it arrives at 6:15, minute 375.
test('milk runs and shuttles are the inbound trucks, and the driver is told the door', () => {
  const sheets = `${scratchFolder()}/pack.html`;
  const { status, stderr, files, doors } = planDay('--sheets', sheets);
  expect(status).toBe(0);
  expect(Object.keys(files)).toEqual(['milkrun', 'picking', 'doors']);
  expect(doors.trucks).toMatchObject([
    { id: 'VAN/1', start: 375 },
    { id: 'MR-1', start: 430, end: 457 },
    { id: 'OUT', end: 463 },
  ]);
  expect(doors.transfers).toContainEqual({ from: 'MR-1', to: 'OUT', product: 'Seats', pallets: 6 });
  expect(doors.transfers).toContainEqual({ from: 'VAN/1', to: 'OUT', product: 'batch', pallets: 1 });
  expect(doors.surplus).toEqual([{ truck: 'MR-1', product: 'EURO', pallets: 3 }]);
  // Half an hour from 457 is 487, and the plant wants its order by 480.
  expect(stderr).toContain('leaves its door at 07:37, and so is 7 min late at Plant');
  expect(readFileSync(sheets, 'utf8')).toContain('Door D1, 07:10–07:37');
});

test('a setting says how many pallets a batch is', () => {
  expect(planDay('--set', 'batch_pallets=3').doors.surplus).toContainEqual({
    truck: 'VAN/1',
    product: 'batch',
    pallets: 2,
  });
});

test('only the planners that have input run', () => {
  const { stdout, status } = dockplan('day', 'test/fixtures/cases/milkrun-10', ...CASE.slice(1), '--json', '-');
  expect([status, Object.keys(JSON.parse(stdout))]).toEqual([0, ['milkrun']]);
});

test('a site that is no place is refused', () => {
  expect(dockplan('day', ...CASE, '--set', 'site=Q')).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('"Q"'),
  });
});
