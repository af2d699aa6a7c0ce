import { expect, test } from 'vitest';
import { inEnglish } from '../../../src/planners/all/english.ts';
import { network } from '../../../src/planners/network/planner.ts';
import { lineNetwork, solveNetwork } from '../../support/network.ts';

const stop = (place, units) => ({ place, quantities: { P: units } });
const route = (kind, cost, stops, crossdock = 'A') => ({ crossdock, vehicleType: 'truck', kind, cost, stops });
const pickup = route('pickup', 120, [stop('S', 10)]);
const delivery = route('delivery', 140, [stop('C', 4), stop('D', 6)]);

/** Only the fields that every plan file has; the total follows from the sites and routes unless it is given. */
function broken({ open = ['A'], routes = [pickup, delivery], ...rest } = {}, tables = {}, settings = {}) {
  const cost = routes.reduce((total, each) => total + each.cost, open.includes('B') ? 80 : 50);
  const plan = network.planSchema.parse({ cost, lowerBound: null, open, routes, ...rest });
  const violations = network.check(network.buildProblem(lineNetwork(tables, settings)), plan);
  for (const { message } of violations) expect(inEnglish(message.key, message.params)).not.toMatch(/\{\{|network\./);
  return violations.map(({ rule }) => rule);
}

const sites = (a, b = {}) => ({
  crossdocks: [
    { place: 'A', open_cost: 50, ...a },
    { place: 'B', open_cost: 30, ...b },
  ],
});
const truck = (changes) => ({ vehicle_types: [{ ...lineNetwork().vehicle_types[0], ...changes }] });
const splitAtD = [pickup, route('delivery', 140, [stop('C', 4), stop('D', 1)]), route('delivery', 140, [stop('D', 5)])];

test('a route costs its cost per trip beside its fixed cost, in the check and in every method', async () => {
  const dearer = truck({ cost_per_trip: 15 });
  const routes = [pickup, delivery].map((each) => ({ ...each, cost: each.cost + 15 }));
  expect(broken({ routes }, dearer)).toEqual([]);
  expect(broken({}, dearer)).not.toEqual([]);
  for (const method of network.methods)
    expect((await solveNetwork(lineNetwork(dearer), method)).cost, method).toBe(340);
});

test('a plan that meets every limit exactly is valid', () => {
  const fleet = [{ crossdock: 'A', vehicle_type: 'truck', count: 2 }];
  expect(
    broken({ lowerBound: 310 }, { ...sites({ capacity: 20 }), fleet }, { max_route_min: 40, max_crossdocks: 1 }),
  ).toEqual([]);
  expect(broken({ routes: splitAtD })).toEqual([]);
});

test.each([
  ['capacity', {}, sites({ capacity: 19.9 })],
  ['forced-closed', {}, sites({ status: 'closed' })],
  ['forced-open', {}, sites({}, { status: 'open' })],
  ['max-crossdocks', { open: ['A', 'B'] }, {}, { max_crossdocks: 1 }],
  ['unknown-site', { open: ['A', 'C'] }],
  ['fleet-count', {}, { fleet: [{ crossdock: 'A', vehicle_type: 'truck', count: 1 }] }],
  ['fleet-count', {}, { fleet: [{ crossdock: 'B', vehicle_type: 'truck', count: 9 }] }],
  ['supply', {}, { supply: [{ supplier: 'S', product: 'P', quantity: 9 }] }],
  ['no-pickups', {}, { supply: undefined }],
  ['route-minutes', {}, {}, { max_route_min: 39 }],
  ['split-delivery', { routes: splitAtD }, {}, { split_deliveries: 'no' }],
  ['balance', { routes: [route('pickup', 120, [stop('S', 9)]), delivery] }],
  ['demand', { routes: [route('pickup', 120, [stop('S', 4)]), route('delivery', 120, [stop('C', 4)])] }],
  ['idle-stop', { routes: [pickup, route('delivery', 160, [...delivery.stops, stop('B', 0)])] }],
  ['place-repeated', { routes: [pickup, route('delivery', 140, [stop('C', 2), stop('D', 6), stop('C', 2)])] }],
  ['empty-route', { routes: [pickup, delivery, route('delivery', 100, [])] }],
  ['unknown-vehicle', { routes: [pickup, { ...delivery, vehicleType: 'van' }] }],
  ['route-cost', { routes: [pickup, { ...delivery, cost: 139 }] }],
  ['total-cost', { cost: 300 }],
  ['lower-bound', { lowerBound: 311 }],
])('%s', (rule, plan, tables = {}, settings = {}) => {
  expect(broken(plan, tables, settings)).toEqual([rule]);
});

test('rules of the vehicle hold on both of its routes', () => {
  expect(broken({}, truck({ volume: 19 }))).toEqual(['vehicle-volume', 'vehicle-volume']);
  expect(broken({}, truck({ products: 'Q' }))).toEqual(['vehicle-product', 'vehicle-product']);
  expect(broken({ open: [], cost: 260 })).toEqual(['site-not-open', 'site-not-open']);
  const halves = [route('pickup', 120, [stop('S', 9.5)]), route('pickup', 120, [stop('S', 0.5)]), delivery];
  expect(broken({ routes: halves })).toEqual(['whole-quantity', 'whole-quantity']);
});

test("the time at a stop counts, but not the cross-dock's own", () => {
  const waitingAt = (id) => ({
    places: lineNetwork().places.map((place) => ({ ...place, stop_min: place.id === id ? 1 : 0 })),
  });
  expect(broken({}, waitingAt('C'), { max_route_min: 40 })).toEqual(['route-minutes']);
  expect(broken({}, waitingAt('A'), { max_route_min: 40 })).toEqual([]);
});

test('a customer has one site for a product, and a site one supplier', () => {
  const twoSites = [route('delivery', 140, [stop('C', 4), stop('D', 1)]), route('delivery', 120, [stop('D', 5)], 'B')];
  expect(broken({ open: ['A', 'B'], routes: twoSites }, { supply: [] })).toEqual(['single-crossdock']);
  const supply = ['S', 'B'].map((supplier) => ({ supplier, product: 'P', quantity: 5 }));
  const routes = [route('pickup', 180, [stop('S', 5), stop('B', 5)]), delivery];
  expect(broken({ routes }, { supply })).toEqual(['single-supplier']);
  expect(broken({ routes }, { supply }, { single_supplier: 'no' })).toEqual([]);
});
