import { setTimeout as sleep } from 'node:timers/promises';
import { expect, test } from 'vitest';
import { range } from '../../src/core/collections.ts';
import { Random } from '../../src/toolkit/random.ts';
import { startCore } from '../support/core.ts';
import { serve } from '../support/serve.ts';

const ROWS = 300;
const planner = 'milkrun';

/** Each kind of change writes one number into many rows, or counts by one, so that half of one would show. */
const CHANGES = {
  import: {
    write(call, version) {
      const csv = `id,volume\n${range(ROWS)
        .map((row) => `P${row},${version}`)
        .join('\n')}`;
      return call('import.files', { mode: 'merge', files: [{ name: 'products.csv', base64: btoa(csv) }] });
    },
    read: async (call) => (await call('tables.read', { table: 'products' })).map(({ cells }) => cells.volume),
  },
  edit: {
    write: (call, version) =>
      call('tables.save', {
        table: 'places',
        rows: range(14).map((row) => ({ rowId: row + 1, cells: { phone: String(version) } })),
      }),
    read: async (call) => (await call('tables.read', { table: 'places' })).map(({ cells }) => Number(cells.phone)),
  },
  plan: {
    write: (call, version) =>
      call('plans.edit', { planner, edit: { kind: 'lockRoute', truck: 1, isOn: version % 2 === 1 } }),
    read: async (call) => {
      const { id, input } = await call('plans.latest', { planner });
      return [input.orders.length === 10 ? id - 1 : NaN];
    },
  },
};

async function killOften(seed, times) {
  const core = startCore();
  await core.importCase('milkrun-10');
  await core.plan();
  for (const change of Object.values(CHANGES)) await change.write(core.call, 1);
  await core.close();
  const random = new Random(seed, 0);
  const confirmed = { import: 1, edit: 1, plan: 1 };
  for (const round of range(times + 1)) {
    const { call, kill } = await serve(core.folder);
    for (const [kind, { read }] of Object.entries(CHANGES)) {
      const [found, ...others] = new Set(await read(call));
      expect(others, `${kind} in round ${round}`).toEqual([]);
      // The change that was under way may have been saved without being confirmed.
      expect([confirmed[kind], confirmed[kind] + 1], `${kind} in round ${round}`).toContain(found);
      confirmed[kind] = found;
    }
    const kind = ['edit', 'plan', 'import'][round % 3];
    const writeOnAndOn = async () => {
      for (;;) {
        await CHANGES[kind].write(call, confirmed[kind] + 1);
        confirmed[kind]++;
      }
    };
    const writing = writeOnAndOn().catch((error) => error);
    await sleep(random.next() * (kind === 'import' ? 700 : 80));
    await kill();
    expect(await writing).not.toBeInstanceOf(RangeError);
  }
}

test(
  'killed at 100 moments, the store opens with every confirmed change and no part of one',
  { timeout: 600_000 },
  async () => {
    expect.hasAssertions();
    await Promise.all([killOften(1, 50), killOften(2, 50)]);
  },
);
