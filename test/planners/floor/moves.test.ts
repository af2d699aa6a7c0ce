import { expect, test } from 'vitest';
import { range, sum } from '../../../src/core/collections.ts';
import { inEnglish } from '../../../src/planners/all/english.ts';
import { buildProblem, runsOf } from '../../../src/planners/floor/problem.ts';
import { movesTo, moveTexts } from '../../../src/planners/floor/rules/moves.ts';
import { runFrom, sharePallets } from '../../../src/planners/floor/rules/runs.ts';
import { Random } from '../../../src/toolkit/random.ts';
import { pairsOf, plantedFloor, tinyFloor } from '../../support/floor-cases.ts';

function steps(lanes, demands, today, planned) {
  const floor = buildProblem(tinyFloor(lanes, demands, { current_layout: pairsOf(today) }));
  return movesTo(floor, runsOf(floor, pairsOf(planned))).map((move) => [
    move.retailer.id,
    ...Object.values(moveTexts(move, inEnglish)),
  ]);
}

test('a neighbour that stays shifts its pallets before the newcomer comes', () => {
  // N has 10 + 2 today. X needs 6 of A1, which leaves N 4 there and 8 in A2.
  expect(steps([[10, 10], [10]], { X: 6, N: 12 }, { X: 'B1', N: 'A1 A2' }, { X: 'A1', N: 'A1 A2' })).toEqual([
    ['N', 'A1–A2', 'A1–A2', 'Stays, but shifts its pallets to A1: 4 · A2: 8'],
    ['X', 'B1', 'A1', ''],
  ]);
});

test('one that is set aside is brought back in a step of its own', () => {
  expect(steps([[5, 5]], { X: 5, Y: 4 }, { X: 'A1', Y: 'A2' }, { X: 'A2', Y: 'A1' })).toEqual([
    ['Y', 'A2', 'Aside', 'Set aside until these have made room: X'],
    ['X', 'A1', 'A2', ''],
    ['Y', 'Aside', 'A1', ''],
  ]);
});

const loadAt = (shares, id) => sum(shares, ({ location, pallets }) => (location === id ? pallets : 0));
const isOverfull = (floor, shares) => floor.sequence.some(({ id, room }) => loadAt(shares, id) > room + 1e-6);

/** Some keep the run that they have in `kept`, and some find no place. */
function randomRuns(floor, random, mayOverfill, kept = new Map()) {
  const runs = new Map([...kept].filter(() => random.chance(0.5)));
  for (const { id, demand_pallets: demand } of random.shuffle([...floor.retailers.values()])) {
    for (let tries = 0; tries < 20 && !runs.has(id); tries++) {
      const run = runFrom(floor, random.below(floor.sequence.length), demand);
      if (run) runs.set(id, run);
      if (!mayOverfill && isOverfull(floor, sharePallets(floor, runs))) runs.delete(id);
    }
  }
  return runs;
}

test('on random layouts, a crew finds room at each step and ends at the plan', () => {
  const kinds = new Set();
  for (const seed of range(300)) {
    const random = new Random(seed);
    const shape = { lanes: 2, positions: 5, capacities: [6, 8, 10], largest: 16, fill: 0.6 + 0.4 * random.next() };
    const { tables, packed } = plantedFloor(seed, shape);
    if (seed % 3 === 0) for (const row of tables.retailers) row.demand_pallets -= random.pick([0, 0.25, 1 / 3]);
    const bare = buildProblem(tables);
    const today = seed % 2 === 0 ? runsOf(bare, packed) : randomRuns(bare, random, seed % 7 === 0);
    const floor = { ...bare, today };
    const runs = randomRuns(floor, random, seed % 11 === 0, today);
    const wanted = sharePallets(floor, runs);
    let standing = sharePallets(floor, today);
    for (const { kind, retailer, shares } of movesTo(floor, runs)) {
      kinds.add(kind);
      standing = [...standing.filter((share) => share.retailer !== retailer.id), ...shares];
      for (const { location } of shares) {
        const most = Math.max(floor.locations.get(location).room, loadAt(wanted, location));
        expect(loadAt(standing, location), `seed ${seed}`).toBeLessThan(most + 1e-5);
      }
    }
    expect(new Set(standing), `seed ${seed}`).toEqual(new Set(wanted));
  }
  expect(kinds).toEqual(new Set(['move', 'shift', 'aside', 'back']));
});
