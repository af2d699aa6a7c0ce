import { describe, expect, test } from 'vitest';
import { range, sum } from '../../../../src/core/collections.ts';
import { checkResult } from '../../../../src/core/planner.ts';
import { solverFor } from '../../../../src/planners/all/solvers.ts';
import { floor } from '../../../../src/planners/floor/planner.ts';
import { Budget } from '../../../../src/toolkit/budget.ts';
import { Random } from '../../../../src/toolkit/random.ts';
import { contextOf } from '../../../support/context.ts';
import { caseTables, expected, faultsOf } from '../../../support/files.ts';
import { bruteForce } from '../../../support/floor-brute-force.ts';
import { pairsOf, plantedFloor, tinyFloor } from '../../../support/floor-cases.ts';

/** Every plan that the method reports must pass the checker. */
async function solve(tables, method, { iterations = 1e9, request } = {}) {
  const problem = floor.buildProblem(tables, method);
  const results = [];
  const budget = new Budget(null, iterations);
  const context = contextOf(budget, (result) => results.push(result));
  const { settled } = await solverFor('floor', method, request)(problem, context);
  expect(results.flatMap((result) => checkResult(floor, problem, result, request))).toEqual([]);
  const { plans, chosen, details } = floor.combine([results.at(-1)], problem);
  const front = plans.map((plan) =>
    [plan.distance, plan.emptyPercent, plan.satisfaction].map((value) => Number(value.toFixed(4))),
  );
  return { plans, chosen, details, settled, front, missing: sum(plans[0].unplanned, (entry) => entry.pallets) };
}

const placeOf = (plan, id) =>
  plan.assignments.flatMap(({ retailer, location }) => (retailer === id ? location : [])).join(' ');

/** Uneven capacities, gaps in lanes, clusters across lanes, and for every third seed a limit on moves. */
function randomTinyFloor(seed) {
  const random = new Random(seed);
  const locations = range(7).map((at) => ({
    id: `L${at}`,
    lane: at < 4 ? 'A' : 'B',
    position: at + (at === 6 && random.chance(0.3) ? 1 : 0),
    cluster: `c${random.below(3)}`,
    capacity: random.pick([2, 3, 4, 4, 6]),
    shipping_m: random.below(12),
  }));
  const retailers = range(4).map((at) => ({
    id: `R${at}`,
    demand_pallets: 1 + random.below(9),
    shipped_pallets: random.below(9),
    picks: random.below(9),
  }));
  return {
    floor_locations: locations,
    floor_clusters: range(3).map((at) => ({ id: `c${at}`, carton_m: random.below(9), crate_m: random.below(9) })),
    retailers,
    preferences: retailers.flatMap(({ id }) =>
      locations.map((location) => ({ retailer: id, location: location.id, score: 20 * random.below(6) })),
    ),
    current_layout: retailers.slice(1).map(({ id }) => ({ retailer: id, location: random.pick(locations).id })),
    settings: [{ key: 'crate_share', value: '0.25' }, ...(seed % 3 === 0 ? [{ key: 'max_moves', value: '2' }] : [])],
  };
}

describe.each(['auto', 'mip'])('%s', (method) => {
  test('proves the front of floor-6', async () => {
    const { front, details, settled } = await solve(await caseTables('floor-6'), method);
    expect(front).toEqual(expected['floor-6'].front);
    expect([settled, details.isExact]).toEqual([true, true]);
  });

  test('agrees with brute force on tiny floors, also on how much cannot be placed', async () => {
    const sizes = new Set();
    for (const seed of range(21)) {
      const tables = randomTinyFloor(seed);
      const [truth, found] = [bruteForce(tables), await solve(tables, method)];
      expect([seed, found.missing]).toEqual([seed, truth.leastMissing]);
      if (truth.leastMissing === 0) expect([seed, found.front]).toEqual([seed, truth.front]);
      sizes.add(Math.min(3, truth.front.length));
    }
    expect(sizes).toEqual(new Set([0, 1, 2, 3]));
  });
});

test.each(['mogwo', 'nsga2'])('%s finds most of the front of floor-6', async (method) => {
  const { front } = await solve(await caseTables('floor-6'), method, { iterations: 300 });
  const exact = expected['floor-6'].front.map(String);
  expect(front.filter((point) => exact.includes(String(point))).length).toBeGreaterThan(exact.length / 2);
});

