import { expect, test } from 'vitest';
import { range, sum } from '../../../src/core/collections.ts';
import { checkOneTruck } from '../../../src/planners/milkrun/check/index.ts';
import { buildTruck, scheduleAsPlanned, Scheduler } from '../../../src/planners/milkrun/rules/schedule.ts';
import { Random } from '../../../src/toolkit/random.ts';
import { ALL_RULES, randomProblem, randomStops, randomTour } from '../../support/random-site.ts';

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
    const [route] = buildTruck(problem, truck, [stops]);
    // A wrong time or cost would be among the checker's findings.
    const broken = kinds(checkOneTruck(problem, [route]).map(({ rule }) => rule));
    expect(kinds(scheduler.scheduleOf([stops]).breaches.map(({ rule }) => rule)), `seed ${seed}`).toEqual(broken);
    expect(scheduler.costOf([stops]), `seed ${seed}`).toBe(broken.size > 0 ? Infinity : route.cost);
    for (const kind of broken.size > 0 ? broken : ['none']) seen.add(kind);
  }
  expect(seen).toEqual(new Set(['load', 'max-stops', 'none', 'shift-end', 'shift-length', 'window']));
});

/** The evaluator tells only that a type may not take an order, and but the first rule of company that is broken. */
const FAMILIES = {
  carry: [...OF_THE_LOAD, 'place-access', 'place-feature', 'order-feature', 'product'],
  company: ['together', 'direct', 'goods-conflict'],
  window: ['closes', 'pickup-by', 'due', 'closed', 'closed-today', 'zone-closed'],
};
const familiesOf = (found) =>
  new Set(found.map(({ rule }) => Object.keys(FAMILIES).find((name) => FAMILIES[name].includes(rule)) ?? rule));

test.each([true, false])('they agree on whole days with all rules on, collect_first %s', (collectFirst) => {
  const seen = new Set();
  for (const seed of range(2500)) {
    const random = new Random(seed);
    // With every group on, few tours keep the rules; so most days have only some.
    const rules = ALL_RULES.filter(() => seed % 4 === 0 || random.chance(0.6));
    const problem = randomProblem(seed, { orders: 1 + (seed % 5), collectFirst, rules });
    const [type, orders] = [random.pick([...problem.vehicleTypes.values()]), [...problem.orders.values()]];
    const trips = randomTour(orders, collectFirst, type.max_trips + Number(random.chance(0.1)), random);
    const routes = buildTruck(problem, type, trips);
    const scheduler = new Scheduler(problem, type, orders);
    const schedule = scheduler.scheduleOf(trips);
    const [broken, breached] = [checkOneTruck(problem, routes), schedule.breaches].map(familiesOf);
    // A place that is shut all day counts as one that the type may not serve.
    if (broken.has('window') && !broken.has('carry')) breached.delete('carry');
    expect.soft(breached, `seed ${seed}`).toEqual(broken);
    const cost = expect.closeTo(
      sum(routes, (route) => route.cost),
      6,
    );
    expect.soft(scheduler.costOf(trips), `seed ${seed}`).toEqual(broken.size > 0 ? Infinity : cost);
    expect.soft(scheduleAsPlanned(problem, routes).cost, `seed ${seed}`).toEqual(cost);
    for (const kind of broken.size > 0 ? broken : [trips.length > 1 ? 'several' : 'one']) seen.add(kind);
  }
  const limits = ['max-driving', 'max-km', 'max-trips', 'shift-end', 'shift-length'];
  expect(seen).toEqual(new Set([...Object.keys(FAMILIES), ...limits, 'one', 'several']));
});
