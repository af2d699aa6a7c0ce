import { expect, test } from 'vitest';
import { maxMinChoice, nonDominated, satisfactions } from '../../src/core/front.ts';

const parse = (text) => text.split(' ').map((point) => point.split(',').map(Number));

test('keeps what nothing beats, in order, and the first of two equals', () => {
  const points = parse('3,3 1,9 3,3 2,9 5,1 4,3');
  expect(nonDominated([...points.keys()], (index) => points[index])).toEqual([1, 0, 4]);
});

test('scales by the payoff table, and not by the whole front', () => {
  // The first three are each best in one objective, and worst at 4. The last lies beyond that.
  expect(satisfactions(parse('0,4,4 4,0,4 4,4,0 1,1,6'))[3]).toEqual([0.75, 0.75, -0.5]);
});

test('max-min follows the weights', () => {
  // Satisfactions: (1, 0), (0.8, 0.5), (0.4, 0.9), (0, 1).
  const front = parse('0,10 2,5 6,1 10,0');
  // Equal weights give 0.5, 0.75, 0.7, 0.5; weights of 0.3 and 0.7 give 0.3, 0.65, 0.82, 0.7.
  expect(parse('1,1 3,7 1,0 0,1 0,0').map((weights) => maxMinChoice(front, weights))).toEqual([1, 2, 0, 3, 1]);
  expect(maxMinChoice(parse('5,5'), [1, 1])).toBe(0);
});
