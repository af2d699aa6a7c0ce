import { expect, test } from 'vitest';
import { inEnglish } from '../../../src/planners/all/english.ts';
import { priceLineText } from '../../../src/planners/milkrun/price-text.ts';

test.each([
  ['hours', 1.5, 28, 'Time (1 h 30 min), 1.5 h × 28 an hour'],
  // 1.09 × 28 is 30.52 and 1.092 × 28 is 30.58.
  ['hours', 30.57 / 28, 28, 'Time (1 h 6 min), 1.0918 h × 28 an hour'],
  ['overtime', 1 / 3, 30_000, 'Overtime (0 h 20 min), 0.3333333 h × 30,000 an hour'],
  ['metal', 100, 1.125 - 1, 'Return of metal pallets, 100 × 0.125'],
] as const)('the working of %s, %d × %d, gives the amount to the cent', (kind, quantity, rate, text) => {
  expect(priceLineText({ kind, trip: null, quantity, rate, amount: quantity * rate }, inEnglish)).toBe(text);
});
