import { describe, expect, test } from 'vitest';
import { range, sum } from '../../../../src/core/collections.ts';
import { checkPlan } from '../../../../src/planners/milkrun/check/index.ts';
import { compile } from '../../../../src/planners/milkrun/rules/instance.ts';
import { withLocks } from '../../../../src/planners/milkrun/rules/locks.ts';
import { rankByReducedCost } from '../../../../src/planners/milkrun/solver/exact/prices.ts';
import { TourSwaps } from '../../../../src/planners/milkrun/solver/exact/tour-swaps.ts';
import { indexedPlanOf } from '../../../../src/planners/milkrun/solver/indexed-plan.ts';
import { merge } from '../../../../src/planners/milkrun/solver/merge.ts';
import { Annealing } from '../../../../src/planners/milkrun/solver/search/annealing.ts';
import { InsertionFinder } from '../../../../src/planners/milkrun/solver/search/insertion.ts';
import { GreedyInsertion } from '../../../../src/planners/milkrun/solver/search/recreate.ts';
import { StringRemoval } from '../../../../src/planners/milkrun/solver/search/ruin.ts';
import { SearchTour } from '../../../../src/planners/milkrun/solver/search/search-tour.ts';
import { Solution } from '../../../../src/planners/milkrun/solver/search/solution.ts';
import { relax, sequencerFor } from '../../../../src/planners/milkrun/solver/sequencing/relaxation.ts';
import { PlanWriter } from '../../../../src/planners/milkrun/solver/to-plan.ts';
import { Budget } from '../../../../src/toolkit/budget.ts';
import { Random } from '../../../../src/toolkit/random.ts';
import { cheapestRoute } from '../../../support/brute-force.ts';
import { randomProblem } from '../../../support/random-site.ts';

function* sites(shape, count) {
  for (const seed of range(count)) {
    const problem = randomProblem(seed, { driverLimits: seed % 4 === 0, stopRules: seed % 3 === 0, ...shape });
    const instance = compile(problem);
    /** The cost as the scheduler works it out, and the rules that the checker finds broken. */
    const judge = (tours) => {
      const routes = new PlanWriter(problem, instance).routesOf(indexedPlanOf(instance, tours));
      const carried = new Set(routes.flatMap((route) => route.stops.flatMap((stop) => stop.pickup)));
      const unplanned = [...problem.orders.keys()].filter((order) => !carried.has(order)).map((order) => ({ order }));
      const plan = { cost: sum(routes, (route) => route.cost), lowerBound: null, unplanned, routes };
      return { cost: plan.cost, broken: checkPlan(problem, plan).map(({ rule }) => rule) };
    };
    if (instance.types.length > 0) yield { problem, instance, judge, random: new Random(seed) };
  }
}

const valid = (cost) => ({ cost: expect.closeTo(cost, 6), broken: [] });

/** Offers a tour each order in turn, on a random vehicle type, and takes those that fit. */
function* growing(instance, random) {
  const [tour, finder] = [new SearchTour(instance), new InsertionFinder(instance, random)];
  tour.refresh();
  for (const order of range(instance.orders.length)) {
    const typeIndex = random.below(instance.types.length);
    if (tour.evaluationOn(typeIndex).cost === Infinity) continue;
    finder.reset();
    finder.consider(tour, order, typeIndex);
    yield { tour, order, typeIndex, finder };
    if (finder.best) tour.insert(order, finder.best);
    tour.refresh();
  }
}

function inserted(tour, order, insertion) {
  const trial = new SearchTour(tour.instance);
  trial.copyFrom(tour);
  trial.insert(order, insertion);
  trial.refresh();
  return trial;
}

function collectsFirst({ place, stopCount, lastPickupStop: [lastPickupStop], deliveryStop, orderCount }) {
  const phases = [place.slice(1, lastPickupStop + 1), place.slice(lastPickupStop + 1, stopCount + 1)];
  return (
    Math.min(...deliveryStop.slice(0, orderCount)) > lastPickupStop &&
    phases.every((places) => new Set(places).size === places.length)
  );
}