describe.each(floor.methods)('%s', (method) => {
  const iterations = { mogwo: 3, nsga2: 3, mip: 6000, auto: 3000 }[method];

  test('fits everyone onto a floor that they fill completely', async () => {
    const { tables } = plantedFloor(1, {
      lanes: 3,
      positions: 8,
      capacities: [6, 8, 10, 12],
      smallest: 6,
      largest: 30,
      fill: 1,
    });
    expect((await solve(tables, method, { iterations })).front[0][1]).toBe(0);
  });

  test('keeps to the limit on moves', async () => {
    const { tables, packed } = plantedFloor(2, { lanes: 2, positions: 6, capacities: [10], largest: 14, fill: 0.7 });
    const limited = { ...tables, current_layout: packed, settings: [{ key: 'max_moves', value: '2' }] };
    const { plans, missing } = await solve(limited, method, { iterations });
    const today = { assignments: packed };
    const moves = plans.map(
      (plan) => tables.retailers.filter(({ id }) => placeOf(plan, id) !== placeOf(today, id)).length,
    );
    expect([missing, Math.max(...moves)]).toEqual([0, 2]);
  });

  test('takes odd input: no costs, no demand, part of a pallet, and nobody who fits', async () => {
    const free = tinyFloor([[2.5, 2.5]], { X: 0, Y: 0.5, Z: 4.5 });
    for (const retailer of free.retailers) Object.assign(retailer, { picks: 0, shipped_pallets: 0 });
    expect((await solve(free, method, { iterations })).front).toEqual([[0, 0, 50]]);
    const { plans } = await solve(tinyFloor([[4, 0, 4]], { X: 6 }), method, { iterations });
    expect(plans[0].unplanned[0].reason).toBe(
      'needs 6 pallets side by side, but the longest unbroken lane holds 4: 2 short',
    );
  });
});

test('the search alone fills a large floor completely, and repeats itself', async () => {
  const { tables } = plantedFloor(3, { lanes: 8, positions: 20, capacities: [10], smallest: 3, largest: 14, fill: 1 });
  const [one, other] = [
    await solve(tables, 'auto', { iterations: 2000 }),
    await solve(tables, 'auto', { iterations: 2000 }),
  ];
  expect(one.missing).toBe(0);
  expect(one.plans).toEqual(other.plans);
});

test('when the floor is too small, as few pallets as can be stay off it', async () => {
  // Of 7, 6 and 4, only the last two fill the 10.
  const { plans } = await solve(tinyFloor([[10]], { X: 7, Y: 6, Z: 4 }), 'auto');
  expect(plans[0].unplanned).toMatchObject([
    { retailer: 'X', reason: 'needs 7 pallets; the retailers need 17 in all and the floor holds 10: 7 short' },
  ]);
});

test('the weights choose the recommended layout', async () => {
  const tables = await caseTables('floor-6');
  const chosenWithout = async (...names) => {
    const { front, chosen } = await solve(
      { ...tables, settings: [...tables.settings, ...names.map((key) => ({ key, value: '0' }))] },
      'auto',
    );
    return front[chosen];
  };
  expect(await chosenWithout('satisfaction_weight')).toEqual([2239.9, 22.5, 20]);
  expect(await chosenWithout('distance_weight')).toEqual([3661.2, 22.5, 85]);
  // It is 16% of the way from the best distance to the worst and 38% from the best satisfaction; 2648.3 is 29% and 23%.
  expect(await chosenWithout()).toEqual([2648.3, 22.5, 70]);
});

describe('planning the rest again', () => {
  const tables = tinyFloor([[5, 5, 5, 5]], { X: 5, Y: 5 });
  const from = (runs, pinned) => ({ assignments: pairsOf(runs), unplanned: [], pinned });

  test('leaves a pinned retailer, and moves the one that it crowds', async () => {
    const request = { goal: 'rest', from: from({ X: 'A4', Y: 'A4' }, ['X']) };
    const [plan] = (await solve(tables, 'auto', { request })).plans;
    // Beside X it adds no cluster's walk.
    expect([placeOf(plan, 'X'), placeOf(plan, 'Y'), plan.pinned]).toEqual(['A4', 'A3', ['X']]);
  });

  test('of two pins that do not fit together, keeps the later', async () => {
    const request = { goal: 'rest', from: from({ X: 'A4', Y: 'A4' }, ['X', 'Y']) };
    const [plan] = (await solve(tables, 'mogwo', { request, iterations: 2 })).plans;
    expect([placeOf(plan, 'Y'), plan.pinned]).toEqual(['A4', ['Y']]);
  });

  test('lets a pin exceed the limit on moves, and moves nobody else', async () => {
    const limited = {
      ...tables,
      current_layout: pairsOf({ X: 'A1', Y: 'A3' }),
      settings: [{ key: 'max_moves', value: '0' }],
    };
    const [plan] = (
      await solve(limited, 'auto', { request: { goal: 'rest', from: from({ X: 'A2', Y: 'A1' }, ['X']) } })
    ).plans;
    expect([placeOf(plan, 'X'), placeOf(plan, 'Y')]).toEqual(['A2', 'A3']);
  });

  test('adding leaves everyone in place', async () => {
    const [plan] = (await solve(tables, 'auto', { request: { goal: 'add', from: from({ X: 'A4' }, []) } })).plans;
    expect([placeOf(plan, 'X'), placeOf(plan, 'Y'), plan.pinned]).toEqual(['A4', 'A3', undefined]);
  });
});

test('mip refuses a floor that is too large for it', () => {
  const { tables } = plantedFloor(1, { lanes: 5, positions: 20, capacities: [10], largest: 14, fill: 1 });
  expect(faultsOf(() => floor.buildProblem(tables, 'mip'))[0]).toMatch('takes at most 5,000 retailers × locations');
});
