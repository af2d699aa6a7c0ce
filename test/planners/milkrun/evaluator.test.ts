import { expect, test } from 'vitest';
import { range } from '../../../src/core/collections.ts';
import { checkOneRoute } from '../../../src/planners/milkrun/check/index.ts';
import { buildRoute, Scheduler } from '../../../src/planners/milkrun/rules/schedule.ts';
import { Random } from '../../../src/toolkit/random.ts';
import { randomProblem, randomStops } from '../../support/random-site.ts';

/** The evaluator's name for each of the checker's rules, where they differ. */
const NAMES = { closes: 'window', 'pickup-by': 'window', due: 'window' };
/** The checker sees a load that does not fit in where the pallets stand, too. */
const OF_THE_LOAD = ['payload', 'deck-length', 'vehicle-type', 'unbroken-deck', 'outside-deck', 'shared-deck'];

const kinds = (rules) => new Set(rules.map((rule) => (OF_THE_LOAD.includes(rule) ? 'load' : (NAMES[rule] ?? rule))));

test.each([true, false])('the evaluator and the checker agree on random trips, collect_first %s', (collectFirst) => {
  const seen = new Set();
  for (const seed of range(1500)) {
    const random = new Random(seed);
    const problem = randomProblem(seed, {
      orders: 1 + (seed % 4),
      collectFirst,
      driverLimits: seed % 3 === 0,
      stopRules: seed % 5 < 2,
    });
    const [truck, orders] = [random.pick([...problem.vehicleTypes.values()]), [...problem.orders.values()]];
    const stops = randomStops(orders, collectFirst, random);
    const scheduler = new Scheduler(problem, truck, orders);
    const route = buildRoute(problem, truck, stops);
    // A wrong time or cost would be among the checker's findings.
    const broken = kinds(checkOneRoute(problem, route).map(({ rule }) => rule));
    expect(kinds(scheduler.scheduleOf([stops]).breaches.map(({ rule }) => rule)), `seed ${seed}`).toEqual(broken);
    expect(scheduler.costOf([stops]), `seed ${seed}`).toBe(broken.size > 0 ? Infinity : route.cost);
    for (const kind of broken.size > 0 ? broken : ['none']) seen.add(kind);
  }
  expect(seen).toEqual(new Set(['load', 'max-stops', 'none', 'shift-end', 'shift-length', 'window']));
});
