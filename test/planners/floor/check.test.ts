import { expect, test } from 'vitest';
import { checkPlan } from '../../../src/planners/floor/check/index.ts';
import { floorEditing } from '../../../src/planners/floor/desk/index.ts';
import { planSchema } from '../../../src/planners/floor/plan.ts';
import { buildProblem, runsOf } from '../../../src/planners/floor/problem.ts';
import { movesTo } from '../../../src/planners/floor/rules/moves.ts';
import { planOf, viewLayout } from '../../../src/planners/floor/view.ts';
import { faultsOf } from '../../support/files.ts';
import { pairsOf, tinyFloor } from '../../support/floor-cases.ts';

const tables = tinyFloor(
  [[10, 10, 10, 10], [10]],
  {},
  {
    retailers: [
      { id: 'X', demand_pallets: 12, shipped_pallets: 4, picks: 3 },
      { id: 'Y', demand_pallets: 6, shipped_pallets: 2, picks: 5 },
    ],
    preferences: [{ retailer: 'X', location: 'A3', score: 10 }],
    settings: [{ key: 'crate_share', value: '0.25' }],
  },
);
const problem = buildProblem(tables);
const rows = (text) =>
  text
    .split(', ')
    .map((row) => row.split(' '))
    .map(([retailer, location, pallets]) => ({ retailer, location, pallets: Number(pallets) }));

// The clusters cost 11 and 21 a visit: 3 × 11 + 5 × 21. Shipping is 4 × 2.5 + 2 × 3. 18 pallets use room for 20. X scores (50 + 10) / 2.
const plan = planSchema.parse({
  distance: 154,
  emptyPercent: 10,
  satisfaction: 30,
  assignments: rows('X A2 8, X A3 4, Y A3 6'),
});
const rulesOf = (changes, given = problem) => checkPlan(given, { ...plan, ...changes }).map(({ rule }) => rule);

test('a plan worked out by hand passes', () => expect(checkPlan(problem, plan)).toEqual([]));

test.each(['distance', 'emptyPercent', 'satisfaction'])('a wrong %s is named', (name) => {
  expect(checkPlan(problem, { ...plan, [name]: plan[name] + 0.01 })).toMatchObject([
    { rule: 'objective', message: { params: { name } } },
  ]);
});

test.each([
  ['capacity', 'X A2 7, X A3 5, Y A3 6'],
  ['demand', 'X A2 8, X A3 3, Y A3 6'],
  ['least-pallet', 'X A2 10, X A3 1.5, X A3 0.5, Y A3 6'],
  ['repeated', 'X A2 8, X A3 4, Y A3 3, Y A3 3'],
  ['missing-retailer', 'X A2 8, X A3 4'],
  ['unknown-retailer', 'X A2 8, X A3 4, Y A3 6, Z A1 1'],
  ['unknown-location', 'X A2 8, X A3 4, Y Q1 6'],
  ['neighbours', 'X A1 8, X A3 4, Y A3 6'],
  ['one-lane', 'X A4 8, X B1 4, Y A3 6'],
  ['run-too-long', 'X A2 8, X A3 4, Y A3 3, Y A4 3'],
  ['run-too-short', 'X A2 12, Y A3 6'],
])('%s', (rule, text) => expect(rulesOf({ assignments: rows(text) })).toContain(rule));

test('a pillar, the limit on moves, and a retailer both placed and not', () => {
  const blocked = tables.floor_locations.map((row) => ({ ...row, blocked: row.id === 'A2' }));
  expect(rulesOf({}, buildProblem({ ...tables, floor_locations: blocked }))).toContain('blocked');
  const limited = (today) =>
    buildProblem({
      ...tables,
      current_layout: pairsOf(today),
      settings: [...tables.settings, { key: 'max_moves', value: '0' }],
    });
  expect(rulesOf({}, limited({ X: 'A1 A2' }))).toEqual(['max-moves']);
  expect(rulesOf({}, limited({ X: 'A3 A2' }))).toEqual([]);
  expect(rulesOf({ unplanned: [{ retailer: 'Y' }] })).toEqual(['placed-and-unplanned']);
});

test('two locations in one position are refused', () => {
  const twins = tables.floor_locations.map((row) => (row.id === 'A2' ? { ...row, position: 1 } : row));
  expect(faultsOf(() => buildProblem({ ...tables, floor_locations: twins }))).toEqual([
    'The locations A1 and A2 both have position 1 in lane A. Change one.',
  ]);
});

test('the heat map of walking divides the distance among the locations', () => {
  // A2: 33 for its cluster, and half of X's 4 pallets for 2 m. A3: 105, the other half for 3 m, and Y's 2.
  expect(viewLayout(problem, plan).locations.map(({ metres }) => metres)).toEqual([0, 37, 117, 0, 0]);
});

test('a move by hand pins, divides the pallets anew, and may overfill', () => {
  const moved = floorEditing.edit(problem, plan, { kind: 'move', retailer: 'Y', location: 'A2' });
  expect(moved).toMatchObject({
    distance: 5 * 11 + 3 * 21 + 10 + 4,
    pinned: ['Y'],
    assignments: rows('X A2 4, X A3 8, Y A2 6'),
  });
  expect(
    faultsOf(() => floorEditing.edit(problem, plan, { kind: 'move', retailer: 'X', location: 'A4' })),
  ).toHaveLength(1);
  const tight = buildProblem(tinyFloor([[5, 5]], { X: 4, Y: 3 }));
  const apart = planOf(tight, runsOf(tight, pairsOf({ X: 'A1', Y: 'A2' })));
  const crowded = floorEditing.edit(tight, apart, { kind: 'move', retailer: 'Y', location: 'A1' });
  expect(checkPlan(tight, crowded)).toMatchObject([{ rule: 'capacity', location: 'A1' }]);
});

test('moves come in an order that clears each place first, and a swap sets the smaller aside', () => {
  const today = pairsOf({ P: 'A1', Q: 'A2', X: 'B1', Y: 'B2', S: 'B3' });
  const floor = buildProblem(
    tinyFloor(
      [
        [5, 5, 5],
        [5, 5, 5],
      ],
      { P: 5, Q: 5, X: 5, Y: 4, S: 5 },
      { current_layout: today },
    ),
  );
  const moves = movesTo(floor, runsOf(floor, pairsOf({ P: 'A2', Q: 'A3', X: 'B2', Y: 'B1', S: 'B3' })));
  expect(moves.map(({ retailer, waitsFor }) => [retailer.id, ...waitsFor].join(' after '))).toEqual([
    'Q',
    'P',
    'Y after X',
    'X',
    'Y',
  ]);
});
