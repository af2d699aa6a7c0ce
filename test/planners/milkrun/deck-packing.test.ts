import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { packDeck } from '../../../src/planners/milkrun/rules/deck-packing.ts';

const clash = (one, start, other, otherStart) =>
  one.from < other.to && other.from < one.to && start < otherStart + other.metres && otherStart < start + one.metres;

/** Tries every whole-metre position. */
function canPack(rides, deck, starts = []) {
  const ride = rides[starts.length];
  if (!ride) return true;
  for (let start = 0; start + ride.metres <= deck; start++) {
    const isFree = starts.every((other, index) => !clash(ride, start, rides[index], other));
    if (isFree && canPack(rides, deck, [...starts, start])) return true;
  }
  return false;
}

test('it packs exactly what brute force can, with no two orders in one place', async () => {
  const ride = fc.tuple(fc.integer({ min: 1, max: 3 }), fc.nat(6), fc.integer({ min: 1, max: 4 }));
  const property = fc.property(
    fc.array(ride, { minLength: 1, maxLength: 8, size: 'max' }),
    fc.integer({ min: 4, max: 8 }),
    (raw, deck) => {
      const rides = raw.map(([metres, from, stops]) => ({ metres, from, to: from + stops }));
      const starts = packDeck(rides, deck);
      expect(starts !== null).toBe(canPack(rides, deck));
      starts?.forEach((start, index) => {
        expect(start + rides[index].metres).toBeLessThanOrEqual(deck);
        expect(starts.slice(0, index).some((other, at) => clash(rides[index], start, rides[at], other))).toBe(false);
      });
    },
  );
  await fc.assert(property, { seed: 1, numRuns: 3000 });
});

test('enough free metres are not enough when they are in pieces', () => {
  // Exactly 4 m are aboard on leaving every stop, but pallets that stay would have to move.
  const rides = [
    [2, 0, 1],
    [2, 0, 2],
    [1, 1, 3],
    [1, 1, 4],
    [1, 2, 3],
    [1, 2, 4],
    [2, 3, 5],
    [2, 4, 5],
  ].map(([metres, from, to]) => ({ metres, from, to }));
  expect(canPack(rides, 4)).toBe(false);
  expect(packDeck(rides, 4)).toBeNull();
  expect(packDeck(rides, 5)).not.toBeNull();
});
