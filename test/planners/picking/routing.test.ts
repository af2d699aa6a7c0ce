import { expect, test } from 'vitest';
import { range } from '../../../src/core/collections.ts';
import { tourMetres, tourPath } from '../../../src/planners/picking/rules/geometry.ts';
import { Router } from '../../../src/planners/picking/rules/routing/router.ts';
import { buildWarehouses } from '../../../src/planners/picking/warehouses.ts';
import { Random } from '../../../src/toolkit/random.ts';
import { shortestWalk, walk } from '../../support/picking-brute-force.ts';

/** Uneven aisles in any order, the depot anywhere, and picks that often lie on a cross aisle or on one another. */
function seededPicks(seed, blocks, count, hasDistances = false) {
  const random = new Random(seed);
  const xs = range(6).map(() => 2 * random.below(15));
  const row = {
    id: 'H',
    aisles: 6,
    aisle_pitch_m: 3,
    aisle_length_m: 24,
    blocks,
    depot_x_m: random.below(40) - 5,
    depot_offset_m: 1.5,
  };
  const picks = range(count).map((index) => {
    const aisle = 1 + random.below(6);
    return { id: `L${index}`, warehouse: 'H', aisle, position_m: random.below(25), x_m: xs[aisle - 1] };
  });
  const ends = ['depot', ...picks.map(({ id }) => id)];
  const distances = ends.flatMap((from) =>
    ends.flatMap((to) =>
      hasDistances && from !== to && random.chance(0.6) ? { warehouse: 'H', from, to, metres: random.below(60) } : [],
    ),
  );
  const warehouse = buildWarehouses({
    warehouses: [row],
    storage_locations: picks,
    pick_distances: distances,
  }).warehouses.get('H');
  return { row, picks, distances, warehouse };
}

function lengths({ row, picks, distances, warehouse }, isThorough) {
  const router = new Router(warehouse, warehouse.locations, isThorough);
  const route = router.route(warehouse.locations);
  expect(route.map(({ id }) => id).sort()).toEqual(picks.map(({ id }) => id).sort());
  for (const location of warehouse.locations) router.mark(router.points.numberOf.get(location));
  const walked = walk(
    row,
    route.map(({ id }) => picks.find((pick) => pick.id === id)),
    distances,
  );
  expect(tourMetres(warehouse, route)).toBeCloseTo(walked, 9);
  return { route, walked, measured: router.measure() };
}

test.each([1, 2, 3, 4])('the tour programme equals brute force on seeded picks in %i blocks', (blocks) => {
  for (const seed of range(60)) {
    const picks = seededPicks(seed, blocks, 1 + (seed % 6));
    const { walked, measured } = lengths(picks, true);
    const shortest = shortestWalk(picks.row, picks.picks);
    expect(walked, `seed ${seed}`).toBeCloseTo(shortest, 9);
    expect(measured, `seed ${seed}`).toBeCloseTo(shortest, 9);
  }
});

test('tours on one-way distances that break the triangle inequality equal brute force', () => {
  for (const seed of range(30)) {
    const picks = seededPicks(seed, 1, 1 + (seed % 6), true);
    expect(lengths(picks, false).walked).toBeCloseTo(shortestWalk(picks.row, picks.picks, picks.distances), 9);
  }
});

test('on long tours the written-out programme of one block agrees with the general one', () => {
  for (const seed of range(100)) {
    const { walked, measured } = lengths(seededPicks(seed, 1, 8 + (seed % 30)), false);
    expect(measured).toBeCloseTo(walked, 9);
  }
});

test('in four blocks the local search is within 1% of the programme, and never longer than the search was told', () => {
  let [found, shortest] = [0, 0];
  for (const seed of range(20)) {
    const picks = seededPicks(seed, 4, 18);
    const { walked, measured } = lengths(picks, false);
    expect(walked).toBeLessThanOrEqual(measured + 1e-9);
    found += walked;
    shortest += lengths(picks, true).walked;
  }
  expect(found / shortest).toBeLessThan(1.01);
});

test('a drawn tour is as long as the tour, and turns only where aisles and cross aisles meet', () => {
  for (const seed of range(30)) {
    const picks = seededPicks(seed, 3, 7);
    const { route, walked } = lengths(picks, false);
    const path = tourPath(picks.warehouse, route);
    let drawn = 0;
    path.slice(1).forEach(([x, y], at) => {
      const [fromX, fromY] = path[at];
      expect(x === fromX ? picks.warehouse.aisleX.includes(x) : y === fromY && y % 8 === 0).toBe(true);
      drawn += Math.abs(x - fromX) + Math.abs(y - fromY);
    });
    expect(drawn + 3).toBeCloseTo(walked, 9);
  }
});
