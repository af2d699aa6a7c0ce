import { describe, expect, test } from 'vitest';
import { range } from '../../../../src/core/collections.ts';
import { checkPlan } from '../../../../src/planners/milkrun/check/index.ts';
import { milkrun } from '../../../../src/planners/milkrun/planner.ts';
import { DockBook } from '../../../../src/planners/milkrun/rules/docks.ts';
import { compile } from '../../../../src/planners/milkrun/rules/instance.ts';
import { COLLECTS, DELIVERS } from '../../../../src/planners/milkrun/rules/tour.ts';
import { indexedPlanOf } from '../../../../src/planners/milkrun/solver/indexed-plan.ts';
import { InsertionFinder } from '../../../../src/planners/milkrun/solver/search/insertion.ts';
import { GreedyInsertion } from '../../../../src/planners/milkrun/solver/search/recreate.ts';
import { retype } from '../../../../src/planners/milkrun/solver/search/retype.ts';
import { StringRemoval } from '../../../../src/planners/milkrun/solver/search/ruin.ts';
import { SearchTour } from '../../../../src/planners/milkrun/solver/search/search-tour.ts';
import { Solution } from '../../../../src/planners/milkrun/solver/search/solution.ts';
import { PlanWriter } from '../../../../src/planners/milkrun/solver/to-plan.ts';
import { Random } from '../../../../src/toolkit/random.ts';
import { dayProblem } from '../../../support/hand-day.ts';
import { ALL_RULES, randomProblem } from '../../../support/random-site.ts';
import { solve } from '../../../support/solve.ts';
import { tinyProblem, tinyTables } from '../../../support/tiny.ts';

function* days(shape, count) {
  for (const seed of range(count)) {
    const random = new Random(seed);
    const problem = randomProblem(seed, { ...shape, rules: ALL_RULES.filter(() => random.chance(0.6)) });
    const instance = compile(problem);
    if (instance.types.length > 0) yield { seed, problem, instance, random };
  }
}

const written = (problem, instance, plan) =>
  new PlanWriter(problem, instance, { costs: () => ({}) }).planOf(plan, null);

/** Whether or not it keeps any rule. */
function everyInsertion(tour, order, typeIndex) {
  const { supplier, destination } = tour.instance;
  const joining = range(tour.tripCount).flatMap((trip) => {
    const slots = range(2 * tour.firstStop[trip + 1]).slice(2 * tour.firstStop[trip] - 1);
    const at = (place) => slots.filter((slot) => slot % 2 === 1 || tour.place[slot / 2] === place);
    return at(supplier[order]).flatMap((pickupSlot) =>
      at(destination[order])
        .filter((slot) => slot >= (pickupSlot | 1))
        .map((deliverySlot) => ({ typeIndex, trip, opensTrip: false, pickupSlot, deliverySlot })),
    );
  });
  const opening = range(tour.tripCount + 1).map((trip) => {
    const slot = 2 * tour.firstStop[trip] - 1;
    return { typeIndex, trip, opensTrip: true, pickupSlot: slot, deliverySlot: slot };
  });
  return [...joining, ...opening];
}

function collectsFirst({ tripCount, firstStop, calls, place }) {
  return range(tripCount).every((trip) => {
    const stops = range(firstStop[trip + 1]).slice(firstStop[trip]);
    const phases = [COLLECTS, DELIVERS].map((call) => stops.filter((stop) => calls[stop] & call));
    const isOnceEach = (phase) => new Set(phase.map((stop) => place[stop])).size === phase.length;
    return Math.max(...phases[0]) < Math.min(...phases[1]) && phases.every(isOnceEach);
  });
}

describe.each([true, false])('with a whole day’s rules and collect_first %s', (collectFirst) => {
  test('the filters find a place for an order wherever the evaluator accepts one', () => {
    const outcomes = { found: 0, none: 0, later: 0 };
    for (const { seed, instance, random } of days({ orders: 8, collectFirst, isMetric: true }, 250)) {
      const [tour, trial] = [new SearchTour(instance), new SearchTour(instance)];
      const finder = new InsertionFinder(instance, random);
      const typeIndex = random.below(instance.types.length);
      tour.typeIndex = typeIndex;
      tour.refresh();
      for (const order of instance.orders.keys()) {
        const holding = everyInsertion(tour, order, typeIndex).filter((insertion) => {
          trial.copyFrom(tour);
          trial.insert(order, insertion);
          trial.refresh();
          return trial.cost < Infinity && (!collectFirst || collectsFirst(trial));
        });
        finder.reset();
        finder.consider(tour, order, typeIndex);
        expect(finder.best !== null, `seed ${seed}`).toBe(holding.length > 0);
        outcomes[finder.best ? 'found' : 'none']++;
        if (tour.tripCount > 1) outcomes.later++;
        if (holding.length > 0) tour.insert(order, random.pick(holding));
        tour.refresh();
      }
    }
    expect(Math.min(...Object.values(outcomes))).toBeGreaterThan(100);
  });

  test('every step of the search is a valid plan that costs no more than it tallies, and can be rolled back', () => {
    for (const { seed, problem, instance, random } of days({ orders: 14, collectFirst }, 30)) {
      const solution = new Solution(instance);
      const [removal, insertion] = [new StringRemoval(instance, random), new GreedyInsertion(instance, random)];
      for (const step of range(25)) {
        const before = solution.toIndexed();
        removal.ruin(solution, random.below(14));
        if (step % 3 === 0) retype(solution, random);
        insertion.recreate(solution);
        const plan = written(problem, instance, solution.toIndexed());
        expect(checkPlan(problem, plan), `seed ${seed}`).toEqual([]);
        expect(plan.unplanned, `seed ${seed}`).toHaveLength(solution.unplanned);
        expect(plan.cost, `seed ${seed}`).toBeLessThanOrEqual(solution.cost + 1e-6);
        if (step % 2 === 0) solution.commit();
        else {
          solution.rollBack();
          expect(solution.toIndexed()).toEqual(before);
        }
      }
    }
  });
});

