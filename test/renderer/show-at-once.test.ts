import { QueryClient } from '@tanstack/react-query';
import { expect, test } from 'vitest';
import { showAtOnce } from '../../src/renderer/components/desk/show-at-once.ts';

/** No query is ever answered, as when the server has gone. */
function screen() {
  const client = new QueryClient();
  const key = ['plans.latest', { planner: 'milkrun', day: '2027-03-01' }];
  client.setQueryData(key, { day: '2027-03-01', file: { planner: 'milkrun', plans: ['stored'] } });
  return {
    shown: () => client.getQueryData(key).file.plans[0],
    edit: (plan) => {
      const draft = client.getQueryData(key);
      const { promise, resolve, reject } = Promise.withResolvers();
      const ended = showAtOnce(client, draft, { ...draft.file, plans: [plan] }, promise);
      return {
        store: () => (resolve(null), ended),
        fail: () => (reject(new Error('gone')), expect(ended).rejects.toThrow('gone')),
      };
    },
  };
}

test.each([[[0, 1]], [[1, 0]]])('two edits that fail in the order %j both leave the screen', async (order) => {
  const { shown, edit } = screen();
  const edits = [edit('first'), edit('second')];
  expect(shown()).toBe('second');
  for (const at of order) await edits[at].fail();
  expect(shown()).toBe('stored');
});

test('an edit that was stored stays when the next one fails', async () => {
  const { shown, edit } = screen();
  const [first, second] = [edit('first'), edit('second')];
  await first.store();
  await second.fail();
  expect(shown()).toBe('first');
});
