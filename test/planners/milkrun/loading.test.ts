import { expect, test } from 'vitest';
import { placePallets } from '../../../src/planners/milkrun/rules/loading.ts';
import { tinyProblem, visit } from '../../support/tiny.ts';

test('no deck is kept between the goods for empties that come aboard once they are off', () => {
  const problem = tinyProblem({ truck: { length_m: 12 }, cage: { returns: true, empty_kg: 20 } });
  const orders = ['o1', 'o2/E', 'o2'].map((id) => problem.orders.get(id));
  const stops = [visit('A', ['o1']), visit('B', ['o2']), visit('P', ['o2/E'], ['o1', 'o2']), visit('B', [], ['o2/E'])];
  const pallets = placePallets(problem.vehicleTypes.get('truck'), orders, stops);
  const front = (id) => Math.min(...pallets.filter(({ order }) => order === id).map(({ x }) => x));
  // The goods take 1.6 m and 2 m.
  expect(Math.max(front('o1') + 1.6, front('o2') + 2) - Math.min(front('o1'), front('o2'))).toBeCloseTo(3.6);
});
