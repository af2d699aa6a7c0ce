import { expect, test } from 'vitest';
import { faultsOf } from '../support/files.ts';
import { setting, tinyProblem } from '../support/tiny.ts';

function leg(changes, from = 'A', to = 'P') {
  const { roads, vehicleTypes: trucks, places } = tinyProblem(changes);
  return roads.leg(trucks.get('truck'), places.get(from), places.get(to));
}

test('a leg is the straight line, at the speed and rate of the truck', () => {
  // A 3-4-5 triangle, at 30 km/h and 2 a kilometre.
  expect(leg({ P: { x_km: 30, y_km: 40 }, truck: { speed_kmh: 30 } })).toEqual({ km: 50, minutes: 100, cost: 100 });
});

test('a leg to the same place is free, whatever the tables say', () => {
  const tariffs = [{ vehicle_type: 'truck', from: 'north', to: 'north', cost: 9 }];
  expect(leg({ A: { zone: 'north' }, tariffs }, 'A', 'A')).toEqual({ km: 0, minutes: 0, cost: 0 });
});

test('one degree of a great circle is 111.195 km, times the detour factor', () => {
  const onGlobe = (lat) => ({ x_km: null, y_km: null, lat, lon: 51 });
  const places = { A: onGlobe(35), B: onGlobe(35), P: onGlobe(36) };
  expect(leg(places).km).toBeCloseTo(111.1949 * 1.3, 3);
  expect(leg({ ...places, ...setting('detour_factor', '1') }).km).toBeCloseTo(111.1949, 3);
});

test('a distance row serves both ways until the other way has its own', () => {
  const forward = { from: 'A', to: 'P', km: 42, minutes: 55 };
  expect(leg({ distances: [forward] }, 'P', 'A')).toEqual({ km: 42, minutes: 55, cost: 84 });
  expect(leg({ distances: [forward, { from: 'P', to: 'A', km: 45 }] }, 'P', 'A')).toEqual({
    km: 45,
    minutes: 45,
    cost: 90,
  });
  expect(leg({ distances: [{ from: 'P', to: 'A', minutes: 70 }] })).toEqual({ km: 30, minutes: 70, cost: 60 });
});

test('tariffs count in order: the places, their opposite, the zones, their opposite', () => {
  const pairs = [
    ['A', 'P'],
    ['P', 'A'],
    ['west', 'east'],
    ['east', 'west'],
  ];
  const tariffs = pairs.map(([from, to], index) => ({ vehicle_type: 'truck', from, to, cost: index + 1 }));
  const costs = [0, 1, 2, 3, 4].map(
    (dropped) => leg({ A: { zone: 'west' }, P: { zone: 'east' }, tariffs: tariffs.slice(dropped) }).cost,
  );
  expect(costs).toEqual([1, 2, 3, 4, 60]);
});

test('a leg that nothing measures is an error that names both places', () => {
  const faults = faultsOf(() =>
    tinyProblem({ B: { x_km: null, y_km: null }, distances: [{ from: 'A', to: 'B', km: 10 }] }),
  );
  expect(faults).toEqual([expect.stringContaining('from B to P')]);
});
