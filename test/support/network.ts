import { expect } from 'vitest';
import { range, sum } from '../../src/core/collections.ts';
import { solverFor } from '../../src/planners/all/solvers.ts';
import { network } from '../../src/planners/network/planner.ts';
import { Budget } from '../../src/toolkit/budget.ts';
import { Random } from '../../src/toolkit/random.ts';
import { contextOf } from './context.ts';

export const settingRows = (settings) =>
  Object.entries(settings).map(([key, value]) => ({ key, value: String(value) }));

/**
 * On a line: supplier S at 0 km, site A at 10, customers C and D at 20 and 30, site B at 40. The truck costs 100 and 1
 * a kilometre, and holds 20; a unit of P takes 2. Through A, a plan costs 50 + 120 to collect + 140 to deliver = 310.
 */
export function lineNetwork(changes = {}, settings = {}) {
  return {
    places: ['S', 'A', 'C', 'D', 'B'].map((id, index) => ({ id, x_km: 10 * index, y_km: 0 })),
    products: [{ id: 'P', volume: 2 }],
    vehicle_types: [{ id: 'truck', volume: 20, fixed_cost: 100, cost_per_km: 1 }],
    crossdocks: [
      { place: 'A', open_cost: 50 },
      { place: 'B', open_cost: 30 },
    ],
    demand: [
      { customer: 'C', product: 'P', quantity: 4 },
      { customer: 'D', product: 'P', quantity: 6 },
    ],
    supply: [{ supplier: 'S', product: 'P', quantity: 10 }],
    settings: settingRows(settings),
    ...changes,
  };
}

/** Each seed turns the settings its own way, and may make supply, room and vehicles tight, or tariffs erratic. */
export function randomNetwork(
  seed,
  { sites = 2, customers = 3, suppliers = 2, products = 2, types = 2, most = 12 } = {},
) {
  const random = new Random(seed, 77);
  const between = (low, high) => low + random.below(high - low + 1);
  const named = (prefix, count) => range(count).map((index) => `${prefix}${index + 1}`);
  const [X, C, S, P, V] = [
    named('X', sites),
    named('C', customers),
    named('S', suppliers),
    named('P', products),
    named('V', types),
  ];
  const volumes = Object.fromEntries(P.map((id) => [id, between(2, 5)]));
  const demand = C.flatMap((customer) =>
    P.filter((_, index) => index === 0 || random.chance(0.6)).map((product) => ({
      customer,
      product,
      quantity: between(1, most),
    })),
  );
  const total = sum(demand, ({ product, quantity }) => volumes[product] * quantity);
  const share = Math.min(1, 2.5 / sites);
  const tables: Record<string, object[]> = {
    places: [...X, ...C, ...S].map((id) => ({
      id,
      x_km: between(0, 100),
      y_km: between(0, 100),
      stop_min: between(0, 10),
    })),
    products: P.map((id) => ({ id, volume: volumes[id] })),
    vehicle_types: V.map((id, index) => ({
      id,
      volume: between(5 * most, 9 * most),
      fixed_cost: between(0, 200),
      cost_per_km: between(1, 3),
      products: index === 0 ? null : P.filter((_, at) => at === index % products || random.chance(0.5)).join('|'),
    })),
    crossdocks: X.map((place) => ({
      place,
      open_cost: between(0, 600),
      capacity: Math.ceil(total * share * (0.6 + random.next())),
    })),
    demand,
    settings: settingRows({
      split_deliveries: random.chance(0.6),
      single_supplier: random.chance(0.6),
      ...(random.chance(0.3) && { max_route_min: between(200, 300) }),
      ...(random.chance(0.3) && { max_crossdocks: Math.ceil(sites * 0.7) }),
    }),
  };
  const hasSupply = suppliers > 0 && random.chance(0.8);
  if (hasSupply) {
    const plenty = random.chance(0.5) ? 1 : Math.min(0.6, 2 / Math.min(sites, suppliers));
    const needed = (id) => sum(demand, ({ product, quantity }) => (product === id ? quantity : 0));
    tables.supply = S.flatMap((supplier) =>
      P.map((product) => ({
        supplier,
        product,
        quantity: Math.ceil(needed(product) * plenty * (0.7 + random.next())),
      })),
    );
  }
  if (random.chance(0.6)) {
    const each = Math.ceil(((hasSupply ? 2 : 1) * total * share) / (7 * most) / types);
    tables.fleet = X.flatMap((crossdock) =>
      V.map((vehicle_type) => ({ crossdock, vehicle_type, count: between(Math.ceil(each / 2), each + 1) })),
    );
  }
  if (random.chance(0.4)) {
    const ids = [...X, ...C, ...S];
    tables.tariffs = V.flatMap((vehicle_type) =>
      ids.flatMap((from) => ids.map((to) => ({ vehicle_type, from, to, cost: between(5, 300) }))),
    );
  }
  return tables;
}

/** Runs a method in this process. Every plan that it reports must pass the checker. */
export async function solveNetwork(tables, method, { seed = 1, iterations = 1e9, from = null } = {}) {
  const problem = network.buildProblem(tables, method);
  const plans = [];
  const report = (result) => plans.push(result.plans[0]);
  const context = contextOf(new Budget(null, iterations), report, seed);
  const { settled } = await solverFor('network', method, from ? { goal: 'add', from } : undefined)(problem, context);
  expect(plans.flatMap((plan) => network.check(problem, plan))).toEqual([]);
  return { ...plans.at(-1), settled, bounds: plans.flatMap((plan) => plan.lowerBound ?? []) };
}