test('the dock book finds the first and the last free minute that counting does', () => {
  for (const seed of range(100)) {
    const random = new Random(seed);
    const limit = 1 + random.below(3);
    const book = new DockBook({ limits: Float64Array.of(limit), booked: [] });
    const stays = [];
    for (const step of range(30)) {
      const [time, minutes] = [random.below(60), 1 + random.below(9)];
      const own = stays.slice(0, step % 2);
      const atWork = (minute) =>
        stays.slice(own.length).filter(({ begin, leave }) => begin <= minute && minute < leave);
      const isFree = (begin) => range(minutes).every((later) => atWork(begin + later).length < limit);
      const begin = time + range(400).find((later) => isFree(time + later));
      expect(book.next(0, time, minutes, own)).toBe(begin);
      expect(book.previous(0, time, minutes, own)).toBe(time - range(400).find((sooner) => isFree(time - sooner)));
      if (own.length === 0) book.book([stays[stays.push({ place: 0, begin, leave: begin + minutes }) - 1]]);
      else if (random.chance(0.4)) book.release(stays.splice(random.below(stays.length), 1));
    }
  }
});

test('on a zone card a trip does not zigzag, though that would cost the same', () => {
  const problem = tinyProblem({ truck: { pricing: 'dearest' } });
  const instance = compile(problem);
  // B, then back to A, then past B to the plant. The price is 1.5 × (100 + 2 × 30).
  const zigzag = { typeIndex: 0, cost: 240, orders: [0, 1], pickupStop: [2, 1], deliveryStop: [3, 3] };
  const { cost, routes } = written(problem, instance, indexedPlanOf(instance, [zigzag]));
  expect([cost, routes[0].stops.map((stop) => stop.place)]).toEqual([240, ['A', 'B', 'P']]);
});

test('two calls in a row at one place become one stop', () => {
  const problem = tinyProblem({ o2: { empties: true } });
  const instance = compile(problem);
  const twice = { typeIndex: 0, cost: 160, orders: [0, 1], pickupStop: [1, 2], deliveryStop: [3, 4] };
  const { routes } = written(problem, instance, indexedPlanOf(instance, [twice]));
  expect(routes[0].stops.map((stop) => stop.place)).toEqual(['A', 'B', 'P']);
});

test('a day of several trips is bounded by one in which each trip has its share of a truck', async () => {
  // Two trips, A to P and B to P, of 30 and 20 km at 2, each with half of the truck's 100. The truck drives 20 km more.
  const problem = tinyProblem({ truck: { max_trips: 2, payload_kg: 2000 }, cage: { material: 'plastic' } });
  expect(await solve(problem, 'auto', { iterations: 5000 })).toMatchObject({
    cost: 240,
    lowerBound: expect.closeTo(200),
  });
});

test('a truck is sent where it pays for many small orders together, and for no few of them', async () => {
  // The truck costs 100 + 2 × 30 km and takes all 40, for which couriers ask 5 each.
  const small = { ...tinyTables().orders[0], pallet_type: 'box', pallets: 1, pallet_kg: 10, skip_cost: 5 };
  const problem = tinyProblem({
    orders: range(40).map((index) => ({ ...small, id: `o${index}` })),
    pallet_types: [{ id: 'box', length_m: 1, width_m: 0.1, height_m: 1, material: 'wood' }],
  });
  expect(await solve(problem, 'auto', { iterations: 3000 })).toMatchObject({ cost: 160, skipped: [] });
});

describe.each(['ges', 'mip'])('%s', (method) => {
  test('names the rules that it does not model, and proves nothing under them', async () => {
    const problem = dayProblem({ o1: { pallets: 4 }, o2: { pallets: 4, skip_cost: 500 } });
    expect(milkrun.assumptions(problem, method)).toMatchObject([{ params: { rules: 'max_trips, skip_cost' } }]);
    expect(await solve(problem, method, { iterations: 50 })).toMatchObject({ unplanned: [], bounds: [] });
  });

  test('keeps every rule all the same', async () => {
    let trucks = 0;
    for (const { problem } of days({ orders: 4, collectFirst: true }, 25))
      trucks += (await solve(problem, method, { iterations: 20 })).trucks.length;
    expect(trucks).toBeGreaterThan(20);
  });
});
