import { expect, test } from 'vitest';
import { Budget } from '../../src/toolkit/budget.ts';
import { loadHighs, MipBuilder } from '../../src/toolkit/highs.ts';
import { Mailbox } from '../../src/toolkit/mailbox.ts';

test('a part of a budget ends first, and its work counts for the whole', () => {
  const whole = new Budget(null, 100);
  whole.spend(20);
  const part = whole.part(0.5);
  part.spend(40);
  expect([part.isOver(), whole.isOver(), whole.progress()]).toEqual([true, false, 0.6]);
  expect([whole.affords(40), whole.affords(41)]).toEqual([true, false]);
});

test('a repeatable exchange takes one message from each, in their order, and waits for none that has left', async () => {
  const mailbox = new Mailbox(1, 4);
  const taken = mailbox.takeOneFromEach();
  mailbox.put(2, 'first of 2');
  mailbox.put(2, 'second of 2');
  mailbox.put(0, 'first of 0');
  mailbox.markLeft(3);
  expect(await taken).toEqual(['first of 0', 'first of 2']);
  expect(await mailbox.takeArrived()).toEqual(['second of 2']);
});

test('a knapsack of 5 takes the items of 2 and 3, and not the one of 4', async () => {
  const model = new MipBuilder();
  const items = [
    [2, 3],
    [3, 4],
    [4, 6],
  ].map(([size, worth]) => [model.binary(-worth), size]);
  model.atMost(items, 5);
  const { values, bound } = model.solve(await loadHighs(), new Budget(null, null));
  expect([[...values].map((value) => value > 0.5), bound]).toEqual([[true, true, false], -7]);
});
