import { afterEach, expect, test, vi } from 'vitest';
import { range } from '../../../src/core/collections.ts';
import { checkPlan } from '../../../src/planners/floor/check/index.ts';
import { buildProblem, runsOf } from '../../../src/planners/floor/problem.ts';
import { valuesOf } from '../../../src/planners/floor/rules/objectives.ts';
import { isSameRun, movedFromToday, runFrom, runName } from '../../../src/planners/floor/rules/runs.ts';
import { planOf } from '../../../src/planners/floor/view.ts';
import { Random } from '../../../src/toolkit/random.ts';
import { plantedFloor } from '../../support/floor-cases.ts';

vi.mock('../../../src/planners/floor/problem.ts', { spy: true });
vi.mock('../../../src/planners/floor/rules/objectives.ts', { spy: true });
vi.mock('../../../src/planners/floor/rules/runs.ts', { spy: true });
afterEach(() => vi.resetAllMocks());

const RUN_RULES = ['one-lane', 'neighbours', 'run-too-short', 'run-too-long'];

/** Where the checker and the rules' own code differ on a random layout, many of whose runs are wrong. */
function differences(seed, plant = () => {}) {
  const random = new Random(seed);
  const { tables, packed } = plantedFloor(seed, {
    lanes: 3,
    positions: 6,
    capacities: [4, 6, 9],
    largest: 14,
    fill: 0.8,
  });
  const problem = buildProblem({
    ...tables,
    floor_locations: random.shuffle(tables.floor_locations.map((row) => ({ ...row, blocked: random.chance(0.05) }))),
    preferences: tables.preferences.filter(() => random.chance(0.6)),
    current_layout: packed.filter(() => random.chance(0.9)),
    settings: [...tables.settings, { key: 'max_moves', value: '0' }],
  });
  plant(problem);
  const pairs = packed.flatMap((pair) =>
    random.chance(0.8)
      ? pair
      : range(random.below(3)).map(() => ({ ...pair, location: random.pick(problem.sequence).id })),
  );
  const runs = runsOf(problem, pairs);
  const plan = planOf(problem, runs, [], valuesOf(problem, runs));
  const violations = checkPlan(problem, { ...plan, assignments: pairs.map((pair) => ({ ...pair, pallets: 1 })) });
  const paramsOf = (...rules) =>
    violations.filter(({ rule }) => rules.includes(rule)).map(({ message }) => message.params);

  const found = paramsOf('objective').map(({ name }) => name);
  if ((paramsOf('max-moves')[0]?.moves ?? 0) !== movedFromToday(problem, runs).length) found.push('moves');
  for (const [id, run] of runs) {
    const blamed = paramsOf(...RUN_RULES).find(({ retailer }) => retailer === id);
    if (blamed && blamed.run !== runName(run)) found.push('name');
    // A pillar, and less than a pallet in a location, have rules of their own.
    const demand = problem.retailers.get(id).demand_pallets;
    if (run.some(({ blocked }) => blocked) || run.length > demand) continue;
    if (isSameRun(run, runFrom(problem, run[0].index, demand) ?? []) === Boolean(blamed)) found.push('run');
  }
  return found;
}

test('the checker agrees with the rules on the objectives, runs and moves of random layouts', () => {
  for (const seed of range(300)) expect(differences(seed), `seed ${seed}`).toEqual([]);
});

const onePlaceEach = ({ locations }, pairs) =>
  new Map(pairs.map(({ retailer, location }) => [retailer, [locations.get(location)]]));

test.each([
  ['valuesOf', 'distance', () => valuesOf.mockReturnValue({ distance: 1, emptyPercent: 1, satisfaction: 1 })],
  ['runsOf', 'distance', () => runsOf.mockImplementation(onePlaceEach)],
  ['movedFromToday', 'moves', () => movedFromToday.mockReturnValue([])],
  ['today', 'moves', ({ today }) => today.clear()],
  ['visitMetres', 'distance', ({ visitMetres }) => visitMetres.set('L0c0', 0)],
  ['room', 'emptyPercent', ({ sequence }) => sequence.forEach((location) => location.room++)],
  ['followsOn', 'run', ({ sequence }) => sequence.forEach((location) => (location.followsOn = false))],
  ['scores', 'satisfaction', ({ retailers }) => retailers.forEach(({ scores }) => scores.reverse())],
])('a fault planted in %s shows in %s', (_, difference, plant) => {
  expect(range(20).flatMap((seed) => differences(seed, plant))).toContain(difference);
});
