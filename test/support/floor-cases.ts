/** Seeded floors, as tables. */
import { range, sum } from '../../src/core/collections.ts';
import type { Tables } from '../../src/core/tables/declare.ts';
import { Random } from '../../src/toolkit/random.ts';

interface Shape {
  lanes: number;
  positions: number;
  capacities: number[];
  /** The greatest demand. */
  largest: number;
  /** The share of the retailers of a completely full floor that stay. */
  fill: number;
  smallest?: number;
}

/** Retailers are laid end to end until the floor is full, so all are known to fit. `packed` is that layout. */
export function plantedFloor(seed: number, { lanes, positions, capacities, largest, fill, smallest = 2 }: Shape) {
  const random = new Random(seed);
  const locations = range(lanes).map((lane) =>
    range(positions).map((at) => ({
      id: `L${lane}-${at + 1}`,
      lane: `L${lane}`,
      position: at + 1,
      cluster: `L${lane}c${Math.floor(at / 3)}`,
      capacity: random.pick(capacities),
      shipping_m: Math.abs(4 * at - 2 * positions) + 5 + 7 * Math.min(lane, lanes - 1 - lane),
    })),
  );
  const clusters = range(lanes).flatMap((lane) =>
    range(Math.ceil(positions / 3)).map((at) => {
      const metres = 4 + 12 * at + 7 * Math.abs(lane - (lanes - 1) / 2);
      return { id: `L${lane}c${at}`, carton_m: metres, crate_m: metres + 3 };
    }),
  );
  const planted: { demand: number; run: string[] }[] = [];
  for (const lane of locations) {
    const cells = lane.flatMap((location) => range(location.capacity).map(() => location));
    for (let at = 0; at < cells.length;) {
      const runOf = (demand: number) => [...new Set(cells.slice(at, at + demand))];
      const isNeeded = (demand: number): boolean => {
        const run = runOf(demand);
        return [run.slice(1), run.slice(0, -1)].every((rest) => sum(rest, (each) => each.capacity) < demand);
      };
      let demand = Math.min(cells.length - at, smallest + random.below(largest - smallest + 1));
      while (!isNeeded(demand)) demand--;
      if (random.chance(fill)) planted.push({ demand, run: runOf(demand).map(({ id }) => id) });
      at += demand;
    }
  }
  const retailers = random.shuffle(planted).map(({ demand }, index) => ({
    id: `R${index + 1}`,
    demand_pallets: demand,
    shipped_pallets: demand * (4 + random.below(3)),
    picks: 5 + 4 * demand + random.below(25),
  }));
  const tables: Tables = {
    retailers,
    floor_locations: locations.flat(),
    floor_clusters: clusters,
    preferences: retailers.flatMap(({ id }) =>
      locations.flat().map((location) => ({ retailer: id, location: location.id, score: 5 * (1 + random.below(20)) })),
    ),
    settings: [{ key: 'crate_share', value: '0.35' }],
  };
  const packed = planted.flatMap(({ run }, index) => run.map((location) => ({ retailer: `R${index + 1}`, location })));
  return { tables, packed };
}

/**
 * Each lane is its capacities. Lane A's locations are A1, A2, …, in clusters of two: Ac1, Ac2, …. The nth of a lane is
 * n metres from shipping, and its nth cluster 10 n metres from receiving. Each retailer is its demand, and ships and picks 1.
 */
export function tinyFloor(lanes: number[][], demands: Record<string, number>, more: Tables = {}): Tables {
  const locations = lanes.flatMap((capacities, index) =>
    capacities.map((capacity, at) => {
      const lane = 'ABC'[index];
      const cluster = `${lane}c${(at >> 1) + 1}`;
      return { id: `${lane}${at + 1}`, lane, position: at + 1, cluster, capacity, shipping_m: at + 1 };
    }),
  );
  return {
    floor_locations: locations,
    floor_clusters: [...new Set(locations.map(({ cluster }) => cluster))].map((id) => ({
      id,
      carton_m: 10 * Number(id.slice(2)),
      crate_m: 10 * Number(id.slice(2)) + 4,
    })),
    retailers: Object.entries(demands).map(([id, demand]) => ({
      id,
      demand_pallets: demand,
      shipped_pallets: 1,
      picks: 1,
    })),
    ...more,
  };
}

/** `{ X: 'A1 A2' }` as rows of `current_layout`. */
export const pairsOf = (runs: Record<string, string>) =>
  Object.entries(runs).flatMap(([retailer, run]) => run.split(' ').map((location) => ({ retailer, location })));