describe.each([true, false])('with collect_first %s', (collectFirst) => {
  test("an insertion's predicted change is the recomputed one", () => {
    let found = 0;
    for (const { instance, judge, random } of sites({ orders: 8, collectFirst }, 100)) {
      for (const { tour, order, finder } of growing(instance, random)) {
        if (!finder.best) continue;
        const trial = inserted(tour, order, finder.best);
        expect(judge([trial.toIndexed()])).toEqual(valid(tour.cost + finder.best.delta));
        found++;
      }
    }
    expect(found).toBeGreaterThan(200);
  });

  test('the filters reject no insertion that the evaluator accepts, where no detour is a short cut', () => {
    const outcomes = { found: 0, none: 0 };
    for (const { instance, random } of sites({ orders: 8, collectFirst, isMetric: true }, 300)) {
      for (const { tour, order, typeIndex, finder } of growing(instance, random)) {
        const fits = (slot, place) => slot % 2 === 1 || (slot > 0 && tour.place[slot / 2] === place);
        const slots = range(2 * tour.stopCount + 2);
        const trials = slots
          .filter((slot) => fits(slot, instance.supplier[order]))
          .flatMap((pickupSlot) =>
            slots
              .filter((slot) => slot >= (pickupSlot | 1) && fits(slot, instance.destination[order]))
              .map((deliverySlot) =>
                inserted(tour, order, {
                  typeIndex,
                  trip: 0,
                  opensTrip: tour.orderCount === 0,
                  pickupSlot,
                  deliverySlot,
                }),
              ),
          );
        const least = Math.min(
          ...trials.filter((trial) => !collectFirst || collectsFirst(trial)).map(({ cost }) => cost),
        );
        expect(finder.best ? tour.cost + finder.best.delta : Infinity).toBeCloseTo(least, 6);
        outcomes[finder.best ? 'found' : 'none']++;
      }
    }
    expect(Math.min(outcomes.found, outcomes.none)).toBeGreaterThan(300);
  });

  test('after ruin and recreate the tallied cost is the recomputed one, and rolling back restores the plan', () => {
    for (const { instance, judge, random } of sites({ orders: 15, collectFirst }, 25)) {
      const [solution, removal, insertion] = [
        new Solution(instance),
        new StringRemoval(instance, random),
        new GreedyInsertion(instance, random),
      ];
      for (const step of range(20)) {
        const before = solution.toIndexed();
        removal.ruin(solution, random.below(15));
        solution.tally();
        expect(judge(solution.toIndexed().tours)).toEqual(valid(solution.cost));
        insertion.recreate(solution);
        expect(judge(solution.toIndexed().tours)).toEqual(valid(solution.cost));
        if (step % 2 === 0) solution.commit();
        else {
          solution.rollBack();
          expect(solution.toIndexed()).toEqual(before);
        }
      }
    }
  });

  test('a swapped route is valid, and as profitable as predicted', () => {
    let found = 0;
    for (const { instance, judge, random } of sites({ orders: 12, collectFirst }, 25)) {
      const prizes = Float64Array.from(instance.orders, () => random.below(400));
      const prices = { prizes, typeDuals: Float64Array.of(10, 20), cutDuals: [{ triple: [0, 1, 2], dual: 90 }] };
      const tours = new TourSwaps(instance).descend(
        new Annealing(instance, random).construct().tours,
        prices,
        -50,
        new Budget(null, null),
      );
      for (const { load, reduced } of rankByReducedCost(tours, prices)) {
        expect(judge([load])).toEqual(valid(load.cost));
        expect(reduced).toBeLessThan(-50);
        found++;
      }
    }
    expect(found).toBeGreaterThan(50);
  });

  test('the sequencer finds the cheapest order of stops that brute force does', () => {
    for (const { problem, instance, judge } of sites({ orders: collectFirst ? 4 : 3, collectFirst }, 100)) {
      const sequencer = sequencerFor(instance, () => relax(instance));
      const orders = range(instance.orders.length);
      const cost = sequencer.cheapest(orders, orders.length, 0);
      expect(cost).toBeCloseTo(cheapestRoute(problem, instance.types[0].row, instance.orders), 6);
      if (cost < Infinity) expect(judge([sequencer.tour()])).toEqual(valid(cost));
    }
  });

  test('locked orders stay together on their vehicle type', () => {
    for (const { instance, random } of sites({ orders: 15, collectFirst }, 10)) {
      const start = new Annealing(instance, random).construct();
      const [{ orders, typeIndex }] = start.tours;
      const { tours } = new Annealing(withLocks(instance, [{ typeIndex, orders }]), random).improve(
        start,
        new Budget(null, 500),
      );
      expect(tours).toContainEqual(expect.objectContaining({ typeIndex, orders: expect.arrayContaining(orders) }));
    }
  });
});

test('merging keeps the better part of each plan, within the fleet', () => {
  const tour = (typeIndex, cost, ...orders) => ({ typeIndex, cost, orders });
  const merged = (count) => {
    const instance = { orders: range(4), rank: [0, 0, 0, 0], rankCount: 1, types: [{ count }, { count: 9 }] };
    const one = indexedPlanOf(instance, [tour(0, 10, 0, 1), tour(1, 8, 2), tour(1, 8, 3)]);
    const other = indexedPlanOf(instance, [tour(1, 9, 0), tour(1, 9, 1), tour(0, 11, 2, 3)]);
    return merge(instance, one, other).cost;
  };
  expect([merged(2), merged(1)]).toEqual([10 + 11, 10 + 8 + 8]);
});
