import { expect, test } from 'vitest';
import { range } from '../../../../src/core/collections.ts';
import { network } from '../../../../src/planners/network/planner.ts';
import { Instance } from '../../../../src/planners/network/solver/instance.ts';
import { KeyDecoder } from '../../../../src/planners/network/solver/key-decoder.ts';
import { PARAMETERS } from '../../../../src/planners/network/solver/parameters.ts';
import { lineNetwork } from '../../../support/network.ts';

test('with the most sites, types and loads and no limit on the fleet, a particle still fits in memory', () => {
  const sites = range(200).map((site) => `X${site}`);
  const tables = lineNetwork({
    places: ['C', ...sites].map((id, index) => ({ id, x_km: index, y_km: 0 })),
    crossdocks: sites.map((place) => ({ place, open_cost: 50 })),
    vehicle_types: range(32).map((type) => ({ id: `V${type}`, volume: 20, fixed_cost: 100 })),
    demand: [{ customer: 'C', product: 'P', quantity: 200_000 }],
    supply: [],
  });
  expect(new KeyDecoder(new Instance(network.buildProblem(tables))).size).toBeLessThan(PARAMETERS.pso.mostKeys);
});
