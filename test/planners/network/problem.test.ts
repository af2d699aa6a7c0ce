import { expect, test } from 'vitest';
import { readInput } from '../../../src/main/import/read-input.ts';
import { network } from '../../../src/planners/network/planner.ts';
import { sketchOf } from '../../../src/planners/network/sketch.ts';
import { faultsOf, textFile } from '../../support/files.ts';
import { lineNetwork, randomNetwork } from '../../support/network.ts';

const refusal = (tables, method = 'auto') => faultsOf(() => network.buildProblem(tables, method)).join('\n');

test('rows of one customer and product add up, and a quantity of 0 is no demand', () => {
  const demand = [3, 4].map((quantity) => ({ customer: 'C', product: 'P', quantity }));
  const problem = network.buildProblem(
    lineNetwork({ demand: [...demand, { customer: 'D', product: 'P', quantity: 0 }] }),
  );
  expect(problem.demand.map(({ place, quantity }) => [place.id, quantity])).toEqual([['C', 7]]);
});

test('what cannot be planned at all is refused with its cause', () => {
  const crossdocks = ['A', 'B'].map((place) => ({ place, status: 'open' }));
  expect(refusal(lineNetwork({ crossdocks }, { max_crossdocks: 1 }))).toMatch(/max_crossdocks is 1.*forces 2 open/);
  expect(refusal(lineNetwork({ vehicle_types: [{ id: 'truck' }] }))).toMatch(/No vehicle type has a volume/);
  expect(refusal(lineNetwork({ demand: [{ customer: 'C', product: 'P', quantity: 1e6 }] }))).toMatch(
    /fills 200,000 vehicles/,
  );
  const places = lineNetwork().places.map((place) => (place.id === 'D' ? { id: 'D' } : place));
  expect(refusal(lineNetwork({ places }))).toMatch(/distance from C to D/);
  const wide = randomNetwork(1, { customers: 60 });
  expect([refusal(wide), refusal(wide, 'mip')]).toEqual(['', expect.stringMatching(/mip takes models of up to/)]);
});

test('places without coordinates are drawn at their distances', () => {
  const corners = { S: [0, 0], A: [30, 0], B: [30, 40], C: [0, 40], D: [15, 60] };
  const apart = (one, other) => Math.hypot(one[0] - other[0], one[1] - other[1]);
  const ids = Object.keys(corners);
  const distances = ids.flatMap((from) => ids.map((to) => ({ from, to, km: apart(corners[from], corners[to]) })));
  const { points, isSchematic } = sketchOf(
    network.buildProblem(lineNetwork({ places: ids.map((id) => ({ id })), distances })),
  );
  const drawn = Object.fromEntries([...points].map(([place, point]) => [place.id, point]));
  expect(isSchematic).toBe(true);
  for (const { from, to, km } of distances) expect(apart(drawn[from], drawn[to])).toBeCloseTo(km, 0);
});

test.each([
  ['Fleet.csv', 'id,name,count,fixed_cost,volume\nV,Van,3,100,9', 'vehicle_types'],
  ['Fleet.csv', 'Cross-dock,Vehicle,Number of vehicles\nA,V,3', 'fleet'],
  ['Demand.csv', 'id,supplier,destination,pallet_type,pallets,pallet_kg\n1,S,A,E,2,300', 'orders'],
  ['Sheet1.csv', 'Dealer,Item,Qty\nC,P,4', 'demand'],
  ['Sheet1.csv', 'تامین کننده,کالا,ظرفیت\nS,P,4', 'supply'],
  ['Sheet1.csv', 'Site,Rent,Capacity\nA,400,90', 'crossdocks'],
])('%s with %s is told by its headers', async (name, text, table) => {
  const { tables, faults } = await readInput(name, [textFile(name, text)]);
  expect([[...tables.keys()], faults]).toEqual([[table], []]);
});

test('a vehicle that carries "all" has no list', async () => {
  const { tables } = await readInput('in', [textFile('vehicle_types.csv', 'id,volume,products\nV,9,All\nW,9,"P, Q"')]);
  expect(tables.get('vehicle_types').rows.map((row) => row.products)).toEqual([null, 'P|Q']);
});
