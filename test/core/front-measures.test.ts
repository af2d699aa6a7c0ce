import { expect, test } from 'vitest';
import { coverage, measureFronts } from '../../src/core/front-measures.ts';
import { representatives } from '../../src/core/front.ts';

// Scaled, these are (0, 1, 1), (0.5, 0.5, 0.5) and (1, 0, 0.75) beside the other front's (1, 1, 0).
const front = [
  [100, 20, -40],
  [150, 10, -60],
  [200, 0, -50],
];
const other = [[200, 20, -80]];
const [measures, ofOther] = measureFronts([front, other]);

test('size', () => expect([measures.size, ofOther.size]).toEqual([3, 1]));

test('mean ideal distance', () => {
  expect(measures.meanIdealDistance).toBeCloseTo((Math.SQRT2 + Math.sqrt(0.75) + 1.25) / 3, 9);
});

test('spacing', () => {
  // The nearest neighbours are 1.5, 1.25 and 1.25 away: 1/6, 1/12 and 1/12 from their mean.
  expect(measures.spacing).toBeCloseTo(Math.sqrt((1 / 36 + 2 / 144) / 2), 9);
  expect(ofOther.spacing).toBe(0);
});

test('diversification', () => expect([measures.diversification, ofOther.diversification]).toEqual([1.5, 0]));

test('hypervolume', () => {
  // The middle point's cube, and what sticks out of it for the first point and for the last.
  expect(measures.hypervolume).toBeCloseTo(0.6 ** 3 + 0.5 * 0.1 * 0.1 + 0.1 * 0.5 * 0.35, 9);
  expect(ofOther.hypervolume).toBeCloseTo(0.1 * 0.1 * 1.1, 9);
  expect(measureFronts([other])[0].hypervolume).toBeCloseTo(1.1 ** 3, 9);
});

test('coverage counts what is matched as well as what is beaten', () => {
  expect(coverage(front, [front[0], [160, 10, -55], ...other, [99, 50, 0]])).toBe(0.5);
});

test('representatives are added where the front is matched worst', () => {
  const line = [0, 1, 5, 9, 10].map((value) => [value, 10 - value]);
  expect(representatives(line, [0], 3)).toEqual([0, 4, 2]);
  expect(representatives(line, [0], 5, 0.2)).toEqual([0, 4, 2]);
});
